package org.wavewright.solver.cavity.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.cavity.Tlm.region;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wavewright.physics.shape.Brick;
import org.wavewright.solver.cavity.HoeferCavities;
import org.wavewright.solver.cavity.Tlm;
import org.wavewright.solver.cavity.internal.mesh.MeshFamily;

class GeometryTest {
    @Test
    void findsTheMirrorPlanes() {
        assertEquals(
                List.of(0, 1, 2),
                Symmetry.of(HoeferCavities.CASES.get(3).cavity()).axes());
        assertEquals(
                List.of(1, 2), Symmetry.of(HoeferCavities.CASES.get(4).cavity()).axes());
        assertEquals(
                List.of(0, 1),
                Symmetry.of(Cavity.of(HoeferCavities.STEPS.get(1).step().shapes()))
                        .axes());
    }

    @Test
    void partsThatAbutMakeNoPlaneAndNoEdge() {
        Blocks blocks = Blocks.of(withMetal(region(0, 3, 0, 4, 0, 10), region(3, 10, 0, 4, 0, 10)));

        assertEquals(List.of(1, 2, 1), List.of(blocks.count(0), blocks.count(1), blocks.count(2)));
        assertEquals(List.of(), Edge.allOf(blocks, Walls.METAL));
    }

    @Test
    void tellsTheRimOfASheetFromTheEdgeOfABrick() {
        assertEquals(
                List.of(new Edge(0, 1, 1, Edge.Kind.KNIFE)),
                Edge.allOf(Blocks.of(withMetal(region(4, 4, 0, 3, 0, 10))), Walls.METAL));
        assertEquals(
                List.of(new Edge(0, 1, 1, Edge.Kind.METAL_CORNER)),
                Edge.allOf(Blocks.of(withMetal(region(0, 4, 0, 3, 0, 10))), Walls.METAL));
    }

    @Test
    void everyFaceLiesOnAMeshLine() {
        var random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            double[] at = random.doubles(6, 0.1, 9.9).sorted().toArray();
            Brick brick = region(at[0], at[3], at[1], at[4], at[2], at[5]);
            Cavity cavity = withMetal(brick);
            MeshFamily family = trial % 2 == 0 ? Tlm.graded(cavity, 0.01) : Tlm.uniform(cavity, 1e-3, 0.01);
            for (int axis = 0; axis < 3; axis++) {
                double[] lines = family.mesh(3).axis(axis).lines();
                assertTrue(Arrays.binarySearch(lines, brick.along(axis).low()) >= 0);
                assertTrue(Arrays.binarySearch(lines, brick.along(axis).high()) >= 0);
            }
        }
    }

    private static Cavity withMetal(Brick... metals) {
        return new Cavity(0.01, 0.01, 0.01, List.of(), List.of(metals), Walls.METAL);
    }
}
