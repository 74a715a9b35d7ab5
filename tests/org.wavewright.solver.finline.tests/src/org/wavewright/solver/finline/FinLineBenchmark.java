package org.wavewright.solver.finline;

import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.model.values.Values;
import org.wavewright.physics.guide.FinType;
import org.wavewright.solver.finline.internal.hoefer.TransverseResonance;
import org.wavewright.testing.Solve;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.Stopwatch;

/** How long a fin line takes to solve again, from the model to its tables and plots, once the JVM is warm. */
public final class FinLineBenchmark {
    private FinLineBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Figures figures = new Figures("Fin line: 101 frequencies with 8 cutoffs, impedance, attenuation and field");
        for (String type : List.of("unilateral", "insulated", "bilateral")) {
            Values values = Solve.example("fin_line_" + type + ".wws", "points=101");
            figures.time(
                    "Full wave, " + type,
                    Stopwatch.STANDARD.time(() -> Solve.first(values)).wall(),
                    0.1);
        }
        Values narrow = Solve.example("fin_line_unilateral.wws", "points=101", "d=0.05 mm");
        figures.time(
                "Full wave, unilateral, a tenth of the slot",
                Stopwatch.STANDARD.time(() -> Solve.first(narrow)).wall());
        Values ridged = Solve.example("ridged_guide.wws", "points=101");
        figures.time(
                "Full wave, double-ridged",
                Stopwatch.STANDARD.time(() -> Solve.first(ridged)).wall());
        var resonance = new TransverseResonance(Sections.example(FinType.UNILATERAL));
        figures.time(
                "Baseline: eps_eff alone by transverse resonance",
                Stopwatch.STANDARD
                        .time(() -> IntStream.range(0, 101)
                                .mapToDouble(i -> resonance
                                        .effectivePermittivity(1, resonance.normalised(26e9 + 0.14e9 * i))
                                        .orElseThrow())
                                .sum())
                        .wall());
    }
}
