package org.wavewright.solver.planar.internal.mesh;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;

/** The metal of a layout as one merged area in each stratum, within its bounds. */
public final class Artwork {
    /** Of the layout's size: points nearer than this are one. */
    private static final double RESOLUTION = 1e-6;

    /** Of a figure's size: how closely chords follow its curves, before parabolas are fitted to them. */
    private static final double CHORD_ERROR = 1e-5;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private record Piece(Patch patch, Geometry area) {}

    private final PlanarShapes shapes;
    private final double tolerance;
    private final Ruler alongX;
    private final Ruler alongZ;
    private final List<Stratum> strata = new ArrayList<>();
    private final List<List<Piece>> pieces = new ArrayList<>();
    private final List<Geometry> areas = new ArrayList<>();

    /** @throws IllegalArgumentException if no metal lies within the bounds */
    public Artwork(PlanarShapes shapes) {
        this.shapes = shapes;
        var extent = new Envelope();
        for (Patch patch : shapes.patches()) {
            Span x = patch.outline().u();
            Span z = patch.outline().v();
            extent.expandToInclude(new Envelope(x.low(), x.high(), z.low(), z.high()));
        }
        tolerance = RESOLUTION * extent.getDiameter();
        alongX = new Ruler(tolerance);
        alongZ = new Ruler(tolerance);
        extent.expandBy(extent.getDiameter());
        var bounds = new Envelope(
                alongX.snap(Math.max(shapes.x().span().low(), extent.getMinX())),
                alongX.snap(Math.min(shapes.x().span().high(), extent.getMaxX())),
                alongZ.snap(Math.max(shapes.z().span().low(), extent.getMinY())),
                alongZ.snap(Math.min(shapes.z().span().high(), extent.getMaxY())));
        sort(bounds);
        if (strata.isEmpty()) {
            throw new IllegalArgumentException("there is no metal to solve between the floor and the top");
        }
    }

    private void sort(Envelope bounds) {
        LayerStack stack = shapes.stack();
        var heights = new Ruler(RESOLUTION * stack.height());
        IntStream.rangeClosed(0, stack.layers().size()).forEach(count -> heights.snap(stack.heightOf(count)));
        double cover = stack.isCovered() ? stack.height() : Double.POSITIVE_INFINITY;
        var placed = new LinkedHashMap<Piece, Span>();
        var stops = new TreeSet<Double>();
        for (Patch patch : shapes.patches()) {
            Geometry area = areaOf(patch, bounds);
            if (!area.isEmpty()) {
                Span own = heightsOf(patch);
                var span = new Span(heights.snap(own.low()), heights.snap(own.high()));
                placed.put(new Piece(patch, area), span);
                stops.add(span.low());
                stops.add(span.high());
            }
        }
        for (double level : stops) {
            if (level > 0 && level < cover) {
                add(new Stratum(level, level), placed);
            }
        }
        for (double level : stops) {
            Double next = stops.higher(level);
            if (next != null) {
                add(new Stratum(level, next), placed);
            }
        }
    }

    /** A via keeps its heights. Thick metal becomes a sheet, on the interface that it touches or else in its middle. */
    private Span heightsOf(Patch patch) {
        Span heights = patch.heights();
        if (isVia(shapes, patch)) {
            return heights;
        }
        if (isInterface(shapes, heights.low())) {
            return Span.at(heights.low());
        }
        return Span.at(isInterface(shapes, heights.high()) ? heights.high() : heights.low() + heights.length() / 2);
    }

    /** Whether a patch reaches from one interface or sheet to another. Any other is metal with a thickness. */
    public static boolean isVia(PlanarShapes shapes, Patch patch) {
        Span heights = patch.heights();
        return heights.length() > RESOLUTION * shapes.stack().height()
                && isInterface(shapes, heights.low())
                && isInterface(shapes, heights.high());
    }

    private static boolean isInterface(PlanarShapes shapes, double height) {
        LayerStack stack = shapes.stack();
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, stack.layers().size()).mapToDouble(stack::heightOf),
                        shapes.patches().stream()
                                .filter(patch -> patch.heights().length() == 0)
                                .mapToDouble(patch -> patch.heights().low()))
                .anyMatch(level -> Math.abs(level - height) <= RESOLUTION * stack.height());
    }

    private Geometry areaOf(Patch patch, Envelope bounds) {
        Profile outline = patch.outline();
        double size = Math.hypot(outline.u().length(), outline.v().length());
        Geometry area = snapped(outline.toGeometry(CHORD_ERROR * size));
        if (!area.isEmpty() && !bounds.contains(area.getEnvelopeInternal())) {
            area = snapped(OverlayNGRobust.overlay(area, FACTORY.toGeometry(bounds), OverlayNG.INTERSECTION));
        }
        return area;
    }

    private Geometry snapped(Geometry figure) {
        Geometry area = FACTORY.buildGeometry(PolygonExtracter.getPolygons(figure.copy()));
        area.apply((CoordinateFilter) point -> point.setCoordinate(snap(point.x, point.y)));
        area.geometryChanged();
        return area.isValid() ? area : GeometryFixer.fix(area);
    }

    private void add(Stratum stratum, Map<Piece, Span> placed) {
        var own = new ArrayList<Piece>();
        placed.forEach((piece, span) -> {
            if (span.contains(stratum.low()) && span.contains(stratum.high())) {
                own.add(piece);
            }
        });
        if (!own.isEmpty()) {
            strata.add(stratum);
            pieces.add(own);
            areas.add(OverlayNGRobust.union(own.stream().map(Piece::area).toList()));
        }
    }

    Coordinate snap(double x, double z) {
        return new Coordinate(alongX.snap(x), alongZ.snap(z));
    }

    /** The levels from the floor up, and then the spans of vias. */
    public List<Stratum> strata() {
        return List.copyOf(strata);
    }

    /** The metal of a stratum, with z as its y. */
    public Geometry area(int stratum) {
        return areas.get(stratum);
    }

    /** The distance in metres within which two points are one. */
    public double tolerance() {
        return tolerance;
    }

    /** Whether a piece of metal meets another, or a metal wall, only in a point, through which no current is solved. */
    public boolean touchesInAPoint() {
        for (Geometry area : areas) {
            for (int i = 0; i < area.getNumGeometries(); i++) {
                Geometry piece = area.getGeometryN(i);
                if (grazesWall(piece, shapes.x().low(), shapes.x().span().low())
                        || grazesWall(
                                piece, shapes.x().high(), shapes.x().span().high())
                        || IntStream.range(0, i)
                                .anyMatch(k -> piece.isWithinDistance(area.getGeometryN(k), tolerance))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean grazesWall(Geometry piece, Boundary wall, double x) {
        return wall == Boundary.ELECTRIC
                && Stream.of(piece.getCoordinates()).anyMatch(point -> Math.abs(point.x - x) <= tolerance)
                && !runsAlong(piece.getCoordinates(), x);
    }

    private boolean runsAlong(Coordinate[] points, double x) {
        return IntStream.range(1, points.length)
                .anyMatch(i -> Math.abs(points[i - 1].x - x) <= tolerance && Math.abs(points[i].x - x) <= tolerance);
    }

    /** The last patch that covers a point, or else the nearest. */
    Patch patchAt(int stratum, Coordinate point) {
        List<Piece> own = pieces.get(stratum);
        Piece nearest = own.get(0);
        double least = Double.POSITIVE_INFINITY;
        Geometry place = FACTORY.createPoint(point);
        for (int i = own.size() - 1; i >= 0 && least > 0 && own.size() > 1; i--) {
            double distance = own.get(i).area.distance(place);
            if (distance < least) {
                least = distance;
                nearest = own.get(i);
            }
        }
        return nearest.patch;
    }
}
