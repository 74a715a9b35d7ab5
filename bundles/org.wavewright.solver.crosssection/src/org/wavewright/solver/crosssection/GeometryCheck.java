package org.wavewright.solver.crosssection;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.wavewright.solver.crosssection.internal.mesh.BadGeometryException;
import org.wavewright.solver.crosssection.internal.mesh.BadGeometryException.Fault;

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
    static List<Fault> faults(List<SectionLayer> layers, boolean covered, List<SectionConductor> conductors) {
        if (conductors.size() > SectionGeometry.MAX_CONDUCTORS) {
            return whole(BadGeometryException.tooMany(conductors.size(), SectionGeometry.MAX_CONDUCTORS));
        }
        if (layers.size() > MOST_LAYERS) {
            return whole("the cross-section has " + layers.size() + " layers; the limit is " + MOST_LAYERS);
        }
        if (conductors.stream().allMatch(SectionConductor::grounded)) {
            return whole("the cross-section has no signal conductor; add one, or make a ground conductor a signal");
        }
        if (covered && layers.isEmpty()) {
            return whole("the cross-section has an upper ground plane but no layer to hold it; add a layer");
        }
        for (SectionLayer layer : layers) {
            if (layer.permittivity() > HIGHEST_PERMITTIVITY) {
                return whole("layer '" + layer.name() + "' has a permittivity of " + layer.permittivity()
                        + "; the limit is 100000");
            }
        }
        double stack = layers.stream().mapToDouble(SectionLayer::thickness).sum();
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < conductors.size() && faults.size() < MOST_FAULTS; i++) {
            checkPlace(conductors, i, covered ? stack : Double.POSITIVE_INFINITY, faults);
        }
        return faults.isEmpty() ? checkProportions(conductors, covered, stack) : faults;
    }

    private static void checkPlace(List<SectionConductor> conductors, int index, double ceiling, List<Fault> faults) {
        SectionConductor conductor = conductors.get(index);
        String subject = "conductor '" + conductor.name() + "' ";
        double margin = TOUCHING * Math.max(conductor.width(), conductor.top());
        OptionalInt place = OptionalInt.of(index);
        if (conductor.bottom() <= margin) {
            faults.add(new Fault(subject + "touches or lies below the lower ground plane; raise it", place));
        } else if (conductor.top() >= ceiling - margin) {
            faults.add(new Fault(
                    subject + "touches or lies above the upper ground plane; lower it or thicken a layer", place));
        }
        for (SectionConductor other : conductors.subList(0, index)) {
            if (conductor.distanceTo(other) <= TOUCHING * Math.max(conductor.width(), other.width())) {
                faults.add(new Fault(
                        subject + "touches or overlaps conductor '" + other.name() + "'; leave a gap between them",
                        place));
                break;
            }
        }
    }

    private static List<Fault> checkProportions(List<SectionConductor> conductors, boolean covered, double stack) {
        double left =
                conductors.stream().mapToDouble(SectionConductor::left).min().orElseThrow();
        double right =
                conductors.stream().mapToDouble(SectionConductor::right).max().orElseThrow();
        double top =
                conductors.stream().mapToDouble(SectionConductor::top).max().orElseThrow();
        if (covered && right - left > WIDEST_BETWEEN_PLANES * stack) {
            return whole("the conductors span more than 10000 times the distance between the ground planes;"
                    + " check the units");
        }
        double size = Math.max(Math.max(Math.abs(left), Math.abs(right)), Math.max(top, stack));
        for (int i = 0; i < conductors.size(); i++) {
            if (conductors.get(i).width() * WIDEST_RANGE < size) {
                return List.of(new Fault(
                        "conductor '" + conductors.get(i).name()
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
