package org.wavewright.solver.delayline.internal.wave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.delayline.internal.wave.Lines.between;
import static org.wavewright.solver.delayline.internal.wave.Lines.wave;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.numerics.PhysicalConstants;

/** The wave and its error estimates over the whole range of coupling, loss, sections and bands. */
class WavePropertyTest {
    /** The least estimate that a result states is 1e-8; this is far inside it. */
    private static final double FLOOR = 1e-11;

    private static final int SEEDS = Integer.getInteger("seeds", 400);

    /** The closed form gives the frequency of a phase, so every part of every band is reached however narrow. */
    @ParameterizedTest
    @ValueSource(doubles = {1e4, 100, 99.999, 60, 10, 1, 0.1, 0.01})
    void uniformLinesMeetTheirClosedFormInEveryBand(double antiphase) {
        for (int pieces : new int[] {1, 3}) {
            var line = new SectionedLine(
                    Collections.nCopies(pieces, LineSection.inAir(0.02 / pieces, 100, antiphase)), 2e-3, 0);
            for (double degrees = 1.5; degrees < 720; degrees += 1.5) {
                double half = Math.toRadians(degrees) / 2;
                double own = Math.pow(Math.cos(half), 2) / 100 + Math.pow(Math.sin(half), 2) / antiphase;
                double shifted = 1 / 100.0 + 1 / antiphase - own;
                double angle = Math.atan2(Math.sqrt(shifted / own) * Math.sin(half), Math.cos(half));
                angle += 2 * Math.PI * Math.rint((half - angle) / (2 * Math.PI));
                Wave wave = wave(line, angle / 0.02 * PhysicalConstants.SPEED_OF_LIGHT / Math.PI);
                String place = degrees + " degrees in " + pieces + " pieces";

                assertEquals(2 * half, wave.phase(), 2 * half * (wave.error() + FLOOR), place);
                assertEquals(0, wave.attenuation(), place);
                assertEquals(
                        1,
                        wave.inputImpedance().getReal() * Math.sqrt(own * shifted),
                        wave.impedanceError() + 1e-9,
                        place);
                assertTrue(wave.groupDelay() > 0 && !wave.isRivalled(), place);
            }
        }
    }

    @Test
    void estimatesCoverTheDistanceFromTheRootsInSeventyDigits() {
        for (int seed = 0; seed < SEEDS; seed++) {
            var random = new SplittableRandom(seed);
            SectionedLine line = line(random, 1 + random.nextInt(4), false);
            double frequency = frequency(random, line);
            Wave wave = wave(line, frequency);
            List<ExactWaves.Root> roots = new ArrayList<>(ExactWaves.of(line, frequency));
            double least = -roots.get(0).theta().getImaginary();
            for (ExactWaves.Root root : List.copyOf(roots)) {
                if (-root.theta().getImaginary() < 1e-25) {
                    roots.add(new ExactWaves.Root(
                            root.theta().negate(), root.impedance().negate()));
                }
            }
            ExactWaves.Root exact =
                    Collections.min(roots, Comparator.comparingDouble(root -> distance(wave, root.theta())));
            String place = "seed " + seed;

            assertEquals(0, distance(wave, exact.theta()), wave.error() + FLOOR, place);
            assertTrue(wave.error() < 1e-5 || wave.isRivalled(), place);
            assertTrue(wave.isRivalled() || wave.attenuation() <= least * (1 + 1e-6) + 1e-7, place);
            if (wave.impedanceError() < 1) {
                Complex ratio = wave.inputImpedance().divide(exact.impedance());
                assertEquals(0, ratio.subtract(1).abs(), wave.impedanceError() + 1e-8, place);
            }
        }
    }

    /** Turned end for end, a line has the same wave, but shares no intermediate value. */
    @Test
    void longAndMixedLinesAreTheSameFromBothEnds() {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            var random = new SplittableRandom(seed);
            SectionedLine line = line(random, seed < 2 ? 500 : (int) between(random, 1, 500), seed % 2 == 0);
            double frequency = frequency(random, line);
            List<LineSection> reversed = new ArrayList<>(line.sections());
            Collections.reverse(reversed);
            Wave wave = wave(line, frequency);
            Wave other = wave(new SectionedLine(reversed, line.pitch(), line.linkResistance()), frequency);

            assertEquals(
                    0,
                    distance(wave, new Complex(other.phase(), -other.attenuation())),
                    wave.error() + other.error() + FLOOR,
                    "seed " + seed);
            assertFalse(line.linkResistance() == 0 && wave.passes() && wave.attenuation() > 1e-7, "seed " + seed);
        }
    }

    @Test
    void groupDelayIsTheSlopeOfThePhase() {
        for (int seed = 0; seed < 40; seed++) {
            SectionedLine line = Lines.random(seed, 1 + seed % 5, seed % 3 * 4);
            double frequency = (seed + 1) / 42.0 * StopBands.band(line, 1).lower();
            double rise = wave(line, frequency * (1 + 1e-5)).phase()
                    - wave(line, frequency * (1 - 1e-5)).phase();

            Lines.assertRelative(
                    rise / (4e-5 * Math.PI * frequency), wave(line, frequency).groupDelay(), 1e-7);
        }
    }

    /** The slight step adds a root at 1.7 dB and no phase, which the links' wave of 3 dB must not be taken for. */
    @Test
    void aSlightStepDoesNotReplaceAHeavilyDampedWave() {
        LineSection half = LineSection.inAir(0.01, 100, 1);
        Wave uniform = wave(new SectionedLine(List.of(half, half), 2e-3, 1), 3.7e9);
        Wave stepped = wave(new SectionedLine(List.of(half, LineSection.inAir(0.01, 100, 1.001)), 2e-3, 1), 3.7e9);

        assertTrue(uniform.attenuation() > half.couplingDecay());
        assertEquals(uniform.phase(), stepped.phase(), 1e-3);
        assertTrue(stepped.isRivalled());
    }

    private static double distance(Wave wave, Complex theta) {
        return Math.hypot(
                        Math.IEEEremainder(wave.phase() - theta.getReal(), Math.PI),
                        wave.attenuation() + theta.getImaginary())
                / Math.hypot(wave.phase(), wave.attenuation());
    }

    /** Z(pi) goes down to a ten-thousandth of Z(0), and the links from no resistance to a kiloohm. */
    private static SectionedLine line(SplittableRandom random, int count, boolean mixed) {
        double lowest = new double[] {0.3, 0.03, 1e-4}[random.nextInt(3)];
        double common = between(random, lowest, 1);
        List<LineSection> sections = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double inPhase = count > 8 ? between(random, 40, 90) : between(random, 12, 300);
            double share = count > 8 ? common * between(random, 0.7, 1) : between(random, lowest, 1);
            double permittivity = mixed ? between(random, 1, 10) : 1;
            sections.add(new LineSection(
                    0.02 / count * between(random, 0.2, 2),
                    new RowMode(inPhase, permittivity),
                    new RowMode(inPhase * share, mixed ? permittivity * between(random, 0.6, 1.3) : 1)));
        }
        double[] resistances = {0, between(random, 1e-12, 1e-3), between(random, 1e-3, 1), between(random, 1, 1e3)};
        return new SectionedLine(sections, 2e-3, resistances[random.nextInt(4)]);
    }

    /** From 1 Hz to the eighth stop band, and often within a hair of an edge. */
    private static double frequency(SplittableRandom random, SectionedLine line) {
        StopBands.Band band = StopBands.band(line, 1 + random.nextInt(8));
        double offset = (random.nextBoolean() ? 1 : -1) * between(random, 1e-12, 1e-2);
        return switch (random.nextInt(5)) {
            case 0 -> between(random, 1, 1e10);
            case 1 -> (random.nextBoolean() ? band.lower() : band.upper()) * (1 + offset);
            default -> band.upper() * random.nextDouble(0.01, 1);
        };
    }
}
