package org.wavewright.solver.crosssection.internal.curved;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.wavewright.physics.section.Curve;
import org.wavewright.physics.section.Edge;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.shape.Span;

/**
 * Cuts edges into panels that shrink geometrically towards each focus. With the polynomials' order rising as they do,
 * the error falls exponentially (I. Babuška, B. Q. Guo and E. P. Stephan, Math. Methods Appl. Sci. 12 (1990) 413).
 */
public final class Panels {
    /** The nodes of a panel at each level of refinement. */
    private static final int[] ORDERS = {2, 3, 4, 5, 6, 7, 9, 11};

    public static final int LEVELS = ORDERS.length;

    /** A focus must lie outside the ellipse whose axis is this many times the panel's length. */
    private static final double CLEAR = 1.6;

    private static final double RATIO = 0.25;
    private static final double WIDEST_TURN = 0.3 * Math.PI;
    /** Of a whole edge, which keeps panels well above the rounding of their ends. */
    private static final double SHORTEST = 1e-11;

    /** @param length that below which the field stays unresolved there */
    private record Target(double x, double y, double length) {}

    private final List<Stretch> panels = new ArrayList<>();

    private Panels() {}

    /** @param level from 0 to {@link #LEVELS} - 1 */
    public static GaussRule nodes(int level) {
        return GaussRule.of(ORDERS[level]);
    }

    /** @param edges some of the partition's */
    public static List<Stretch> of(
            Partition partition,
            List<Edge> edges,
            Symmetry symmetry,
            List<Focus> foci,
            ToDoubleFunction<Focus> length) {
        List<Target> targets = foci.stream()
                .map(focus -> new Target(focus.x(), focus.y(), length.applyAsDouble(focus)))
                .toList();
        var cutter = new Panels();
        Set<Edge> wanted = new HashSet<>(edges);
        for (int i = 0; i < partition.edges().size(); i++) {
            Edge edge = partition.edges().get(i);
            Optional<Span> meshed = wanted.contains(edge) ? symmetry.meshed(edge.curve()) : Optional.empty();
            if (meshed.isPresent()) {
                cutter.cut(edge, i, meshed.get().low(), meshed.get().high(), targets);
            }
        }
        return cutter.panels;
    }

    private void cut(Edge edge, int index, double from, double to, List<Target> targets) {
        Curve curve = edge.curve().part(from, to);
        double length = curve.length();
        List<Target> near = targets.stream()
                .filter(target -> room(curve, target) < CLEAR * length)
                .toList();
        if (to - from < SHORTEST || near.isEmpty() && Math.abs(curve.turn()) <= WIDEST_TURN) {
            panels.add(new Stretch(edge, index, from, to));
            return;
        }
        var feet = near.stream()
                .mapToDouble(target -> curve.nearest(target.x, target.y))
                .summaryStatistics();
        double share = feet.getCount() == 0 ? 0.5 : (feet.getMin() + feet.getMax()) / 2;
        double middle = from + (to - from) * Math.max(RATIO, Math.min(1 - RATIO, share));
        // A part is clear of whatever the whole is clear of.
        cut(edge, index, from, middle, near);
        cut(edge, index, middle, to, near);
    }

    private static double room(Curve curve, Target target) {
        return distance(curve.x0() - target.x, curve.y0() - target.y)
                + distance(curve.x1() - target.x, curve.y1() - target.y)
                + 2 * target.length;
    }

    private static double distance(double across, double up) {
        return Math.sqrt(across * across + up * up);
    }
}
