package org.wavewright.numerics.special;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BesselSequenceTest {
    /** Expected values: mpmath's besselj at 40 digits, on both sides of every change of method. */
    @ParameterizedTest
    @CsvSource({
        "0, 1e-09, 1.0",
        "3, 1e-09, 2.0833333333333337e-29",
        "20, 1e-07, 3.919904349624787e-165",
        "0, 1.0, 0.76519768655796655",
        "1, 1.0, 0.44005058574493352",
        "100, 1.0, 8.4318287896267085e-189",
        "5, 7.5, 0.28347390516255046",
        "0, 19.99, 0.16768479902327926",
        "1, 20.0, 0.066833124175850046",
        "0, 20.0, 0.16702466434058315",
        "19, 20.0, 0.21886190352168099",
        "20, 20.0, 0.16474777377532653",
        "60, 35.0, 2.4120888528943901e-10",
        "299, 300.5, 0.080298026365018862",
        "400, 300.5, 2.0656404230824902e-25",
        "12, 12345.678, 7.2464966086589504e-5",
        "1, 1000000000.0, -5.2104226415538778e-6",
        "2, 1000000000000000.0, -6.1566386468849727e-9",
    })
    void agreesWithArbitraryPrecision(int order, double x, double expected) {
        assertEquals(expected, BesselSequence.j(order, x)[order], 5e-14 * Math.abs(expected));
    }

    /** The trapezoidal rule on Bessel's integral is exact to rounding once it has more points than x + n. */
    @Test
    void agreesWithBesselsIntegral() {
        var random = new Random(1);
        int points = 512;
        for (int trial = 0; trial < 300; trial++) {
            double x = 240 * (random.nextDouble() - 0.5);
            int order = random.nextInt(100);
            double sum = 0;
            for (int i = 0; i < points; i++) {
                double angle = Math.PI * (i + 0.5) / points;
                sum += Math.cos(order * angle - x * Math.sin(angle));
            }
            assertEquals(sum / points, BesselSequence.j(order + random.nextInt(30), x)[order], 1e-14);
        }
    }

    @Test
    void squaresSumToOne() {
        for (double x = 1e-10; x < 3000; x *= 1.7) {
            double[] values = BesselSequence.j((int) (1.2 * x) + 60, x);
            double sum = -values[0] * values[0];
            for (double value : values) {
                sum += 2 * value * value;
            }
            assertEquals(1, sum, 1e-13, "x = " + x);
        }
    }

    @Test
    void onlyOrderZeroSurvivesAtTheOrigin() {
        assertArrayEquals(new double[] {1, 0, 0}, BesselSequence.j(2, 0));
    }

    @Test
    void refusesBadArguments() {
        assertThrows(IllegalArgumentException.class, () -> BesselSequence.j(-1, 1));
        assertThrows(IllegalArgumentException.class, () -> BesselSequence.j(1, Double.NaN));
    }

    /** J of order 1/2 and 3/2 are elementary (DLMF 10.49.3), and Commons Math has other fractions up to 10⁴. */
    @Test
    void fractionalOrdersHoldOnBothSidesOfTheLargeArgument() {
        for (double x : new double[] {0.3, 19.9, 20.1, 777, 3e6}) {
            double[] half = BesselSequence.fractional(0.5, 1, x);
            double envelope = Math.sqrt(2 / (Math.PI * x));
            assertEquals(envelope * Math.sin(x), half[0], 1e-13 * envelope);
            assertEquals(envelope * (Math.sin(x) / x - Math.cos(x)), half[1], 1e-13 * envelope);
        }
        assertEquals(BesselJ.value(40 + 1.0 / 6, 45), BesselSequence.fractional(1.0 / 6, 40, 45)[40], 1e-13);
    }
}
