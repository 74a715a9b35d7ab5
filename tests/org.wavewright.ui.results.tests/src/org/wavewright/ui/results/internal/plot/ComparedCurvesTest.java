package org.wavewright.ui.results.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.ui.results.harness.InWorkbench;
import org.wavewright.ui.results.harness.ScriptedSolver;
import org.wavewright.ui.results.harness.Widgets;

/** An instant and a slow analysis on one plot. The first point of the curve "rising" is the width that it was solved for. */
class ComparedCurvesTest extends InWorkbench {
    private static final String INSTANT =
            "<analysis name='instant' structure='line' method='scripted' compareWith='slow'/>";
    private static final String SLOW = "<analysis name='slow' structure='line' method='slow' compareWith='instant'/>";

    private volatile boolean held;

    @ParameterizedTest
    @ValueSource(strings = {INSTANT + SLOW, SLOW + INSTANT})
    void theInstantCurveMovesAndTheSlowOneFollows(String analyses) throws CoreException {
        try (var instant = new ScriptedSolver(true, monitor -> {});
                var slow = new ScriptedSolver("slow", true, this::workWhileHeld)) {
            open("a.wws", ScriptedSolver.DESIGN.replaceFirst("<analysis.*", analyses));
            awaitCurves(Map.of("instant: rising", 1e-3, "slow: rising", 1e-3));

            held = true;
            for (int width = 2; width <= 3; width++) {
                set("w", width + " mm");
                awaitCurves(Map.of("instant: rising", width * 1e-3, "slow (out of date): rising", 1e-3));
            }
            held = false;

            awaitCurves(Map.of("instant: rising", 3e-3, "slow: rising", 3e-3));
            assertEquals(List.of(1e-3, 2e-3, 3e-3), instant.started);
            assertEquals(3e-3, slow.started.get(slow.started.size() - 1));
        }
    }

    @Test
    void oneThatWaitsForRunDoesNotHoldBackTheOther() throws CoreException {
        try (var instant = new ScriptedSolver(true, monitor -> {});
                var slow = new ScriptedSolver("slow", false, monitor -> {})) {
            open("a.wws", ScriptedSolver.DESIGN.replaceFirst("<analysis.*", INSTANT + SLOW));
            awaitCurves(Map.of("rising", 1e-3));
            Widgets.awaitText(results().control(), "'slow', which this one is compared with, waits for Run");
            assertEquals(List.of(), slow.started);

            Widgets.press(results().control(), "Run");

            awaitCurves(Map.of("instant: rising", 1e-3, "slow: rising", 1e-3));
            assertEquals(List.of(1e-3), instant.started);
        }
    }

    /** The first point of each curve falls in proportion as the strips get longer, but for the turns. */
    @Test
    void aMeanderHasBothMethodsAndItsMeasurementOnOnePlot() throws CoreException, IOException {
        open("meander.wws", example("meander_full_wave.wws"));
        Map<String, Double> before = firstPointsWhenSolved();

        set("length", "2 * 13.6398 mm");

        Map<String, Double> after = firstPointsWhenSolved();
        assertEquals(before.get("full_wave: Courtney"), after.get("full_wave: Courtney"));
        assertEquals(0.5, after.get("quasi_tem, Branch 2") / before.get("quasi_tem, Branch 2"), 1e-6);
        assertEquals(0.5, after.get("full_wave, Branch 1") / before.get("full_wave, Branch 1"), 0.05);
    }

    private Map<String, Double> firstPointsWhenSolved() {
        solved();
        PlotCanvas canvas = Widgets.first(results().control(), PlotCanvas.class);
        Widgets.await("the plot", canvas::isUpToDate);
        return canvas.picture().orElseThrow().curves().stream()
                .collect(Collectors.toMap(Picture::labelOf, curve -> curve.getYValue(0, 0)));
    }

    private void workWhileHeld(IProgressMonitor monitor) {
        while (held) {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            LockSupport.parkNanos(5_000_000);
        }
    }

    private void awaitCurves(Map<String, Double> widths) {
        PlotCanvas canvas = Widgets.first(results().control(), PlotCanvas.class);
        Widgets.await(widths.toString(), () -> canvas.picture().stream()
                .flatMap(picture -> picture.curves().stream())
                .filter(curve -> Picture.labelOf(curve).endsWith("rising"))
                .collect(Collectors.toMap(Picture::labelOf, curve -> curve.getYValue(0, 0)))
                .equals(widths));
    }
}
