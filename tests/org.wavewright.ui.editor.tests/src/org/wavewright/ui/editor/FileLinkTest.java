package org.wavewright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavewright.editing.Edits;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.ui.editor.file.FileLink;

class FileLinkTest extends EditorFixture {
    private static final String THEIRS = GUIDE.replace("0.045 in", "1 mm");
    private static final String OURS = GUIDE.replace("0.045 in", "2 mm");

    @Test
    void unsavedEditsFollowARenamedFileAndProject() throws Exception {
        open(GUIDE);
        edit();
        file.move(project.getFullPath().append("other.wws"), true, null);
        project.move(IPath.fromOSString("/moved"), true, null);
        await("the editor to follow", () -> editor.link().file().path().endsWith("moved/other.wws"));
        assertEquals("other.wws", editor.getPartName());

        editor.doSave(new NullProgressMonitor());
        assertEquals(OURS, onDisk());
        assertFalse(editor.isDirty());
    }

    @Test
    void aFileOutsideTheWorkspaceIsReloadedWhenItChanges(@TempDir Path folder) throws Exception {
        Path outside = Files.writeString(folder.resolve("GUIDE.WWS"), GUIDE);
        editor = (DesignEditor) IDE.openEditorOnFileStore(page, EFS.getStore(outside.toUri()));

        Files.writeString(outside, THEIRS);

        await("the reload", () -> text().equals(THEIRS));
        assertFalse(editor.isDirty());
    }

    @Test
    void aChangeOnDiskUnderEditsIsAskedAboutAndCanGoEitherWay() throws Exception {
        open(GUIDE);
        edit();
        Files.writeString(file.getLocation().toPath(), THEIRS);
        await("the question", () -> editor.link().disk() == FileLink.Disk.CHANGED);
        assertEquals(OURS, text());
        editor.link().reload();
        assertEquals(THEIRS, text());

        edit();
        Files.writeString(file.getLocation().toPath(), GUIDE);
        await("the question", () -> editor.link().disk() == FileLink.Disk.CHANGED);
        editor.link().keepEdits();
        editor.doSave(new NullProgressMonitor());
        assertEquals(OURS, onDisk());
    }

    @Test
    void deletingTheFileClosesTheEditorOnlyIfNothingIsLost() throws Exception {
        open(GUIDE);
        edit();
        file.delete(true, null);
        await("the notice", () -> editor.link().disk() == FileLink.Disk.MISSING);
        editor.doSave(new NullProgressMonitor());
        assertEquals(OURS, onDisk());

        await("the workspace to see it", file::exists);
        file.delete(true, null);
        await("the editor to close", () -> page.getEditorReferences().length == 0);
    }

    @Test
    void encodingAndLineEndsSurviveASave() throws Exception {
        UnaryOperator<String> foreign = text ->
                text.replace("UTF-8", "ISO-8859-1").replace("quartz", "Küvette").replace("\n", "\r\n");
        file.create(foreign.apply(GUIDE).getBytes(StandardCharsets.ISO_8859_1), true, false, null);
        reopen(file);
        show(editor.pages().source());
        edit();
        editor.doSave(new NullProgressMonitor());

        assertEquals(foreign.apply(OURS), Files.readString(file.getLocation().toPath(), StandardCharsets.ISO_8859_1));
    }

    private void edit() {
        editor.open().run(Edits.set(named("w"), Literals.PARAMETER__VALUE, "2 mm"));
    }
}
