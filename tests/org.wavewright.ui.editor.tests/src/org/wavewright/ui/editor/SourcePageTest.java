package org.wavewright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.wavewright.editing.Edits;

class SourcePageTest extends EditorFixture {
    @Test
    void typingAndOtherEditsShareOneHistory() throws CoreException {
        open(GUIDE);
        editor.open().run(Edits.rename(named("w"), "slot"));
        StyledText source = source();
        assertTrue(source.getText().contains("slot=\"slot\""));

        source.replaceTextRange(source.getText().indexOf("0.045"), 5, "0.03");
        await("the design to follow", () -> valueOf("slot").equals("0.03 in"));

        perform(ActionFactory.UNDO);
        perform(ActionFactory.UNDO);
        assertEquals(GUIDE, source.getText());
        assertFalse(editor.isDirty());
    }

    @Test
    void aBrokenFileOpensOnItsLineAndCanBeMended() throws Exception {
        String broken = GUIDE.replace("\"3.8\"", "3.8");
        open(broken);
        assertSame(editor.pages().source(), editor.activePage());
        assertEquals(4, source().getLineAtOffset(source().getCaretOffset()));
        editor.doSave(new NullProgressMonitor());
        assertEquals(broken, onDisk());

        source().setText(GUIDE);
        editor.doSave(new NullProgressMonitor());
        assertEquals(GUIDE, onDisk());
        assertEquals(4, show(editor.pages().diagram()).diagram().graph().nodes().size());
    }

    @Test
    void aMarkerLeadsToItsElement() throws CoreException {
        open(GUIDE);
        IMarker marker = file.createMarker(IMarker.BOOKMARK);
        marker.setAttribute(
                EValidator.URI_ATTRIBUTE, EcoreUtil.getURI(named("quartz")).toString());

        IDE.gotoMarker(editor, marker);

        assertEquals(List.of(named("quartz")), editor.open().selection().objects());
        assertSame(editor.pages().diagram(), editor.activePage());
    }

    private StyledText source() {
        return show(editor.pages().source()).viewer().getTextWidget();
    }
}
