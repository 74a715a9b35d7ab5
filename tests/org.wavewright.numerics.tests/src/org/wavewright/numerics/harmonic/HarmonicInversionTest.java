package org.wavewright.numerics.harmonic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class HarmonicInversionTest {
    private static final double INTERVAL = 1e-11;
    private static final double NOISE = 1e-5;

    @Test
    void recoversOneDampedOscillationFromOneChannel() {
        var record = new float[1][30][1];
        for (int n = 0; n < 30; n++) {
            record[0][n][0] =
                    (float) (3 * Math.exp(-2e8 * n * INTERVAL) * Math.cos(2 * Math.PI * 12e9 * n * INTERVAL + 1));
        }

        List<Harmonic> terms = HarmonicInversion.fit(record, INTERVAL, NOISE, () -> {});

        assertEquals(1, terms.size());
        assertEquals(1, terms.get(0).frequency() / 12e9, 1e-7);
        assertEquals(1, terms.get(0).decayRate() / 2e8, 1e-4);
    }

    /** The Fourier transform of these records resolves 2.5 GHz. */
    @Test
    void separatesRandomLinesFarBelowTheFourierLimit() {
        var random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            double first = random.nextDouble(5e9, 20e9);
            double[] frequencies = {first, first + 0.1e9, first + 7e9, first + 20e9};

            List<Harmonic> terms = HarmonicInversion.fit(ringing(1, frequencies, random), INTERVAL, NOISE, () -> {});

            assertEquals(frequencies.length, terms.size());
            for (int n = 0; n < frequencies.length; n++) {
                assertEquals(1, terms.get(n).frequency() / frequencies[n], 1e-6);
                assertTrue(terms.get(n).residual() < 1e-3);
            }
        }
    }

    @Test
    void twoRecordsShowTwoShapesAtOneFrequency() {
        double[] frequencies = {15e9, 15e9};

        assertEquals(
                1,
                HarmonicInversion.fit(ringing(1, frequencies, new Random(1)), INTERVAL, NOISE, () -> {})
                        .size());
        assertEquals(
                2,
                HarmonicInversion.fit(ringing(2, frequencies, new Random(1)), INTERVAL, NOISE, () -> {})
                        .size());
    }

    @Test
    void silenceHasNoTermsAndBadRecordsAreRefused() {
        var broken = new float[1][20][2];
        broken[0][3][1] = Float.NaN;

        assertEquals(List.of(), HarmonicInversion.fit(new float[1][20][2], INTERVAL, NOISE, () -> {}));
        assertThrows(IllegalArgumentException.class, () -> HarmonicInversion.fit(broken, INTERVAL, NOISE, () -> {}));
        assertThrows(
                IllegalArgumentException.class,
                () -> HarmonicInversion.fit(new float[1][3][2], INTERVAL, NOISE, () -> {}));
    }

    /** Noise has full rank, so each of the six cubic stages must stop at each of its rows. */
    @Test
    void canBeCancelledAnywhereInALongFit() {
        var random = new Random(1);
        var noise = new float[1][104][400];
        for (float[] sample : noise[0]) {
            for (int channel = 0; channel < sample.length; channel++) {
                sample[channel] = random.nextFloat();
            }
        }
        var checks = new AtomicInteger();
        HarmonicInversion.fit(noise, INTERVAL, NOISE, checks::incrementAndGet);
        assertTrue(checks.get() > 6 * 100, checks + " checks");

        for (int tenths = 1; tenths < 10; tenths++) {
            var left = new AtomicInteger(checks.get() * tenths / 10);
            assertThrows(
                    CancellationException.class,
                    () -> HarmonicInversion.fit(noise, INTERVAL, NOISE, () -> {
                        if (left.decrementAndGet() == 0) {
                            throw new CancellationException();
                        }
                    }));
        }
    }

    /** Each line has a random shape over the channels, and a random phase in each record. */
    private static float[][][] ringing(int records, double[] frequencies, Random random) {
        var data = new float[records][40][12];
        for (double frequency : frequencies) {
            double[] shape = random.doubles(12, -1, 1).toArray();
            for (float[][] record : data) {
                double phase = random.nextDouble(2 * Math.PI);
                for (int n = 0; n < record.length; n++) {
                    for (int channel = 0; channel < shape.length; channel++) {
                        record[n][channel] +=
                                (float) (shape[channel] * Math.cos(2 * Math.PI * frequency * n * INTERVAL + phase));
                    }
                }
            }
        }
        return data;
    }
}
