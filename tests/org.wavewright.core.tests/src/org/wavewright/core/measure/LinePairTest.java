package org.wavewright.core.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Checkout;
import org.wavewright.testing.LaunchedLine;
import org.wavewright.testing.Solve;

class LinePairTest {
    @TempDir
    Path folder;

    private static double permittivity(double frequency) {
        return 3.3 + frequency / 2e11;
    }

    private static double decibels(double frequency) {
        return 2.5 * frequency / 1e9;
    }

    private static Complex propagation(double frequency) {
        return new Complex(
                decibels(frequency) * Math.log(10) / 20,
                2 * Math.PI * frequency * Math.sqrt(permittivity(frequency)) / 299_792_458);
    }

    private static String line(String name, Path file, String length) {
        return "<measurement xsi:type='wave:MeasuredLine' name='" + name + "' file='" + file + "' length='" + length
                + "'/>";
    }

    private static List<MeasuredCurve> curves(String sweep, String lines) {
        Values values =
                Values.of(Solve.parse("<analysis name='a'><sweep values='" + sweep + "'/>" + lines + "</analysis>"));
        return MeasuredCurve.allOf(values.design().getAnalyses().get(0), values);
    }

    private List<MeasuredCurve> measured(double[] frequencies, double noise, String shorter, String longer)
            throws IOException {
        var made = new LaunchedLine(LinePairTest::propagation, frequencies, noise);
        var random = new Random(3);
        return curves(
                "1 MHz; 40 GHz",
                line("b", made.write(folder.resolve("b.s2p"), 0.15, random), longer)
                        + line("a", made.write(folder.resolve("a.s2p"), 0.05, random), shorter));
    }

    private static double[] linear(double from, double step, int count) {
        return IntStream.range(0, count).mapToDouble(i -> from + i * step).toArray();
    }

    private static void assertRecovered(List<MeasuredCurve> curves, double permittivityError, double lossError) {
        assertTrue(curves.get(1).points().size() >= 20);
        for (MeasuredCurve.Point point : curves.get(0).points()) {
            assertEquals(permittivity(point.x().value()), point.y().value(), permittivityError);
        }
        for (MeasuredCurve.Point point : curves.get(1).points()) {
            assertEquals(decibels(point.x().value()), point.y().value(), lossError);
        }
    }

    @Test
    void theConnectorsCancelWhereverTheSweepStartsAndHoweverItSteps() throws IOException {
        double[] logarithmic =
                IntStream.range(0, 40).mapToDouble(i -> 1e8 * Math.pow(1.15, i)).toArray();

        assertRecovered(measured(linear(0, 1e8, 201), 0, "50 mm", "150 mm"), 1e-9, 1e-7);
        assertRecovered(measured(linear(8e9, 5e7, 81), 0, "0 mm", "100 mm"), 1e-9, 1e-7);
        assertRecovered(measured(logarithmic, 0, "50 mm", "150 mm"), 1e-9, 1e-7);
    }

    /** A noise of 0.002 in S21 is 0.17 dB/m over this length at each frequency, and more where the line is lossy. */
    @Test
    void noiseDoesNotGrowWhereTheLinesDifferByHalfWaves() throws IOException {
        assertRecovered(measured(linear(1e7, 1e7, 1000), 0.002, "50 mm", "150 mm"), 0.03, 0.3);
    }

    @Test
    void lengthsThatCannotBeRightAreRefused() {
        double[] frequencies = linear(1e8, 1e8, 50);
        for (List<String> wrong : List.of(
                List.of("150 mm", "50 mm", "swapped"),
                List.of("50 mm", "50 mm", "must differ"),
                List.of("50 cm", "150 cm", "less than that of vacuum"))) {
            var refusal =
                    assertThrows(DesignException.class, () -> measured(frequencies, 0, wrong.get(0), wrong.get(1)));
            assertTrue(refusal.getMessage().contains(wrong.get(2)), refusal.getMessage());
        }
        assertThrows(DesignException.class, () -> curves("1 GHz", line("a", folder.resolve("a.s2p"), "1 m")));
    }

    /** The pair in scikit-rf's documentation has 3.335 and 7.78 dB/m at 3 GHz, and 3.380 and 13.2 dB/m at 5 GHz. */
    @Test
    void theMeasuredFr4PairHasItsKnownValues() {
        Optional<Path> shorter = Checkout.shared("data/real-lines/MSL100.s2p");
        assumeTrue(shorter.isPresent());
        String lines =
                line("a", shorter.get(), "100 mm") + line("b", shorter.get().resolveSibling("MSL200.s2p"), "200 mm");

        for (double[] known : new double[][] {{3, 3.335, 7.78}, {5, 3.380, 13.2}}) {
            List<MeasuredCurve> curves = curves(0.99 * known[0] + " GHz; " + 1.01 * known[0] + " GHz", lines);
            assertEquals(known[1], mean(curves.get(0)), 0.002);
            assertEquals(known[2], mean(curves.get(1)), 0.02 * known[2]);
        }
    }

    private static double mean(MeasuredCurve curve) {
        return curve.points().stream()
                .mapToDouble(point -> point.y().value())
                .average()
                .orElseThrow();
    }
}
