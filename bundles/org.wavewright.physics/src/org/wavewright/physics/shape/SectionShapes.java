package org.wavewright.physics.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Substance;
import org.wavewright.physics.stack.LayerStack;

/**
 * A structure that is the same at every z.
 *
 * @param stack the layers that the regions lie in, whose metal is also that of the side walls; none for a guide in free
 *     space
 */
public record SectionShapes(Bounds x, Optional<LayerStack> stack, List<Region> regions) implements Shapes {
    /**
     * A part of the cross-section, whose profile is in x and y.
     *
     * @param name what messages call it
     * @param grounded whether a metal is at the potential of the walls, and so carries no signal
     */
    public record Region(String name, Profile profile, Substance substance, boolean grounded) {
        public boolean isSignal() {
            return substance instanceof Metal && !grounded;
        }
    }

    public SectionShapes {
        regions = List.copyOf(regions);
    }

    /** Regions in a stack with no side walls. */
    public static SectionShapes in(LayerStack stack, List<Region> regions) {
        return new SectionShapes(Bounds.NONE, Optional.of(stack), regions);
    }

    /** The conductors that are not grounded, in the order of a line's matrices. */
    public List<Region> signals() {
        return regions.stream().filter(Region::isSignal).toList();
    }

    @Override
    public SolidShapes toSolids() {
        var bodies = new ArrayList<SolidShapes.Body>();
        stack.ifPresent(layers -> bodies.addAll(SolidShapes.layersOf(layers, x.span(), Span.WHOLE_AXIS)));
        for (Region region : regions) {
            var prism = new Prism(region.profile, Direction.Z, Span.WHOLE_AXIS);
            bodies.add(new SolidShapes.Body(region.name, prism, region.substance));
        }
        return new SolidShapes(
                x,
                stack.map(Bounds::of).orElse(Bounds.NONE),
                Bounds.NONE,
                stack.map(LayerStack::metal).orElse(Metal.PERFECT),
                bodies,
                List.of());
    }
}
