package org.wavewright.solver.crosssection.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.wavewright.core.product.LineProvider;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.section.ShortedConductorsException;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.crosssection.internal.geometry.BadGeometryException.Fault;

/** Finds what makes a cross-section unsolvable. */
final class GeometryCheck {
    /** Gaps below this share of the conductors' size are rounding errors of a zero. */
    private static final double TOUCHING = 1e-8;

    private static final double WIDEST_BETWEEN_PLANES = 1e4;
    private static final double WIDEST_RANGE = 1e8;
    private static final double HIGHEST_PERMITTIVITY = 1e5;
    private static final int MOST_LAYERS = 64;
    private static final int MOST_FAULTS = 20;

    private GeometryCheck() {}

    /** @throws BadGeometryException if the shapes are no line, or are beyond the limits */
    static void checkLine(SectionShapes shapes, List<MaterialModel> media) {
        List<Layer> layers = shapes.stack().map(LayerStack::layers).orElse(List.of());
        long conductors = shapes.regions().stream()
                .filter(region -> region.substance() instanceof Metal)
                .count();
        if (conductors > LineProvider.MOST_CONDUCTORS) {
            refuse(whole(BadGeometryException.tooMany(conductors, LineProvider.MOST_CONDUCTORS)));
        }
        if (layers.size() > MOST_LAYERS) {
            refuse(whole("the cross-section has " + layers.size() + " layers; the limit is " + MOST_LAYERS));
        }
        if (shapes.signals().isEmpty()) {
            refuse(whole("the cross-section has no signal conductor; add one, or make a ground conductor a signal."
                    + " A hollow or dielectric guide needs the method full-wave"));
        }
        if (shapes.stack().filter(LayerStack::isCovered).isPresent() && layers.isEmpty()) {
            refuse(whole(BadGeometryException.NO_LAYER_UNDER_COVER));
        }
        List<Boundary> sides = List.of(
                shapes.x().low(),
                shapes.x().high(),
                shapes.y().low(),
                shapes.y().high());
        if (sides.contains(Boundary.PERIODIC) || sides.contains(Boundary.MAGNETIC)) {
            refuse(whole("this method takes no magnetic wall and no periodic cell"));
        }
        if (conductors == shapes.signals().size() && !sides.contains(Boundary.ELECTRIC)) {
            refuse(whole("the cross-section has no ground for the current to return in; make a conductor a ground, or"
                    + " add a ground plane"));
        }
        if (!media.stream().allMatch(MaterialModel::isDielectric)) {
            refuse(whole("this method takes no magnetic or gyrotropic material"));
        }
        layers.forEach(layer -> checkPermittivity("layer '" + layer.name(), layer.material()));
        shapes.coatings().forEach(each -> checkPermittivity("coating '" + each.name(), each.material()));
        for (Region region : shapes.regions()) {
            if (region.substance() instanceof MaterialModel medium) {
                checkPermittivity("dielectric '" + region.name(), medium);
            }
        }
    }

    /**
     * Returns whether the shapes are only separate rectangles of the planes' conductivity, in layers on a floor.
     *
     * @throws BadGeometryException with the first few faults, if a signal conductor is shorted
     */
    static boolean checkPlaces(SectionShapes shapes) {
        List<Region> regions = shapes.regions();
        if (regions.isEmpty()) {
            return false;
        }
        if (areRectangles(shapes)) {
            LayerStack stack = shapes.stack().orElseThrow();
            List<Rectangle> conductors =
                    regions.stream().map(SectionGeometry::boxOf).toList();
            double ceiling = stack.isCovered() ? stack.height() : Double.POSITIVE_INFINITY;
            List<Fault> faults = new ArrayList<>();
            for (int i = 0; i < conductors.size() && faults.size() < MOST_FAULTS; i++) {
                checkPlace(regions, conductors, i, ceiling, faults);
            }
            // Grounds may touch each other and the planes, which the partition then tells from a short.
            if (faults.stream().noneMatch(fault -> regions.get(fault.conductor().getAsInt())
                    .grounded())) {
                refuse(faults);
                refuse(checkProportions(regions, conductors, stack.isCovered(), stack.height()));
                return true;
            }
        }
        try {
            Rectangle extent = Partition.extent(shapes);
            Partition.of(shapes, extent.width() + extent.height());
            return false;
        } catch (ShortedConductorsException shorted) {
            int region = regions.indexOf(shapes.signals().get(shorted.signal()));
            throw new BadGeometryException(
                    List.of(new Fault(String.valueOf(shorted.getMessage()), OptionalInt.of(region))));
        }
    }

    private static boolean areRectangles(SectionShapes shapes) {
        return shapes.x().equals(Bounds.NONE)
                && shapes.walls().hasFloor()
                && shapes.coatings().isEmpty()
                && shapes.stack()
                        .filter(stack -> shapes.regions().stream()
                                .allMatch(region -> region.profile() instanceof Rectangle rectangle
                                        && rectangle.width() > 0
                                        && region.substance() instanceof Metal metal
                                        && metal.conductivity() == stack.metal().conductivity()
                                        && metal.conductivity() == stack.floor().conductivity()
                                        && (!stack.isCovered()
                                                || metal.conductivity()
                                                        == stack.cover().conductivity())))
                        .isPresent();
    }

    private static void checkPermittivity(String subject, MaterialModel medium) {
        double permittivity = medium.nominal().permittivity();
        if (permittivity > HIGHEST_PERMITTIVITY) {
            refuse(whole(subject + "' has a permittivity of " + permittivity + "; the limit is 100000"));
        }
    }

    private static void refuse(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw new BadGeometryException(faults);
        }
    }

    private static void checkPlace(
            List<Region> regions, List<Rectangle> conductors, int index, double ceiling, List<Fault> faults) {
        Rectangle conductor = conductors.get(index);
        String subject = "conductor '" + regions.get(index).name() + "' ";
        double margin = TOUCHING * Math.max(conductor.width(), conductor.top());
        OptionalInt place = OptionalInt.of(index);
        if (conductor.bottom() <= margin) {
            faults.add(new Fault(subject + "touches or lies below the lower ground plane; raise it", place));
        } else if (conductor.top() >= ceiling - margin) {
            faults.add(new Fault(
                    subject + "touches or lies above the upper ground plane; lower it or thicken a layer", place));
        }
        for (int i = 0; i < index; i++) {
            Rectangle other = conductors.get(i);
            if (conductor.distanceTo(other) <= TOUCHING * Math.max(conductor.width(), other.width())) {
                faults.add(new Fault(
                        subject + "touches or overlaps conductor '"
                                + regions.get(i).name() + "'; leave a gap between them",
                        place));
                break;
            }
        }
    }

    private static List<Fault> checkProportions(
            List<Region> regions, List<Rectangle> conductors, boolean covered, double stack) {
        double left = conductors.stream().mapToDouble(Rectangle::left).min().orElseThrow();
        double right = conductors.stream().mapToDouble(Rectangle::right).max().orElseThrow();
        double top = conductors.stream().mapToDouble(Rectangle::top).max().orElseThrow();
        if (covered && right - left > WIDEST_BETWEEN_PLANES * stack) {
            return whole("the conductors span more than 10000 times the distance between the ground planes;"
                    + " check the units");
        }
        double size = Math.max(Math.max(Math.abs(left), Math.abs(right)), Math.max(top, stack));
        for (int i = 0; i < conductors.size(); i++) {
            if (conductors.get(i).width() * WIDEST_RANGE < size) {
                return List.of(new Fault(
                        "conductor '" + regions.get(i).name()
                                + "' is narrower than 1e-8 of the size of the cross-section; check the units",
                        OptionalInt.of(i)));
            }
        }
        return List.of();
    }

    private static List<Fault> whole(String message) {
        return List.of(new Fault(message, OptionalInt.empty()));
    }
}
