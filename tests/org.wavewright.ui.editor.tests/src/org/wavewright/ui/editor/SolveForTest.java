package org.wavewright.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.wavewright.editing.Edits;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.scene.Handle;
import org.wavewright.ui.editor.geometry.DrawingCanvas;
import org.wavewright.ui.editor.geometry.GeometryPage;

class SolveForTest extends EditorFixture {
    @Test
    void anyResultIsAimedAtWithTheKeys() throws CoreException {
        open(GUIDE);

        solve("cutoff_hz", "12 GHz");

        assertTrue(
                geometry().goals().text().contains("is 12 GHz at"),
                geometry().goals().text());
        assertTrue(valueOf("w").endsWith(" in"));
        assertNotEquals(GUIDE, text());
        perform(ActionFactory.UNDO);
        assertEquals(GUIDE, text());
    }

    @Test
    void aTargetOutOfReachChangesNothingUntilTheNearestIsTaken() throws CoreException {
        open(GUIDE);

        solve("cutoff_hz", "100 GHz");

        assertTrue(
                geometry().goals().text().contains("% too low"),
                geometry().goals().text());
        assertEquals(GUIDE, text());
        press(geometry().control(), "Use Nearest");
        assertNotEquals("0.045 in", valueOf("w"));
    }

    @Test
    void aSearchThatIsStoppedChangesNothing() throws CoreException {
        open(GUIDE);
        start("cutoff_hz", "12 GHz");

        press(geometry().control(), "Stop");
        await("the job to end", () -> Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().startsWith("Solve w")));
        settle();

        assertEquals(GUIDE, text());
    }

    @Test
    void aBadExpressionLeavesTheLastPictureWithNothingToDrag() throws CoreException {
        open(GUIDE);
        int dimensions = geometry().canvases().get(0).scene().handles().size();

        editor.open().run(Edits.set(named("w"), Literals.PARAMETER__VALUE, "2 *"));

        List<Handle> handles = geometry().canvases().get(0).scene().handles();
        assertEquals(dimensions, handles.size());
        assertTrue(handles.stream().noneMatch(Handle::isEditable));
    }

    private void solve(String quantity, String value) {
        start(quantity, value);
        await("the search", () -> !geometry().goals().isRunning());
    }

    private void start(String quantity, String value) {
        DrawingCanvas canvas = geometry().canvases().get(0);
        canvas.scene().handles().stream()
                .filter(Handle::isEditable)
                .takeWhile(handle -> !handle.dimension().symbol().equals("w"))
                .forEach(earlier -> key(canvas.control(), SWT.ARROW_DOWN));
        key(canvas.control(), SWT.ARROW_DOWN);
        key(canvas.control(), 's');
        Shell dialog = Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals("Solve for a Target"))
                .findFirst()
                .orElseThrow();
        List<Text> fields = within(dialog, Text.class).toList();
        fields.get(0).setText(quantity);
        fields.get(1).setText(value);
        press(dialog, "&Solve");
        assertTrue(dialog.isDisposed());
    }

    private GeometryPage geometry() {
        return editor.pages().geometry();
    }

    private static void press(Control parent, String label) {
        within(parent, Button.class)
                .filter(button -> button.getText().equals(label))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    private static <T> Stream<T> within(Control control, Class<T> type) {
        if (type.isInstance(control)) {
            return Stream.of(type.cast(control));
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(child -> within(child, type))
                : Stream.empty();
    }
}
