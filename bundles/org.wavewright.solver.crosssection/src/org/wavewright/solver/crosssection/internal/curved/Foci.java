package org.wavewright.solver.crosssection.internal.curved;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Permittivity;
import org.wavewright.physics.section.Curve;
import org.wavewright.physics.section.Edge;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.section.Vertex;

/** Finds the corners and narrows of a partition. Short edges of dielectrics play no part, so they never set the cost. */
public final class Foci {
    /** How far a dense dielectric beside a metal corner lowers its power; a right angle goes from 2/3 to 1/2. */
    private static final double DENSE = 0.17;
    /** How far a dielectric's corner lowers it for each half turn; a right angle goes from 1 to 2/3. */
    private static final double BENT = 0.67;
    /** A dielectric's corner that is nearer to metal than this share of a conductor counts as so far. */
    private static final double NEAREST = 0.03;
    /** The resistance of a bar gathers within a few thicknesses of its corners. */
    private static final double THICKNESSES = 4;

    private static final double THIN = 1e-2;
    private static final double FLAT = 1e-3;

    /** An edge as it leaves a vertex. */
    private record Ray(double angle, Edge edge) {}

    private final Partition partition;
    private final List<Edge> edges;
    private final List<Edge> metal;
    private final boolean forLoss;
    private final Map<Integer, Double> perimeters = new HashMap<>();
    private final Map<Integer, Double> areas = new HashMap<>();
    private final List<Edge> signals;
    private final double reach;

    /**
     * @param edges those of the partition that are to be meshed
     * @param forLoss whether the resistance is wanted too
     */
    public Foci(Partition partition, List<Edge> edges, boolean forLoss) {
        this.partition = partition;
        this.edges = edges;
        this.forLoss = forLoss;
        metal = edges.stream().filter(edge -> partition.metalOf(edge) >= 0).toList();
        for (Edge edge : metal) {
            perimeters.merge(
                    partition.metalOf(edge),
                    (edge.isSheet() ? 2 : 1) * edge.curve().length(),
                    Double::sum);
        }
        for (Edge edge : partition.edges()) {
            areas.merge(edge.left(), edge.curve().areaOver(0), Double::sum);
            areas.merge(edge.right(), -edge.curve().areaOver(0), Double::sum);
        }
        signals = metal.stream().filter(edge -> conductor(edge) >= 0).toList();
        List<Edge> grounds = metal.stream().filter(edge -> conductor(edge) < 0).toList();
        reach = signals.stream()
                .mapToDouble(edge -> size(edge)
                        + 2 * distance(edge.curve().x0(), edge.curve().y0(), grounds))
                .max()
                .orElseThrow();
    }

    /** About how far from the signal conductors their field is strong, in metres. */
    public double reach() {
        return reach;
    }

    public List<Focus> all() {
        var rays = new TreeMap<Integer, List<Ray>>();
        for (Edge edge : edges) {
            for (Edge leaving : List.of(edge, edge.reversed())) {
                double angle =
                        Math.atan2(leaving.curve().tangentY(0), leaving.curve().tangentX(0));
                rays.computeIfAbsent(leaving.from(), vertex -> new ArrayList<>())
                        .add(new Ray(angle, leaving));
            }
        }
        var foci = new ArrayList<Focus>();
        rays.forEach((vertex, about) -> {
            if (about.stream().noneMatch(ray -> isOnFrame(ray.edge))) {
                about.sort(Comparator.comparingDouble(Ray::angle));
                foci.add(corner(partition.vertices().get(vertex), about));
            }
        });
        for (Edge arc : edges) {
            if (!arc.curve().isStraight()) {
                edges.forEach(other -> narrow(arc, other).ifPresent(foci::add));
            }
        }
        return foci;
    }

    private Focus corner(Vertex at, List<Ray> about) {
        var permittivities = about.stream()
                .filter(ray -> !partition.isMetal(ray.edge.left()))
                .mapToDouble(ray -> permittivity(ray.edge.left()))
                .summaryStatistics();
        double contrast = permittivities.getCount() > 1
                ? (permittivities.getMax() - permittivities.getMin())
                        / (permittivities.getMax() + permittivities.getMin())
                : 0;
        List<Ray> onMetal =
                about.stream().filter(ray -> partition.metalOf(ray.edge) >= 0).toList();
        if (onMetal.isEmpty()) {
            double bend =
                    about.size() == 2 ? Math.abs(about.get(1).angle - about.get(0).angle - Math.PI) / Math.PI : 0.5;
            double scale = Math.max(distance(at.x(), at.y(), metal), NEAREST * smallestSignal());
            // A change of anisotropy alone makes a corner too.
            return focus(at.x(), at.y(), scale, 1 - BENT * Math.max(contrast, NEAREST) * Math.min(bend, 0.75));
        }
        Edge edge = onMetal.get(0).edge;
        double wedge = widestOpening(onMetal);
        double clearance = distance(
                at.x(),
                at.y(),
                metal.stream()
                        .filter(other -> conductor(other) != conductor(edge))
                        .toList());
        double scale = Math.min(size(edge), clearance);
        double depth = ((Metal) partition.parts().get(partition.metalOf(edge)).substance()).skinDepth(1);
        if (Math.abs(wedge - Math.PI) < FLAT) {
            scale = edge.curve().isStraight()
                    ? scale
                    : Math.sqrt(scale * Math.abs(edge.curve().radius()));
        } else if (forLoss && depth > 0 && thickness(edge) > 0 && wedge > Math.PI) {
            scale = Math.min(scale, THICKNESSES * thickness(edge));
        }
        double power = Math.PI / wedge - DENSE * contrast * (edge.isSheet() ? 0 : 1);
        boolean thin = depth > 0 && thickness(edge) > 0 && thickness(edge) < THIN * size(edge);
        return new Focus(at.x(), at.y(), scale, power, remoteness(at.x(), at.y()), depth, thin);
    }

    private double widestOpening(List<Ray> onMetal) {
        double widest = 0;
        for (int i = 0; i < onMetal.size(); i++) {
            double next = i + 1 < onMetal.size() ? onMetal.get(i + 1).angle : onMetal.get(0).angle + 2 * Math.PI;
            if (!partition.isMetal(onMetal.get(i).edge.left())) {
                widest = Math.max(widest, next - onMetal.get(i).angle);
            }
        }
        return widest > FLAT ? widest : Math.PI;
    }

    /** Across a gap g beside an arc of radius r, the field gathers within √(g r). */
    private Optional<Focus> narrow(Edge arc, Edge other) {
        Curve curve = arc.curve();
        double radius = Math.abs(curve.radius());
        Curve facing = other.curve();
        double foot = facing.nearest(curve.centreX(), curve.centreY());
        double across = (facing.isStraight() ? facing.x(foot) : facing.centreX()) - curve.centreX();
        double up = (facing.isStraight() ? facing.y(foot) : facing.centreY()) - curve.centreY();
        double apart = Math.hypot(across, up);
        if (apart < FLAT * FLAT * radius) {
            return Optional.empty();
        }
        boolean shielded = partition.metalOf(arc) >= 0 && partition.metalOf(other) >= 0;
        if (shielded && conductor(arc) == conductor(other)) {
            return Optional.empty();
        }
        for (int sense = -1; sense <= 1; sense += 2) {
            double x = curve.centreX() + sense * radius * across / apart;
            double y = curve.centreY() + sense * radius * up / apart;
            double gap = facing.distanceTo(x, y);
            if (gap < radius && curve.distanceTo(x, y) < FLAT * radius) {
                double width = Math.sqrt(gap * radius);
                // Against a dielectric the gathering is mild, and is followed only as far as the mesh is refined.
                return Optional.of(
                        shielded ? focus(x, y, width, 1) : focus(x, y, Math.max(width, radius / 2), 1 - DENSE));
            }
        }
        return Optional.empty();
    }

    private Focus focus(double x, double y, double scale, double power) {
        return new Focus(x, y, scale, power, remoteness(x, y), 0, false);
    }

    private double remoteness(double x, double y) {
        return 1 + Math.pow(distance(x, y, signals) / reach, 3);
    }

    private double smallestSignal() {
        return signals.stream().mapToDouble(this::size).min().orElseThrow();
    }

    private double permittivity(int part) {
        Permittivity value = ((MaterialModel) partition.parts().get(part).substance()).permittivityAt(0);
        return Math.sqrt(value.x().abs() * value.y().abs());
    }

    /** The width plus the thickness of an edge's metal, if that is a bar. */
    private double size(Edge edge) {
        return perimeters.getOrDefault(partition.metalOf(edge), 0.0) / 2;
    }

    private double thickness(Edge edge) {
        return Math.max(0, areas.getOrDefault(partition.metalOf(edge), 0.0)) / size(edge);
    }

    private int conductor(Edge edge) {
        return partition.parts().get(partition.metalOf(edge)).conductor();
    }

    private static boolean isOnFrame(Edge edge) {
        return edge.left() == Partition.OUTSIDE || edge.right() == Partition.OUTSIDE;
    }

    private static double distance(double x, double y, List<Edge> edges) {
        double least = Double.POSITIVE_INFINITY;
        for (Edge edge : edges) {
            least = Math.min(least, edge.curve().distanceTo(x, y));
        }
        return least;
    }
}
