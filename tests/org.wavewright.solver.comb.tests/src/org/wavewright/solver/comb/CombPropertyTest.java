package org.wavewright.solver.comb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;
import static org.wavewright.solver.comb.Combs.MIL;
import static org.wavewright.solver.comb.Combs.assertClose;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.solver.comb.internal.fingers.CombSection;
import org.wavewright.solver.comb.internal.fingers.FingerMatrices;
import org.wavewright.solver.comb.internal.fingers.Fingers;
import org.wavewright.solver.comb.internal.fingers.Tips;
import org.wavewright.solver.comb.internal.waves.EndlessComb;
import org.wavewright.solver.comb.internal.waves.FiniteComb;
import org.wavewright.solver.comb.internal.waves.PassBand;
import org.wavewright.solver.comb.internal.waves.TerminatedComb;
import org.wavewright.testing.PeriodicStrips;
import org.wavewright.testing.Solve;

/** The comb's estimates against second methods, over the range of its shapes, losses and terminations. */
class CombPropertyTest {
    private static final int MORE = Integer.getInteger("more", 1);

    static IntStream shapes() {
        return IntStream.range(0, 8 * MORE);
    }

    /** Thin fingers of 1 mm pitch. The first comb has its planes the most pitches apart that are allowed. */
    @ParameterizedTest
    @MethodSource("shapes")
    void estimateCoversTheDistanceFromOnePeriod(int seed) {
        var random = new SplittableRandom(seed);
        double spacing = seed == 0 ? 0.1 : between(random, 0.2e-3, seed % 2 == 0 ? 20e-3 : 5e-3);
        double height = spacing * random.nextDouble(0.2, 0.8);
        double width = random.nextDouble(0.04e-3, 0.96e-3);
        double slab = seed % 2 == 0 ? 1 : between(random, 2, 80);
        double toGround = between(random, 1e-15, 1e-12);
        double toNeighbour = toGround * random.nextDouble(-0.25, 1);
        Result result = Solve.first(Solve.design(String.format(
                Locale.ROOT,
                """
                <dielectric name="slab" permittivity="%s"/>
                <structure xsi:type="wave:Comb" name="comb" fingerWidth="%s m" pitch="1 mm" height="%s m" planeSpacing="%s m"
                    length="20 mm" %s tipCapacitance="%s F" mutualTipCapacitance="%s F"/>
                <analysis name="a" structure="comb" %s/>
                """,
                slab,
                width,
                height,
                spacing,
                slab > 1 ? "slab='slab'" : "",
                toGround,
                toNeighbour,
                seed % 4 < 2 ? "tolerance='0.03'" : "")));
        double estimate = result.errorEstimate().relative().orElseThrow();
        Table table = result.tables().get(0);

        var strips = new PeriodicStrips(width, 1e-3, height, spacing - height);
        for (int row : new int[] {0, 1, 9, 18}) {
            double phase = Math.toRadians(10 * row);
            double loaded = strips.capacitance(phase, slab, 1);
            double empty = strips.capacitance(phase, 1, 1);
            double admittance = SPEED_OF_LIGHT * Math.sqrt(loaded * empty);
            double delay = 0.01 * Math.sqrt(loaded / empty) / SPEED_OF_LIGHT;
            double tip = toGround + 2 * toNeighbour * (1 - Math.cos(phase));
            double angle = new BrentSolver(1e-12)
                    .solve(100, x -> x / delay * tip * Math.sin(x) - admittance * Math.cos(x), 0, 2);
            double allowed = estimate + PeriodicStrips.ERROR;
            assertClose(angle / (2 * Math.PI * delay), table.number(row, "frequency_hz"), allowed);
            assertClose(loaded / empty, table.number(row, "eps_eff"), allowed);
            assertClose(1 / admittance, table.number(row, "finger_impedance_ohm"), allowed);
        }
    }

    /** A relative error in the capacitances changes S no more than that change of frequency does at its steepest. */
    @Test
    void finiteCombsMeetTheTelegraphersEquationsWithinTheNeglectedCoupling() {
        for (int seed = 0; seed < 40 * MORE; seed++) {
            var random = new SplittableRandom(seed);
            FingerMatrices matrices = withLoss(
                    Combs.matrices(seed % 4 == 0 ? Combs.X_BAND : lossySection(), 2 + seed % 5),
                    seed % 3 == 0 ? 0 : between(random, 0.01, 300),
                    seed % 3 == 0 ? 0 : between(random, 0.01, 100));
            Fingers fingers = fingers(random);
            var comb = new FiniteComb(matrices, fingers);
            var exact = new CoupledLines(matrices, fingers);
            double frequency = new EndlessComb(matrices, fingers).frequency(random.nextDouble(0.3, 2.8));
            var load = new Complex(between(random, 20, 2000));
            Complex[] z = exact.impedances(frequency);
            var expected = new FiniteComb.Impedances(z[0].add(z[1]), z[0].subtract(z[1]));
            FiniteComb.Impedances ours = comb.at(frequency);
            double slope = distance(ours, comb.at(frequency * (1 + 1e-7)), load) / 1e-7;

            assertEquals(
                    0,
                    distance(ours, expected, load),
                    (comb.neglectedCoupling(frequency) + 1e-7) * Math.max(1, slope),
                    "seed " + seed);
        }
    }

    /** Whatever the terminations, a dense scan finds nothing above the level outside the edges, up to the next band. */
    @Test
    void edgesAreTheOutermostOfTheLowestBand() {
        for (int seed = 0; seed < 20 * MORE; seed++) {
            var random = new SplittableRandom(seed);
            FingerMatrices row = Combs.endless(seed % 2 == 0 ? Combs.X_BAND : Combs.S_BAND);
            Fingers fingers = fingers(random);
            var endless = new EndlessComb(row, fingers);
            int count = (int) between(random, row.size(), 40);
            var load = new Complex(between(random, 5, 1e4));
            var comb = new TerminatedComb(new FiniteComb(row.stretchedTo(count), fingers), f -> load, f -> load);
            PassBand band =
                    PassBand.of(comb, endless, count, new NullProgressMonitor()).orElseThrow();

            assertTrue(band.upper() < PassBand.secondBandStart(endless), "seed " + seed);
            for (int i = 0; i <= 1000; i++) {
                double frequency = endless.frequency(Math.PI * i / 1000);
                if (frequency < band.lower() || frequency > band.upper()) {
                    double gain = 20 * Math.log10(comb.transmission(frequency).abs());
                    assertTrue(gain < band.peak() - 3, "seed " + seed + " at " + frequency);
                }
            }
        }
    }

    /** In a long comb, each further finger takes the attenuation of the endless one; also at the ends of the band. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.03, 0.1})
    void heavyLossPerFingerIsThatOfALongComb(double lossTangent) {
        FingerMatrices lossless = Combs.endless(Combs.X_BAND);
        var row = new FingerMatrices(
                lossless.capacitance(),
                lossless.vacuum(),
                lossless.capacitance().scalarMultiply(2 * Math.PI * lossTangent),
                lossless.metalLoss());
        Fingers fingers = Combs.xFingers(0.155, -0.006);
        var endless = new EndlessComb(row, fingers);
        for (int degrees = 0; degrees <= 180; degrees += 30) {
            EndlessComb.Attenuation attenuation = endless.attenuation(Math.toRadians(degrees));
            double frequency = endless.frequency(Math.toRadians(degrees));
            int count = (int) Math.max(row.size(), 5 / attenuation.nepers());
            double ratio = Combs.terminated(row.stretchedTo(count), fingers)
                    .transmission(frequency)
                    .divide(Combs.terminated(row.stretchedTo(count + 4), fingers)
                            .transmission(frequency))
                    .abs();

            assertClose(Math.log(ratio) / 4, attenuation.nepers(), attenuation.error());
        }
    }

    /** Weakly fed, a long comb has resonances narrower than the usual step of the derivative. */
    @Test
    void delayResolvesASharpResonance() {
        FingerMatrices row = Combs.endless(Combs.X_BAND);
        Fingers fingers = Combs.xFingers(0.155, -0.006);
        var load = new Complex(3e6);
        var comb = new TerminatedComb(new FiniteComb(row.stretchedTo(70), fingers), f -> load, f -> load);
        double edge = PassBand.of(comb, new EndlessComb(row, fingers), 70, new NullProgressMonitor())
                .orElseThrow()
                .upper();
        double step = 1e-12 * edge;
        double turn = comb.transmission(edge + step)
                .divide(comb.transmission(edge - step))
                .getArgument();

        assertTrue(-turn / (4 * Math.PI * step) > 1e7 / edge);
        assertClose(-turn / (4 * Math.PI * step), comb.at(edge).delay().orElseThrow(), 1e-3);
    }

    @Test
    void aFrequencyNearAnotherGivesWhatItGivesAlone() {
        var comb = new FiniteComb(Combs.endless(Combs.S_BAND).stretchedTo(90), Combs.sFingers(0.0214, 0.01));
        DoubleFunction<FiniteComb.Impedances> near = comb.near(2.8e9);
        for (double offset : new double[] {1e-10, 1e-7, 1e-5, 0.01}) {
            double frequency = 2.8e9 * (1 + offset);
            assertEquals(0, distance(near.apply(frequency), comb.at(frequency), new Complex(900)), 1e-11);
        }
    }

    private static double distance(FiniteComb.Impedances first, FiniteComb.Impedances second, Complex load) {
        return Math.hypot(
                first.transmission(load, load)
                        .subtract(second.transmission(load, load))
                        .abs(),
                first.reflection(load, load)
                        .subtract(second.reflection(load, load))
                        .abs());
    }

    private static CombSection lossySection() {
        return new CombSection(
                50 * MIL,
                125 * MIL,
                50 * MIL,
                115 * MIL,
                280 * MIL,
                IsotropicDielectric.VACUUM,
                new IsotropicDielectric(9.8, 1e-3),
                115 * MIL,
                new Metal(5.8e7));
    }

    private static FingerMatrices withLoss(FingerMatrices matrices, double dielectric, double metal) {
        return new FingerMatrices(
                matrices.capacitance(),
                matrices.vacuum(),
                matrices.conductance().scalarMultiply(dielectric),
                matrices.metalLoss().scalarMultiply(metal));
    }

    private static Fingers fingers(SplittableRandom random) {
        double toGround = between(random, 1e-14, 2e-12);
        var tips = new Tips(toGround, toGround * random.nextDouble(-0.24, 0.5));
        return random.nextBoolean()
                ? Fingers.halfWave(5e-3, tips)
                : Fingers.quarterWave(10e-3, random.nextInt(3) * 4e-3, IsotropicDielectric.VACUUM, tips);
    }

    private static double between(SplittableRandom random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
