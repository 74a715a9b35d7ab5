package org.wavewright.physics.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Substance;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;

/**
 * A structure that is the same at every z.
 *
 * @param stack the layers that the regions lie in, whose metal is also that of the side walls; none for a guide in free
 *     space
 * @param coatings which take only the place of air, an earlier one before a later
 */
public record SectionShapes(
        Bounds x, Optional<LayerStack> stack, List<Region> regions, List<Coating> coatings, Walls walls)
        implements Shapes {
    /**
     * The ground planes and the side walls.
     *
     * @param hasFloor false if the stack has air beneath it
     * @param thickness in metres; infinite for metal so thick that it does not matter
     */
    public record Walls(boolean hasFloor, double thickness) {
        public static final Walls THICK = new Walls(true, Double.POSITIVE_INFINITY);
    }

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
        coatings = List.copyOf(coatings);
    }

    /** Without coatings, and with any stack on its floor. */
    public SectionShapes(Bounds x, Optional<LayerStack> stack, List<Region> regions) {
        this(x, stack, regions, List.of(), Walls.THICK);
    }

    /** Regions in a stack with no side walls. */
    public static SectionShapes in(LayerStack stack, List<Region> regions) {
        return new SectionShapes(Bounds.NONE, Optional.of(stack), regions);
    }

    /** The conductors that are not grounded, in the order of a line's matrices. */
    public List<Region> signals() {
        return regions.stream().filter(Region::isSignal).toList();
    }

    /** What ends it below and above. */
    public Bounds y() {
        Bounds onFloor = stack.map(Bounds::of).orElse(Bounds.NONE);
        return walls.hasFloor
                ? onFloor
                : new Bounds(new Span(Double.NEGATIVE_INFINITY, onFloor.span().high()), Boundary.OPEN, onFloor.high());
    }

    @Override
    public SolidShapes toSolids() {
        var bodies = new ArrayList<SolidShapes.Body>();
        coatings.forEach(coating -> bodies.addAll(0, coating.bodies(x.span())));
        stack.stream()
                .flatMap(layers -> SolidShapes.layersOf(layers, x.span(), Span.WHOLE_AXIS).stream())
                .filter(layer -> coatings.isEmpty() || !layer.substance().equals(IsotropicDielectric.VACUUM))
                .forEach(bodies::add);
        for (Region region : regions) {
            var prism = new Prism(region.profile, Direction.Z, Span.WHOLE_AXIS);
            bodies.add(new SolidShapes.Body(region.name, prism, region.substance));
        }
        return new SolidShapes(
                x, y(), Bounds.NONE, stack.map(LayerStack::metal).orElse(Metal.PERFECT), bodies, List.of());
    }
}
