package org.wavewright.solver.comb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;
import static org.wavewright.solver.comb.Combs.MIL;
import static org.wavewright.solver.comb.Combs.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.product.Products;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.Structure;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.GeometricPort;
import org.wavewright.physics.shape.Outline;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.testing.Computed;
import org.wavewright.testing.Solve;

class CombProductsTest {
    @Test
    void onlyAChangeOfTheCrossSectionRepeatsItsFieldSolution() {
        try (var computed = new Computed()) {
            assertEquals(1, solutions(computed));
            assertEquals(0, solutions(computed, "length=5.2 mm"));
            assertEquals(0, solutions(computed, "cf=0.1 pF"));
            assertEquals(1, solutions(computed, "w=0.9 mm"));
        }
    }

    @Test
    void theDispersionIsThatOfTheAnalysisAndSharesItsFieldSolution() {
        Values values =
                comb("fingerWidth='40 mil' filling='lossy' tipCapacitance='0.155 pF' mutualTipCapacitance='-0.006 pF'");
        try (var computed = new Computed()) {
            Result result = Solve.first(values);
            Table table = result.tables().get(0);
            double[] degrees =
                    IntStream.rangeClosed(0, 18).mapToDouble(step -> 10 * step).toArray();
            assertEquals(0, computed.count(LineParameters.class, () -> dispersion(values, 1, degrees)));

            Dispersion product = dispersion(values, 2, degrees);
            for (int row = 0; row < degrees.length; row++) {
                Dispersion.Point point = product.branches().get(0).points().get(row);
                assertClose(table.number(row, "frequency_hz"), point.frequency(), 1e-12);
                if (row % 18 == 0) {
                    assertEquals(0, point.groupVelocity());
                    assertTrue(point.attenuation().isEmpty());
                } else {
                    assertClose(80 * MIL / table.number(row, "group_delay_per_finger_s"), point.groupVelocity(), 1e-8);
                    // The attenuation of any wave with little loss is ω / 2 Q vg; the tips are lossless and hold a
                    // share of the energy.
                    double filled = Math.PI * point.frequency() * 1e-4 / point.groupVelocity();
                    double attenuation = point.attenuation().orElseThrow();
                    assertTrue(attenuation < filled && attenuation > filled / 2);
                    assertClose(
                            table.number(row, "loss_per_finger_db"), attenuation * 80 * MIL * DECIBELS_PER_NEPER, 1e-6);
                }
            }
            assertEquals(result.warnings(), product.warnings());
            assertEquals(result.errorEstimate(), product.error());
        }
    }

    @Test
    void bareFingersInOneDielectricResonateAtHalfAWaveAndCarryNothing() {
        Values values = comb("fingerWidth='40 mil' filling='ruby' tipCapacitance='0' mutualTipCapacitance='0'");
        Dispersion.Point point =
                dispersion(values, 1, 60).branches().get(0).points().get(0);

        assertClose(SPEED_OF_LIGHT / (2 * 196 * MIL * Math.sqrt(9.8)), point.frequency(), 1e-12);
        assertEquals(0, point.groupVelocity());
    }

    @Test
    void aHalfWaveCombLiesInABoxWithAnEndGapOnEachSide() {
        Values values = comb("fingers='6' fingerWidth='30 mil' slab='ruby' endGap='12 mil'");
        var shapes = (PlanarShapes) StructureShapes.of(structure(values), values);

        assertClose(220 * MIL, shapes.x().span().length(), 1e-12);
        assertClose(-12 * MIL, shapes.x().span().low(), 1e-12);
        List<Profile> fingers = shapes.patches().stream().map(Patch::outline).toList();
        assertEquals(6, Outline.union(fingers, 0).size());
        assertClose(
                30 * (6 * 196 + 2 * 12) * MIL * MIL,
                fingers.stream().mapToDouble(Profile::area).sum(),
                1e-12);
        assertClose(40 * MIL, shapes.stack().heightOf(1), 1e-12);
        var feed = (GeometricPort.Edge) shapes.ports().get(1);
        Brick out = feed.edge();
        assertEquals(shapes.x().span().low(), out.x().low());
        assertEquals(0, feed.position() + feed.shift());
        assertEquals(Boundary.ELECTRIC, shapes.z().high());
        assertClose((5.5 * 80 + 15) * MIL, out.z().high(), 1e-12);
    }

    @Test
    void anEndlessCombIsOneCellAndHasNoWallsWithoutAnEndGap() {
        Values values = Solve.example("comb.wws");
        var cell = (PlanarShapes) StructureShapes.of(structure(values), values);

        assertEquals(Optional.of(cell), StructureShapes.cellOf(structure(values), values));
        assertEquals(Bounds.NONE, cell.x());
        assertClose(80 * MIL, cell.z().span().length(), 1e-12);
        assertEquals(1, cell.patches().size());
    }

    @Test
    void aQuarterWaveCombIsShortedAndItsSlabEndsAtThePorts() {
        Values values = Solve.example("comb_s_band.wws");
        var shapes = (SolidShapes) StructureShapes.of(structure(values), values);
        double finger = 47.5 * 125 * MIL;

        assertEquals(0, shapes.x().span().low());
        assertEquals(Boundary.ELECTRIC, shapes.x().low());
        assertClose((440 + 270 + 70) * MIL, shapes.x().span().high(), 1e-12);
        assertClose(280 * MIL, shapes.y().span().high(), 1e-12);
        assertTrue(shapes.walls().isLossy());
        assertEquals(shapes.walls(), shapes.at(0, 164 * MIL, finger));
        assertEquals(shapes.walls(), shapes.at(709 * MIL, 116 * MIL, finger));
        assertEquals(IsotropicDielectric.VACUUM, shapes.at(711 * MIL, 140 * MIL, finger));
        assertEquals(IsotropicDielectric.VACUUM, shapes.at(100 * MIL, 140 * MIL, finger + 125 * MIL));
        assertEquals(new IsotropicDielectric(9.8, 0), shapes.at(439 * MIL, 114 * MIL, finger));
        assertEquals(IsotropicDielectric.VACUUM, shapes.at(441 * MIL, 114 * MIL, finger));
        assertClose(
                440 * MIL,
                ((GeometricPort.Lumped) shapes.ports().get(0)).gap().x().low(),
                1e-12);
    }

    private static Values comb(String attributes) {
        return Solve.design("""
                <dielectric name="ruby" permittivity="9.8"/>
                <dielectric name="lossy" permittivity="9.8" lossTangent="1e-4"/>
                <structure xsi:type="wave:Comb" name="comb" pitch="80 mil" height="40 mil" planeSpacing="220 mil"
                    length="196 mil" %s/>
                <analysis name="waves" structure="comb"/>
                """.formatted(attributes));
    }

    private static Structure structure(Values values) {
        return values.design().getStructures().get(0);
    }

    private static Dispersion dispersion(Values values, int branches, double... degrees) {
        var request = Dispersion.Request.ofBranches(
                Arrays.stream(degrees).map(Math::toRadians).toArray(), branches);
        return Products.dispersion(structure(values), Products.ANY_METHOD, values)
                .solve(request, 2e-4, new NullProgressMonitor());
    }

    private static long solutions(Computed computed, String... settings) {
        return computed.count(LineParameters.class, () -> Solve.first(Solve.example("comb.wws", settings)));
    }
}
