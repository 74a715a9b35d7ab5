package org.wavewright.solver.crosssection.internal.block;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wavewright.solver.crosssection.Sections.MM;
import static org.wavewright.solver.crosssection.Sections.assertRelative;
import static org.wavewright.solver.crosssection.Sections.bar;
import static org.wavewright.solver.crosssection.Sections.layer;
import static org.wavewright.solver.crosssection.Sections.ofCopper;
import static org.wavewright.solver.crosssection.Sections.open;
import static org.wavewright.solver.crosssection.Sections.row;
import static org.wavewright.solver.crosssection.Sections.solve;
import static org.wavewright.solver.crosssection.Sections.stripline;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.RealMatrix;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.result.Result;
import org.wavewright.network.Network;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.solver.crosssection.Sections;
import org.wavewright.testing.Solve;

class UniformLineTest {
    /** The even and odd modes of a symmetric pair are two plain lines, whatever their loss. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.03, 2})
    void aLossyPairMeetsTheClosedFormOfItsTwoModes(double length) {
        LineParameters pair =
                solve(ofCopper(open(row(2, 0.6, 0.3, 0.635, 0.017), Sections.layerOf("", 0.635 * MM, 9.8, 0.02))));
        double frequency = 5e9;
        Network network = new UniformLine(pair).network(length, new double[] {frequency}, new NullProgressMonitor());

        for (int sign : new int[] {1, -1}) {
            double omega = 2 * Math.PI * frequency;
            double resistance = modal(pair.resistance(frequency).orElseThrow(), sign);
            var series = new Complex(resistance, resistance + omega * modal(pair.inductance(), sign));
            var shunt = new Complex(modal(pair.conductance(frequency), sign), omega * modal(pair.capacitance(), sign));
            Complex ratio = series.divide(shunt).sqrt().divide(50);
            Complex angle = series.multiply(shunt).sqrt().multiply(length);
            Complex through = angle.cosh()
                    .add(angle.sinh().multiply(ratio.add(ratio.reciprocal())).divide(2))
                    .reciprocal();
            Complex back = through.multiply(angle.sinh())
                    .multiply(ratio.subtract(ratio.reciprocal()))
                    .divide(2);

            assertEquals(
                    0,
                    network.s(0, 2, 0)
                            .add(network.s(0, 3, 0).multiply(sign))
                            .subtract(through)
                            .abs(),
                    1e-11);
            assertEquals(
                    0,
                    network.s(0, 0, 0)
                            .add(network.s(0, 1, 0).multiply(sign))
                            .subtract(back)
                            .abs(),
                    1e-11);
        }
    }

    /** Loss adds R l / 100 ohm to the reflection of a short piece of unequal lines, which tests its coupling of the modes. */
    @Test
    void unequalLossyLinesHaveTheirSeriesImpedanceAndAreReciprocal() {
        var perfect = open(List.of(bar("a", 0, 0.5, 0.1, 0.02), bar("b", 0.2, 0.5, 1, 0.2)), layer(0.5, 4));
        LineParameters lines = solve(ofCopper(perfect), 1e-2);
        Network network = new UniformLine(lines).network(1e-9, new double[] {1e10}, new NullProgressMonitor());
        Network lossless =
                new UniformLine(solve(perfect, 1e-2)).network(1e-9, new double[] {1e10}, new NullProgressMonitor());
        RealMatrix resistance = lines.resistance(1e10).orElseThrow();

        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                assertRelative(
                        1e-9 * resistance.getEntry(i, j) / 100,
                        network.s(0, i, j).subtract(lossless.s(0, i, j)).getReal(),
                        5e-3);
                assertEquals(
                        0,
                        network.s(0, 2 + i, j).subtract(network.s(0, j, 2 + i)).abs(),
                        1e-9);
            }
        }
    }

    @Test
    void atDirectCurrentEachConductorIsItsOwnResistor() {
        var bars = open(List.of(bar("a", 0, 0.5, 0.1, 0.02), bar("b", 0.2, 0.5, 1, 0.2)), layer(0.5, 4));
        Network network =
                new UniformLine(solve(ofCopper(bars), 1e-2)).network(3, new double[] {0}, new NullProgressMonitor());

        assertEquals(
                100 / (100 + 3 / (5.8e7 * 0.1e-3 * 0.02e-3)), network.s(0, 2, 0).getReal(), 1e-12);
        assertEquals(
                100 / (100 + 3 / (5.8e7 * 1e-3 * 0.2e-3)), network.s(0, 3, 1).getReal(), 1e-12);
        assertEquals(0, network.s(0, 1, 0).abs(), 1e-12);
    }

    /** In one dielectric half a wavelength only turns every sign; admittances would be infinite there. */
    @Test
    void halfAWavelengthIsTransparent() {
        LineParameters lines = solve(stripline(3, 1, 0.25, 2, 0, 4));
        double[] frequency = {PhysicalConstants.SPEED_OF_LIGHT / (2 * 2 * 0.03)};
        Network network = new UniformLine(lines).network(0.03, frequency, new NullProgressMonitor());

        for (int i = 0; i < 3; i++) {
            assertEquals(0, network.s(0, 3 + i, i).add(1).abs(), 1e-10);
        }
    }

    /** Matched to the root of Ze Zo, a quarter wave couples (Ze - Zo) / (Ze + Zo) backwards: Cohn's values here. */
    @Test
    void aQuarterWaveInACircuitIsADirectionalCoupler() {
        Result result = Solve.first(Solve.design("""
                <dielectric name="filling" permittivity="2.2"/>
                <termination name="match" resistance="sqrt(81.761 * 49.244)"/>
                <structure xsi:type="wave:CrossSection" name="pair" covered="true">
                  <layer name="board" thickness="2 mm" dielectric="filling"/>
                  <strip name="strip" width="1 mm" elevation="1 mm" count="2" gap="0.25 mm"/>
                </structure>
                <structure xsi:type="wave:Circuit" name="coupler">
                  <port name="input" node="a" termination="match"/>
                  <port name="coupled" node="b" termination="match"/>
                  <port name="through" node="c" termination="match"/>
                  <port name="isolated" node="d" termination="match"/>
                  <part xsi:type="wave:StructureBlock" name="lines" nodes="a b c d" structure="pair" length="c0 / (4 * 3 GHz * sqrt(2.2))"/>
                </structure>
                <analysis name="response" structure="coupler"><sweep values="3 GHz"/></analysis>
                """));
        Network network = result.networks().values().iterator().next();

        assertEquals((81.761 - 49.244) / (81.761 + 49.244), network.s(0, 1, 0).getReal(), 1e-4);
        assertEquals(0, network.s(0, 3, 0).abs(), 1e-4);
    }

    private static double modal(RealMatrix pair, int sign) {
        return pair.getEntry(0, 0) + sign * pair.getEntry(0, 1);
    }
}
