package org.wavewright.solver.comb;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.wavewright.core.store.Store;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.values.Values;
import org.wavewright.solver.comb.internal.adapter.CombPresenter;
import org.wavewright.testing.Solve;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.Samples;
import org.wavewright.testing.benchmark.Stopwatch;

/** How long the 48-finger comb takes to solve again, from the model to its tables and plots, once the JVM is warm. */
public final class CombBenchmark {
    private static final String S_BAND = "comb_s_band.wws";

    private CombBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Figures figures = new Figures("Comb: 401 frequencies with delay, band edges and dispersion");
        figures.time("48 fingers with loss, a termination changed", afterChanging(S_BAND, "r_feed", "ohm", 900), 0.2);
        figures.time("48 fingers with loss, the tips' end gap changed", afterChanging(S_BAND, "gap", "mil", 70), 0.2);
        figures.time("48 fingers with loss, the pitch changed", afterChanging(S_BAND, "pitch", "mil", 125));
        figures.time("44 half-wave fingers, a tip changed", afterChanging("comb_x_band.wws", "cf", "pF", 0.155), 0.2);
        figures.time("Endless comb, the pitch changed", afterChanging("comb.wws", "pitch", "mil", 80));

        Values values = Solve.example(S_BAND);
        new CombPresenter()
                .actions(values.design().getStructures().get(0))
                .get(0)
                .change()
                .accept(values);
        List<Analysis> analyses = values.design().getAnalyses();
        Analysis circuit = analyses.get(analyses.size() - 1);
        circuit.getCompareWith().clear();
        figures.time(
                "Baseline: the 48 fingers as Sato and Cristal's circuit, by the nodal solver",
                Stopwatch.SLOW
                        .time(() -> Solve.named(values, circuit.getName()))
                        .wall());
    }

    /** Every run has another value, so that the store can stand in only for cross-sections that have not changed. */
    private static Samples afterChanging(String example, String parameter, String unit, double value) throws Exception {
        Design design = Solve.example(example).design();
        AtomicInteger runs = new AtomicInteger();
        var kept = new Store(Optional.empty(), note -> {});
        return Stopwatch.STANDARD
                .time(() -> {
                    String changed = value * (1 + 1e-4 * runs.incrementAndGet()) + " " + unit;
                    Store previous = Store.use(kept);
                    try {
                        return Solve.first(Values.of(design, Map.of(parameter, changed)));
                    } finally {
                        Store.use(previous);
                    }
                })
                .wall();
    }
}
