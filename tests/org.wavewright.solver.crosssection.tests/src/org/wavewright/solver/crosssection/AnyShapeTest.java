package org.wavewright.solver.crosssection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.crosssection.Sections.MM;
import static org.wavewright.solver.crosssection.Sections.assertRelative;
import static org.wavewright.solver.crosssection.ShapedSections.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavewright.core.product.LineParameters;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.UniaxialBoard;
import org.wavewright.physics.material.WidebandDielectric;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.crosssection.internal.geometry.BadGeometryException;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.solve.Discretisation;
import org.wavewright.solver.crosssection.internal.solve.SectionSolver;

class AnyShapeTest {
    static List<ShapeReference> references() {
        return ShapeReference.all();
    }

    @ParameterizedTest
    @MethodSource("references")
    void meetsTheReference(ShapeReference reference) {
        LineParameters line = solve(reference.shapes(), 1e-3);

        assertEquals(List.of(), line.warnings());
        assertRelative(
                reference.impedance(),
                line.modes().get(reference.mode()).impedance(),
                reference.isExact() ? line.errorEstimate() : reference.tolerance());
    }

    @Test
    void agreesWithTheLayeredGreensFunctionOnLossyRectangles() {
        SectionGeometry geometry = Sections.ofCopper(Sections.open(
                List.of(Sections.bar("wide", 0, 0.5, 1, 0.05), Sections.bar("buried", 1.2, 0.2, 0.3, 0.1)),
                Sections.layerOf("core", 0.5 * MM, 6, 0.05)));
        LineParameters layered = Sections.solve(geometry, 2e-4);
        LineParameters shaped = ShapedSections.solveAsShapes(geometry, 1e-3);

        double allowed = layered.errorEstimate() + shaped.errorEstimate();
        assertClose(layered.capacitance(), shaped.capacitance(), allowed);
        assertClose(layered.inductance(), shaped.inductance(), allowed);
        assertClose(layered.conductance(1e9), shaped.conductance(1e9), allowed);
        assertClose(
                layered.resistance(1e9).orElseThrow(), shaped.resistance(1e9).orElseThrow(), 2 * allowed);
    }

    /** Stretching y by √(εx/εy) leaves an isotropic substrate of √(εx εy), and a thin strip as it was. */
    @Test
    void aUniaxialSubstrateIsAStretchedIsotropicOne() {
        double expected = Sections.solve(
                        Sections.microstrip(1, 1, 0, Math.sqrt(9.4 / 11.6), 0, Math.sqrt(9.4 * 11.6)), 1e-4)
                .c()[0][0];

        assertRelative(expected, onUniaxial(9.4, 0).c()[0][0], 3e-4);
    }

    /** To first order, loss along one axis is the derivative of C by that permittivity. */
    @Test
    void lossAlongOneAxisCountsOnlyTheFieldAlongIt() {
        double slope = (onUniaxial(9.5, 0).c()[0][0] - onUniaxial(9.3, 0).c()[0][0]) / 0.2;

        assertRelative(slope * 9.4 * 0.01, onUniaxial(9.4, 0.01).gOverOmega()[0][0], 3e-3);
    }

    @Test
    void aWidebandLayerIsTakenAtTheFrequencyAskedFor() {
        var laminate = new WidebandDielectric(4.4, 0.02, 1e9);
        SectionShapes shapes = SectionShapes.in(
                new LayerStack(List.of(new Layer("core", 2 * MM, laminate)), Boundary.ELECTRIC, Metal.PERFECT),
                Sections.row(1, 1, 0, 1, 0));
        var source = new SectionSolver().prepare(shapes);

        assertRelative(
                4.4, permittivity(source.solve(LineParameters.Request.STATIC, 1e-3, new NullProgressMonitor())), 1e-9);
        assertRelative(
                laminate.permittivityAt(3e10).y().getReal(),
                permittivity(source.solve(new LineParameters.Request(3e10), 1e-3, new NullProgressMonitor())),
                1e-9);
    }

    /** R = Σ Rs / 2πr over the two surfaces. */
    @Test
    void eachMetalLosesByItsOwnConductivity() {
        var steel = new Metal(1.4e6);
        List<Region> regions = new ArrayList<>(
                ShapedSections.coax(0.45, 1.5, 0.3, 0, 1, ShapedSections.COPPER).regions());
        regions.set(1, new Region("shield", regions.get(1).profile(), steel, true));
        double expected = (ShapedSections.COPPER.surfaceImpedance(1e9).getReal() / 0.45
                        + steel.surfaceImpedance(1e9).getReal() / 1.5)
                / (2 * Math.PI * MM);

        assertRelative(
                expected,
                solve(new SectionShapes(Bounds.NONE, Optional.empty(), regions), 1e-3)
                        .resistance(1e9)
                        .orElseThrow()
                        .getEntry(0, 0),
                1e-3);
    }

    @Test
    void aVanishingCoatingVanishesAndDoesNotSetTheCost() {
        LineParameters usual = solve(ShapedSections.coated(1, 0.02, Metal.PERFECT), 1e-3);
        SectionShapes film = ShapedSections.coated(1, 1e-6, Metal.PERFECT);
        LineParameters thin = solve(film, 1e-3);
        LineParameters bare = solve(new SectionShapes(film.x(), film.stack(), film.regions()), 1e-3);

        assertRelative(bare.c()[0][0], thin.c()[0][0], 1e-3);
        assertTrue(thin.elements() < 2 * usual.elements(), thin.elements() + " against " + usual.elements());
    }

    @Test
    void theEstimateCoversTheDistanceToAMuchTighterRun() {
        for (long seed = 0; seed < 4; seed++) {
            double ratio = RandomShapes.staticErrorOverEstimate(RandomShapes.of(seed), 2e-2, 1e-3);
            assertTrue(ratio < 1, "seed " + seed + " has " + ratio + " times its estimate");
        }
    }

    @Test
    void picturesTheLogarithmicPotentialOfACoaxialLine() {
        var geometry = new SectionGeometry(ShapedSections.coax(0.45, 1.5, 0.3, 0, 2.1, Metal.PERFECT));
        double[] xs =
                IntStream.rangeClosed(-10, 10).mapToDouble(i -> 0.15 * MM * i).toArray();
        double[][] volts = Discretisation.of(geometry, 0)
                .potentials(List.of(new double[] {1}), xs, xs, new NullProgressMonitor())[0];

        for (int j = 0; j < xs.length; j++) {
            for (int i = 0; i < xs.length; i++) {
                double exact = Math.log(1.5 * MM / Math.hypot(xs[i], xs[j])) / Math.log(1.5 / 0.45);
                assertEquals(Math.max(0, Math.min(1, exact)), volts[j][i], 0.01);
            }
        }
    }

    @Test
    void needsAGroundAndNamesAShort() {
        Region wire = new Region("wire", ShapedSections.disc(0, 0, 1), Metal.PERFECT, false);

        assertTrue(refusal(ShapedSections.inFreeSpace(wire)).contains("no ground"));
        assertTrue(refusal(ShapedSections.coax(0.45, 1.5, 0.3, 1.05, 2, Metal.PERFECT))
                .contains("'wire' touches or overlaps conductor 'shield'"));
    }

    private static String refusal(SectionShapes shapes) {
        return String.valueOf(assertThrows(BadGeometryException.class, () -> new SectionGeometry(shapes))
                .getMessage());
    }

    private static double permittivity(LineParameters line) {
        return line.modes().get(0).effectivePermittivity();
    }

    private static LineParameters onUniaxial(double inPlane, double lossTangent) {
        var sapphire =
                new UniaxialBoard(new IsotropicDielectric(inPlane, lossTangent), new IsotropicDielectric(11.6, 0));
        return solve(
                Sections.open(Sections.row(1, 1, 0, 1, 0), new Layer("sapphire", MM, sapphire))
                        .shapes(),
                1e-3);
    }

    private static void assertClose(RealMatrix expected, RealMatrix found, double tolerance) {
        assertEquals(0, found.subtract(expected).getNorm() / expected.getNorm(), tolerance);
    }
}
