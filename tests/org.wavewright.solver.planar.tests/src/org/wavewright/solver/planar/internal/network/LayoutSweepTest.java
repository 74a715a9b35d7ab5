package org.wavewright.solver.planar.internal.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.wavewright.core.NoSolutionException;
import org.wavewright.network.Network;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.GeometricPort;
import org.wavewright.physics.shape.Outline;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;

class LayoutSweepTest {
    private static final double MM = Layouts.MM;

    private static double distance(Network one, Network other) {
        double largest = 0;
        for (int k = 0; k < one.size() * one.ports() * one.ports(); k++) {
            int point = k / (one.ports() * one.ports());
            int row = k / one.ports() % one.ports();
            largest = Math.max(
                    largest,
                    one.s(point, row, k % one.ports())
                            .subtract(other.s(point, row, k % one.ports()))
                            .abs());
        }
        return largest;
    }

    private static double error(LayoutSweep sweep) {
        return sweep.error().relative().orElseThrow();
    }

    private static Layouts stub(double width, double length, double permittivity) {
        return new Layouts()
                .layer(0.5, permittivity, 0)
                .strip(0, 0.6, 0, 8)
                .strip(length / 2, length, 4 - width / 2, 4 + width / 2)
                .port(0, 0.6, 0, true, 2)
                .port(0, 0.6, 8, false, 2);
    }

    private static String refusal(Layouts layout) {
        return String.valueOf(
                assertThrows(IllegalArgumentException.class, () -> LayoutProblem.of(layout.build(), 1e9, 1e9))
                        .getMessage());
    }

    @Test
    void planesThatMeetLeaveNothingOfALine() {
        double[] frequencies = {0, 1, 1e6, 3e9, 12e9};
        LayoutSweep sweep = new Layouts()
                .layer(0.8, 2.2, 0)
                .strip(0, 1, 0, 6)
                .port(0, 1, 0, true, 7)
                .port(0, 1, 6, false, -1)
                .sweep(0.01, frequencies);

        Network s = Layouts.network(sweep, frequencies);

        for (int point = 0; point < frequencies.length; point++) {
            double allowed = point < 3 ? 1e-4 : error(sweep);
            assertEquals(0, s.s(point, 0, 0).abs(), allowed);
            assertEquals(0, s.s(point, 1, 0).subtract(1).abs(), allowed);
        }
    }

    /** The two share only the spectral kernels and the basis: neither their sums nor their ports. */
    @Test
    void aWideBoxAgreesWithNoSides() {
        double[] frequencies = {1e9, 6e9};
        LayoutSweep open = stub(1, 3, 4).layer(0.7, 4, 0).covered().sweep(0.005, frequencies);
        LayoutSweep boxed = stub(1, 3, 4).layer(0.7, 4, 0).covered().box(12, 8).sweep(0.005, frequencies);

        assertEquals(0, distance(Layouts.network(open, frequencies), Layouts.network(boxed, frequencies)), 1.5e-3);
        assertEquals(0, boxed.defect(), 1e-8);
    }

    @Test
    void theEstimateCoversATighterRun() {
        var random = new Random(15);
        for (int trial = 0; trial < 3; trial++) {
            Layouts layout =
                    stub(0.2 + 2 * random.nextDouble(), 1 + 4 * random.nextDouble(), 2 + 8 * random.nextDouble());
            double[] frequencies = {2e9 + 10e9 * random.nextDouble()};
            LayoutSweep loose = layout.sweep(0.1, frequencies);

            double missed = distance(
                    Layouts.network(loose, frequencies), Layouts.network(layout.sweep(9e-4, frequencies), frequencies));

            assertTrue(missed <= error(loose), missed + " is more than " + error(loose));
            assertEquals(0, loose.defect(), 1e-3);
        }
    }

    @Test
    void sheensFilterHasItsZerosAndNeedsFewFrequencies() {
        double[] frequencies =
                IntStream.rangeClosed(0, 400).mapToDouble(i -> 5e9 + i * 1e7).toArray();
        LayoutSweep sweep = Layouts.lowPass(3).sweep(0.02, frequencies);

        double[] zeros = Layouts.zeros(Layouts.network(sweep, frequencies));

        assertEquals(2, zeros.length);
        assertEquals(7.03e9, zeros[0], 0.005 * 7.03e9);
        assertEquals(8.1e9, zeros[1], 0.03 * 8.1e9);
        assertTrue(sweep.solutions() < 30, sweep.solutions() + " solutions");
    }

    /** At its resonance the bar radiates along its feeds, which must not matter to where they end in the mesh. */
    @Test
    void theLengthOfTheDrawnFeedsDoesNotMatter() {
        Network near = Layouts.network(Layouts.lowPass(1).sweep(0.005, 5e9), 5e9);
        Network far = Layouts.network(Layouts.lowPass(15).sweep(0.005, 5e9), 5e9);

        assertEquals(0, distance(near, far), 1e-3);
    }

    /** In air the radiation keeps in step with the feed's wave, which is the worst case. */
    @Test
    void theEstimateCoversWhatIsRadiatedAlongTheFeeds() {
        var sweeps = new ArrayList<LayoutSweep>();
        for (double feed : new double[] {2, 60}) {
            var layout = new Layouts().layer(2, 1, 0).strip(0, 20, 0, 2.5).strip(3, 2.4, -feed, 0);
            sweeps.add(layout.port(3, 2.4, -feed, true, feed).sweep(0.005, 7e9));
        }

        double missed = distance(Layouts.network(sweeps.get(0), 7e9), Layouts.network(sweeps.get(1), 7e9));

        assertTrue(missed <= error(sweeps.get(0)), missed + " is more than " + error(sweeps.get(0)));
    }

    @Test
    void aLineThroughAViaKeepsItsPower() {
        var layout = new Layouts()
                .layer(0.4, 3, 0)
                .strip(0, 1, 0, 4)
                .port(0, 1, 0, true, 0)
                .layer(0.3, 3, 0)
                .strip(0, 1, 3, 7)
                .port(0, 1, 7, false, 0)
                .patch(Rectangle.of(Span.centred(0, MM), new Span(3 * MM, 4 * MM)), 0.4 * MM);

        Network s = Layouts.network(layout.sweep(0.02, 1e6, 2e9), 1e6, 2e9);

        assertEquals(0, s.s(0, 1, 0).subtract(1).abs(), 1e-3);
        assertEquals(1, Math.hypot(s.s(1, 0, 0).abs(), s.s(1, 1, 0).abs()), 1e-3);
    }

    @Test
    void aTaperMayStartAtThePort() {
        var layout = new Layouts()
                .layer(0.5, 3, 0)
                .patch(
                        Outline.through(
                                -0.5 * MM, 0, 0.5 * MM, 0, 3 * MM, 3 * MM, 2 * MM, 4 * MM, 0, 4 * MM, -MM, 2 * MM),
                        1)
                .port(0, 1, 0, true, 0)
                .port(1, 2, 4, false, 0);

        LayoutSweep sweep = layout.sweep(0.005, 1e6, 3e9);

        assertEquals(0, Layouts.network(sweep, 1e6).s(0, 1, 0).subtract(1).abs(), 1e-3);
        assertEquals(0, sweep.defect(), 3e-4);
    }

    /** A speck of metal far to one side changes nothing but the symmetry. */
    @Test
    void halfOfASymmetricLayoutGivesTheWhole() {
        for (boolean boxed : new boolean[] {false, true}) {
            Layouts layout = new Layouts()
                    .metal(new Metal(1e6))
                    .layer(0.5, 3, 0)
                    .strip(1, 1, 0, 3)
                    .strip(1, 3, 3, 6)
                    .port(1, 1, 0, true, 0)
                    .patch(Rectangle.of(Span.centred(MM, MM), new Span(4 * MM, 5 * MM)), 0);
            Layouts placed = boxed ? layout.box(8, 8).centredOn(1) : layout;
            LayoutSweep half = placed.sweep(0.02, 6e9);
            LayoutSweep whole = placed.strip(4.4, 0.1, 7, 7.1).sweep(0.02, 6e9);

            assertTrue(half.basis().size() < 0.7 * whole.basis().size());
            assertEquals(
                    0,
                    distance(Layouts.network(half, 6e9), Layouts.network(whole, 6e9)),
                    Math.max(error(half), error(whole)));
        }
    }

    /** At a low frequency a port across a gap is in series between the other two, of which one goes to ground. */
    @Test
    void lumpedPortsAreWiredAsDrawn() {
        Span across = Span.centred(0, MM);
        var layout = new Layouts()
                .layer(0.5, 3, 0)
                .strip(0, 1, 0, 2)
                .strip(0, 1, 2.4, 4)
                .port(0, 1, 0, true, 0)
                .port(new GeometricPort.Lumped(
                        "end", new Brick(across, new Span(0, 0.5 * MM), Span.at(4 * MM)), Direction.Y))
                .port(new GeometricPort.Lumped(
                        "gap", new Brick(across, Span.at(0.5 * MM), new Span(2 * MM, 2.4 * MM)), Direction.Z));

        Network s = Layouts.network(layout.sweep(0.02, 1e6), 1e6);

        assertEquals(0, s.s(0, 0, 0).subtract(1.0 / 3).abs(), 1e-3);
        assertEquals(0, s.s(0, 1, 0).subtract(2.0 / 3).abs(), 1e-3);
        assertEquals(0, s.s(0, 2, 0).add(2.0 / 3).abs(), 1e-3);
    }

    /** Filled evenly, the box has its lowest resonance at c/2√εr times √(1/a² + 1/b²), which is 8.833 GHz. */
    @Test
    void aResonanceOfTheBoxIsNamed() {
        PlanarShapes shapes =
                stub(1, 3, 4).layer(0.7, 4, 0).covered().box(12, 12).build();
        var oneEnded = new PlanarShapes(
                shapes.x(),
                shapes.z(),
                shapes.stack(),
                shapes.patches(),
                shapes.ports().subList(0, 1));

        assertEquals(List.of(), LayoutProblem.of(oneEnded, 1e9, 8e9).warnings());
        assertTrue(LayoutProblem.of(oneEnded, 1e9, 9e9).warnings().get(0).contains("at 8.833 GHz"));
    }

    /** A wide strip in a thin layer of air is faster than the wave between the planes, which lies mostly in ceramic. */
    @Test
    void aLeakyFeedIsNamed() {
        var layout =
                new Layouts().layer(0.1, 1, 0).line(0, 1, 3).layer(2, 10, 0).covered();

        assertTrue(layout.sweep(0.2, 2e9).warnings().stream().anyMatch(warning -> warning.contains("'p1' is faster")));
    }

    /** The source ends a third of the way to the nearest corner, so a speck beside the port makes it eight times shorter. */
    @Test
    void metalNearAPortOnAWallLeavesNoTraceOfItsSource() {
        Supplier<Layouts> pair =
                () -> new Layouts().layer(1, 4, 0).line(0, 1, 6).strip(1.3, 1, 0.3, 5.7);
        LayoutSweep plain = pair.get().layer(1, 4, 0).covered().box(8, 6).sweep(0.005, 5e9);
        LayoutSweep shorter = pair.get()
                .strip(-0.55, 0.01, 0.05, 0.06)
                .layer(1, 4, 0)
                .covered()
                .box(8, 6)
                .sweep(0.005, 5e9);

        assertEquals(List.of(), plain.warnings());
        assertEquals(0, distance(Layouts.network(plain, 5e9), Layouts.network(shorter, 5e9)), error(shorter));
    }

    /** A shorted stripline has the reactance Z0 tan βl, though the far wall is within the reach of the source. */
    @Test
    void aShortBoxLeavesItsFeedWhole() {
        LayoutSweep sweep = new Layouts()
                .layer(2, 4, 0)
                .strip(0, 1, 0, 2.2)
                .port(0, 1, 0, true, 0)
                .layer(2, 4, 0)
                .covered()
                .box(12, 2.2)
                .sweep(0.005, 5e9);
        double angle = 2 * Math.PI * 5e9 * 2 / PhysicalConstants.SPEED_OF_LIGHT * 2.2 * MM;
        Complex load = Layouts.feed(sweep, 5e9).impedance().multiply(new Complex(0, Math.tan(angle)));
        Complex reflection = load.subtract(50).divide(load.add(50));

        assertEquals(List.of(), sweep.warnings());
        assertEquals(
                0, Layouts.network(sweep, 5e9).s(0, 0, 0).subtract(reflection).abs(), error(sweep));
    }

    @Test
    void aStepOrOtherMetalAtAWallIsWarnedOf() {
        for (double[] piece : new double[][] {{0, 2, 0.5, 3}, {1.3, 1, 0, 3}}) {
            Layouts layout = new Layouts().layer(1, 4, 0).line(0, 1, 6).strip(piece[0], piece[1], piece[2], piece[3]);
            List<String> warnings = warningsOf(layout.box(8, 6));

            assertEquals(1, warnings.size());
            assertTrue(warnings.get(0).contains("'p1' should run straight for 2 mm"), warnings.get(0));
        }
    }

    @Test
    void thickMetalAndAContactInAPointAreWarnedOf() {
        Layouts thick = new Layouts().layer(1, 4, 0).thick(0.1 * MM).line(0, 1, 6);
        Layouts touching =
                new Layouts().layer(1, 4, 0).strip(0, 1, 0, 3).strip(1, 1, 3, 6).port(0, 1, 0, true, 0);

        assertTrue(warningsOf(thick).get(0).contains("100 µm thick"));
        assertTrue(warningsOf(touching).get(0).contains("in a point"));
    }

    private static List<String> warningsOf(Layouts layout) {
        return LayoutProblem.of(layout.build(), 1e9, 1e9).warnings();
    }

    @Test
    void badPortsAreNamed() {
        Layouts line = new Layouts().layer(1, 2, 0).strip(0, 1, 0, 5);

        assertTrue(refusal(line).contains("at least one port"));
        assertTrue(refusal(line.port(0, 1, 0, true, 0).strip(0, 3, -4, -3)).contains("'p1' has metal in the way"));
        assertTrue(refusal(new Layouts().layer(1, 2, 0).strip(0, 1, 0, 5).port(3, 1, 0, true, 0))
                .contains("'p1' does not lie on the end"));
        assertTrue(refusal(new Layouts().layer(1, 2, 0).line(0, 1, 5).box(5, 7)).contains("'p2' must lie on a wall"));
    }

    @Test
    void aMeshTooLargeIsRefusedWithItsSize() {
        Layouts board = new Layouts().layer(1, 9, 0).line(0, 1, 2).strip(300, 500, 0, 500);

        String message = String.valueOf(assertThrows(NoSolutionException.class, () -> board.sweep(0.02, 1e10))
                .getMessage());

        assertTrue(message.matches("a mesh of [\\d,]+ unknowns would need [\\d,]+ MB.*"), message);
    }
}
