package org.wavewright.solver.delayline.internal.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.Arrays;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.product.Products;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.testing.Computed;
import org.wavewright.testing.Solve;

class DelayLineProductsTest {
    private static final String DRAWN = """
            <parameter name="l1" value="5 mm"/>
            <parameter name="w" value="1 mm"/>
            <parameter name="t" value="0"/>
            <parameter name="rm" value="0"/>
            <parameter name="n" value="5"/>
            <parameter name="top" value="2 GHz"/>
            <dielectric name="ptfe" permittivity="2.2"/>
            <structure xsi:type="wave:DelayLine" name="line" pitch="2 mm" linkResistance="rm" conductors="n">
              <section name="near" length="l1" crossSection="narrow"/>
              <section name="far" length="10 mm" crossSection="wide"/>
            </structure>
            <structure xsi:type="wave:CrossSection" name="narrow" covered="true">
              <layer name="filling" thickness="1 mm" dielectric="ptfe"/>
              <strip name="strip" width="w" thickness="t" elevation="0.4 mm"/>
            </structure>
            <structure xsi:type="wave:CrossSection" name="wide" covered="true">
              <layer name="filling" thickness="1 mm" dielectric="ptfe"/>
              <strip name="strip" width="1.5 mm" thickness="t" elevation="0.4 mm"/>
            </structure>
            <analysis name="waves" structure="line"><sweep from="1 GHz" to="top" points="3"/></analysis>
            """;

    @Test
    void onlyAChangeOfACrossSectionRepeatsItsFieldSolutions() {
        try (var computed = new Computed()) {
            long both = solutions(computed);
            assertEquals(0, solutions(computed, "l1=6 mm", "rm=0.3", "n=8", "top=3 GHz"));
            long one = solutions(computed, "w=0.9 mm");
            assertTrue(one > 0 && one < both, one + " of " + both);
        }
    }

    @Test
    void aChangedCrossSectionGivesAnotherDispersion() {
        assertTrue(point(dispersion(Solve.design(DRAWN), 1, 45), 0, 0).frequency()
                != point(dispersion(Solve.design(DRAWN, "w=0.9 mm"), 1, 45), 0, 0)
                        .frequency());
    }

    /** Without coupling the wave follows the conductors, at the speed of light. */
    @Test
    void anUncoupledLineIsAFoldedStraightLine() {
        double[] degrees = {0, 30, 90, 135, 180};
        Dispersion product = dispersion(uniform(50), 3, degrees);

        for (int i = 0; i < degrees.length; i++) {
            double[] unfolded = {degrees[i], 360 - degrees[i], 360 + degrees[i]};
            for (int branch = 0; branch < 3; branch++) {
                assertClose(
                        unfolded[branch] / 360 * SPEED_OF_LIGHT / 20e-3,
                        point(product, branch, i).frequency(),
                        1e-9);
                assertClose(
                        (branch == 1 ? -0.1 : 0.1) * SPEED_OF_LIGHT,
                        point(product, branch, i).groupVelocity(),
                        1e-6);
            }
        }
    }

    /** The closed form of the uniform meander: tan²(kl/2) = tan²(φ/2) Z(φ) / Z(π − φ). */
    @ParameterizedTest
    @ValueSource(doubles = {1, 40, 90, 125, 179})
    void aUniformLineHasTheClosedForm(double degrees) {
        double phase = Math.toRadians(degrees);
        double mean = (1 / 50.0 + 1 / 30.0) / 2;
        double swing = (1 / 50.0 - 1 / 30.0) / 2 * Math.cos(phase);
        double half = Math.atan(Math.tan(phase / 2) * Math.sqrt((mean - swing) / (mean + swing)));

        assertClose(
                half * SPEED_OF_LIGHT / (Math.PI * 20e-3),
                point(dispersion(uniform(30), 1, degrees), 0, 0).frequency(),
                1e-9);
    }

    @Test
    void theDispersionIsThatOfTheAnalysis() {
        Values lossless = Solve.example("delay_line.wws", "rm=0");
        Result result = Solve.first(lossless);
        Table table = result.tables().get(0);
        Table lossy = Solve.first(Solve.example("delay_line.wws")).tables().get(0);
        for (int row : new int[] {4, 20, 50}) {
            Dispersion product = dispersion(Solve.example("delay_line.wws"), 1, table.number(row, "phase_deg"));
            Dispersion.Point point = point(product, 0, 0);
            assertClose(table.number(row, "frequency_hz"), point.frequency(), 1e-9);
            assertClose(20 * 2e-3 / table.number(row, "total_group_delay_s"), point.groupVelocity(), 1e-7);
            assertClose(
                    lossy.number(row, "attenuation_db"),
                    point.attenuation().orElseThrow() * 2e-3 * DECIBELS_PER_NEPER,
                    1e-7);
        }

        Dispersion edges = dispersion(lossless, 2, 90, 180);
        assertEquals(
                result.figure("half_pi_lower_hz").orElseThrow().value(),
                point(edges, 0, 0).frequency());
        assertEquals(
                result.figure("pi_lower_hz").orElseThrow().value(),
                point(edges, 0, 1).frequency());
        assertEquals(
                result.figure("pi_upper_hz").orElseThrow().value(),
                point(edges, 1, 1).frequency());
        assertEquals(0, point(edges, 1, 1).groupVelocity());
        assertTrue(edges.warnings().stream().anyMatch(warning -> warning.contains("jumps at 90°")));
    }

    @Test
    void drawnSectionsAreOnePieceOfMetal() {
        Values values = Solve.design(DRAWN, "t=0.1 mm");
        var line = (PlanarShapes) StructureShapes.of(structure(values), values);
        var cell =
                (PlanarShapes) StructureShapes.cellOf(structure(values), values).orElseThrow();
        double conductor = 5e-3 * 1e-3 + 10e-3 * 1.5e-3;
        double twoLinks = 1e-3 * 1e-3 + 1.5e-3 * 0.5e-3;

        assertEquals(1, line.patches().size());
        assertClose(
                5 * conductor + 2 * twoLinks, line.patches().get(0).outline().area(), 1e-12);
        assertClose(15e-3, line.patches().get(0).outline().u().length(), 1e-12);
        assertClose(0.5e-3, line.patches().get(0).heights().high(), 1e-12);
        assertEquals(2, line.ports().size());
        assertEquals(1, cell.patches().size());
        assertClose(2 * conductor + twoLinks, cell.patches().get(0).outline().area(), 1e-12);
    }

    @Test
    void sectionsInDifferentStacksAreSolids() {
        Values values = Solve.design(DRAWN.replaceFirst("thickness=.1 mm. dielectric=.ptfe.", "thickness='2 mm'"));
        var shapes = (SolidShapes) StructureShapes.of(structure(values), values);

        assertClose(2e-3, shapes.y().span().high(), 1e-12);
        assertEquals(IsotropicDielectric.VACUUM, shapes.at(-2.6e-3, 1.5e-3, 1e-3));
        assertEquals(Metal.PERFECT, shapes.at(-2.4e-3, 1.5e-3, 1e-3));
        assertEquals(new IsotropicDielectric(2.2, 0), shapes.at(-2.4e-3, 0.9e-3, 1e-3));
    }

    @Test
    void saysWhyALineHasNoShapes() {
        assertNoShapes("impedances have no shape", uniform(30));
        assertNoShapes("height, thickness and metal", Solve.design(DRAWN.replaceFirst("0.4 mm", "0.5 mm")));
        assertNoShapes(
                "ground conductors",
                Solve.design(DRAWN.replaceFirst(
                        "<strip ", "<strip name='g' role='ground' width='1 mm' elevation='0.8 mm'/>$0")));
    }

    private static void assertNoShapes(String phrase, Values values) {
        String message = assertThrows(DesignException.class, () -> StructureShapes.of(structure(values), values))
                .getMessage();
        assertTrue(message.contains(phrase), message);
    }

    private static Values uniform(int antiphase) {
        return Solve.design("""
                <structure xsi:type="wave:DelayLine" name="line" pitch="2 mm">
                  <section name="all" length="20 mm" inPhaseImpedance="50" antiphaseImpedance="%s"/>
                </structure>
                """.formatted(antiphase));
    }

    private static Dispersion.Point point(Dispersion dispersion, int branch, int index) {
        return dispersion.branches().get(branch).points().get(index);
    }

    private static Structure structure(Values values) {
        return values.design().getStructures().get(0);
    }

    private static Dispersion dispersion(Values values, int branches, double... degrees) {
        var request = Dispersion.Request.ofBranches(
                Arrays.stream(degrees).map(Math::toRadians).toArray(), branches);
        return Products.dispersion(structure(values), Products.ANY_METHOD, values)
                .solve(request, 1e-3, new NullProgressMonitor());
    }

    private static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected));
    }

    private static long solutions(Computed computed, String... settings) {
        return computed.count(LineParameters.class, () -> Solve.first(Solve.design(DRAWN, settings)));
    }
}
