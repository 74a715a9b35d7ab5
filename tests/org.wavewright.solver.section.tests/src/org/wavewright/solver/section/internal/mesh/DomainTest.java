package org.wavewright.solver.section.internal.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Outline;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

class DomainTest {
    private static final double SIDE = 4e-3;

    private static Mesh mesh(SectionShapes shapes) {
        return Domain.ofLine(shapes, 10e9, 1e-3, () -> {}).mesh(3, true);
    }

    private static SectionShapes.Region metal(Profile profile) {
        return new SectionShapes.Region("m", profile, Metal.PERFECT, false);
    }

    private static SectionShapes microstrip(double film) {
        var layers = List.of(
                new Layer("board", 0.5e-3, new IsotropicDielectric(4, 0)),
                new Layer("film", film, new IsotropicDielectric(3, 0)));
        return SectionShapes.in(
                new LayerStack(layers, Boundary.OPEN, Metal.PERFECT),
                List.of(metal(new Rectangle(0, 0.5e-3 + film, 1e-3, 35e-6))));
    }

    /** A folded or missing cell would change the area. */
    private static double area(Mesh mesh) {
        double sum = 0;
        for (Mesh.Cell cell : mesh.cells()) {
            double signed = 0;
            for (int i = 0; i < 3; i++) {
                signed += (i == 1 ? -1 : 1)
                        * mesh.sides().get(cell.sides()[i]).curve().areaOver(mesh.ys()[cell.vertices()[0]]);
            }
            sum += Math.abs(signed);
        }
        return sum;
    }

    @Test
    void cellsFillTheFieldAmongOverlappingAndTouchingShapes() {
        var random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            double radius = 1e-4 + 5e-4 * random.nextDouble();
            double lift = trial % 2 == 0 ? 0 : 1e-3 * Math.pow(random.nextDouble(), 4);
            var wire = new Disc(1e-3 + 2e-3 * random.nextDouble(), 1e-3 + radius + lift, radius);
            var sleeve =
                    new Disc(wire.centreU(), wire.centreV(), radius * (1 + 0.5 * Math.pow(random.nextDouble(), 3)));
            Outline wedge = Outline.through(
                    0.2e-3, 0.3e-3, 3.5e-3, 0.5e-3 + 2e-3 * random.nextDouble(), 3e-3 * random.nextDouble(), 3e-3);
            var stack = new LayerStack(
                    List.of(
                            new Layer("board", 1e-3, new IsotropicDielectric(4, 0)),
                            new Layer("air", 3e-3, IsotropicDielectric.VACUUM)),
                    Boundary.ELECTRIC,
                    Metal.PERFECT);
            var regions = List.of(
                    new SectionShapes.Region("wedge", wedge, new IsotropicDielectric(2, 0), false),
                    new SectionShapes.Region("sleeve", sleeve, new IsotropicDielectric(3, 0), false),
                    metal(wire));
            Mesh mesh = mesh(new SectionShapes(Bounds.walls(0, SIDE), Optional.of(stack), regions));
            assertEquals(SIDE * SIDE - wire.area(), area(mesh), 1e-6 * SIDE * SIDE, "trial " + trial);
            assertTrue(mesh.cells().size() < 3000, mesh.cells().size() + " cells in trial " + trial);
        }
    }

    @Test
    void thinLayerDoesNotSetTheCost() {
        int thick = mesh(microstrip(50e-6)).cells().size();
        int thin = mesh(microstrip(50e-9)).cells().size();
        assertTrue(thin < 3 * thick, thin + " cells against " + thick);
    }

    @Test
    void groundStripsThatDoNotTouchAreTerminalsOfTheirOwn() {
        var stack = new LayerStack(
                List.of(new Layer("board", 1e-3, new IsotropicDielectric(4, 0))), Boundary.OPEN, Metal.PERFECT);
        var regions = List.of(
                new SectionShapes.Region("left", new Rectangle(-2e-3, 1e-3, 1e-3, 0), Metal.PERFECT, true),
                metal(new Rectangle(-0.5e-3, 1e-3, 1e-3, 0)),
                new SectionShapes.Region("right", new Rectangle(1e-3, 1e-3, 1e-3, 0), Metal.PERFECT, true));
        assertEquals(List.of(0, -1, -1), mesh(SectionShapes.in(stack, regions)).owners());
    }
}
