package org.wavewright.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;

class FitUncertaintyTest {
    private static final int POINTS = 60;
    private static final double[] ONES =
            IntStream.range(0, POINTS).mapToDouble(i -> 1).toArray();
    private static final double[] RAMP =
            IntStream.range(0, POINTS).asDoubleStream().toArray();
    private static final List<String> NAMES = List.of("a", "b");

    private static SimpleRegression line(double[] data) {
        var line = new SimpleRegression();
        IntStream.range(0, POINTS).forEach(i -> line.addData(i, data[i]));
        return line;
    }

    private static double[] residuals(double[] data) {
        SimpleRegression line = line(data);
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> line.predict(i) - data[i])
                .toArray();
    }

    @Test
    void aStraightLineHasTheTextbookUncertainties() {
        double[] data = IntStream.range(0, POINTS)
                .mapToDouble(i -> 5 + i + (i % 2 - 0.5))
                .toArray();
        var uncertainty = new FitUncertainty(new double[][] {ONES, RAMP}, List.<double[]>of(residuals(data)));

        assertEquals(line(data).getInterceptStdErr(), uncertainty.of(0), 1e-9);
        assertEquals(line(data).getSlopeStdErr(), uncertainty.of(1), 1e-9);
        assertEquals(List.of(), uncertainty.warnings(NAMES, new double[] {5, 1}));
    }

    /** Two standard uncertainties should cover 95 %. */
    @Test
    void twoUncertaintiesCoverMostFitsToUnequalCorrelatedNoise() {
        var random = new Random(4);
        int covered = 0;
        for (int run = 0; run < 400; run++) {
            double[] data = new double[POINTS];
            double drift = 0;
            for (int i = 0; i < POINTS; i++) {
                drift = 0.6 * drift + random.nextGaussian();
                data[i] = drift * (i < POINTS / 2 ? 1 : 3);
            }
            double[] left = residuals(data);
            var uncertainty = new FitUncertainty(
                    new double[][] {ONES, RAMP},
                    List.of(Arrays.copyOf(left, POINTS / 2), Arrays.copyOfRange(left, POINTS / 2, POINTS)));
            covered += Math.abs(line(data).getSlope()) <= 2 * uncertainty.of(1) ? 1 : 0;
        }

        assertTrue(covered > 0.85 * 400, covered + " of 400");
    }

    @Test
    void valuesThatActAlikeOrNotAtAllAreNamed() {
        double[] twice = Arrays.stream(RAMP).map(value -> 2 * value).toArray();
        List<double[]> exact = List.<double[]>of(new double[POINTS]);
        double[] at = {1, 1};

        assertTrue(new FitUncertainty(new double[][] {RAMP, twice}, exact)
                .warnings(NAMES, at)
                .get(0)
                .startsWith("these data cannot tell a from b"));
        assertEquals(
                List.of("b has no effect on what was measured, so the fit says nothing about it"),
                new FitUncertainty(new double[][] {RAMP, new double[POINTS]}, exact).warnings(NAMES, at));
    }
}
