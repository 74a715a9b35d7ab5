package org.wavewright.physics.shape;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Substance;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/**
 * Any solids in a box, whose sides may be open.
 *
 * @param walls the metal of the electric sides
 */
public record SolidShapes(Bounds x, Bounds y, Bounds z, Metal walls, List<Body> bodies, List<GeometricPort> ports)
        implements Shapes {
    /** @param name what messages call it */
    public record Body(String name, Solid solid, Substance substance) {}

    public SolidShapes {
        bodies = List.copyOf(bodies);
        ports = List.copyOf(ports);
    }

    /** Bodies in a box of perfect metal with a corner at the origin, whose sides are in metres. */
    public static SolidShapes inMetalBox(double a, double b, double c, List<Body> bodies) {
        return new SolidShapes(
                Bounds.walls(0, a), Bounds.walls(0, b), Bounds.walls(0, c), Metal.PERFECT, bodies, List.of());
    }

    /** The bounds along an axis. */
    public Bounds along(Direction axis) {
        return List.of(x, y, z).get(axis.ordinal());
    }

    /** What there is at a point within the bounds. */
    public Substance at(double atX, double atY, double atZ) {
        for (int i = bodies.size() - 1; i >= 0; i--) {
            if (bodies.get(i).solid.contains(atX, atY, atZ)) {
                return bodies.get(i).substance;
            }
        }
        return IsotropicDielectric.VACUUM;
    }

    @Override
    public SolidShapes toSolids() {
        return this;
    }

    /** The layers of a stack as bricks, to which more bodies can be added. */
    public static List<Body> layersOf(LayerStack stack, Span x, Span z) {
        var bodies = new ArrayList<Body>();
        for (int i = 0; i < stack.layers().size(); i++) {
            Layer layer = stack.layers().get(i);
            var heights = new Span(stack.heightOf(i), stack.heightOf(i + 1));
            bodies.add(new Body(layer.name(), new Brick(x, heights, z), layer.material()));
        }
        return bodies;
    }
}
