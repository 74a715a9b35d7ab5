package org.wavewright.physics.shape;

import java.util.List;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.stack.LayerStack;

/** Metal of any outline in a stack of layers, whose metal is also that of the side walls. */
public record PlanarShapes(Bounds x, Bounds z, LayerStack stack, List<Patch> patches, List<GeometricPort> ports)
        implements Shapes {
    /**
     * A piece of metal, whose outline is in x and z. A via is a patch that reaches from one height to another.
     *
     * @param name what messages call it
     * @param heights from its underside to its top, which are equal for thin metal
     * @param foil the thickness in metres that thin metal has for its loss alone, or 0 if that is not known
     */
    public record Patch(String name, Profile outline, Span heights, Metal metal, double foil) {
        public Patch(String name, Profile outline, Span heights, Metal metal) {
            this(name, outline, heights, metal, 0);
        }

        /** In metres: that of its heights or of its foil. */
        public double thickness() {
            return Math.max(heights.length(), foil);
        }

        public SolidShapes.Body toBody() {
            return new SolidShapes.Body(name, new Prism(outline, Direction.Y, heights), metal);
        }
    }

    public PlanarShapes {
        patches = List.copyOf(patches);
        ports = List.copyOf(ports);
    }

    @Override
    public SolidShapes toSolids() {
        List<SolidShapes.Body> bodies = SolidShapes.layersOf(stack, x.span(), z.span());
        patches.forEach(patch -> bodies.add(patch.toBody()));
        return new SolidShapes(x, Bounds.of(stack), z, stack.metal(), bodies, ports);
    }
}
