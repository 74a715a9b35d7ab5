package org.wavewright.solver.tube.internal;

import java.util.Map;
import org.wavewright.model.Design;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.Stopwatch;
import org.wavewright.testing.benchmark.Timing;

/** The time of a tube's and a maser's solution during a drag. */
public final class TubeBenchmark {
    private TubeBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        var figures = new Figures("Gain");
        Design tube = Solve.example("twt_meander.wws").design();
        Timing drag = Stopwatch.STANDARD.time(() -> Solve.first(Values.of(tube, Map.of("gap", "0.1 mm"))));
        figures.time(
                "The meander tube solved again: dispersion, gain, best voltage, start current and plots",
                drag.wall(),
                0.2);

        Design wBand = Solve.example("twt_w_band.wws").design();
        figures.time(
                "The W-band tube, with its meander in full wave",
                Stopwatch.SLOW.time(() -> Solve.first(Values.of(wBand))).wall());

        Design maser = Solve.example("maser_comb.wws").design();
        figures.time(
                "The maser solved again, with its comb",
                Stopwatch.STANDARD.time(() -> Solve.first(Values.of(maser))).wall());
    }
}
