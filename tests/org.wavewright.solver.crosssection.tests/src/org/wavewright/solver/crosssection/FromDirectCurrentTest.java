package org.wavewright.solver.crosssection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.MU_0;
import static org.wavewright.solver.crosssection.Sections.MM;
import static org.wavewright.solver.crosssection.Sections.assertRelative;
import static org.wavewright.solver.crosssection.ShapedSections.COPPER;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.wavewright.core.product.ConductorImpedance;
import org.wavewright.physics.material.Face;
import org.wavewright.physics.material.Finish;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Roughness;
import org.wavewright.physics.material.Surface;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.skin.SkinSolver;

class FromDirectCurrentTest {
    /** Frequency, R and L of the example coax.wws by the Bessel functions of S. A. Schelkunoff (1934). */
    static final double[][] SCHELKUNOFF = {
        {1e3, 0.032647, 304.08e-9}, {1e5, 0.043637, 294.78e-9}, {1e7, 0.38562, 246.83e-9}, {1e9, 3.7995, 241.40e-9}
    };

    @Test
    void aCoaxialLineHasSchelkunoffsResistanceAndInductance() {
        ConductorImpedance metal = solve(ShapedSections.coax(0.45, 1.5, 0.3, 0, 2.1, COPPER), 1e9);

        for (double[] row : SCHELKUNOFF) {
            assertRelative(row[1], resistance(metal, row[0]), 10 * metal.errorEstimate());
            assertRelative(row[2], inductance(metal, row[0]), metal.errorEstimate());
        }
        assertRelative(
                1 / (Sections.COPPER * Math.PI * 0.45e-3 * 0.45e-3),
                metal.resistance("wire", 0).getEntry(0, 0),
                1e-3);
    }

    /** Maxwell's geometric mean distance of a square from itself is 0.44705 of its side. */
    @Test
    void directCurrentFillsTwoBars() {
        ConductorImpedance metal = solve(
                ShapedSections.inFreeSpace(
                        new Region("go", new Rectangle(0, 0, MM, MM), COPPER, false),
                        new Region("return", new Rectangle(10 * MM, 0, MM, MM), COPPER, true)),
                0);

        assertRelative(2 / (Sections.COPPER * MM * MM), resistance(metal, 0), 1e-3);
        assertRelative(MU_0 / Math.PI * Math.log(10 / 0.44705), inductance(metal, 0), 1e-3);
    }

    @Test
    void groundsThatTouchShareDirectCurrentByTheirConductance() {
        ConductorImpedance metal = solve(
                ShapedSections.inFreeSpace(
                        new Region("go", ShapedSections.disc(0, 2, 0.5), Metal.PERFECT, false),
                        new Region("copper", new Rectangle(-MM, 0, MM, MM), COPPER, true),
                        new Region("brass", new Rectangle(0, 0, MM, MM), new Metal(1.5e7), true)),
                0);

        assertRelative(1 / (7.3e7 * MM * MM), resistance(metal, 0), 1e-3);
        assertRelative(
                1.5 / 7.3 * resistance(metal, 0), metal.resistance("brass", 0).getEntry(0, 0), 1e-3);
    }

    /** The first terms of the series of J. R. Carson, Bell Syst. Tech. J. 5 (1926) 539. */
    @Test
    void theReturnCurrentSpreadsInAThickPlaneAsCarsonFound() {
        ConductorImpedance metal = solve(
                SectionShapes.in(
                        new LayerStack(List.of(), Boundary.OPEN, COPPER),
                        List.of(new Region("wire", ShapedSections.disc(0, 1, 0.02), Metal.PERFECT, false))),
                1e3);
        double k = 0.25;
        double omega = Math.pow(k / (2 * MM), 2) / (MU_0 * Sections.COPPER);
        double p = Math.PI / 8
                - k / (3 * Math.sqrt(2))
                + k * k / 16 * (0.6728 + Math.log(2 / k))
                + Math.pow(k, 3) / (45 * Math.sqrt(2));
        double q = -0.0386 + Math.log(2 / k) / 2 + k / (3 * Math.sqrt(2)) - Math.PI * k * k / 64;

        assertRelative(omega * MU_0 / Math.PI * p, resistance(metal, omega / (2 * Math.PI)), 3e-3);
        assertRelative(
                MU_0 / Math.PI * q,
                metal.internalInductance(omega / (2 * Math.PI)).getEntry(0, 0),
                3e-3);
    }

    /** A thin sheet reflects the field of wavenumber k by -jz / (2kh + jz), with z = ωμ0 σ t h. */
    @Test
    void theReturnCurrentSpreadsInAFoilAsInAResistiveSheet() {
        ConductorImpedance metal = solve(
                new SectionShapes(
                        Bounds.NONE,
                        Optional.of(new LayerStack(List.of(), Boundary.OPEN, COPPER)),
                        List.of(new Region("wire", ShapedSections.disc(0, 1, 0.02), Metal.PERFECT, false)),
                        List.of(),
                        new SectionShapes.Walls(true, 5e-6)),
                1e6);
        double omega = 1e6;

        double z = omega * MU_0 * Sections.COPPER * 5e-6 * MM;
        double sum = 0;
        for (double k = 1e-6; k < 50; k *= Math.exp(0.05)) {
            sum += Math.exp(-k) * z / (k * k + z * z) * k * 0.05;
        }

        assertEquals(List.of(), metal.warnings());
        assertRelative(omega * MU_0 / (2 * Math.PI) * sum, resistance(metal, omega / (2 * Math.PI)), 3e-3);
    }

    /** With the proximity effect, R = Rs / πa × u / √(u² - 1), where u is the pitch over the diameter. */
    @Test
    void twinWireReachesWheelersRuleAndAFinishAddsItsOwnImpedance() {
        var rough = new Metal(Sections.COPPER, new Finish(new Roughness.Gradient(1e-6), List.of()));
        ConductorImpedance metal = solve(ShapedSections.twinWire(5, 13, rough), 1e10);
        double perOhm = 1.3 / Math.sqrt(1.3 * 1.3 - 1) / (Math.PI * 5 * MM);
        Surface face = rough.surface(Face.TOP);

        assertRelative(perOhm * face.impedance(7e9).getReal(), resistance(metal, 7e9), 3e-3);
        assertRelative(
                perOhm * face.impedance(7e9).getImaginary(), metal.internal(7e9).imaginary(0, 0), 3e-3);
        assertRelative(
                perOhm * face.excessImpedance(7e9).getReal(),
                metal.resistance(ConductorImpedance.FINISH, 7e9).getEntry(0, 0),
                0.02);
    }

    @Test
    void aMicrostripGoesCausallyFromItsDirectResistanceToWheelersRule() {
        SectionGeometry geometry = Sections.ofCopper(Sections.microstrip(1, 0.1, 0, 0.06, 0.017, 4.4));
        ConductorImpedance metal = solve(geometry.shapes(), 1e11);

        assertRelative(1 / (Sections.COPPER * 0.1e-3 * 17e-6), resistance(metal, 0), 1e-3);
        // The corners take off a share that falls only as the cube root of the skin depth.
        assertRelative(
                Sections.solve(geometry).resistance(1e11).orElseThrow().getEntry(0, 0), resistance(metal, 1e11), 0.02);
        assertRelative(
                kramersKronig(metal, 1e5) - kramersKronig(metal, 1e8),
                inductance(metal, 1e5) - inductance(metal, 1e8),
                1e-3);
        for (double f = 1e-2; 2 * f < 1e11; f *= 2) {
            assertTrue(resistance(metal, 2 * f) > resistance(metal, f) * (1 - 10 * metal.errorEstimate()));
            assertTrue(inductance(metal, 2 * f) < inductance(metal, f) * (1 + metal.errorEstimate()));
            double sum = 0;
            for (String cause : metal.causes()) {
                sum += metal.resistance(cause, f).getEntry(0, 0);
            }
            assertRelative(resistance(metal, f), sum, 1e-9);
        }
    }

    @Test
    void aMirroredPairAgreesWithOneThatJustMissesItsSymmetry() {
        ConductorImpedance mirrored = solve(pair(0.5), 1e7);
        ConductorImpedance skewed = solve(pair(0.5002), 1e7);

        for (double f : new double[] {0, 3e4, 5e6}) {
            assertEquals(
                    0,
                    mirrored.internal(f).minus(skewed.internal(f)).norm()
                            / skewed.internal(f).norm(),
                    3e-3);
            assertRelative(
                    skewed.resistance("left", f).getEntry(0, 0),
                    mirrored.resistance("left", f).getEntry(0, 0),
                    3e-3);
        }
    }

    /** Its reactance is a billionth of its resistance while the return current still spreads. */
    @Test
    void aThinFilmKeepsItsInductanceWhateverItsThickness() {
        ConductorImpedance film = solve(
                Sections.ofCopper(Sections.microstrip(1, 1, 0, 1, 1e-4, 4)).shapes(), 1e5);
        ConductorImpedance foil = solve(
                Sections.ofCopper(Sections.microstrip(1, 1, 0, 1, 1e-3, 4)).shapes(), 1e5);

        assertEquals(List.of(), film.warnings());
        assertRelative(1 / (Sections.COPPER * 1e-10), resistance(film, 0), 1e-5);
        assertRelative(inductance(foil, 100), inductance(film, 100), 2e-3);
    }

    @Test
    void aLossyStripOfNoThicknessCountsAsPerfectAndSaysSo() {
        ConductorImpedance metal =
                solve(Sections.ofCopper(Sections.microstrip(1, 1, 0, 1, 0, 4)).shapes(), 1e6);

        assertEquals(1, metal.warnings().size(), metal.warnings().toString());
        assertTrue(metal.warnings().get(0).contains("'strip1'"));
        assertRelative(
                resistance(metal, 1e6),
                metal.resistance(ConductorImpedance.PLANES, 1e6).getEntry(0, 0),
                1e-9);
    }

    @Test
    void perfectMetalAddsNothing() {
        assertEquals(
                0,
                solve(ShapedSections.twinWire(1, 3, Metal.PERFECT), 1e9)
                        .internal(1e9)
                        .norm());
    }

    @Test
    void theEstimateCoversTheDistanceToAMuchTighterRun() {
        for (long seed = 0; seed < 1; seed++) {
            double ratio = RandomShapes.skinErrorOverEstimate(RandomShapes.of(seed), 1e8, 1e-2, 5e-4);
            assertTrue(ratio < 1, "seed " + seed + " has " + ratio + " times its estimate");
        }
    }

    private static SectionShapes pair(double radius) {
        return ShapedSections.inFreeSpace(
                new Region("left", ShapedSections.disc(-0.7, 0, 0.5), COPPER, false),
                new Region("right", ShapedSections.disc(0.7, 0, radius), COPPER, false),
                new Region("drain", ShapedSections.disc(0, 1, 0.3), COPPER, true));
    }

    /** L(f) - L(∞) = ∫ (R(x) - R(f)) / (x² - f²) dx / π², here as far as the product holds. */
    private static double kramersKronig(ConductorImpedance metal, double frequency) {
        double step = 0.1;
        double sum = 0;
        for (double x = 1.234e-2; x < 1e11; x *= Math.exp(step)) {
            sum += (resistance(metal, x) - resistance(metal, frequency)) / (x * x - frequency * frequency) * x * step;
        }
        return sum / (Math.PI * Math.PI);
    }

    static ConductorImpedance solve(SectionShapes shapes, double highest) {
        return SkinSolver.solve(shapes, highest, 1e-3, new NullProgressMonitor());
    }

    static double resistance(ConductorImpedance metal, double frequency) {
        return metal.resistance(frequency).getEntry(0, 0);
    }

    static double inductance(ConductorImpedance metal, double frequency) {
        return metal.internalInductance(frequency)
                .add(metal.externalInductance())
                .getEntry(0, 0);
    }
}
