package org.wavewright.solver.finline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wavewright.numerics.PhysicalConstants.ETA_0;
import static org.wavewright.numerics.PhysicalConstants.MU_0;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;
import static org.wavewright.solver.finline.Sections.A;
import static org.wavewright.solver.finline.Sections.B;
import static org.wavewright.solver.finline.Sections.assertClose;
import static org.wavewright.solver.finline.Sections.dominant;
import static org.wavewright.solver.finline.Sections.example;
import static org.wavewright.solver.finline.Sections.solve;

import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.physics.material.Metal;
import org.wavewright.solver.finline.internal.fullwave.FieldMap;
import org.wavewright.solver.finline.internal.fullwave.FullWaveGuide;
import org.wavewright.solver.finline.internal.fullwave.GuideMode;
import org.wavewright.solver.finline.internal.fullwave.ModePoint;
import org.wavewright.solver.finline.internal.fullwave.WallLoss;

class FieldAndLossTest {
    private static final double COPPER = 1 / 5.8e7;
    private static final double FREQUENCY = 33e9;

    private static double dielectricLoss(FinLineSection section, double lossTangent) {
        FullWaveGuide guide =
                FullWaveGuide.solve(Sections.withLoss(section, lossTangent), FREQUENCY, 1, new NullProgressMonitor());
        return guide.lossyAt(guide.modes().get(0), FREQUENCY, SubMonitor.convert(null))
                .attenuation();
    }

    /** To first order in α/β, as the closed forms are. */
    private static double conductorLoss(FinType type, double slot, double thickness, double metal) {
        FullWaveGuide guide = solve(new FinLineSection(type, A, B, slot, thickness, 1), FREQUENCY, 1);
        ModePoint point = dominant(guide, FREQUENCY);
        return -new WallLoss(guide, new Metal(1 / COPPER), metal).change(point).getImaginary()
                / (2 * point.wavenumber());
    }

    /** The closed form for the TE10 mode. */
    private static double emptyGuideLoss() {
        double below = Math.pow(SPEED_OF_LIGHT / (2 * A * FREQUENCY), 2);
        double surface = Math.sqrt(Math.PI * FREQUENCY * MU_0 * COPPER);
        return surface * (1 + 2 * B / A * below) / (ETA_0 * B * Math.sqrt(1 - below));
    }

    @ParameterizedTest
    @EnumSource(FinType.class)
    void wallLossOfAnEmptyGuide(FinType type) {
        assertClose(emptyGuideLoss(), conductorLoss(type, B, 1e-3, 17e-6), 1e-5);
    }

    @Test
    void lowRidgesLoseWhatTheEmptyGuideDoes() {
        assertClose(emptyGuideLoss(), conductorLoss(FinType.DOUBLE_RIDGED, 0.995 * B, 1e-3, 17e-6), 0.01);
    }

    /** Two methods with nothing in common at the edge: a stopping distance, and receding walls. They differ as t/d. */
    @ParameterizedTest
    @CsvSource({"2e-3, 10e-6, 0.01", "0.5e-3, 5e-6, 0.02"})
    void thinFinsLoseWhatRidgesOfTheirThicknessDo(double slot, double metal, double tolerance) {
        double ridges = conductorLoss(FinType.DOUBLE_RIDGED, slot, metal, metal);
        assertClose(ridges, conductorLoss(FinType.INSULATED, slot, 0, metal), tolerance);
    }

    @Test
    void bareFinsLoseTheSameSolvedWholeOrInHalves() {
        assertClose(
                conductorLoss(FinType.INSULATED, 0.5e-3, 0, 17e-6),
                conductorLoss(FinType.UNILATERAL, 0.5e-3, 1e-3, 17e-6),
                1e-4);
    }

    @Test
    void dielectricLossOfAFilledGuideIsKSquaredTanDeltaOverTwoBeta() {
        var filled = new FinLineSection(FinType.INSULATED, A, B, 0.5e-3, A, 2.22);
        ModePoint point = dominant(solve(filled, FREQUENCY, 1), FREQUENCY);
        double k2 = 2.22 * point.beta2() / point.effectivePermittivity();
        assertClose(k2 * 1e-3 / (2 * point.wavenumber()), dielectricLoss(filled, 1e-3), 1e-6);
    }

    @Test
    void dielectricLossIsTheChangeOfBetaWithPermittivity() {
        double[] beta = new double[2];
        for (int i = 0; i < 2; i++) {
            var section = new FinLineSection(FinType.UNILATERAL, A, B, 0.5e-3, 0.254e-3, 2.22 * (0.9995 + 0.001 * i));
            beta[i] = dominant(solve(section, FREQUENCY, 1), FREQUENCY).wavenumber();
        }
        assertClose(beta[1] - beta[0], dielectricLoss(example(FinType.UNILATERAL), 1e-3), 1e-4);
    }

    /** The scale comes from the Galerkin matrix, so this sum of Poynting's vector checks field and impedance alike. */
    @ParameterizedTest
    @CsvSource({"UNILATERAL, 0", "INSULATED, 0", "BILATERAL, 0", "DOUBLE_RIDGED, 0", "BILATERAL, 1"})
    void theFieldCarriesOneWatt(FinType type, int index) {
        var section = new FinLineSection(type, A, B, B / 2, A / 8, type == FinType.DOUBLE_RIDGED ? 1 : 2.22);
        FullWaveGuide guide = solve(section, 40e9, 2);
        GuideMode mode = guide.modes().get(index);
        var map = FieldMap.of(guide, mode, 40e9).orElseThrow();
        int cells = 96;
        double[] ys = IntStream.range(0, cells)
                .mapToDouble(j -> (j + 0.5) * B / cells)
                .toArray();
        double power = 0;
        for (int i = 0; i < 2 * cells; i++) {
            for (FieldMap.Sample field : map.column((i + 0.5) * A / (2 * cells), ys)) {
                power += (field.ex() * field.hy() - field.ey() * field.hx()) / 2 * Math.pow(B / cells, 2);
            }
        }
        // The midpoint rule misses a little at the edges.
        assertEquals(1, power, 0.01);
    }

    @Test
    void theFieldInTheSlotAddsUpToTheVoltageAndVanishesOnTheFins() {
        FullWaveGuide guide = solve(example(FinType.UNILATERAL), FREQUENCY, 1);
        ModePoint point = dominant(guide, FREQUENCY);
        var map = FieldMap.of(guide, guide.modes().get(0), point.frequency()).orElseThrow();
        double[] ys = IntStream.range(0, 1000)
                .mapToDouble(j -> B / 4 + (j + 0.5) * B / 2000)
                .toArray();
        double voltage =
                map.column(A / 2, ys).stream().mapToDouble(FieldMap.Sample::ey).sum() * B / 2000;
        assertClose(Math.sqrt(2 * point.impedance()), voltage, 1e-4);
        assertEquals(0, map.column(A / 2, B / 8).get(0).ey(), 1e-4 * voltage / 0.5e-3);
    }
}
