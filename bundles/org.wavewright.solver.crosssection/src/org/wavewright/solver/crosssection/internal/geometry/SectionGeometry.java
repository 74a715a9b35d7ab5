package org.wavewright.solver.crosssection.internal.geometry;

import java.util.List;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;

/**
 * Shapes that have been checked: rectangles of the planes' metal, apart from each other and from the planes, in a stack
 * of isotropic layers without side walls.
 */
public final class SectionGeometry {
    private final SectionShapes shapes;
    private final LayerStack stack;
    private final List<Rectangle> conductors;
    private final List<Rectangle> signals;

    /** @throws IllegalArgumentException naming the conductors, if the shapes are of another kind or cannot lie as given */
    public SectionGeometry(SectionShapes shapes) {
        this.shapes = shapes;
        stack = shapes.stack()
                .filter(layers ->
                        layers.top() != Boundary.MAGNETIC && shapes.x().equals(Bounds.NONE))
                .orElseThrow(() -> new IllegalArgumentException(
                        "this method needs layers on a ground plane, without side walls or a magnetic top"));
        conductors = shapes.regions().stream().map(this::rectangleOf).toList();
        signals = shapes.signals().stream().map(this::rectangleOf).toList();
        List<BadGeometryException.Fault> faults = GeometryCheck.faults(stack, shapes.regions(), conductors);
        if (!faults.isEmpty()) {
            throw new BadGeometryException(faults);
        }
    }

    public SectionShapes shapes() {
        return shapes;
    }

    public LayerStack stack() {
        return stack;
    }

    /** One for each region of the shapes. */
    public List<Rectangle> conductors() {
        return conductors;
    }

    /** The conductors that are not grounded, in the order of the matrices. */
    public List<Rectangle> signals() {
        return signals;
    }

    public boolean isGrounded(int conductor) {
        return shapes.regions().get(conductor).grounded();
    }

    private Rectangle rectangleOf(Region region) {
        if (region.profile() instanceof Rectangle rectangle
                && rectangle.width() > 0
                && region.substance().equals(stack.metal())) {
            return rectangle;
        }
        throw new IllegalArgumentException("this method needs rectangles of some width and of the planes' metal, and '"
                + region.name() + "' is not one");
    }
}
