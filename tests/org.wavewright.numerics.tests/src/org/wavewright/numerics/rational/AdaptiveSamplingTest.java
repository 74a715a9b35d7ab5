package org.wavewright.numerics.rational;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** Closed forms stand for the costly function. Every piece that comes back is held to its own estimate. */
class AdaptiveSamplingTest {
    private static final int SEEDS = Integer.getInteger("seeds", 12);
    private static final int POINTS = 1001;
    private static final int DIRECT = 3 * POINTS;
    private static final AdaptiveSampling.Goal GOAL =
            new AdaptiveSampling.Goal(1e-9, 1e-7, (piece, f) -> 3, DIRECT / 4);
    private static final double[] BAND =
            IntStream.range(0, POINTS).mapToDouble(i -> 8e9 + 4e6 * i).toArray();

    private record Outcome(List<RationalPiece> pieces, int solutions, long uncovered) {
        long cost() {
            return solutions + 3 * uncovered;
        }
    }

    @Test
    void aMismatchedLineTakesAFewDozenSamples() {
        for (int seed = 0; seed < SEEDS; seed++) {
            var random = new Random(seed);
            double delay = 1e-9 * random.nextDouble();
            double impedance = 0.3 + 3 * random.nextDouble();
            Outcome outcome = check(f -> line(new Complex(0, 2 * Math.PI * f * delay), new Complex(impedance)), BAND);
            assertTrue(outcome.cost() <= 60, seed + ": " + outcome.cost());
        }
    }

    @Test
    void theSlopeOfADelayIsExactAtNodesAndEndsToo() {
        double delay = 0.7e-9;
        RationalPiece piece =
                check(f -> new Complex[] {turn(f * delay)}, BAND).pieces.get(0);
        double[] beside = Arrays.stream(piece.function().nodes())
                .flatMap(node -> Arrays.stream(new double[] {node, Math.nextUp(node)}))
                .toArray();
        for (double[] places : List.of(BAND, beside)) {
            for (double f : places) {
                Barycentric.Point point = piece.function().at(f);
                double rate = entry(point.slopes(), 0)
                        .divide(entry(point.values(), 0))
                        .getImaginary();
                assertEquals(delay, -rate / (2 * Math.PI), 1e-7 * delay);
            }
        }
    }

    @Test
    void resonancesFarNarrowerThanTheStepAreFound() {
        for (int seed = 0; seed < SEEDS; seed++) {
            var random = new Random(seed);
            double[] centres = random.doubles(1 + seed % 6, 8e9, 12e9).toArray();
            double[] widths = random.doubles(centres.length, 4, 8)
                    .map(exponent -> Math.pow(10, exponent))
                    .toArray();
            DoubleFunction<Complex[]> notches = f -> {
                Complex through = turn(f * 0.2e-9);
                for (int i = 0; i < centres.length; i++) {
                    through = through.multiply(new Complex(0.1 * widths[i], f - centres[i]))
                            .divide(new Complex(widths[i], f - centres[i]));
                }
                return new Complex[] {through};
            };
            double[] flanks = IntStream.range(0, 5 * centres.length)
                    .mapToDouble(i -> centres[i / 5] + (i % 5 - 2) * widths[i / 5])
                    .toArray();
            Outcome outcome = check(notches, BAND, 0, flanks);
            assertTrue(outcome.cost() <= 200, seed + ": " + outcome.cost());
        }
    }

    @Test
    void aLongLineIsSplitAndStillSaves() {
        Outcome outcome = check(f -> line(new Complex(0.1, 2 * Math.PI * f * 20e-9), new Complex(1.5)), BAND);
        assertTrue(outcome.pieces.size() > 1);
        assertTrue(outcome.cost() < DIRECT / 2, "80 turns cost " + outcome.cost());
    }

    @Test
    void aCutoffOrAJumpIsClosedInOn() {
        for (int seed = 0; seed < SEEDS; seed++) {
            double cutoff = 8e9 + 4e9 * new Random(31 * seed).nextDouble(0.01, 0.99);
            DoubleFunction<Complex[]> function = seed % 2 == 0
                    ? f -> new Complex[] {
                        new Complex(cutoff * cutoff - f * f)
                                .sqrt()
                                .multiply(-1e-9)
                                .exp()
                    }
                    : f -> new Complex[] {turn(f * 0.3e-9).multiply(f < cutoff ? 1 : 0.999)};
            Outcome outcome = check(function, BAND);
            assertTrue(outcome.cost() < DIRECT / 4, seed + ": " + outcome.cost());
        }
    }

    @Test
    void skinEffectIsFollowedOverTenDecades() {
        double[] decades = IntStream.range(0, POINTS)
                .mapToDouble(i -> Math.pow(10, i / 100.0))
                .toArray();
        for (int seed = 0; seed < SEEDS; seed++) {
            var random = new Random(seed);
            double delay = 0.5e-9 * random.nextDouble();
            double corner = Math.pow(10, random.nextDouble(3, 7));
            Outcome outcome = check(
                    f -> {
                        Complex shunt = new Complex(0, 2 * Math.PI * f * delay);
                        Complex series =
                                new Complex(1, f / corner).sqrt().multiply(1e-3).add(shunt.multiply(2));
                        return line(
                                series.multiply(shunt).sqrt(),
                                series.divide(shunt).sqrt());
                    },
                    decades);
            assertTrue(outcome.cost() < DIRECT / 8, seed + ": " + outcome.cost());
        }
    }

    @Test
    void aStopBandKeepsItsDigits() {
        DoubleFunction<Complex[]> filter = f -> {
            Complex through = Complex.ONE;
            for (int k = 0; k < 9; k++) {
                through = through.divide(turn((k - 4) / 18.0).add(new Complex(0, (f - 10e9) / 0.3e9)));
            }
            return new Complex[] {through, Complex.ZERO};
        };
        for (RationalPiece piece : check(filter, BAND).pieces) {
            for (double f : Arrays.stream(BAND).filter(piece::covers).toArray()) {
                Complex exact = filter.apply(f)[0];
                assertTrue(piece.resolves(exact.abs()), "down to -148 dB");
                assertEquals(
                        0,
                        entry(piece.function().at(f).values(), 0)
                                .subtract(exact)
                                .abs(),
                        1e-4 * exact.abs());
            }
        }
    }

    @Test
    void slightNoiseIsStatedAndNotChased() {
        for (int seed = 0; seed < SEEDS; seed++) {
            double delay = 0.5e-9 * new Random(31 * seed).nextDouble();
            double noise = Math.pow(10, -12 + seed % 4);
            Outcome outcome = check(f -> line(new Complex(0.2, 2 * Math.PI * f * delay), new Complex(2)), BAND, noise);
            assertTrue(outcome.cost() < DIRECT / 10, seed + ": " + outcome.cost());
        }
    }

    @Test
    void whatCannotBeFittedIsLeftAloneAtNoMoreThanTheStake() {
        Outcome noisy = check(f -> new Complex[] {turn(f * 1e-10)}, BAND, 1e-4);
        // One turn from each wanted place to the next, so that there it looks like a constant.
        Outcome aliased = check(f -> new Complex[] {turn(f / 4e6)}, BAND);
        for (Outcome outcome : List.of(noisy, aliased)) {
            assertEquals(List.of(), outcome.pieces);
            assertTrue(outcome.solutions <= GOAL.stake(), "" + outcome.solutions);
        }
    }

    @Test
    void aConstantAndTheNarrowestBandDoNoHarm() {
        assertTrue(check(f -> new Complex[] {Complex.ONE, Complex.ZERO}, BAND).cost() <= 12);
        check(f -> new Complex[] {turn(f * 1e-9)}, new double[] {1e9, Math.nextUp(1e9)});
        assertEquals(0, check(f -> new Complex[] {Complex.ONE}, new double[] {1e9}).solutions);
    }

    @Test
    void theSameRequestGivesTheSameBits() {
        DoubleFunction<Complex[]> function = f -> line(new Complex(0, f * 3e-9), new Complex(2));
        assertArrayEquals(
                check(function, BAND).pieces.get(0).function().weights(),
                check(function, BAND).pieces.get(0).function().weights());
    }

    private static Outcome check(DoubleFunction<Complex[]> exact, double[] wanted) {
        return check(exact, wanted, 0);
    }

    /** Compares at the wanted places, midway between them, and at some more. */
    private static Outcome check(DoubleFunction<Complex[]> exact, double[] wanted, double noise, double... more) {
        int[] solutions = {0};
        var random = new Random(1);
        List<RationalPiece> pieces = AdaptiveSampling.cover(
                places -> {
                    solutions[0] += places.length;
                    return Arrays.stream(places)
                            .mapToObj(f -> Stream.of(exact.apply(f))
                                    .flatMapToDouble(z -> Arrays.stream(new double[] {z.getReal(), z.getImaginary()}))
                                    .map(part -> part + noise * random.nextDouble(-1, 1))
                                    .toArray())
                            .toArray(double[][]::new);
                },
                wanted,
                GOAL);
        double[] midway = IntStream.range(1, wanted.length)
                .mapToDouble(i -> (wanted[i - 1] + wanted[i]) / 2)
                .toArray();
        double[] places =
                Stream.of(wanted, midway, more).flatMapToDouble(Arrays::stream).toArray();
        for (RationalPiece piece : pieces) {
            assertTrue(piece.error() <= 5 * GOAL.noisyTolerance());
            for (double f : Arrays.stream(places).filter(piece::covers).toArray()) {
                Complex[] entries = exact.apply(f);
                double[] values = piece.function().at(f).values();
                for (int e = 0; e < entries.length; e++) {
                    assertEquals(0, entry(values, e).subtract(entries[e]).abs(), piece.error(), () -> "at " + f);
                }
            }
        }
        long uncovered = Arrays.stream(wanted)
                .filter(f -> pieces.stream().noneMatch(piece -> piece.covers(f)))
                .count();
        return new Outcome(pieces, solutions[0], uncovered);
    }

    /** S11 and S21 of a line with this γl and normalised impedance, from its chain matrix. */
    private static Complex[] line(Complex angle, Complex impedance) {
        Complex b = angle.sinh().multiply(impedance);
        Complex c = angle.sinh().divide(impedance);
        Complex sum = angle.cosh().multiply(2).add(b).add(c);
        return new Complex[] {b.subtract(c).divide(sum), sum.reciprocal().multiply(2)};
    }

    private static Complex turn(double turns) {
        return new Complex(0, -2 * Math.PI * turns).exp();
    }

    private static Complex entry(double[] parts, int index) {
        return new Complex(parts[2 * index], parts[2 * index + 1]);
    }
}
