package org.wavewright.solver.crosssection;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.SplittableRandom;
import org.wavewright.core.product.LineMode;
import org.wavewright.core.product.LineParameters;

/**
 * A thin coupled pair with w/h from 0.02 to 20, s/w from 0.01 to 100 and a permittivity from 1 to 30, solved and
 * compared with an exact result.
 *
 * @param error the largest relative error of an impedance or an effective permittivity
 * @param estimate what the solver claims
 */
record RandomPair(double error, double estimate) {
    /** Strips further apart than this many spacings of the planes do not couple, and would overflow Cohn's formula. */
    private static final double UNCOUPLED = 20;

    static RandomPair of(int seed, boolean microstrip, double tolerance) {
        var random = new SplittableRandom(seed);
        double w = between(random, 0.02, 20);
        double s = w * between(random, 0.01, 100);
        double er = between(random, 1, 30);
        LineParameters line = Sections.solve(
                microstrip ? Sections.microstrip(2, w, s, 1, 0, er) : Sections.stripline(2, w, s, 1, 0, er), tolerance);
        double error = 0;
        for (int index = 0; index < 2; index++) {
            boolean even = index == 0;
            double permittivity = er;
            double impedance = ClosedForms.coupledStripline(w, Math.min(s, UNCOUPLED), 1, er, even);
            if (microstrip) {
                double vacuum = ImageSeries.capacitance(w, s, 1, even);
                permittivity = ImageSeries.capacitance(w, s, er, even) / vacuum;
                impedance = 1 / (SPEED_OF_LIGHT * vacuum * Math.sqrt(permittivity));
            }
            LineMode mode = line.modes().get(index);
            error = Math.max(error, Math.abs(mode.impedance() / impedance - 1));
            error = Math.max(error, Math.abs(mode.effectivePermittivity() / permittivity - 1));
        }
        return new RandomPair(error, line.errorEstimate());
    }

    private static double between(SplittableRandom random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
