package org.wavewright.solver.section.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wavewright.core.NoSolutionException;
import org.wavewright.numerics.DisjointSets;
import org.wavewright.physics.section.Curve;
import org.wavewright.physics.section.Edge;
import org.wavewright.physics.section.Part;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;

/** Finds where the field is, takes all other triangles away, and numbers the conductors as {@link Mesh#terminals} does. */
final class Terminals {
    private final SectionShapes shapes;
    private final Partition partition;
    private final List<Edge> edges;
    private final int signals;

    /** For each edge, the room of the triangles on its left and right; negative if there is none. */
    private final int[][] rooms;

    private final int[] terminals;
    private final List<Integer> owners = new ArrayList<>();

    Terminals(SectionShapes shapes, Partition partition, Triangulation mesh) {
        this.shapes = shapes;
        this.partition = partition;
        edges = partition.edges();
        signals = shapes.signals().size();
        rooms = new int[edges.size()][];
        Arrays.setAll(rooms, edge -> new int[] {-1, -1});
        terminals = new int[edges.size()];
        List<Triangle> triangles = mesh.triangles();
        DisjointSets groups = findRooms(mesh, triangles);
        Set<Integer> wanted = wantedRooms();
        for (int i = 0; i < triangles.size(); i++) {
            if (!wanted.contains(groups.lowest(i))) {
                mesh.remove(triangles.get(i));
            }
        }
        for (int[] sides : rooms) {
            Arrays.setAll(sides, side -> wanted.contains(sides[side]) ? sides[side] : -1);
        }
        if (wanted.isEmpty()) {
            throw new NoSolutionException("the cross-section leaves no room for a field");
        }
        numberConductors(triangles.size());
    }

    /** The conductor on an edge. */
    int of(int edge) {
        return terminals[edge];
    }

    /** As {@link Mesh#owners}. */
    List<Integer> owners() {
        return List.copyOf(owners);
    }

    /** Whether there is no signal conductor. */
    boolean areGrounded() {
        return signals == 0;
    }

    boolean hasField(int edge, boolean onLeft) {
        return rooms[edge][onLeft ? 0 : 1] >= 0;
    }

    boolean bordersField(int edge) {
        return hasField(edge, true) || hasField(edge, false);
    }

    /** Those of the distant frame that the field reaches. */
    List<Edge> openEdges() {
        return withField().mapToObj(edges::get).filter(this::isOpen).toList();
    }

    /** The box round the field. */
    Rectangle box() {
        List<Curve> curves =
                withField().mapToObj(edge -> edges.get(edge).curve()).toList();
        return Rectangle.of(span(curves, true), span(curves, false));
    }

    private static Span span(List<Curve> curves, boolean across) {
        var range = curves.stream()
                .flatMapToDouble(curve ->
                        IntStream.rangeClosed(0, 8).mapToDouble(i -> across ? curve.x(i / 8.0) : curve.y(i / 8.0)))
                .summaryStatistics();
        return new Span(range.getMin(), range.getMax());
    }

    private IntStream withField() {
        return IntStream.range(0, edges.size()).filter(this::bordersField);
    }

    /** A room is a set of triangles that no metal divides. */
    private DisjointSets findRooms(Triangulation mesh, List<Triangle> triangles) {
        var numbers = new HashMap<Triangle, Integer>();
        triangles.forEach(triangle -> numbers.put(triangle, numbers.size()));
        var groups = new DisjointSets(triangles.size());
        for (int number = 0; number < triangles.size(); number++) {
            Triangle triangle = triangles.get(number);
            for (int i = 0; i < 3; i++) {
                int edge = mesh.edge(triangle.vertex(i), triangle.vertex(i + 1));
                Triangle neighbour = mesh.left(triangle.vertex(i + 1), triangle.vertex(i));
                if (neighbour != null && (edge < 0 || !edges.get(edge).isSheet())) {
                    groups.join(number, numbers.getOrDefault(neighbour, number));
                }
                if (edge >= 0) {
                    Curve whole = edges.get(edge).curve();
                    Curve piece = mesh.curve(triangle.vertex(i), triangle.vertex(i + 1));
                    double along = (piece.x1() - piece.x0()) * whole.tangentX(0.5)
                            + (piece.y1() - piece.y0()) * whole.tangentY(0.5);
                    rooms[edge][along > 0 ? 0 : 1] = number;
                }
            }
        }
        for (int[] sides : rooms) {
            Arrays.setAll(sides, side -> sides[side] < 0 ? -1 : groups.lowest(sides[side]));
        }
        return groups;
    }

    private Set<Integer> wantedRooms() {
        if (signals > 0) {
            return roomsAt(edge -> conductorOf(edge) >= 0);
        }
        Set<Integer> closed = roomsAt(edge -> true);
        closed.removeAll(roomsAt(this::isOpen));
        return closed.isEmpty() ? roomsAt(edge -> true) : closed;
    }

    private Set<Integer> roomsAt(Predicate<Edge> kind) {
        var found = new HashSet<Integer>();
        withField().filter(edge -> kind.test(edges.get(edge))).forEach(edge -> Arrays.stream(rooms[edge])
                .forEach(found::add));
        found.remove(-1);
        return found;
    }

    private int conductorOf(Edge edge) {
        int metal = partition.metalOf(edge);
        return metal == Partition.OUTSIDE
                ? Part.NONE
                : partition.parts().get(metal).conductor();
    }

    private boolean isOpen(Edge edge) {
        if (edge.left() != Partition.OUTSIDE && edge.right() != Partition.OUTSIDE) {
            return false;
        }
        Curve curve = edge.curve();
        Rectangle frame = partition.frame();
        boolean upright = Math.abs(curve.tangentY(0)) > 0.5;
        Bounds bounds = upright ? shapes.x() : shapes.y();
        boolean low = upright
                ? curve.x0() < frame.left() + frame.width() / 2
                : curve.y0() < frame.bottom() + frame.height() / 2;
        return (low ? bounds.low() : bounds.high()) == Boundary.OPEN;
    }

    /** The frame is metal, unless it would be the only wall of a line, and so a return path that is not there. */
    private void numberConductors(int roomCount) {
        boolean metalFrame = signals == 0 || Domain.hasWall(shapes);
        IntPredicate isMetal =
                edge -> conductorOf(edges.get(edge)) != Part.NONE || metalFrame && isOpen(edges.get(edge));
        int[] metalEdges = withField().filter(isMetal).toArray();
        // The members are the vertices, the rooms, the ground and the signals.
        int firstRoom = partition.vertices().size();
        int ground = firstRoom + roomCount;
        var outlines = new DisjointSets(firstRoom);
        var lines = new DisjointSets(ground + 1 + signals);
        for (int edge : metalEdges) {
            int from = edges.get(edge).from();
            outlines.join(from, edges.get(edge).to());
            Arrays.stream(rooms[edge]).filter(room -> room >= 0).forEach(room -> lines.join(from, firstRoom + room));
        }
        IntStream.range(0, signals).forEach(owners::add);
        Arrays.fill(terminals, Mesh.FREE);
        var numbers = new HashMap<Integer, Integer>();
        for (int edge : metalEdges) {
            int signal = Math.max(Part.GROUND, conductorOf(edges.get(edge)));
            // Two outlines of one conductor that share a field could only be joined by a wire along some path.
            terminals[edge] =
                    numbers.computeIfAbsent(outlines.lowest(edges.get(edge).from()), outline -> {
                        if (lines.join(edges.get(edge).from(), ground + 1 + signal)) {
                            return signal + 1;
                        }
                        owners.add(signal);
                        return owners.size();
                    });
        }
        for (int signal = 0; signal < signals; signal++) {
            if (lines.lowest(ground + 1 + signal) != lines.lowest(ground)) {
                throw new NoSolutionException("conductor '"
                        + shapes.signals().get(signal).name() + "' has no ground for its current to return on");
            }
        }
    }
}
