package org.wavewright.solver.planar.internal.periodic;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wavewright.solver.planar.internal.periodic.PhaseSolution.Refined;

/** Estimates the errors of waves from their changes with the refinement. */
final class Errors {
    /** What the quadratures and the harmonics that are left out may add, which no refinement shows. */
    static final double FLOOR = 1.5e-4;

    /**
     * On a symmetric element every second polynomial adds little, so one small change proves nothing. The change before
     * it counts too, divided by this; errors fall by more than that in two steps.
     */
    private static final double TWO_STEPS = 15;

    private static final double IMPEDANCE_FLOOR = 2e-3;

    private Errors() {}

    /** The largest relative error of a frequency. */
    static double ofFrequencies(Attempt attempt) {
        return FLOOR
                + attempt.branches.stream()
                        .flatMap(branch -> attempt.waves(branch).stream())
                        .mapToDouble(wave -> ofFrequency(wave.frequencies()))
                        .max()
                        .orElse(0);
    }

    /** A wave that a coarser basis does not have lies just under the ceiling, and is judged by its neighbours. */
    private static double ofFrequency(double[] finestFirst) {
        if (finestFirst.length < 2) {
            return 0;
        }
        double last = Math.abs(finestFirst[1] / finestFirst[0] - 1);
        double before = finestFirst.length == 2 ? 0 : Math.abs(finestFirst[2] / finestFirst[1] - 1);
        // Where the changes shrink slowly, as at the rim of a via, twice the rest of their geometric series counts.
        double rest = last < 0.6 * before ? Math.max(1, 2 * last / (before - last)) : 3;
        return Math.max(rest * last, before / TWO_STEPS);
    }

    /**
     * The same of group velocity, damping and field. All pass through zero, so the first is judged against the largest on
     * its branch, and a field that is weak against a tenth of the strongest.
     */
    static double ofImpedances(Attempt attempt) {
        double worst = 0;
        for (Attempt.Identity branch : attempt.branches) {
            List<Refined> waves = attempt.waves(branch);
            worst = Math.max(worst, change(waves, CellWave::groupVelocity, 1) + change(waves, CellWave::damping, 0));
            int harmonics = waves.isEmpty() ? 0 : waves.get(0).fine().fields().length;
            for (int k = 0; k < harmonics; k++) {
                int harmonic = k;
                worst = Math.max(
                        worst,
                        change(waves, CellWave::groupVelocity, 1)
                                + change(waves, wave -> wave.fields()[harmonic], 0.1));
            }
        }
        return IMPEDANCE_FLOOR + Math.max(worst, 4 * ofFrequencies(attempt));
    }

    private static double change(List<Refined> waves, ToDoubleFunction<CellWave> quantity, double shareOfLargest) {
        double least = shareOfLargest
                * waves.stream()
                        .mapToDouble(wave -> Math.abs(quantity.applyAsDouble(wave.fine())))
                        .max()
                        .orElse(0);
        double worst = 0;
        for (Refined wave : waves) {
            double fine = quantity.applyAsDouble(wave.fine());
            double change = Math.abs(quantity.applyAsDouble(wave.coarser().orElse(wave.fine())) - fine);
            worst = change == 0 ? worst : Math.max(worst, change / Math.max(least, Math.abs(fine)));
        }
        return worst;
    }
}
