package org.wavewright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wavewright.editing.PaletteEntry;
import org.wavewright.editing.graph.Edge;
import org.wavewright.model.FinLine;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.layout.Position;
import org.wavewright.scene.Rect;
import org.wavewright.ui.editor.diagram.DiagramCanvas;

class DiagramPageTest extends EditorFixture {
    private DiagramCanvas diagram;

    @BeforeEach
    void showDiagram() throws CoreException {
        open(GUIDE);
        diagram = show(editor.pages().diagram()).diagram();
    }

    @Test
    void aMovedNodeIsSavedInOneLineAndReopensThere() throws Exception {
        Rect box = box("guide");
        drag(diagram.control(), box.centreX(), box.centreY(), box.centreX(), box.centreY() + 90);
        Position moved = named("guide").getPosition();
        editor.doSave(new NullProgressMonitor());
        reopen(file);

        assertEquals(moved, named("guide").getPosition());
        assertEquals(GUIDE.lines().count() + 1, onDisk().lines().count());
        assertTrue(onDisk().startsWith(GUIDE), onDisk());
    }

    @Test
    void aDragFromARingConnectsAndUndoTakesItBack() {
        Rect from = box("guide");

        drag(
                diagram.control(),
                from.centreX(),
                from.top(),
                box("quartz").centreX(),
                box("quartz").centreY());
        assertSame(named("quartz"), ((FinLine) named("guide")).getSubstrate());

        perform(ActionFactory.UNDO);
        assertEquals(GUIDE, text());
        assertFalse(editor.isDirty());
    }

    @Test
    void anEdgeIsReconnectedByItsHeadAndItsDeletionIsMarked() {
        Edge edge = diagram.graph().edges().get(0);
        Rect head = diagram.onScreen(Rect.around(edge.x(0.8), edge.y(0.8), 0, 0));
        drag(
                diagram.control(),
                head.left(),
                head.top(),
                box("quartz").centreX(),
                box("quartz").centreY());
        assertSame(named("quartz"), ((FinLine) named("guide")).getSubstrate());

        key(diagram.control(), 'e');
        perform(ActionFactory.DELETE);
        await("the badge", () -> editor.open().faults().of(named("guide")).contains("substrate"));
    }

    @Test
    void renamingInPlaceKeepsReferencesAndRefusesATakenName() {
        click(diagram.control(), box("ptfe").centreX(), box("ptfe").centreY());
        perform(ActionFactory.RENAME);
        enter(diagram.control(), "quartz");
        assertEquals(GUIDE, text());

        enter(diagram.control(), "duroid");
        assertEquals(GUIDE.replace("ptfe", "duroid"), text());
    }

    @Test
    void aMarqueeSelectsWhatIsThenCopiedPastedAndDeleted() {
        Rect all = diagram.onScreen(diagram.graph().bounds()).grown(12);
        drag(diagram.control(), all.left(), all.top(), all.right(), all.bottom());
        perform(ActionFactory.COPY);
        perform(ActionFactory.PASTE);
        assertEquals(8, diagram.graph().nodes().size());

        perform(ActionFactory.DELETE);
        assertEquals(4, diagram.graph().nodes().size());
        assertEquals(2, diagram.graph().edges().size());
    }

    @Test
    void aStudyFromThePaletteIsANodeJoinedToTheAnalysis() {
        for (EClass type : List.of(Literals.SWEEP_STUDY, Literals.TUNE_STUDY, Literals.TOLERANCE_STUDY)) {
            editor.pages()
                    .diagram()
                    .add(PaletteEntry.all().stream()
                            .filter(entry -> entry.type() == type)
                            .findFirst()
                            .orElseThrow());
        }

        assertEquals(
                3,
                diagram.graph().edges().stream()
                        .filter(edge -> edge.link().target() == named("modes"))
                        .count());
    }

    @Test
    void theKeysWalkToAStructureAndOpenIt() {
        editor.open().selection().select(List.of(named("modes")));
        key(diagram.control(), SWT.ARROW_UP);
        key(diagram.control(), SWT.CR);

        assertEquals(List.of(named("guide")), editor.open().selection().objects());
        assertSame(editor.pages().geometry(), editor.activePage());
    }

    private Rect box(String name) {
        return diagram.onScreen(
                diagram.graph().nodeOf(named(name)).orElseThrow().bounds());
    }
}
