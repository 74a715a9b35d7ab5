package org.wavewright.solver.crosssection.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;

/** Shapes that have been checked to be a line: signal conductors and a ground, none shorted, in dielectrics. */
public final class SectionGeometry {
    private static final LayerStack NO_LAYERS = new LayerStack(List.of(), Boundary.OPEN, Metal.PERFECT);

    private final SectionShapes shapes;
    private final List<Region> metals;
    private final List<Rectangle> conductors;
    private final List<Rectangle> signals;
    private final boolean rectangular;

    /** @throws BadGeometryException naming the conductors, if the shapes are no line or cannot lie as given */
    public SectionGeometry(SectionShapes shapes) {
        this.shapes = shapes;
        metals = shapes.regions().stream()
                .filter(region -> region.substance() instanceof Metal)
                .toList();
        conductors = metals.stream().map(SectionGeometry::boxOf).toList();
        signals = shapes.signals().stream().map(SectionGeometry::boxOf).toList();
        GeometryCheck.checkLine(shapes, media());
        rectangular = GeometryCheck.checkPlaces(shapes)
                && media().stream().allMatch(medium -> medium.permittivityAt(0).isIsotropic());
    }

    /** @throws BadGeometryException naming the conductors, if they cannot lie as given */
    public static void checkPlaces(SectionShapes shapes) {
        GeometryCheck.checkPlaces(shapes);
    }

    public static Rectangle boxOf(Region region) {
        Profile profile = region.profile();
        return profile instanceof Rectangle rectangle ? rectangle : Rectangle.of(profile.u(), profile.v());
    }

    /** The same with each dielectric held at its values at a frequency in hertz; for 0, at its stated values. */
    public SectionGeometry at(double frequency) {
        return media().stream().anyMatch(MaterialModel::isDispersive)
                ? new SectionGeometry(ConstantMedia.of(shapes, frequency))
                : this;
    }

    public SectionShapes shapes() {
        return shapes;
    }

    /**
     * Whether it is only separate rectangles of the planes' conductivity in isotropic layers on a floor, whose Green's
     * function is known.
     */
    public boolean isRectangular() {
        return rectangular;
    }

    /** It has no layers if the shapes have no stack. */
    public LayerStack stack() {
        return shapes.stack().orElse(NO_LAYERS);
    }

    /** The regions that are metal. */
    public List<Region> metals() {
        return metals;
    }

    /** The box about each of the {@link #metals}. */
    public List<Rectangle> conductors() {
        return conductors;
    }

    /** The boxes about the conductors that are not grounded, in the order of the matrices. */
    public List<Rectangle> signals() {
        return signals;
    }

    public boolean isGrounded(int conductor) {
        return metals.get(conductor).grounded();
    }

    /** The materials of the layers, the other regions and the coatings. */
    public List<MaterialModel> media() {
        var media = new ArrayList<MaterialModel>();
        stack().layers().forEach(layer -> media.add(layer.material()));
        for (Region region : shapes.regions()) {
            if (region.substance() instanceof MaterialModel medium) {
                media.add(medium);
            }
        }
        shapes.coatings().forEach(coating -> media.add(coating.material()));
        return media;
    }
}
