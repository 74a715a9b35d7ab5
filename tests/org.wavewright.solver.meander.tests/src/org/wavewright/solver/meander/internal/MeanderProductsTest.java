package org.wavewright.solver.meander.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.product.BeamSection;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.product.Products;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.Structure;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.GeometricPort;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.testing.Solve;

class MeanderProductsTest {
    private static final double W = 1e-3;
    private static final double GAP = 1.5e-3;
    private static final double PITCH = W + GAP;
    private static final double LENGTH = 12e-3;
    private static final double H1 = 1.6e-3;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void theStripsAreOnePieceWithAPortAtEachFreeEnd(int strips) {
        Values values = line(6.5, strips);
        var shapes = (PlanarShapes) StructureShapes.of(structure(values), values);

        assertEquals(1, shapes.patches().size());
        Profile outline = shapes.patches().get(0).outline();
        assertClose(W * (strips * LENGTH + (strips - 1) * GAP), outline.area(), 1e-12);
        assertClose(LENGTH, outline.u().length(), 1e-12);
        assertClose(strips * PITCH - GAP, outline.v().length(), 1e-12);
        assertEquals(strips > 1, outline.contains(LENGTH / 2 - W / 2, PITCH));
        assertFalse(outline.contains(W / 2 - LENGTH / 2, PITCH));
        var feed = (GeometricPort.Edge) shapes.ports().get(1);
        assertEquals(strips % 2 == 0, feed.ascending());
        Brick out = feed.edge();
        assertClose(strips % 2 == 1 ? LENGTH / 2 : -LENGTH / 2, out.x().low(), 1e-12);
        assertClose((strips - 0.5) * PITCH + W / 2, out.z().high(), 1e-12);
        assertClose(H1, out.y().low(), 1e-12);
    }

    @Test
    void theCellHasTwoStripsAndContinuesInTheNext() {
        Values values = line(6.5, 3);
        var cell =
                (PlanarShapes) StructureShapes.cellOf(structure(values), values).orElseThrow();

        assertEquals(1, cell.patches().size());
        Profile outline = cell.patches().get(0).outline();
        assertClose(2 * W * (LENGTH + GAP), outline.area(), 1e-12);
        assertClose(2 * PITCH, cell.z().span().length(), 1e-12);
        assertEquals(Boundary.PERIODIC, cell.z().low());
        for (double x = -LENGTH; x < LENGTH; x += W / 7) {
            assertEquals(
                    outline.contains(x, 0), outline.contains(x, cell.z().span().high()));
        }
        assertEquals(cell.z().span(), outline.v());
        assertEquals(Boundary.MAGNETIC, cell.stack().top());
        assertClose(4e-3, cell.stack().height(), 1e-12);
        assertEquals(new IsotropicDielectric(6.5, 0), cell.toSolids().at(0, H1 / 2, PITCH));
    }

    @Test
    void theDispersionIsThatOfTheAnalysis() {
        Values values = line(6.5, 3);
        Result result = Solve.first(values);
        Table waves = result.table("dispersion").orElseThrow();
        Table interaction = result.table("interaction").orElseThrow();
        Dispersion product = withBeam(values, 0, H1 + GAP / 2, 0, 45, 90, 135, 180);

        assertEquals(10, waves.rowCount());
        for (int row = 0; row < waves.rowCount(); row++) {
            Dispersion.Point point = product.branches().get(row / 5).points().get(row % 5);
            assertClose(waves.number(row, "frequency_hz"), point.frequency(), 1e-9);
            assertClose(waves.number(row, "vg_over_c") * SPEED_OF_LIGHT, point.groupVelocity(), 1e-6);
            assertEquals(row % 5 % 4 != 0, point.interactionImpedance(0).isPresent());
            if (point.interactionImpedance(0).isPresent()) {
                assertClose(
                        interaction.number(row, "pierce_impedance_ohm"),
                        point.interactionImpedance(0).getAsDouble(),
                        1e-6);
            }
        }
        assertClose(PITCH, product.pitch(), 1e-12);
        assertEquals(result.warnings(), product.warnings());
        assertEquals(result.omissions(), product.omissions());
    }

    /** At 90° both parts of the wave have one impedance, so a strip in air is a quarter or three quarters of a wave. */
    @Test
    void inAirTheMiddleOfTheBandAndItsFieldAlongAStripHaveClosedForms() {
        Values values = line(1, 3);
        Dispersion centred = withBeam(values, 0, 2e-3, 90);

        assertClose(SPEED_OF_LIGHT / (4 * LENGTH), first(centred, 0).frequency(), 1e-9);
        assertClose(3 * SPEED_OF_LIGHT / (4 * LENGTH), first(centred, 1).frequency(), 1e-9);
        assertClose(
                first(centred, 0).interactionImpedance(0).orElseThrow() * Math.pow(Math.cos(Math.PI / 8), 2),
                first(withBeam(values, LENGTH / 4, 2e-3, 90), 0)
                        .interactionImpedance(0)
                        .orElseThrow(),
                1e-9);
    }

    @Test
    void spaceHarmonicsDecayAtTheirOwnRatesAndOddOnesVanishInTheMiddle() {
        Values values = line(6.5, 3);
        List<Integer> orders = List.of(-3, -2, -1, 0, 2);
        Dispersion.Point low = harmonics(values, BeamSection.point(LENGTH / 4, H1 + 0.1e-3), orders);
        Dispersion.Point high = harmonics(values, BeamSection.point(LENGTH / 4, H1 + 0.3e-3), orders);

        for (int order : orders) {
            double beta = Math.abs(1 + Math.PI * order) / PITCH;
            double decay = Math.cosh(beta * (4e-3 - H1 - 0.3e-3)) / Math.cosh(beta * (4e-3 - H1 - 0.1e-3));
            assertClose(
                    decay * decay * low.interactionImpedance(order).orElseThrow(),
                    high.interactionImpedance(order).orElseThrow(),
                    1e-9);
        }
        assertEquals(
                0,
                harmonics(values, BeamSection.point(0, 2e-3), orders)
                        .interactionImpedance(-1)
                        .orElseThrow());
    }

    @Test
    void aRangeOfFrequencyHoldsEveryBranchThatEntersIt() {
        Values values = line(1, 3);
        double quarterWave = SPEED_OF_LIGHT / (4 * LENGTH);
        var request = Dispersion.Request.ofRange(new double[] {Math.PI / 2}, 2 * quarterWave, 8 * quarterWave);

        Dispersion found = Products.dispersion(structure(values), "galerkin", values)
                .solve(request, 1e-6, new NullProgressMonitor());

        assertEquals(
                List.of(2, 3, 4),
                found.branches().stream().map(Dispersion.Branch::number).toList());
        assertClose(7 * quarterWave, first(found, 2).frequency(), 1e-9);
    }

    private static Dispersion.Point harmonics(Values values, BeamSection beam, List<Integer> orders) {
        var request = Dispersion.Request.ofBranches(new double[] {1}, 1).withBeam(beam, orders);
        return first(
                Products.dispersion(structure(values), "galerkin", values)
                        .solve(request, 1e-6, new NullProgressMonitor()),
                0);
    }

    @Test
    void refusesABeamOrAPhaseOutsideTheLine() {
        Values values = line(6.5, 3);

        assertThrows(IllegalArgumentException.class, () -> withBeam(values, LENGTH, 2e-3, 90));
        assertThrows(IllegalArgumentException.class, () -> withBeam(values, 0, 5e-3, 90));
        assertThrows(IllegalArgumentException.class, () -> withBeam(values, 0, 2e-3, 181));
    }

    private static Dispersion.Point first(Dispersion dispersion, int branch) {
        return dispersion.branches().get(branch).points().get(0);
    }

    private static Dispersion withBeam(Values values, double x, double y, double... degrees) {
        var request = Dispersion.Request.ofBranches(
                        Arrays.stream(degrees).map(Math::toRadians).toArray(), 2)
                .withBeam(BeamSection.point(x, y), List.of(0));
        return Products.dispersion(structure(values), "galerkin", values)
                .solve(request, 1e-6, new NullProgressMonitor());
    }

    private static Values line(double permittivity, int strips) {
        return Solve.design("""
                <dielectric name="board" permittivity="%s"/>
                <structure xsi:type="wave:MeanderLine" name="line" substrate="board" stripWidth="1 mm" gap="1.5 mm"
                    stripLength="12 mm" substrateHeight="1.6 mm" topHeight="4 mm" strips="%s"/>
                <analysis name="waves" structure="line"><sweep from="0 deg" to="180 deg" step="45 deg"/></analysis>
                """.formatted(permittivity, strips));
    }

    private static Structure structure(Values values) {
        return values.design().getStructures().get(0);
    }

    private static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected));
    }
}
