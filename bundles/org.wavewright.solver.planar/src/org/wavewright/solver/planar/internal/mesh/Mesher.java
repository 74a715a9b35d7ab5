package org.wavewright.solver.planar.internal.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.planar.internal.mesh.Element.Course;
import org.wavewright.solver.planar.internal.mesh.Plan.Arrow;
import org.wavewright.solver.planar.internal.mesh.Tiling.Tile;

/** Meshes a layout. Levels that a via joins share one plan, so that its footprint is the same at both its ends. */
public final class Mesher {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final PlanarShapes shapes;
    private final Artwork artwork;
    private final List<Stratum> strata;
    private final Optional<Seam> seam;
    private final List<Gap> gaps = new ArrayList<>();
    private final List<Gap> exits = new ArrayList<>();
    private final List<Gap> mirrors = new ArrayList<>();
    private final double tolerance;

    private Mesher(PlanarShapes shapes, List<Gap> wanted, Optional<Seam> seam) {
        this.shapes = shapes;
        this.seam = seam;
        artwork = new Artwork(shapes);
        strata = artwork.strata();
        tolerance = artwork.tolerance();
        for (Gap gap : wanted) {
            Coordinate start = artwork.snap(gap.x0(), gap.z0());
            Coordinate end = artwork.snap(gap.x1(), gap.z1());
            gaps.add(new Gap(gap.height(), start.x, start.y, end.x, end.y));
        }
        exits.addAll(gaps);
        for (int stratum = 0; stratum < strata.size(); stratum++) {
            addWalls(stratum);
        }
    }

    /**
     * Merges the metal that overlaps, and leaves out what lies beyond the bounds.
     *
     * @param wavelength the shortest in the dielectric, in metres
     * @throws IllegalArgumentException if there is no metal, or it needs too many elements
     */
    public static Mesh mesh(PlanarShapes shapes, List<Gap> gaps, double wavelength) {
        return new Mesher(shapes, gaps, Optional.empty()).mesh(wavelength);
    }

    /** As {@link #mesh}, for the cell of a periodic structure. */
    public static Mesh cell(PlanarShapes shapes, Seam seam, double wavelength) {
        return new Mesher(shapes, List.of(), Optional.of(seam)).mesh(wavelength);
    }

    private void addWalls(int stratum) {
        Envelope box = artwork.area(stratum).getEnvelopeInternal();
        double height = strata.get(stratum).low();
        Span x = shapes.x().span();
        Span z = shapes.z().span();
        addWall(shapes.x().low(), new Gap(height, x.low(), box.getMinY(), x.low(), box.getMaxY()));
        addWall(shapes.x().high(), new Gap(height, x.high(), box.getMinY(), x.high(), box.getMaxY()));
        addWall(shapes.z().low(), new Gap(height, box.getMinX(), z.low(), box.getMaxX(), z.low()));
        addWall(shapes.z().high(), new Gap(height, box.getMinX(), z.high(), box.getMaxX(), z.high()));
    }

    private void addWall(Boundary kind, Gap line) {
        if (kind == Boundary.ELECTRIC) {
            exits.add(line);
        } else if (kind == Boundary.MAGNETIC) {
            mirrors.add(line);
        }
    }

    private Mesh mesh(double wavelength) {
        var elements = new ArrayList<Element>();
        for (List<Integer> group : groups()) {
            Plan plan = planOf(group);
            Cutter.cut(plan, seam);
            Map<Arrow, Arrow> twins = twinsAcrossSeam(plan);
            var edges = new Edges(plan, side -> twins.containsKey(side) || goesOn(side, group), depthOf(group));
            List<Tile> tiles = Tiling.of(plan, edges, twins, wavelength);
            for (int bit = 0; bit < group.size(); bit++) {
                for (Tile tile : tiles) {
                    if ((tile.metal() >> bit & 1) != 0) {
                        elements.add(element(tile, group.get(bit), (tile.metal() & viasOf(group)) != 0));
                    }
                }
            }
        }
        return Mesh.join(strata, elements, exits, seam, tolerance);
    }

    private long viasOf(List<Integer> group) {
        return IntStream.range(0, group.size())
                .filter(bit -> strata.get(group.get(bit)).isVia())
                .mapToLong(bit -> 1L << bit)
                .sum();
    }

    /** The current of a via crowds into its rim, which takes more polynomials than an edge does. */
    private static Course towardsRim(Course course) {
        return new Course(course.squeeze(), course.order() + (course.squeeze() == Squeeze.NONE ? 0 : 2));
    }

    private Element element(Tile tile, int stratum, boolean isFootprint) {
        Patch patch = artwork.patchAt(stratum, tile.shape().at(0.5, 0.5));
        double thickness = Artwork.isVia(shapes, patch) ? 0 : patch.thickness();
        Course u = isFootprint ? towardsRim(tile.u()) : tile.u();
        Course v = isFootprint ? towardsRim(tile.v()) : tile.v();
        return new Element(tile.shape(), u, v, stratum, patch.metal(), thickness);
    }

    private List<List<Integer>> groups() {
        var groups = new ArrayList<List<Integer>>();
        double reach = -1;
        List<Integer> upwards = IntStream.range(0, strata.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        stratum -> strata.get(stratum).low()))
                .toList();
        for (int stratum : upwards) {
            if (strata.get(stratum).low() > reach) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(stratum);
            reach = Math.max(reach, strata.get(stratum).high());
        }
        if (groups.stream().anyMatch(group -> group.size() > Long.SIZE)) {
            throw new IllegalArgumentException("vias can join at most " + Long.SIZE / 2 + " levels of metal");
        }
        return groups;
    }

    private Plan planOf(List<Integer> group) {
        var lines = new ArrayList<Geometry>();
        var locators = new ArrayList<IndexedPointInAreaLocator>();
        var ends = new ArrayList<Coordinate>();
        for (int stratum : group) {
            lines.add(artwork.area(stratum).getBoundary());
            locators.add(new IndexedPointInAreaLocator(artwork.area(stratum)));
            for (Gap gap : gaps) {
                if (isAt(gap, stratum)) {
                    Coordinate[] line = {new Coordinate(gap.x0(), gap.z0()), new Coordinate(gap.x1(), gap.z1())};
                    lines.add(FACTORY.createLineString(line));
                    ends.addAll(List.of(line));
                }
            }
        }
        var merger = new LineMerger();
        merger.add(OverlayNGRobust.union(lines));
        var plan = new Plan(tolerance);
        for (Object line : merger.getMergedLineStrings()) {
            Coordinate[] points = ((LineString) Objects.requireNonNull(line)).getCoordinates();
            for (Coordinate[] run : Runs.of(points)) {
                long left = metalBeside(run, 1, locators);
                long right = metalBeside(run, -1, locators);
                if ((left | right) != 0) {
                    plan.add(run, left, right);
                }
            }
        }
        ends.forEach(end -> plan.locate(end).ifPresent(plan::split));
        return plan;
    }

    private long metalBeside(Coordinate[] run, int sign, List<IndexedPointInAreaLocator> locators) {
        int chord = (run.length - 1) / 2;
        Coordinate point = new LineSegment(run[chord], run[chord + 1]).pointAlongOffset(0.5, sign * tolerance / 8);
        long metal = 0;
        for (int bit = 0; bit < locators.size(); bit++) {
            metal |= locators.get(bit).locate(point) == Location.INTERIOR ? 1L << bit : 0;
        }
        return metal;
    }

    private boolean isAt(Gap gap, int stratum) {
        return !strata.get(stratum).isVia() && Math.abs(strata.get(stratum).low() - gap.height()) <= tolerance;
    }

    private boolean goesOn(Arrow side, List<Integer> group) {
        return Stream.concat(exits.stream(), mirrors.stream())
                .anyMatch(line -> line.passes(side.from.point, tolerance)
                        && line.passes(side.to().point, tolerance)
                        && (side.metal == 0 || side.twin().metal == 0)
                        && group.stream().anyMatch(stratum -> isAt(line, stratum)));
    }

    private Map<Arrow, Arrow> twinsAcrossSeam(Plan plan) {
        var twins = new LinkedHashMap<Arrow, Arrow>();
        for (Arrow side : plan.sides()) {
            Optional<Coordinate> start = seam.flatMap(ends -> ends.partnerOf(side.from.point, tolerance));
            Optional<Coordinate> end = seam.flatMap(ends -> ends.partnerOf(side.to().point, tolerance));
            if (start.isEmpty() || end.isEmpty() || start.get().y != end.get().y || side.points.length > 2) {
                continue;
            }
            for (Arrow other : plan.sides()) {
                for (Arrow arrow : List.of(other, other.twin())) {
                    if (arrow.from.point.distance(start.get()) <= tolerance
                            && arrow.to().point.distance(end.get()) <= tolerance) {
                        twins.put(side, arrow);
                    }
                }
            }
        }
        return twins;
    }

    /** The least distance from one of the levels to another level, the floor or the cover. */
    private double depthOf(List<Integer> group) {
        var planes = new ArrayList<>(List.of(0.0));
        if (shapes.stack().isCovered()) {
            planes.add(shapes.stack().height());
        }
        strata.forEach(stratum -> planes.add(stratum.low()));
        return group.stream()
                .flatMapToDouble(stratum -> planes.stream()
                        .mapToDouble(
                                plane -> Math.abs(plane - strata.get(stratum).high())))
                .filter(distance -> distance > 0)
                .min()
                .orElseThrow();
    }
}
