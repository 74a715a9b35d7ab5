package org.wavewright.ui.results.internal.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.wavewright.model.Analysis;
import org.wavewright.model.values.Values;
import org.wavewright.ui.results.harness.InWorkbench;
import org.wavewright.ui.results.harness.ScriptedSolver;
import org.wavewright.ui.results.harness.Widgets;
import org.wavewright.ui.results.internal.run.Runner;
import org.wavewright.ui.results.internal.run.Session;

class SolvingTest extends InWorkbench {
    private final Semaphore permission = new Semaphore(0);
    private final AtomicInteger cancelled = new AtomicInteger();

    @Test
    void theMeanderFollowsAnEditAnUndoASaveAndARename() throws Exception {
        open("meander.wws", example("meander.wws"));
        double original = firstFrequency();
        set("length", "2 * 13.6398 mm");
        // The strips are the resonators: twice as long, they reach each phase at half the frequency.
        assertEquals(original / 2, firstFrequency(), 1e-6 * original);
        domain().getCommandStack().undo();
        assertEquals(original, firstFrequency());

        domain().getCommandStack().redo();
        IFile renamed = workspace.getProject("Test").getFile("long.wws");
        workspace.getProject("Test").getFile("meander.wws").move(renamed.getFullPath(), true, null);
        Widgets.await("the rename", () -> page.getActiveEditor().getTitle().equals("long.wws"));
        page.saveAllEditors(false);
        page.closeAllEditors(false);
        IDE.openEditor(page, renamed);
        assertEquals(original / 2, firstFrequency(), 1e-6 * original);
    }

    @Test
    void aSlowSolverWaitsForRunShowsProgressAndCanBeStopped() throws Exception {
        try (var solver = new ScriptedSolver(false, this::workUntilPermitted)) {
            open("a.wws", ScriptedSolver.DESIGN);
            Control view = results().control();
            Widgets.awaitText(view, "press Run");
            assertEquals(List.of(), solver.started);

            Widgets.press(view, "Run");
            ProgressBar bar = Widgets.first(view, ProgressBar.class);
            Widgets.await("progress", () -> bar.getSelection() == 50);
            Widgets.press(view, "Stop");
            Widgets.awaitText(view, "Stopped");
            Widgets.await("the solver to end", () -> cancelled.get() == 1);

            permission.release();
            page.getWorkbenchWindow()
                    .getService(IHandlerService.class)
                    .executeCommand("org.wavewright.ui.results.run", null);
            solved();
            Widgets.awaitText(view, "Warning: mind the gap\nEstimated error: 2 % (as scripted)");
        }
    }

    @Test
    void aSlowResultIsOutOfDateOnlyWhileItsOwnInputDiffers() throws Exception {
        try (var solver = new ScriptedSolver(false, monitor -> {})) {
            open("a.wws", ScriptedSolver.DESIGN);
            Control view = results().control();
            Widgets.press(view, "Run");
            solved();
            set("unused", "2");
            Widgets.settle();
            assertFalse(Widgets.text(view).contains("Out of date"));

            set("w", "2 mm");
            Widgets.awaitText(view, "Out of date. This takes a while");
            domain().getCommandStack().undo();
            Widgets.await("the undo", () -> !Widgets.text(view).contains("Out of date"));
            assertEquals(List.of(1e-3), solver.started);
        }
    }

    @Test
    void theCostOfALongRunStandsInFullUntilItIsDone() throws Exception {
        try (var solver = new ScriptedSolver(false, monitor -> {})) {
            open("a.wws", ScriptedSolver.DESIGN.replace("value=\"1 mm\"", "value=\"6 mm\""));
            Control view = results().control();
            Widgets.awaitText(view, "Long run: scripted will take an hour, since the strip is wide");
            Widgets.press(view, "Run");
            Widgets.awaitText(view, "Estimated error");
            assertFalse(Widgets.text(view).contains("Long run"));
        }
    }

    @Test
    void supersededRunsAreDropped() throws Exception {
        try (var solver = new ScriptedSolver(true, this::workUntilPermitted)) {
            open("a.wws", ScriptedSolver.DESIGN);
            Widgets.await("the first run", () -> solver.started.size() == 1);
            List.of("2 mm", "3 mm", "4 mm").forEach(width -> set("w", width));
            Widgets.await("its end", () -> cancelled.get() == 1);
            permission.release();

            assertEquals(4e-3, solved().figure("width_m").orElseThrow().value());
            assertEquals(List.of(1e-3, 4e-3), solver.started);
        }
    }

    @Test
    void closingTheEditorStopsItsSolver() throws Exception {
        try (var solver = new ScriptedSolver(true, this::workUntilPermitted)) {
            open("a.wws", ScriptedSolver.DESIGN);
            Widgets.await("the run", () -> solver.started.size() == 1);
            page.closeAllEditors(false);
            Widgets.await("its end", () -> cancelled.get() == 1);
        }
    }

    @Test
    void aSolverThatThrowsIsNamedAndTheNextEditIsSolved() throws Exception {
        var first = new AtomicBoolean(true);
        try (var solver = new ScriptedSolver(true, monitor -> {
            if (first.getAndSet(false)) {
                throw new ArithmeticException("boom");
            }
        })) {
            open("a.wws", ScriptedSolver.DESIGN);
            Widgets.awaitText(results().control(), "ScriptedSolver failed: java.lang.ArithmeticException: boom");
            set("w", "2 mm");
            assertEquals(2e-3, solved().figure("width_m").orElseThrow().value());
        }
    }

    @Test
    void aFaultyValueIsExplainedBesideTheLastGoodResult() throws Exception {
        open("meander.wws", example("meander.wws"));
        solved();
        set("w", "-1 mm");

        Widgets.awaitText(results().control(), "Error: parameter 'w'");
        assertTrue(results()
                .session()
                .chosen()
                .flatMap(Runner::shown)
                .orElseThrow()
                .outOfDate());
    }

    @Test
    void aTuningIsAppliedAsOneUndoStep() throws Exception {
        try (var solver = new ScriptedSolver(true, monitor -> {})) {
            open("a.wws", ScriptedSolver.DESIGN.replace("</wave:Design>", """
                    <study xsi:type="wave:TuneStudy" name="tune" analysis="scripted">
                      <vary parameter="w" from="0.5 mm" to="3 mm"/>
                      <goal quantity="width_m" target="2.5 mm"/>
                    </study>
                    </wave:Design>"""));
            Control view = results().control();
            Widgets.choose(Widgets.first(view, Combo.class), "tune (tune study)");
            Widgets.press(view, "Run");
            Widgets.press(view, "Apply to Design");

            assertEquals(2.5e-3, Values.of(design()).parameter(parameter("w")).value(), 1e-8);
            assertEquals("scripted", Widgets.first(view, Combo.class).getText());
            domain().getCommandStack().undo();
            assertEquals("1 mm", parameter("w").getValue());
            assertFalse(domain().getCommandStack().canUndo());
        }
    }

    @Test
    void theViewTurnsToTheSelectedAnalysis() throws Exception {
        open("meander.wws", example("meander.wws"));
        Session session = results().session();
        Analysis carter = design().getAnalyses().get(1);
        select(carter.getSweep());

        Widgets.await("the choice", () -> session.chosen().orElseThrow().subject() == carter);
    }

    private double firstFrequency() {
        return solved().tables().get(0).number(0, "frequency_hz");
    }

    private void workUntilPermitted(IProgressMonitor monitor) {
        SubMonitor.convert(monitor, 2).worked(1);
        try {
            while (!permission.tryAcquire(10, TimeUnit.MILLISECONDS)) {
                if (monitor.isCanceled()) {
                    cancelled.incrementAndGet();
                    throw new OperationCanceledException();
                }
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
