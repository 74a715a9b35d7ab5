package org.wavewright.solver.meander.internal.wave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;
import static org.wavewright.solver.meander.internal.CarterExample.ARRAY;
import static org.wavewright.solver.meander.internal.CarterExample.LINE;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.meander.internal.CarterExample;
import org.wavewright.solver.meander.internal.capacitance.Capacitance;
import org.wavewright.solver.meander.internal.capacitance.CarterStop;
import org.wavewright.solver.meander.internal.capacitance.StripArray;
import org.wavewright.solver.meander.internal.capacitance.ThreeTermFit;

/**
 * Carter's line. Values that he does not print come from an independent program, checked by finite elements on a ring of
 * 36 strips; the tolerances are those to which the two agree.
 */
class CarterLineTest {
    /** Courtney's points as Carter scaled them from the figure, in units of 350/268 degrees and 4/152 GHz. */
    private static final int[][] COURTNEY = {
        {20, 35}, {34, 56}, {48, 75}, {62, 91}, {75, 107}, {89, 121}, {103, 134}, {117, 144}
    };

    private final DispersionRelation dispersion = CarterExample.converged(LINE);

    @ParameterizedTest
    @CsvSource({
        "1, 30, 1.123265e9, 0.116487, 0.105021, 64.1065",
        "1, 60, 2.010023e9, 0.104223, 0.080375, 62.9093",
        "1, 90, 2.710505e9, 0.093696, 0.066841, 64.4122",
        "1, 120, 3.333184e9, 0.086416, 0.063957, 71.6034",
        "1, 150, 3.972318e9, 0.082389, 0.069059, 97.5555",
        "1, 170, 4.386135e9, 0.080269, 0.049192, 213.532",
        "2, 60, 8.666474e9, 0.449373, -0.044055, 81.5585",
        "2, 120, 7.363227e9, 0.190899, -0.093249, 55.2250",
        "2, 170, 5.746455e9, 0.105164, -0.067135, 19.4939"
    })
    void dispersion(int branch, double degrees, double frequency, double vp, double vg, double impedance) {
        Wave wave = dispersion.wave(branch, Math.toRadians(degrees));
        assertClose(frequency, wave.frequency(), 5e-4);
        assertClose(vp, wave.phaseVelocity() / SPEED_OF_LIGHT, 5e-4);
        assertClose(vg, wave.groupVelocity() / SPEED_OF_LIGHT, 3e-3);
        assertClose(impedance, wave.imageImpedance(), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "30, 6.7660e-3, 665.90, 63.609, 43.821",
        "90, 5.5376e-3, 1381.41, 32.241, 22.486",
        "150, 9.9511e-3, 1183.24, 5.4988, 4.2289"
    })
    void powerFieldAndPierceImpedance(double degrees, double power, double field, double uniform, double exact) {
        Wave wave = dispersion.wave(1, Math.toRadians(degrees));
        double height = ARRAY.substrateHeight() + ARRAY.gap() / 2;
        double fundamental = CarterExample.spectral(ARRAY).fundamentalHarmonic(wave.phase());
        assertClose(power, wave.power(), 3e-3);
        assertClose(field, wave.gapField(-LINE.length() / 2), 1e-3);
        assertClose(uniform, wave.uniformGapPierceImpedance(height), 3e-3);
        assertClose(exact, wave.pierceImpedance(height, fundamental), 3e-3);
    }

    @Test
    void uncoupledEstimateIsAsPrinted() {
        assertEquals(4.769e9, LINE.uncoupledFrequency(Math.PI), 0.0005e9);
    }

    @Test
    void stopBand() {
        StopBand band = StopBand.of(dispersion).orElseThrow();
        assertClose(4.47321e9, band.lower(), 5e-4);
        assertClose(5.63001e9, band.upper(), 5e-4);
    }

    @Test
    void stopBandFromThePrintedCapacitances() {
        var printed = new ThreeTermFit(
                new Capacitance(1.46, 9.08), new Capacitance(3.04, 12.45), new Capacitance(3.99, 15.18));
        StopBand band = StopBand.of(new DispersionRelation(LINE, printed)).orElseThrow();
        assertClose(4.4067e9, band.lower(), 1e-4);
        assertClose(5.6342e9, band.upper(), 1e-4);
    }

    @Test
    void secondBranchPeaksNearTwentyDegrees() {
        assertTrue(dispersion.wave(2, Math.toRadians(20.1)).groupVelocity() > 0);
        assertTrue(dispersion.wave(2, Math.toRadians(20.3)).groupVelocity() < 0);
    }

    @Test
    void underAHighTopTheStopBandStartsAboveTheEndOfTheFirstBranch() {
        var array = new StripArray(
                ARRAY.width(),
                ARRAY.gap(),
                ARRAY.substrateHeight(),
                15e-3,
                new IsotropicDielectric(6.5, 0),
                Boundary.MAGNETIC);
        DispersionRelation high = CarterExample.converged(new Meander(array, LINE.length(), 0));
        double scanned = 0;
        for (int tenths = 1600; tenths <= 1800; tenths++) {
            scanned = Math.max(scanned, high.frequency(1, Math.toRadians(tenths / 10.0)));
        }
        assertTrue(scanned > high.frequency(1, Math.PI));
        assertClose(scanned, StopBand.of(high).orElseThrow().lower(), 1e-6);
    }

    /** Deviations in per cent, for end allowances of none and a whole pitch. */
    @ParameterizedTest
    @CsvSource({
        "true, MAGNETIC, 0, 5.9, 9.7",
        "true, MAGNETIC, 1, 12.1, -15.1",
        "false, MAGNETIC, 0, 5.3, 7.5",
        "false, MAGNETIC, 1, 12.0, -14.1",
        "false, ELECTRIC, 0, 9.1, 18.1",
        "false, ELECTRIC, 1, 9.8, -11.7"
    })
    void deviationFromCourtneysMeasurement(boolean carter, Boundary top, double pitches, double rms, double worst) {
        assertDeviation(rms, worst, firstBranch(carter, top, pitches * ARRAY.pitch()));
    }

    @ParameterizedTest
    @CsvSource({"true, MAGNETIC, 0.27, 3.0, 4.4", "false, MAGNETIC, 0.26, 1.9, -2.5", "false, ELECTRIC, 0.43, 3.9, 9.1"
    })
    void lengthThatFitsCourtneysMeasurementBest(
            boolean carter, Boundary top, double pitches, double rms, double worst) {
        // Every frequency goes inversely with the length, so the least-squares length has a closed form.
        double[] ratios = ratios(firstBranch(carter, top, 0));
        double allowance = LINE.length() * (StatUtils.sumSq(ratios) / StatUtils.sum(ratios) - 1);
        assertEquals(pitches, allowance / ARRAY.pitch(), 0.005);
        assertDeviation(rms, worst, firstBranch(carter, top, allowance));
    }

    @Test
    void deviationOfTheUncoupledEstimateFromCourtneysMeasurement() {
        assertDeviation(13.7, -24.9, LINE::uncoupledFrequency);
    }

    private static DoubleUnaryOperator firstBranch(boolean carter, Boundary top, double endAllowance) {
        var line = new Meander(CarterExample.array(top), LINE.length(), endAllowance);
        DispersionRelation model = carter
                ? new DispersionRelation(line, CarterExample.finiteDifferences(CarterStop.AS_PUBLISHED))
                : CarterExample.converged(line);
        return phase -> model.frequency(1, phase);
    }

    private static double[] ratios(DoubleUnaryOperator frequency) {
        return Arrays.stream(COURTNEY)
                .mapToDouble(point ->
                        frequency.applyAsDouble(Math.toRadians(point[0] * 350.0 / 268)) / (point[1] * 4e9 / 152))
                .toArray();
    }

    private static void assertDeviation(double rms, double worst, DoubleUnaryOperator frequency) {
        double squares = 0;
        double largest = 0;
        for (double ratio : ratios(frequency)) {
            double percent = 100 * (ratio - 1);
            squares += percent * percent;
            largest = Math.abs(percent) > Math.abs(largest) ? percent : largest;
        }
        assertEquals(rms, Math.sqrt(squares / COURTNEY.length), 0.1);
        assertEquals(worst, largest, 0.1);
    }

    private static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected));
    }
}
