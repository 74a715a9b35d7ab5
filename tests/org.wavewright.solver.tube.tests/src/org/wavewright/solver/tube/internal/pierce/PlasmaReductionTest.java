package org.wavewright.solver.tube.internal.pierce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.product.BeamSection;

class PlasmaReductionTest {
    private static final PlasmaReduction.Wall NONE = PlasmaReduction.Wall.NONE;

    /** With I1(1) = 0.5651591, K1(1) = 0.6019072, I0(2) = 2.2795853 and K0(2) = 0.1138939. */
    @Test
    void aRoundBeamHasItsClosedForms() {
        BeamSection beam = BeamSection.disc(0, 0, 1);
        double free = 1 - 2 * 0.5651591 * 0.6019072;

        assertEquals(Math.sqrt(free), new PlasmaReduction.Planes(NONE, NONE).factor(beam, 1), 1e-6);
        assertEquals(
                Math.sqrt(free - 2 * 0.5651591 * 0.5651591 * 0.1138939 / 2.2795853),
                new PlasmaReduction.Tunnel(2).factor(beam, 1),
                1e-6);
    }

    /** The exact space-charge wave of a filled tunnel has R = 1/√(1 + (2.405/κb)²). Uniform bunches lie a little below it. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 3, 30})
    void aFilledTunnelIsJustBelowItsExactEigenvalue(double size) {
        double exact = 1 / Math.hypot(1, 2.4048 / size);
        double ratio = new PlasmaReduction.Tunnel(1).factor(BeamSection.disc(0, 0, 1), size) / exact;

        assertTrue(ratio > 0.84 && ratio < 1, "" + ratio);
    }

    /** Between grazing walls u = 1 − cosh κy / cosh(κt/2). */
    @Test
    void aWideSheetThatFillsItsGapIsASlab() {
        var wall = new PlasmaReduction.Wall(0.5, false);

        assertEquals(
                Math.sqrt(1 - Math.tanh(1)),
                new PlasmaReduction.Planes(wall, wall).factor(BeamSection.sheet(0, 0, 1e5, 1), 2),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource({"false, false, 1.5", "false, true, 1.5", "true, false, 0.6", "true, true, 0.6"})
    void agreesWithFiniteDifferences(boolean round, boolean magneticTop, double decay) {
        BeamSection beam = round ? BeamSection.disc(0, 0, 0.4) : BeamSection.sheet(0, 0, 1.6, 0.4);
        var planes = new PlasmaReduction.Planes(
                new PlasmaReduction.Wall(0.5, false), new PlasmaReduction.Wall(1, magneticTop));
        double expected = relaxed(beam, magneticTop, decay);

        assertEquals(expected, planes.factor(beam, decay), 0.005 * expected);
    }

    /** Over-relaxation on cells of 0.025, for x ≥ 0 and y from −0.5 to 1. The mesh is good to about 0.3 %. */
    private static double relaxed(BeamSection beam, boolean magneticTop, double decay) {
        double h = 0.025;
        double[][] u = new double[202][62];
        double[][] filled = new double[202][62];
        for (int i = 0; i < 8 * 200; i++) {
            for (int j = 0; j < 8 * 60; j++) {
                double x = (i + 0.5) * h / 8;
                double y = (j + 0.5) * h / 8 - 0.5;
                boolean inside = beam.round()
                        ? Math.hypot(x, y) < beam.width() / 2
                        : x < beam.width() / 2 && Math.abs(y) < beam.thickness() / 2;
                filled[1 + i / 8][1 + j / 8] += inside ? 1 / 64.0 : 0;
            }
        }
        double source = decay * decay * h * h;
        double sum = 0;
        for (int sweep = 0; sweep < 900; sweep++) {
            sum = 0;
            u[0] = u[1];
            for (int i = 1; i <= 200; i++) {
                u[i][0] = -u[i][1];
                u[i][61] = magneticTop ? u[i][60] : -u[i][60];
                for (int j = 1; j <= 60; j++) {
                    u[i][j] += 1.9
                            * ((u[i - 1][j] + u[i + 1][j] + u[i][j - 1] + u[i][j + 1] + source * filled[i][j])
                                            / (4 + source)
                                    - u[i][j]);
                    sum += filled[i][j] * u[i][j];
                }
            }
        }
        return Math.sqrt(2 * sum * h * h / beam.area());
    }
}
