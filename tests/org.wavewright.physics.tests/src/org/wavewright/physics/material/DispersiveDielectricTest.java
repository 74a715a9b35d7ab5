package org.wavewright.physics.material;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.wavewright.physics.material.TabulatedDielectric.Point;

class DispersiveDielectricTest {
    private static final WidebandDielectric FR4 = new WidebandDielectric(4.4, 0.02, 1e9);

    private static TabulatedDielectric sampled(DoubleFunction<Complex> truth, double... frequencies) {
        var points = new ArrayList<Point>();
        for (double frequency : frequencies) {
            Complex value = truth.apply(frequency);
            points.add(new Point(frequency, value.getReal(), -value.getImaginary() / value.getReal()));
        }
        return TabulatedDielectric.fit(points);
    }

    @Test
    void aWidebandDielectricPassesThroughItsPoint() {
        assertEquals(4.4, FR4.valueAt(1e9).getReal(), 1e-14);
        assertEquals(-4.4 * 0.02, FR4.valueAt(1e9).getImaginary(), 1e-14);
        assertEquals(0, FR4.valueAt(0).getImaginary(), 0);
    }

    /** Kramers and Kronig: under a constant loss, ε' falls by (2/π) ε'' ln 10 in a decade. */
    @Test
    void itsPermittivityFallsAsItsLossDemands() {
        double fall = FR4.valueAt(1e8).getReal() - FR4.valueAt(1e9).getReal();

        assertEquals(2 / Math.PI * 4.4 * 0.02 * Math.log(10), fall, 1e-3 * fall);
    }

    @Test
    void aLossThatWouldOutrunLightIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> new WidebandDielectric(1.01, 0.02, 1e9));
        assertEquals(1, new WidebandDielectric(1, 0, 1e9).valueAt(1e11).getReal());
    }

    @Test
    void aTableOfOneRowIsTheWidebandDielectric() {
        TabulatedDielectric table = sampled(FR4::valueAt, 1e9);

        for (double frequency : new double[] {0, 1e5, 1e9, 1e11}) {
            assertEquals(
                    0, table.valueAt(frequency).subtract(FR4.valueAt(frequency)).abs(), 1e-8);
        }
    }

    @Test
    void aCausalTableIsFollowedBetweenItsRows() {
        DoubleFunction<Complex> truth = f -> FR4.valueAt(f).add(new Complex(0.1).divide(new Complex(1, f / 8e9)));
        TabulatedDielectric table = sampled(truth, 1e8, 5e8, 1e9, 2e9, 5e9, 1e10, 2e10, 4e10);

        for (double frequency = 1e8; frequency < 4e10; frequency *= 1.7) {
            Complex expected = truth.apply(frequency);
            assertEquals(expected.getReal(), table.valueAt(frequency).getReal(), 1e-3 * expected.getReal());
            assertEquals(
                    expected.getImaginary(), table.valueAt(frequency).getImaginary(), -0.02 * expected.getImaginary());
        }
    }

    @Test
    void anyTableGivesAPassiveDielectric() {
        var random = new Random(2);
        for (int i = 0; i < 30; i++) {
            var points = new ArrayList<Point>();
            for (int row = 0; row <= i % 6; row++) {
                double loss = i % 5 == 0 ? 0 : 0.03 * random.nextDouble();
                points.add(new Point(1e6 * Math.pow(1e5, random.nextDouble()), 1 + 3 * random.nextDouble(), loss));
            }
            TabulatedDielectric table = TabulatedDielectric.fit(points);

            for (double frequency = 1; frequency < 1e13; frequency *= 10) {
                Complex value = table.valueAt(frequency);
                assertTrue(value.getReal() >= 1 && value.getImaginary() <= 0, points + ": " + value);
            }
        }
        assertThrows(IllegalArgumentException.class, () -> TabulatedDielectric.fit(List.of()));
    }

    @Test
    void theAxisOfABoardIsYAndThatOfACrystalZ() {
        var board = new UniaxialBoard(new IsotropicDielectric(9.4, 0), new IsotropicDielectric(11.6, 0));
        Permittivity sapphire = board.permittivityAt(1e9);

        assertEquals(List.of(9.4, 11.6, 9.4), realParts(sapphire));
        assertEquals(11.6, board.nominal().permittivity());
        assertEquals(List.of(9.4, 9.4, 11.6), realParts(new UniaxialCrystal(9.4, 0, 11.6, 0).permittivityAt(0)));
        assertThrows(IllegalArgumentException.class, () -> new PolderFerrite(13, 0, 0.4, 0.1, 0).permittivityAt(1e9));
    }

    private static List<Double> realParts(Permittivity value) {
        return List.of(value.x().getReal(), value.y().getReal(), value.z().getReal());
    }
}
