package org.wavewright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wavewright.editing.Edits;
import org.wavewright.model.Design;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.ui.editor.file.DesignFile;
import org.wavewright.ui.editor.file.FileLink;

/** A design keeps finding its files when it or they move. */
class FileReferencesTest extends EditorFixture {
    private final IFolder data = project.getFolder("data");
    private final IFile load = data.getFile("load.s1p");

    @BeforeEach
    void createData() throws Exception {
        data.create(true, true, null);
        load.create("# GHz S RI R 50\n1 0.5 0\n".getBytes(StandardCharsets.UTF_8), true, false, null);
    }

    @Test
    void saveAsInAnotherFolder() throws Exception {
        open(naming("data/load.s1p"));

        editor.link()
                .saveTo(DesignFile.at(
                        project.getFile("new/copy.wws").getLocation().toPath()));

        assertEquals(naming("../data/load.s1p"), onDisk());
        assertEquals(onDisk(), text());
        assertEquals(naming("data/load.s1p"), read(file));
        assertFalse(editor.isDirty());
    }

    @Test
    void aClosedDesignFollowsItsFileAFolderItsOwnMoveAndAProject() throws Exception {
        file.create(naming("data/load.s1p").getBytes(StandardCharsets.UTF_8), true, false, null);
        IProject other = project.getWorkspace().getRoot().getProject("other");
        other.create(null);
        other.open(null);
        IFile moved = other.getFile("moved.wws");

        load.move(data.getFullPath().append("dut.s1p"), true, null);
        data.move(project.getFullPath().append("lab"), true, null);
        await("the name", () -> read(file).equals(naming("lab/dut.s1p")));
        file.move(moved.getFullPath(), true, null);
        await("the way back", () -> read(moved).equals(naming("../editing/lab/dut.s1p")));
        project.move(IPath.fromOSString("/renamed"), true, null);
        await("the project", () -> read(moved).equals(naming("../renamed/lab/dut.s1p")));
    }

    @Test
    void unsavedEditsStayAndAreNoConflict() throws Exception {
        open(naming("data/load.s1p"));
        editor.open().run(Edits.set(named("w"), Literals.PARAMETER__VALUE, "2 mm"));
        String edited = naming("data/dut.s1p").replace("0.045 in", "2 mm");

        load.move(data.getFullPath().append("dut.s1p"), true, null);
        await("both to follow", () -> read(file).equals(naming("data/dut.s1p")) && text().equals(edited));
        editor.link().compare();

        assertEquals(FileLink.Disk.SAME, editor.link().disk());
        assertTrue(editor.isDirty());
        editor.doSave(new NullProgressMonitor());
        assertEquals(edited, onDisk());
    }

    /** As Sirius saves. */
    @Test
    void aSaveByAPlatformAddressIsOneAtomicChangeAndKeepsHistory() throws Exception {
        file.create(GUIDE.getBytes(StandardCharsets.UTF_8), true, false, null);
        Path path = file.getLocation().toPath();
        Object old = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
        Resource resource = new ResourceSetImpl()
                .getResource(URI.createPlatformResourceURI(file.getFullPath().toString(), true), true);
        ((Design) resource.getContents().get(0)).getParameters().get(0).setValue("2 mm");
        var changes = new AtomicInteger();
        IResourceChangeListener counter =
                event -> changes.addAndGet(event.getDelta().findMember(file.getFullPath()) == null ? 0 : 1);
        project.refreshLocal(IProject.DEPTH_INFINITE, null);

        file.getWorkspace().addResourceChangeListener(counter, IResourceChangeEvent.POST_CHANGE);
        resource.save(null);
        file.getWorkspace().removeResourceChangeListener(counter);

        assertEquals(GUIDE.replace("0.045 in", "2 mm"), read(file));
        assertNotEquals(
                old, Files.readAttributes(path, BasicFileAttributes.class).fileKey());
        assertEquals(1, changes.get());
        assertTrue(file.isSynchronized(IFile.DEPTH_ZERO));
        try (InputStream before = file.getHistory(null)[0].getContents()) {
            assertEquals(GUIDE, new String(before.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    private static String naming(String name) {
        return GUIDE.replace(
                "  <analysis",
                "  <structure xsi:type=\"wave:TouchstoneNetwork\" name=\"load\" file=\"" + name + "\"/>\n  <analysis");
    }

    private static String read(IFile member) {
        try {
            return Files.readString(member.getLocation().toPath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
