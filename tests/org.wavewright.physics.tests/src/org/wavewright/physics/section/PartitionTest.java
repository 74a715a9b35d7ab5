package org.wavewright.physics.section;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Coating;
import org.wavewright.physics.shape.Contour;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Offsets;
import org.wavewright.physics.shape.Outline;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/** Areas from elementary geometry, against those that the edges of each part enclose. */
class PartitionTest {
    private static final IsotropicDielectric BOARD = new IsotropicDielectric(4, 0);
    private static final IsotropicDielectric MASK = new IsotropicDielectric(3, 0);
    private static final LayerStack STACK =
            new LayerStack(List.of(new Layer("board", 1, BOARD)), Boundary.OPEN, Metal.PERFECT);

    @Test
    void aCoatingTakesOnlyAirAndIsMitred() {
        var bar = new Rectangle(-1, 1, 2, 0.5);
        var mask = new Coating("mask", MASK, Offsets.grown(bar, 0.1), Optional.of(new Span(1, 1.1)));
        Partition partition = Partition.of(
                new SectionShapes(
                        Bounds.walls(-5, 5),
                        Optional.of(STACK),
                        List.of(signal("bar", bar)),
                        List.of(mask),
                        SectionShapes.Walls.THICK),
                3);

        assertEquals(10, area(partition, "board"), 1e-12);
        assertEquals(10 * 0.1 + 2 * 0.5 * 0.1, area(partition, "mask"), 1e-12);
    }

    @Test
    void arcsStayExactWhereShapesCrossOrGraze() {
        Partition partition = Partition.of(
                SectionShapes.in(
                        STACK,
                        List.of(
                                new Region("rod", new Disc(4, 1.5, 1), MASK, false),
                                signal("wire", new Disc(0, 1.5, 0.5)))),
                2);

        assertEquals(Math.PI, area(partition, "rod"), 1e-12);
        assertEquals(Math.PI / 4, area(partition, "wire"), 1e-12);
        assertEquals(9.5 - (Math.PI / 3 - Math.sqrt(3) / 4), area(partition, "board"), 1e-12);
    }

    /** Steiner's formula, with squares in the two sharp corners. */
    @Test
    void aContourGrowsByItsPerimeter() {
        var half = new Contour(List.of(new Contour.Corner(1, 0, Math.PI), new Contour.Corner(-1, 0, 0)));
        var grown = new Region("coat", Offsets.grown(half, 0.1).get(0), MASK, false);
        Partition partition = Partition.of(new SectionShapes(Bounds.NONE, Optional.empty(), List.of(grown)), 1);

        assertEquals(Math.PI / 2 * 1.21 + 2.2 * 0.1, area(partition, "coat"), 1e-9);
    }

    @Test
    void nearlyCoincidentEdgesAddNoEdge() {
        for (double miss : new double[] {0, 1e-15, 1e-9, -1e-9, 1e-6}) {
            Partition partition = Partition.of(
                    SectionShapes.in(
                            STACK,
                            List.of(
                                    signal("bar", new Rectangle(0, 1 + miss, 1, 0.1)),
                                    signal("sheet", new Rectangle(2, 1 - miss, 1, 0)))),
                    2);

            assertEquals(14, partition.edges().size(), "with a miss of " + miss);
            assertEquals(1, partition.edges().stream().filter(Edge::isSheet).count());
        }
    }

    @Test
    void thePartsOfRandomShapesFillTheFrameAndAgreeWithTheirEdges() {
        var random = new Random(16);
        for (int trial = 0; trial < 150; trial++) {
            var regions = new ArrayList<Region>();
            for (int i = 0; i < 5; i++) {
                // On a coarse grid, so that edges often coincide or graze, and then moved by next to nothing.
                double x = random.nextInt(6) / 2.0 + 1e-7 * random.nextGaussian();
                double y = random.nextInt(6) / 2.0 + 1e-7 * random.nextGaussian();
                double size = 0.5 + random.nextInt(3) / 2.0;
                Profile profile = List.of(
                                new Disc(x, y, size),
                                new Rectangle(x, y, size, 1),
                                Outline.through(x, y, x + size, y + 0.5, x - 0.5, y + 1))
                        .get(random.nextInt(3));
                regions.add(new Region("shape " + i, profile, new IsotropicDielectric(5 + i, 0), false));
            }
            Partition partition = Partition.of(SectionShapes.in(STACK, regions), 1);

            double[] areas = partition.parts().stream()
                    .mapToDouble(part -> area(partition, part.name()))
                    .limit(7)
                    .toArray();
            assertEquals(partition.frame().area(), Arrays.stream(areas).sum(), 1e-5, "trial " + trial);
            assertTrue(Arrays.stream(areas).allMatch(area -> area > -1e-9), "trial " + trial);
            for (int part = 0; part < areas.length; part++) {
                int[] balance = new int[partition.vertices().size()];
                for (Edge edge : partition.edges()) {
                    int sense = (edge.left() == part ? 1 : 0) - (edge.right() == part ? 1 : 0);
                    balance[edge.from()] += sense;
                    balance[edge.to()] -= sense;
                }
                assertArrayEquals(new int[balance.length], balance, "loops close in trial " + trial);
            }
        }
    }

    @Test
    void shortsAreNamed() {
        Region wire = signal("wire", new Disc(0, 2, 0.5));

        assertRefused("'other' touches or overlaps conductor 'wire'", wire, signal("other", new Disc(1, 2, 0.5)));
        assertRefused("'low' touches or overlaps the lower ground plane", signal("low", new Disc(0, 0.5, 0.5)));
        assertRefused(
                "'sheet' touches or overlaps conductor 'wire'", wire, signal("sheet", new Rectangle(0, 2, 0.1, 0)));
        assertRefused("'wire' lies wholly within", wire, new Region("shield", new Disc(0, 2, 1), Metal.PERFECT, true));
    }

    private static void assertRefused(String words, Region... regions) {
        String message = assertThrows(
                        ShortedConductorsException.class,
                        () -> Partition.of(SectionShapes.in(STACK, List.of(regions)), 1))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    private static Region signal(String name, Profile profile) {
        return new Region(name, profile, Metal.PERFECT, false);
    }

    private static double area(Partition partition, String name) {
        int part = partition.parts().stream().map(Part::name).toList().indexOf(name);
        return partition.edges().stream()
                .mapToDouble(edge -> ((edge.left() == part ? 1 : 0) - (edge.right() == part ? 1 : 0))
                        * edge.curve().areaOver(0))
                .sum();
    }
}
