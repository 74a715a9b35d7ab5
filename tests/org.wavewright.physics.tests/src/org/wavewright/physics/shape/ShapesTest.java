package org.wavewright.physics.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

class ShapesTest {
    private static final IsotropicDielectric ALUMINA = new IsotropicDielectric(9.9, 1e-4);
    private static final Metal GOLD = new Metal(4.1e7);
    private static final LayerStack BOARD =
            new LayerStack(List.of(new Layer("board", 1, ALUMINA)), Boundary.OPEN, GOLD);

    @Test
    void theChordsOfADiscKeepToTheDeviation() {
        var random = new Random(1);
        for (int i = 0; i < 50; i++) {
            var disc = new Disc(random.nextGaussian(), random.nextGaussian(), Math.exp(random.nextGaussian()));
            double deviation = disc.radius() * Math.pow(10, -5 * random.nextDouble());
            Geometry polygon = disc.toGeometry(deviation);
            var centre = polygon.getFactory().createPoint(new Coordinate(disc.centreU(), disc.centreV()));

            assertEquals(disc.radius(), polygon.getBoundary().distance(centre), deviation * (1 + 1e-6));
        }
    }

    @Test
    void aUnionJoinsWhatTouchesAndKeepsHoles() {
        List<Rectangle> frameAndIsland = List.of(
                new Rectangle(0, 0, 3, 1),
                new Rectangle(0, 2, 3, 1),
                new Rectangle(0, 0, 1, 3),
                new Rectangle(2, 0, 1, 3),
                new Rectangle(5, 5, 1, 2));
        List<Outline> pieces = Outline.union(frameAndIsland, 1e-6);

        assertEquals(
                List.of(2.0, 8.0), pieces.stream().map(Outline::area).sorted().toList());
        assertTrue(pieces.stream().noneMatch(piece -> piece.contains(1.5, 1.5)));
        assertTrue(pieces.stream()
                .allMatch(piece -> piece.polygon().getExteriorRing().getNumPoints() == 5));
    }

    @Test
    void anOutlineThatCrossesItselfIsRefusedWithThePlace() {
        var refusal = assertThrows(IllegalArgumentException.class, () -> Outline.through(0, 0, 2, 2, 2, 0, 0, 2));

        assertTrue(refusal.getMessage().contains("(1.0 m, 1.0 m): self-intersection"), refusal.getMessage());
    }

    @Test
    void aSectionIsTheSameAtEveryZ() {
        var strip = new SectionShapes.Region("strip", new Rectangle(-1, 1, 2, 0.1), GOLD, false);
        SolidShapes solids = SectionShapes.in(BOARD, List.of(strip)).toSolids();

        for (double z : new double[] {-1e9, 0, 7}) {
            assertEquals(GOLD, solids.at(0.5, 1.05, z));
            assertEquals(ALUMINA, solids.at(1e6, 0.5, z));
            assertEquals(IsotropicDielectric.VACUUM, solids.at(1.5, 1.05, z));
        }
    }

    @Test
    void aLayoutLiesInXAndZAndAViaDisplacesTheLayer() {
        var pad = new PlanarShapes.Patch("pad", Outline.through(0, 0, 4, 0, 0, 8), Span.at(1), GOLD);
        var via = new PlanarShapes.Patch("via", new Disc(1, 2, 0.25), new Span(0, 1), GOLD);
        SolidShapes solids =
                new PlanarShapes(Bounds.NONE, Bounds.cell(0, 8), BOARD, List.of(pad, via), List.of()).toSolids();

        assertEquals(GOLD, solids.at(0.5, 1, 6));
        assertEquals(ALUMINA, solids.at(6, 1, 0.5));
        assertEquals(GOLD, solids.at(1, 0.5, 2.2));
        assertEquals(ALUMINA, solids.at(1.2, 0.5, 2.2));
    }
}
