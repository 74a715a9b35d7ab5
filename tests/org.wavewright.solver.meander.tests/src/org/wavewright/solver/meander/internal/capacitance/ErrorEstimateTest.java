package org.wavewright.solver.meander.internal.capacitance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.NoSolutionException;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.stack.Boundary;

/** The estimate covers the distance from a far larger basis, over all proportions that the solver accepts. */
class ErrorEstimateTest {
    private static final int SEEDS = 24;

    @Test
    void coversTheDifferenceFromALargerBasisWithMoreHarmonics() {
        int refused = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            try {
                double share = errorOverEstimate(seed);
                assertTrue(share <= 1, "seed " + seed + ": " + share);
            } catch (NoSolutionException tooExtreme) {
                refused++;
            }
        }
        assertTrue(refused < SEEDS / 4, refused + " refused");
    }

    /** A small basis settles on the thin layer before it has seen the far narrower gap. */
    @ParameterizedTest
    @CsvSource({"0.03, 1e-3, 0.03", "0.003, 1e-4, 1e-3", "0.003, 1e-5, 2e-3", "0.003, 2e-6, 2e-3"})
    void coversAGapThatIsNarrowBesideAThinLayer(double height, double gap, double tolerance) {
        var array = new StripArray(1 - gap, gap, height, 2 * height, new IsotropicDielectric(4, 0), Boundary.ELECTRIC);
        var capacitance = new SpectralCapacitance(array, tolerance, new NullProgressMonitor());
        // Cohn's wide coupled strips in antiphase, IRE Trans. MTT 3 (1955) 29: plates, and two fringes at each edge.
        double fringe = 2 / Math.PI * Math.log(1 + 1 / Math.tanh(Math.PI * gap / (4 * height)));
        double air = 2 * (1 - gap) / height + 4 * fringe;

        double error = capacitance.at(Math.PI).deviationFrom(new Capacitance(air, 2.5 * air));

        assertTrue(error <= capacitance.error(), error + " exceeds " + capacitance.error());
    }

    static double errorOverEstimate(int seed) {
        var random = new SplittableRandom(seed);
        double widthOverGap = between(random, 1e-6, 1e6);
        double substrate = between(random, 1e-5, 1e4);
        var array = new StripArray(
                widthOverGap / (1 + widthOverGap),
                1 / (1 + widthOverGap),
                substrate,
                substrate + between(random, 1e-4, 1e6),
                new IsotropicDielectric(between(random, 1, 1e5), 0),
                random.nextBoolean() ? Boundary.MAGNETIC : Boundary.ELECTRIC);
        var capacitance = new SpectralCapacitance(array, between(random, 1e-12, 0.5), new NullProgressMonitor());
        var better = new GalerkinSystem(array, 2 * capacitance.basisSize() + 24, 5 * capacitance.harmonicCount() / 8);
        double phase = random.nextBoolean() ? between(random, 1e-6, Math.PI) : random.nextDouble(Math.PI);
        return capacitance.at(phase).deviationFrom(better.solve(phase).capacitance()) / capacitance.error();
    }

    private static double between(SplittableRandom random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
