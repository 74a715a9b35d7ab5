package org.wavewright.solver.planar.internal.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Outline;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

class MesherTest {
    private static final LayerStack BOARD =
            new LayerStack(List.of(new Layer("board", 1, new IsotropicDielectric(3, 0))), Boundary.OPEN, Metal.PERFECT);

    private static PlanarShapes shapes(Collection<? extends Profile> figures) {
        List<Patch> patches = figures.stream()
                .map(figure -> new Patch("metal", figure, Span.at(1), Metal.PERFECT))
                .toList();
        return new PlanarShapes(Bounds.NONE, Bounds.NONE, BOARD, patches, List.of());
    }

    private static Mesh mesh(Profile... figures) {
        return Mesher.mesh(shapes(List.of(figures)), List.of(), 100);
    }

    @Test
    void teeIsFourRectangles() {
        Mesh mesh = mesh(new Rectangle(0, 0, 9, 1), new Rectangle(4, 0.5, 1, 5));

        assertEquals(4, mesh.elements().size());
        assertEquals(3, mesh.junctions().size());
    }

    @Test
    void edgesThatMissByRoundingLeaveNoSliver() {
        assertEquals(
                1,
                mesh(new Rectangle(0, 0, 3, 1), new Rectangle(3 + 1e-9, -1e-9, 3, 1 + 3e-9))
                        .elements()
                        .size());
    }

    @Test
    void metalOnlyOnTheFloorIsRefused() {
        var shapes = new PlanarShapes(
                Bounds.NONE,
                Bounds.NONE,
                BOARD,
                List.of(new Patch("metal", new Rectangle(0, 0, 1, 1), Span.at(0), Metal.PERFECT)),
                List.of());

        assertThrows(IllegalArgumentException.class, () -> Mesher.mesh(shapes, List.of(), 100));
    }

    /** The elements must have the metal's area, and their loose sides must add up to its outline. */
    @Test
    void randomFiguresAreCoveredWithNoCrack() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 60); seed++) {
            var random = new Random(seed);
            List<Profile> figures =
                    Stream.generate(() -> figure(random)).limit(2 + seed % 4).toList();
            Geometry metal = new Artwork(shapes(figures)).area(0);

            Mesh mesh = Mesher.mesh(shapes(figures), List.of(), 5 + 30 * random.nextDouble());

            double area = mesh.elements().stream().mapToDouble(MesherTest::area).sum();
            assertEquals(metal.getArea(), area, 1e-3 * area, "seed " + seed);
            double sides = mesh.elements().stream()
                    .flatMapToDouble(element -> IntStream.range(0, 4).mapToDouble(side -> length(element, side)))
                    .sum();
            double joined = mesh.junctions().stream()
                    .mapToDouble(junction -> 2 * length(mesh.elements().get(junction.element()), junction.side()))
                    .sum();
            assertEquals(metal.getLength(), sides - joined, 1e-3 * metal.getLength(), "seed " + seed);
            assertTrue(
                    mesh.elements().size() < 400,
                    "seed " + seed + " has " + mesh.elements().size());
        }
    }

    private static Profile figure(Random random) {
        double x = 6 * random.nextDouble();
        double z = 6 * random.nextDouble();
        double length = 1 + 6 * random.nextDouble();
        double width = 0.3 + 2 * random.nextDouble();
        double cos = Math.cos(x * z);
        double sin = Math.sin(x * z);
        return switch (random.nextInt(4)) {
            case 0 -> new Disc(x, z, width);
            case 1 ->
                Outline.through(
                        x,
                        z,
                        x + length * cos,
                        z + length * sin,
                        x + length * cos - width * sin,
                        z + length * sin + width * cos,
                        x - width * sin,
                        z + width * cos);
            case 2 -> new Rectangle(x, z, length, width);
            default -> new Rectangle(x, z, width, length);
        };
    }

    private static double area(Element element) {
        double[] place = new double[6];
        double sum = 0;
        for (int k = 0; k < 4; k++) {
            element.shape().locate(0.5 + (k / 2 - 0.5) / Math.sqrt(3), 0.5 + (k % 2 - 0.5) / Math.sqrt(3), place);
            sum += Math.abs(place[2] * place[5] - place[3] * place[4]) / 4;
        }
        return sum;
    }

    private static double length(Element element, int side) {
        return IntStream.range(0, 16)
                .mapToDouble(k -> element.shape()
                        .onSide(side, k / 16.0)
                        .distance(element.shape().onSide(side, (k + 1) / 16.0)))
                .sum();
    }
}
