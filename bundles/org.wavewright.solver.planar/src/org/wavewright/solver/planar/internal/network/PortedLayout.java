package org.wavewright.solver.planar.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.GeometricPort;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.planar.internal.feed.FeedAxis;
import org.wavewright.solver.planar.internal.fill.Mirror;
import org.wavewright.solver.planar.internal.fill.ThinMetal;
import org.wavewright.solver.planar.internal.medium.LayeredMedium;
import org.wavewright.solver.planar.internal.mesh.Artwork;
import org.wavewright.solver.planar.internal.mesh.Gap;
import org.wavewright.solver.planar.internal.mesh.Mesh;
import org.wavewright.solver.planar.internal.mesh.Mesher;
import org.wavewright.solver.planar.internal.mesh.Stratum;

/** A finite layout whose ports have been checked, with the metal that they add to it. */
public final class PortedLayout {
    private final PlanarShapes shapes;
    private final Artwork artwork;
    private final boolean boxed;
    private final Mirror mirror;
    private final double densest;
    private final Envelope extent = new Envelope();
    private final List<Patch> added = new ArrayList<>();
    private final List<Gap> cuts = new ArrayList<>();
    private final List<Feed> feeds = new ArrayList<>();
    private final Map<Integer, LumpedSource> lumped = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();
    private double residue;

    /**
     * @param highest the top of the band, in hertz
     * @throws IllegalArgumentException if the layout has no ports, or they or its sides cannot be solved
     */
    public PortedLayout(PlanarShapes shapes, double highest) {
        this.shapes = shapes;
        if (shapes.ports().isEmpty()) {
            throw new IllegalArgumentException("S-parameters need at least one port");
        }
        boxed = hasAll(Boundary.ELECTRIC);
        if (!boxed && !hasAll(Boundary.OPEN)) {
            throw new IllegalArgumentException(
                    "between ports, the full-wave method needs metal walls on all four sides or on none");
        }
        artwork = new Artwork(shapes);
        ThinMetal.contactWarning(artwork).ifPresent(warnings::add);
        densest = new LayeredMedium(shapes.stack(), new double[0], List.of())
                .at(highest)
                .largestWavenumber();
        for (int stratum = 0; stratum < artwork.strata().size(); stratum++) {
            extent.expandToInclude(artwork.area(stratum).getEnvelopeInternal());
        }
        var sides = new LinkedHashMap<List<Object>, List<Integer>>();
        for (int port = 0; port < shapes.ports().size(); port++) {
            GeometricPort own = shapes.ports().get(port);
            if (own instanceof GeometricPort.Edge edge) {
                sides.computeIfAbsent(List.of(edge.normal(), edge.ascending()), side -> new ArrayList<>())
                        .add(port);
            } else if (own instanceof GeometricPort.Lumped gap) {
                LumpedSource source = LumpedSource.of(gap, artwork);
                added.add(source.bridge(gap.name()));
                cuts.addAll(source.cuts());
                lumped.put(port, source);
            } else {
                throw error(own, "is the face of a guide, and a layout needs one on an edge or across a gap");
            }
        }
        sides.values().forEach(this::addFeed);
        if (!boxed) {
            requireClearWays();
        }
        mirror = Symmetry.of(shapes, artwork, extent);
    }

    private boolean hasAll(Boundary kind) {
        return Stream.of(shapes.x(), shapes.z()).allMatch(bounds -> bounds.low() == kind && bounds.high() == kind);
    }

    private void addFeed(List<Integer> ports) {
        List<GeometricPort.Edge> edges = ports.stream()
                .map(port -> (GeometricPort.Edge) shapes.ports().get(port))
                .toList();
        Direction normal = edges.get(0).normal();
        int sense = edges.get(0).ascending() ? 1 : -1;
        double step = 0;
        for (GeometricPort.Edge edge : edges) {
            step = Math.max(step, Math.max(edge.across().length(), 1.5 * depth(edge)));
            if (densest * (edge.across().length() + 0.8 * depth(edge)) > Math.PI) {
                warnings.add("The feed of port '" + edge.name() + "' is wide enough for a second mode at the top of the"
                        + " band. The port takes only the first.");
            }
        }
        Span walls = (normal == Direction.X ? shapes.x() : shapes.z()).span();
        Span metal = normal == Direction.X
                ? new Span(extent.getMinX(), extent.getMaxX())
                : new Span(extent.getMinY(), extent.getMaxY());
        if (boxed) {
            var axis = new FeedAxis(normal, sense, sense > 0 ? walls.low() : walls.high());
            feeds.add(new Feed(axis, ports, edges, fitSource(axis, walls, edges, Math.min(step, 1 / densest))));
        } else {
            step = Math.min(step, 2 / densest);
            var axis = new FeedAxis(normal, sense, (sense > 0 ? metal.low() : metal.high()) - sense * step);
            feeds.add(new Feed(axis, ports, edges, step));
        }
        edges.forEach(edge -> extend(feeds.get(feeds.size() - 1), edge));
    }

    /** Shortens the source at a wall until it is clear of all corners, grades the mesh behind it, and returns its length. */
    private double fitSource(FeedAxis axis, Span walls, List<GeometricPort.Edge> edges, double longest) {
        List<WallClearance> clearances = edges.stream()
                .map(edge -> WallClearance.of(edge, 2 * depth(edge), walls.length(), edges, axis, artwork))
                .toList();
        double length = clearances.stream().mapToDouble(own -> own.clear() / 3).reduce(longest, Math::min);
        for (WallClearance clearance : clearances) {
            GeometricPort.Edge edge = clearance.edge();
            residue = Math.max(residue, clearance.residue(densest));
            clearance.warning().ifPresent(warnings::add);
            clearance.grading(length).forEach(inward -> cuts.add(axis.cut(edge.across(), heightOf(edge), inward)));
        }
        return length;
    }

    private void extend(Feed feed, GeometricPort.Edge edge) {
        double end = feed.axis().inward(edge.position());
        Coordinate inside = feed.axis().point(end + 8 * artwork.tolerance(), middle(edge.across()));
        double height = heightOf(edge);
        Patch strip = shapes.patches().stream()
                .filter(patch -> patch.outline().contains(inside.x, inside.y))
                .filter(patch -> Math.abs(middle(patch.heights()) - height)
                        <= patch.heights().length() / 2 + 1e-6 * height)
                .min(Comparator.comparingDouble(patch -> patch.heights().length()))
                .orElseThrow(() -> error(edge, "does not lie on the end of a strip"));
        if (boxed) {
            if (Math.abs(end) > 4 * artwork.tolerance()) {
                throw error(edge, "must lie on a wall of the box, and is " + Notation.format(end, "m", 3) + " from it");
            }
            cuts.add(feed.axis().cut(edge.across(), height, feed.step()));
            return;
        }
        Span heights = Artwork.isVia(shapes, strip) ? Span.at(height) : strip.heights();
        added.add(new Patch(
                edge.name(),
                feed.axis().piece(edge.across(), -Feed.PIECES * feed.step(), end),
                heights,
                strip.metal(),
                strip.foil()));
        // One more cut keeps the lines from slanted corners out of the feed.
        for (int piece = isSlanted(strip) ? -1 : 0; piece <= Feed.PIECES; piece++) {
            cuts.add(feed.axis().cut(edge.across(), height, -piece * feed.step()));
        }
    }

    private boolean isSlanted(Patch patch) {
        Coordinate[] corners = patch.outline().toGeometry(extent.getDiameter()).getCoordinates();
        return IntStream.range(1, corners.length)
                .anyMatch(i ->
                        Math.min(Math.abs(corners[i].x - corners[i - 1].x), Math.abs(corners[i].y - corners[i - 1].y))
                                > artwork.tolerance());
    }

    private void requireClearWays() {
        var ways = new LinkedHashMap<GeometricPort.Edge, Geometry>();
        double slack = 4 * artwork.tolerance();
        for (Feed feed : feeds) {
            for (GeometricPort.Edge edge : feed.edges()) {
                double end = feed.axis().inward(edge.position());
                Geometry way = feed.axis()
                        .piece(edge.across(), -Feed.PIECES * feed.step(), end - 2 * slack)
                        .toGeometry(0);
                int level = levelAt(artwork.strata(), edge.edge().y().low());
                if (artwork.area(level).distance(way) < slack) {
                    throw error(edge, "has metal in the way of its feed, which goes on straight behind it");
                }
                ways.forEach((other, taken) -> {
                    if (levelAt(artwork.strata(), other.edge().y().low()) == level && taken.distance(way) < slack) {
                        throw error(edge, "has a feed that runs into that of port '" + other.name() + "'");
                    }
                });
                ways.put(edge, way);
            }
        }
    }

    /** That of the sheet on which a port lies. */
    private double heightOf(GeometricPort.Edge edge) {
        return artwork.strata()
                .get(levelAt(artwork.strata(), edge.edge().y().low()))
                .low();
    }

    /** The distance from a port to the floor or the cover, whichever is nearer. */
    private double depth(GeometricPort.Edge edge) {
        double height = edge.edge().y().low();
        return shapes.stack().isCovered() ? Math.min(height, shapes.stack().height() - height) : height;
    }

    /** The level that is nearest to a height. */
    static int levelAt(List<Stratum> strata, double height) {
        return IntStream.range(0, strata.size())
                .filter(stratum -> !strata.get(stratum).isVia())
                .boxed()
                .min(Comparator.comparingDouble(
                        stratum -> Math.abs(strata.get(stratum).low() - height)))
                .orElseThrow(() -> new IllegalArgumentException("there is no metal for a port to lie on"));
    }

    static double middle(Span span) {
        return (span.low() + span.high()) / 2;
    }

    static IllegalArgumentException error(GeometricPort port, String complaint) {
        return new IllegalArgumentException("port '" + port.name() + "' " + complaint);
    }

    /** @throws IllegalArgumentException if it needs too many elements */
    Mesh mesh() {
        var patches = new ArrayList<>(added);
        patches.addAll(shapes.patches());
        Bounds x = mirror.plane().isEmpty()
                ? shapes.x()
                : new Bounds(
                        new Span(mirror.plane().getAsDouble(), shapes.x().span().high()),
                        Boundary.MAGNETIC,
                        shapes.x().high());
        return Mesher.mesh(
                new PlanarShapes(x, shapes.z(), shapes.stack(), patches, List.of()), cuts, 2 * Math.PI / densest);
    }

    public PlanarShapes shapes() {
        return shapes;
    }

    public int ports() {
        return shapes.ports().size();
    }

    public Mirror mirror() {
        return mirror;
    }

    public boolean isBoxed() {
        return boxed;
    }

    /** Of the metal that was drawn, with z as its y. */
    Envelope extent() {
        return extent;
    }

    /** The largest wavenumber of any layer in the band, in rad/m. */
    double densest() {
        return densest;
    }

    /** The error in S from what is left of the sources at the walls. */
    double residue() {
        return residue;
    }

    List<Feed> feeds() {
        return feeds;
    }

    /** By the index of their port. */
    Map<Integer, LumpedSource> lumped() {
        return lumped;
    }

    List<String> warnings() {
        return warnings;
    }
}
