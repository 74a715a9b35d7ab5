package org.wavewright.ui.results.internal.plot;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.run.RunPlan;
import org.wavewright.core.store.Store;
import org.wavewright.model.Design;
import org.wavewright.model.values.Values;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.Samples;
import org.wavewright.testing.benchmark.Screens;
import org.wavewright.testing.benchmark.Stopwatch;
import org.wavewright.ui.results.harness.Widgets;
import org.wavewright.ui.results.internal.run.Runner;

/**
 * Times the way from a move of the mouse on the strip width until both the drawing and the dispersion curve are repainted,
 * in a window with the real Geometry page, Properties and Results.
 */
public final class DragToCurveBenchmark {
    private static final double TARGET_SECONDS = 0.1;
    private static final int WARM_UP_STEPS = 40;
    private static final int STEPS = 60;
    private static final int MOUSE_MILLISECONDS = 16;
    private static final int STEADY_MOVES = 250;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final DragWindow window = new DragWindow();
    private final PlotCanvas canvas = Widgets.first(window.shell(), PlotCanvas.class);
    private final Set<Plot> painted = Collections.newSetFromMap(new IdentityHashMap<>());

    private DragToCurveBenchmark() throws IOException {
        canvas.addListener(SWT.Paint, event -> canvas.picture()
                .ifPresent(picture -> painted.add(picture.order().content().plot())));
        // The first curve may have been painted while the window opened.
        canvas.redraw();
    }

    public static void main(String[] arguments) throws Exception {
        Screens.ensure(DragToCurveBenchmark.class);
        // The mouse goes to and fro, and each width must be solved every time.
        Store.use(Store.none());
        new DragToCurveBenchmark().report(new Figures("From a drag to the meander's curve"));
        System.exit(0);
    }

    private void report(Figures figures) throws Exception {
        awaitCurve();
        figures.time("One move, the first " + WARM_UP_STEPS + " after the start", singleMoves(WARM_UP_STEPS));
        double before = processorSeconds();
        long ownBefore = THREADS.getCurrentThreadCpuTime();
        figures.time("One move, later", singleMoves(STEPS), TARGET_SECONDS);
        figures.value(
                "Processor time of all threads for such a move", 1e3 * (processorSeconds() - before) / STEPS, "ms");
        figures.value(
                "Of that, on the UI thread", 1e-6 * (THREADS.getCurrentThreadCpuTime() - ownBefore) / STEPS, "ms");
        figures.atLeast("Curves a second in a steady drag", curvesPerSecond(), 1 / TARGET_SECONDS, "");
        Design design = window.open().design().orElseThrow();
        figures.time(
                "The solver alone",
                Stopwatch.STANDARD
                        .time(() -> RunPlan.of(design.getAnalyses().subList(0, 1), Values.of(design))
                                .run(new NullProgressMonitor()))
                        .wall());
        Picture.Order order = canvas.picture().orElseThrow().order();
        figures.time(
                "Drawing the plot alone",
                Stopwatch.STANDARD.time(() -> Picture.draw(order)).wall());
    }

    private static double processorSeconds() {
        return 1e-9
                * ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElseThrow()
                        .toNanos();
    }

    private Samples singleMoves(int count) {
        var seconds = new ArrayList<Double>();
        for (int i = 0; i < count; i++) {
            long start = System.nanoTime();
            Plot old = shownPlot();
            window.move();
            Widgets.await("another curve", () -> shownPlot() != old);
            awaitCurve();
            seconds.add(1e-9 * (System.nanoTime() - start));
        }
        return Samples.of(seconds);
    }

    private double curvesPerSecond() {
        painted.clear();
        int last = window.moves() + STEADY_MOVES;
        long start = System.nanoTime();
        moveSteadilyUntil(last);
        Widgets.await("the end of the drag", () -> window.moves() == last);
        return painted.size() / (1e-9 * (System.nanoTime() - start));
    }

    private void moveSteadilyUntil(int last) {
        window.move();
        if (window.moves() < last) {
            canvas.getDisplay().timerExec(MOUSE_MILLISECONDS, () -> moveSteadilyUntil(last));
        }
    }

    private void awaitCurve() {
        Runner runner = window.session().chosen().orElseThrow();
        Widgets.await(
                "the curve",
                () -> window.isPainted()
                        && !runner.isRunning()
                        && runner.isUpToDate()
                        && canvas.isUpToDate()
                        && painted.contains(shownPlot()));
    }

    private Plot shownPlot() {
        return canvas.picture().orElseThrow().order().content().plot();
    }
}
