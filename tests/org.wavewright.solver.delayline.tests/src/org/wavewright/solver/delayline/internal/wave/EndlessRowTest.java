package org.wavewright.solver.delayline.internal.wave;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.delayline.internal.wave.Lines.assertRelative;
import static org.wavewright.solver.delayline.internal.wave.Lines.between;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.testing.PeriodicStrips;

class EndlessRowTest {
    private static final double PITCH = 2e-3;

    /**
     * Thin strips as wide as their gaps, far from the planes. In antiphase each has C = 4 eps0. In phase they act as a
     * sheet that lies p ln 2 / (4 pi) farther away if one side has a plane, and twice that if both have.
     */
    @Test
    void openRowMeetsTheConformalMapsOfAGrating() {
        EndlessRow row = solve(false, 3e-3, 3e-3, 1);
        double height = 3e-3 + PITCH * Math.log(2) / (4 * Math.PI);

        assertRelative(PhysicalConstants.ETA_0 / 4, row.antiphase().impedance(), 1e-3);
        assertRelative(PhysicalConstants.ETA_0 * height / PITCH, row.inPhase().impedance(), row.error());
    }

    @Test
    void rowOnASubstrateHasHalfItsAntiphaseFieldInIt() {
        EndlessRow row = solve(true, 3e-3, 6e-3, 9.8);

        assertRelative(5.4, row.antiphase().permittivity(), 1e-3);
        assertRelative(
                PhysicalConstants.ETA_0 / 4 / Math.sqrt(5.4), row.antiphase().impedance(), 1e-3);
    }

    /** The references are from an unpublished Galerkin solution, which also checks ours in the tests. */
    @Test
    void microstripRowLiesWithinItsEstimate() {
        EndlessRow row = solve(false, 0.5e-3, 0.5e-3, 9.8);

        assertTrue(row.error() < 1e-3);
        assertRelative(38.9070, row.inPhase().impedance(), row.error());
        assertRelative(8.63117, row.inPhase().permittivity(), row.error());
        assertRelative(30.5069, row.antiphase().impedance(), row.error());
        assertRelative(6.22684, row.antiphase().permittivity(), row.error());
        var strips = new PeriodicStrips(PITCH / 2, PITCH, 0.5e-3, Double.POSITIVE_INFINITY);
        assertRelative(8.63117, strips.capacitance(0, 9.8, 1) / strips.capacitance(0, 1, 1), PeriodicStrips.ERROR);
    }

    /** From seed 27 on, rows are far from a plane, and the last change alone is less than the error. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 5, 6, 7, 8, 11, 13, 27, 67, 83, 108, 137, 190})
    void estimateCoversTheDistanceFromOnePeriod(int seed) {
        var random = new SplittableRandom(seed);
        double width = random.nextDouble(0.04, 0.96);
        double height = between(random, 0.04, 30);
        double headroom = random.nextBoolean() ? between(random, 0.04, 30) : Double.POSITIVE_INFINITY;
        double permittivity = random.nextInt(3) == 0 ? 1 : between(random, 2, 80);
        List<Layer> layers =
                new ArrayList<>(List.of(new Layer("substrate", height, new IsotropicDielectric(permittivity, 0))));
        if (Double.isFinite(headroom)) {
            layers.add(new Layer("air", headroom, new IsotropicDielectric(1, 0)));
        }
        var strip = new Region("strip", new Rectangle(0, height, width, 0), Metal.PERFECT, false);
        var cell = SectionShapes.in(
                new LayerStack(layers, layers.size() > 1 ? Boundary.ELECTRIC : Boundary.OPEN, Metal.PERFECT),
                List.of(strip));
        EndlessRow row = EndlessRow.of(RowCell.of(cell, 1), between(random, 0.01, 0.1), new NullProgressMonitor());

        var strips = new PeriodicStrips(width, 1, height, headroom);
        for (double phase : new double[] {0, Math.PI}) {
            RowMode mode = phase == 0 ? row.inPhase() : row.antiphase();
            double loaded = strips.capacitance(phase, permittivity, 1);
            double empty = strips.capacitance(phase, 1, 1);
            assertRelative(
                    1 / (PhysicalConstants.SPEED_OF_LIGHT * Math.sqrt(loaded * empty)), mode.impedance(), row.error());
            assertRelative(loaded / empty, mode.permittivity(), row.error());
        }
    }

    @Test
    void shieldedRowInPhaseIsAGratingBetweenPlates() {
        EndlessRow row = solve(true, 3e-3, 6e-3, 1);
        double height = 3e-3 + PITCH * Math.log(2) / (2 * Math.PI);

        assertRelative(
                PhysicalConstants.ETA_0 * height / (2 * PITCH), row.inPhase().impedance(), 1e-3);
        assertTrue(row.farCoupling() > 0.03);
    }

    private static EndlessRow solve(boolean covered, double height, double ceiling, double permittivity) {
        List<Layer> layers =
                new ArrayList<>(List.of(new Layer("substrate", height, new IsotropicDielectric(permittivity, 0))));
        if (covered) {
            layers.add(new Layer("air", ceiling - height, new IsotropicDielectric(1, 0)));
        }
        var strip = new Region("strip", new Rectangle(0, height, PITCH / 2, 0), Metal.PERFECT, false);
        var cell = SectionShapes.in(
                new LayerStack(layers, covered ? Boundary.ELECTRIC : Boundary.OPEN, Metal.PERFECT), List.of(strip));
        return EndlessRow.of(RowCell.of(cell, PITCH), 1e-3, new NullProgressMonitor());
    }
}
