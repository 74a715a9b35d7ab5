package org.wavewright.solver.crosssection.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.wavewright.core.product.LineProvider;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes.Region;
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

    /** Returns the first few faults; none if the cross-section can be solved. */
    static List<Fault> faults(LayerStack stack, List<Region> regions, List<Rectangle> conductors) {
        List<Layer> layers = stack.layers();
        boolean covered = stack.isCovered();
        if (conductors.size() > LineProvider.MOST_CONDUCTORS) {
            return whole(BadGeometryException.tooMany(conductors.size(), LineProvider.MOST_CONDUCTORS));
        }
        if (layers.size() > MOST_LAYERS) {
            return whole("the cross-section has " + layers.size() + " layers; the limit is " + MOST_LAYERS);
        }
        if (regions.stream().noneMatch(Region::isSignal)) {
            return whole("the cross-section has no signal conductor; add one, or make a ground conductor a signal");
        }
        if (covered && layers.isEmpty()) {
            return whole("the cross-section has an upper ground plane but no layer to hold it; add a layer");
        }
        for (Layer layer : layers) {
            if (layer.dielectric().permittivity() > HIGHEST_PERMITTIVITY) {
                return whole("layer '" + layer.name() + "' has a permittivity of "
                        + layer.dielectric().permittivity() + "; the limit is 100000");
            }
        }
        double height = stack.height();
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < conductors.size() && faults.size() < MOST_FAULTS; i++) {
            checkPlace(regions, conductors, i, covered ? height : Double.POSITIVE_INFINITY, faults);
        }
        return faults.isEmpty() ? checkProportions(regions, conductors, covered, height) : faults;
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
