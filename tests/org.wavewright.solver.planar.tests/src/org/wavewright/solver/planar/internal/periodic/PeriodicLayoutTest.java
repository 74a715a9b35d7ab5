package org.wavewright.solver.planar.internal.periodic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.BeamSection;
import org.wavewright.core.product.Dispersion;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Outline;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;

class PeriodicLayoutTest {
    private static final double MM = Cells.MM;
    private static final double MIL = Cells.MIL;

    /** The reference values are from rooftops on a graded grid and from TLM, which agree within 0.03 %. */
    @Test
    void courtneysMeanderHasTheReferenceFrequencies() {
        double[] gigahertz = {1.0533, 1.9359, 2.6347, 3.2007, 3.6599};

        Dispersion waves = Cells.solve(Cells.courtney(Boundary.MAGNETIC), Cells.branches(1, 30, 60, 90, 120, 150));

        assertEquals(2 * waves.pitch(), waves.period(), 1e-12);
        for (int i = 0; i < gigahertz.length; i++) {
            assertEquals(gigahertz[i], Cells.point(waves, 1, i).frequency() / 1e9, 5e-4 * gigahertz[i]);
        }
    }

    /** From the same two methods, which agree within 0.12 %. */
    @Test
    void shellsCombHasTheReferenceFrequencies() {
        double[] gigahertz = {5.926, 6.299, 7.022, 7.624, 8.015, 8.230, 8.298};

        Dispersion waves =
                Cells.solve(Cells.shell(Cells.endGaps(12 * MIL)), Cells.branches(1, 0, 30, 60, 90, 120, 150, 180));

        for (int i = 0; i < gigahertz.length; i++) {
            assertEquals(gigahertz[i], Cells.point(waves, 1, i).frequency() / 1e9, 5e-4 * gigahertz[i]);
        }
        assertEquals(0, Cells.point(waves, 1, 6).groupVelocity());
        assertEquals(List.of(), waves.warnings());
    }

    @Test
    void groupVelocityIsTheSlopeOfTheDispersion() {
        Dispersion waves = Cells.solve(Cells.shell(Cells.endGaps(12 * MIL)), Cells.branches(2, 49.9, 50, 50.1));

        for (int branch = 1; branch <= 2; branch++) {
            double rise = Cells.point(waves, branch, 2).frequency()
                    - Cells.point(waves, branch, 0).frequency();
            double slope = 360 * waves.pitch() * rise / 0.2;
            assertEquals(slope, Cells.point(waves, branch, 1).groupVelocity(), 1e-3 * Math.abs(slope));
        }
    }

    /** A cell of two fingers, set off centre by a hair, has no symmetry to use, and holds φ and 180° − φ together. */
    @Test
    void doubledCellHasTheSameWavesAndNoOthers() {
        PlanarShapes single = Cells.shell(Cells.endGaps(12 * MIL));
        Patch first = single.patches().get(0);
        PlanarShapes doubled = Cells.cell(
                Bounds.walls(-11.9 * MIL, 208.1 * MIL),
                160 * MIL,
                single.stack(),
                first,
                Cells.sheet(new Rectangle(0, 100 * MIL, 196 * MIL, 40 * MIL), 40 * MIL));

        double[] expected = Cells.frequencies(Cells.solve(single, range(17e9, 50, 130), 5e-4));
        double[] found = Cells.frequencies(Cells.solve(doubled, range(17e9, 100)));

        assertTrue(expected.length >= 6);
        assertArrayEquals(expected, found, 2e-3 * expected[0]);
    }

    private static Dispersion.Request range(double highest, double... degrees) {
        return Dispersion.Request.ofRange(Cells.branches(1, degrees).phases(), 0, highest);
    }

    @Test
    void branchHasOneNumberInEveryRequest() {
        PlanarShapes comb = Cells.shell(Cells.endGaps(12 * MIL));
        Dispersion lowest = Cells.solve(comb, Cells.branches(4, 10));

        Dispersion within =
                Cells.solve(comb, Dispersion.Request.ofRange(new double[] {Math.toRadians(10)}, 9e9, 12.3e9));

        assertEquals(
                List.of(2, 3, 4),
                within.branches().stream().map(Dispersion.Branch::number).toList());
        for (int number = 2; number <= 4; number++) {
            assertEquals(
                    Cells.point(lowest, number, 0).frequency(),
                    Cells.point(within, number, 0).frequency(),
                    2e7);
        }
    }

    /** So wide a box resonates at 4.76 GHz, with a field that is all vertical. */
    @Test
    void resonanceOfTheBoxIsAWarningAndNoBranch() {
        Dispersion waves = Cells.solve(Cells.shell(Cells.endGaps(100 * MIL)), Cells.branches(1, 0, 180));

        assertTrue(Cells.point(waves, 1, 0).frequency() > 6e9);
        assertEquals(1, waves.warnings().size());
        assertTrue(waves.warnings().get(0).startsWith("the empty box resonates from 4.76 GHz up"));
    }

    @Test
    void farWallsAreAsGoodAsNone() {
        double open = Cells.frequencies(Cells.solve(Cells.shell(Bounds.NONE), Cells.branches(1, 100)))[0];
        double walled =
                Cells.frequencies(Cells.solve(Cells.shell(Cells.endGaps(300 * MIL)), Cells.branches(1, 100)))[0];
        var oneWall = new Bounds(new Span(-300 * MIL, Double.POSITIVE_INFINITY), Boundary.ELECTRIC, Boundary.OPEN);

        assertEquals(walled, open, 2e-4 * open);
        assertEquals(
                open, Cells.frequencies(Cells.solve(Cells.shell(oneWall), Cells.branches(1, 100)))[0], 1e-3 * open);
    }

    @Test
    void leakyWaveIsLeftOutWithAWarning() {
        Dispersion waves = Cells.solve(Cells.courtney(Boundary.ELECTRIC), Cells.branches(1, 90, 175));

        assertEquals(1, waves.branch(1).orElseThrow().points().size());
        assertTrue(waves.warnings().get(0).startsWith("branch 1 is leaky, and left out, at 175°"));
    }

    /**
     * A post of 4 mm, 3 mm off the centre of WR-90, passes 0.0720 + 0.4074j at 10 GHz, by line sources that were checked
     * against Marcuvitz. Posts that are far apart have cos θ = Re(exp(jβp)/S21).
     */
    @Test
    void rowOfPostsHasTheWaveOfItsScatteringMatrix() {
        double period = 37 * MM;
        double beta = Math.sqrt(
                Math.pow(2e10 * Math.PI / PhysicalConstants.SPEED_OF_LIGHT, 2) - Math.pow(Math.PI / (22.86 * MM), 2));
        Complex passed = new Complex(0, beta * period).exp().divide(new Complex(0.0720, 0.4074));
        var post = new Patch("post", new Disc(3 * MM, period / 2, 2 * MM), new Span(0, 10.16 * MM), Metal.PERFECT);
        PlanarShapes cell = Cells.cell(
                Bounds.walls(-11.43 * MM, 11.43 * MM),
                period,
                Cells.stack(Boundary.ELECTRIC, Cells.layer(10.16 * MM, 1)),
                post);

        double[] found = Cells.frequencies(Cells.solve(cell, range(11e9, Math.toDegrees(Math.acos(passed.getReal())))));

        assertEquals(2, found.length);
        assertEquals(10e9, found[1], 2e-3 * 10e9);
    }

    @Test
    void cellTooLargeForMemoryIsRefusedWithItsSize() {
        var patches = new Patch[900];
        Arrays.setAll(
                patches, k -> Cells.sheet(new Rectangle(k / 30 * 2 * MM, (k % 30 * 2 + 0.5) * MM, MM, MM), 0.1 * MM));
        PlanarShapes cell = Cells.cell(
                Bounds.walls(-MM, 70 * MM), 60 * MM, Cells.stack(Boundary.OPEN, Cells.layer(0.1 * MM, 3)), patches);

        var refusal = assertThrows(NoSolutionException.class, () -> Cells.solve(cell, Cells.branches(1, 90)));

        assertTrue(
                refusal.getMessage().matches("a cell of \\d+ unknowns would need [\\d,]+ MB.*"), refusal.getMessage());
    }

    /** Half-wave rungs between two walls in one filling resonate at one frequency, whatever their phase. */
    @Test
    void ladderInOneFillingHasAFlatBand() {
        Dispersion.Point wave = Cells.point(Cells.solve(Cells.shell(Cells.endGaps(0)), Cells.branches(1, 70)), 1, 0);

        double expected = PhysicalConstants.SPEED_OF_LIGHT / (2 * 196 * MIL * Math.sqrt(9.8));
        assertEquals(expected, wave.frequency(), 1e-4 * expected);
        assertEquals(0, wave.groupVelocity());
    }

    @Test
    void contactInAPointIsWarnedOf() {
        PlanarShapes cell = Cells.cell(
                Bounds.walls(0, 6 * MM),
                2 * MM,
                Cells.stack(Boundary.ELECTRIC, Cells.layer(2 * MM, 1)),
                Cells.sheet(Outline.through(0, MM, 5 * MM, 0.5 * MM, 5 * MM, 1.5 * MM), MM));

        assertTrue(Cells.solve(cell, Cells.branches(1, 70)).warnings().get(0).contains("in a point"));
    }

    /** Above a plate that reaches from wall to wall, the fields of its current, its charge and the via must cancel. */
    @Test
    void plateShieldsTheBeamFromTheViaUnderIt() {
        PlanarShapes cell = Cells.cell(
                new Bounds(new Span(-MM, MM), Boundary.MAGNETIC, Boundary.MAGNETIC),
                2 * MM,
                Cells.stack(Boundary.MAGNETIC, Cells.layer(MM, 9), Cells.layer(MM, 1)),
                Cells.sheet(new Rectangle(-MM, 0, 2 * MM, 2 * MM), MM),
                new Patch(
                        "via", new Rectangle(-0.2 * MM, 0.8 * MM, 0.4 * MM, 0.4 * MM), new Span(0, MM), Metal.PERFECT));
        Dispersion.Request request = Cells.branches(1, 60);

        Dispersion waves = Cells.solve(cell, request.withBeam(BeamSection.point(0, 1.3 * MM), List.of(0)));

        assertEquals(0, Cells.point(waves, 1, 0).interactionImpedance(0).orElseThrow(), 1e-4);
    }

    @Test
    void cancels() {
        var monitor = new NullProgressMonitor();
        monitor.setCanceled(true);
        var layout = new PeriodicLayout(Cells.courtney(Boundary.MAGNETIC));

        assertThrows(OperationCanceledException.class, () -> layout.solve(Cells.branches(1, 90), 1e-3, monitor));
    }
}
