package org.wavewright.solver.section.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.Permittivity;
import org.wavewright.physics.material.Surface;
import org.wavewright.physics.section.Curve;
import org.wavewright.physics.section.Edge;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;

/**
 * The part of a cross-section that carries the field, meshed for a range of frequencies. An open one ends at a distant
 * frame. What a shield hides from the signal conductors is left out, as is the outside of a hollow guide.
 */
public final class Domain {
    /** The frame's distance over the structure's size, at a tolerance of one. Its effect falls as the inverse square, but
     * only as the inverse between two planes, whose own wave may be nearly as fast as the line's. */
    private static final double FRAME_DISTANCE = 3;

    private static final double FARTHEST_FRAME = 5e5;

    /** The longest side, in transverse wavelengths. */
    private static final double SIDE_IN_WAVELENGTHS = 0.4;

    private static final double SIDES_ACROSS_A_BOX = 2.5;

    private final Partition partition;
    private final Triangulation base;
    private final Terminals terminals;
    private final List<Corner> corners = new ArrayList<>();
    private final List<Integer> dielectrics;
    private final List<Surface> surfaces = new ArrayList<>();
    private final int[] surfaceOfEdge;
    private final Rectangle core;
    private final double margin;
    private final boolean resolvesFrame;
    private final boolean hasPlates;

    /** @param resolvesFrame whether endless dielectrics are resolved as far as the frame */
    private Domain(
            SectionShapes shapes, double highestFrequency, double margin, boolean resolvesFrame, Runnable checkpoint) {
        this.margin = margin;
        hasPlates = hasPlates(shapes);
        this.resolvesFrame = resolvesFrame;
        Rectangle extent = Partition.extent(shapes);
        partition = Partition.of(shapes, margin);
        base = FirstTriangles.of(partition, extent, longestSide(highestFrequency, true) / 2, checkpoint);
        terminals = new Terminals(shapes, partition, base);
        core = isOpen() ? extent : terminals.box();
        dielectrics = base.triangles().stream()
                .map(Triangle::part)
                .distinct()
                .sorted()
                .toList();
        surfaceOfEdge = IntStream.range(0, partition.edges().size())
                .map(this::numberSurface)
                .toArray();
        Refiner.refine(base, sizing(shapes, highestFrequency), checkpoint);
    }

    /**
     * For following the modes of conductors, whose static field falls only as a power of the distance.
     *
     * @param highestFrequency in hertz
     * @throws NoSolutionException if it cannot be meshed, or a signal conductor has no return
     */
    public static Domain ofLine(SectionShapes shapes, double highestFrequency, double tolerance, Runnable checkpoint) {
        double distance =
                hasPlates(shapes) ? FRAME_DISTANCE * FRAME_DISTANCE / tolerance : FRAME_DISTANCE / Math.sqrt(tolerance);
        double margin = sizeOf(Partition.extent(shapes)) * Math.min(FARTHEST_FRAME, distance);
        return new Domain(shapes, highestFrequency, margin, false, checkpoint);
    }

    /**
     * For finding all modes. Cells of many wavelengths on an interface would carry waves that do not exist, so there are none.
     *
     * @param wavelengths from the structure to the frame, in vacuum at the highest frequency
     */
    public static Domain ofGuide(
            SectionShapes shapes, double highestFrequency, double wavelengths, Runnable checkpoint) {
        double margin = wavelengths * PhysicalConstants.SPEED_OF_LIGHT / highestFrequency;
        double size = sizeOf(Partition.extent(shapes));
        return new Domain(shapes, highestFrequency, Math.max(size, Math.min(margin, 1e3 * size)), true, checkpoint);
    }

    /** Whether there is a ground plane or a side wall. */
    public static boolean hasWall(SectionShapes shapes) {
        return Stream.of(shapes.x(), shapes.y())
                .anyMatch(bounds -> bounds.low() == Boundary.ELECTRIC || bounds.high() == Boundary.ELECTRIC);
    }

    /** Whether there are planes above and below. */
    public boolean hasPlates() {
        return hasPlates;
    }

    private static boolean hasPlates(SectionShapes shapes) {
        return shapes.y().low() == Boundary.ELECTRIC && shapes.y().high() == Boundary.ELECTRIC;
    }

    /** The longer side. */
    public static double sizeOf(Rectangle box) {
        return Math.max(box.width(), box.height());
    }

    /** From the structure to the frame, in metres. */
    public double margin() {
        return margin;
    }

    /** The stretch of x beyond which the sides may absorb. */
    public Span plain() {
        return new Span(core.left() - sizeOf(core) / 2, core.right() + sizeOf(core) / 2);
    }

    /** Whether the field reaches the distant frame. */
    public boolean isOpen() {
        return !terminals.openEdges().isEmpty();
    }

    /** The box round the structure, or round the field of a closed one. */
    public Rectangle core() {
        return core;
    }

    public Partition partition() {
        return partition;
    }

    /** A bound on the relative error that the distant frame causes in a line. */
    public double frameError() {
        return isOpen() && !resolvesFrame
                ? Math.pow(sizeOf(core) / margin, hasPlates && dielectrics.size() > 1 ? 1 : 2)
                : 0;
    }

    /** The dielectrics, as the cells number them. */
    public List<MaterialModel> materials() {
        return dielectrics.stream().map(this::materialOf).toList();
    }

    /** What messages call a dielectric. */
    public String nameOf(int material) {
        return partition.parts().get(dielectrics.get(material)).name();
    }

    /** The lossy faces of metal, as the sides number them. Those of sheets are not among them. */
    public List<Surface> surfaces() {
        return Collections.unmodifiableList(surfaces);
    }

    /** The layers that run on to the side for ever, from the bottom up; none if the sides are closed. */
    public List<Layer> endlessLayers() {
        List<Edge> upright = terminals.openEdges().stream()
                .filter(edge -> edge.curve().x0() == edge.curve().x1())
                .toList();
        return upright.stream()
                .filter(edge -> edge.curve().x0() == upright.get(0).curve().x0())
                .sorted(Comparator.comparingDouble(
                        edge -> edge.curve().y0() + edge.curve().y1()))
                .map(edge -> new Layer("", edge.curve().length(), materialOf(Math.max(edge.left(), edge.right()))))
                .toList();
    }

    /**
     * The mesh for elements of an order.
     *
     * @param graded whether it has layers round its corners, the more the higher the order
     */
    public Mesh mesh(int order, boolean graded) {
        Triangulation layered = base.copy();
        var weights = new HashMap<Long, Double>();
        for (Corner corner : graded ? corners : List.<Corner>of()) {
            boolean singular = corner.magneticExponent() < 1 && !corner.isKnifeEdge();
            int layers = corner.layers(order) + (singular && terminals.areGrounded() && !surfaces.isEmpty() ? 1 : 0);
            CornerLayers.lay(layered, corner.vertex(), layers).forEach((inner, outer) -> {
                // The squared current grows as r^(2ν - 2), so the second side tells what the first should hold.
                if (singular) {
                    double share = Math.pow(Corner.SHRINKING, 2 * corner.magneticExponent() - 1);
                    weights.put(keyOf(corner.vertex(), inner), 0.0);
                    weights.put(keyOf(inner, outer), 1 / (1 - share));
                }
            });
        }
        return number(layered, weights);
    }

    private Mesh number(Triangulation mesh, Map<Long, Double> weights) {
        int[] onConductor = new int[mesh.vertexCount()];
        Arrays.fill(onConductor, Mesh.FREE);
        var sides = new ArrayList<Mesh.Side>();
        var numbers = new HashMap<Long, Integer>();
        var cells = new ArrayList<Mesh.Cell>();
        for (Triangle triangle : mesh.triangles()) {
            int[] vertices = {triangle.a(), triangle.b(), triangle.c()};
            Arrays.sort(vertices);
            int[] own = new int[3];
            for (int i = 0; i < 3; i++) {
                int from = vertices[i / 2];
                int to = vertices[i == 0 ? 1 : 2];
                own[i] = numbers.computeIfAbsent(keyOf(from, to), key -> sides.size());
                if (own[i] == sides.size()) {
                    int edge = mesh.edge(from, to);
                    int terminal = edge < 0 ? Mesh.FREE : terminals.of(edge);
                    if (terminal != Mesh.FREE) {
                        onConductor[from] = terminal;
                        onConductor[to] = terminal;
                    }
                    int surface = edge < 0 ? -1 : surfaceOfEdge[edge];
                    double weight = weights.getOrDefault(keyOf(from, to), 1.0);
                    sides.add(new Mesh.Side(from, to, mesh.curve(from, to), terminal != Mesh.FREE, surface, weight));
                }
            }
            cells.add(new Mesh.Cell(vertices, own, dielectrics.indexOf(triangle.part())));
        }
        return new Mesh(
                IntStream.range(0, onConductor.length).mapToDouble(mesh::x).toArray(),
                IntStream.range(0, onConductor.length).mapToDouble(mesh::y).toArray(),
                onConductor,
                terminals.owners(),
                sides,
                cells);
    }

    private static long keyOf(int one, int other) {
        return Triangulation.key(Math.min(one, other), Math.max(one, other));
    }

    private MaterialModel materialOf(int part) {
        return (MaterialModel) partition.parts().get(part).substance();
    }

    private int numberSurface(int number) {
        Edge edge = partition.edges().get(number);
        if (!terminals.bordersField(number) || edge.isSheet() || partition.metalOf(edge) == Partition.OUTSIDE) {
            return -1;
        }
        Surface surface = partition.surface(edge);
        if (Double.isFinite(surface.conductivity()) && !surfaces.contains(surface)) {
            surfaces.add(surface);
        }
        return surfaces.indexOf(surface);
    }

    private Sizing sizing(SectionShapes shapes, double frequency) {
        var rays = new TreeMap<Integer, List<Corner.Ray>>();
        var sources = new ArrayList<Sizing.Source>();
        for (int number = 0; number < partition.edges().size(); number++) {
            if (terminals.bordersField(number)) {
                Edge edge = partition.edges().get(number);
                Curve curve = edge.curve();
                boolean left = terminals.hasField(number, true);
                boolean right = terminals.hasField(number, false);
                boolean closes = edge.isSheet() || !(left && right);
                rays.computeIfAbsent(edge.from(), vertex -> new ArrayList<>())
                        .add(new Corner.Ray(Math.atan2(curve.tangentY(0), curve.tangentX(0)), closes, left));
                rays.computeIfAbsent(edge.to(), vertex -> new ArrayList<>())
                        .add(new Corner.Ray(Math.atan2(-curve.tangentY(1), -curve.tangentX(1)), closes, right));
                if (!curve.isStraight()) {
                    sources.add(new Sizing.Source(
                            curve.centreX(), curve.centreY(), Math.abs(curve.radius()) / 2, Sizing.GROWTH));
                }
            }
        }
        rays.forEach((vertex, around) -> Corner.at(vertex, around).ifPresent(corners::add));
        for (Corner corner : corners) {

            sources.add(new Sizing.Source(base.x(corner.vertex()), base.y(corner.vertex()), 0, corner.growth()));
        }
        double size = sizeOf(core);
        double longest = longestSide(frequency, isOpen() || !terminals.areGrounded());
        double[] interfaces = terminals.openEdges().stream()
                .map(Edge::curve)
                .filter(curve -> curve.x0() == curve.x1())
                .mapToDouble(curve -> Math.max(curve.y0(), curve.y1()))
                .filter(y -> y < partition.frame().top() - 1e-9 * margin)
                .toArray();
        return new Sizing(
                sources,
                isOpen() || terminals.areGrounded() ? core : boxOf(shapes.signals()),
                longest,
                isOpen() ? Double.POSITIVE_INFINITY : size / SIDES_ACROSS_A_BOX,
                1e-7 * size,
                interfaces,
                resolvesFrame ? Span.WHOLE_AXIS : plain());
    }

    private static Rectangle boxOf(List<SectionShapes.Region> regions) {
        return Partition.extent(new SectionShapes(Bounds.NONE, Optional.empty(), regions));
    }

    /** @param bound whether the modes are slower than the lightest dielectric, which limits their transverse wavenumber */
    private double longestSide(double frequency, boolean bound) {
        double densest = 1;
        double lightest = Double.POSITIVE_INFINITY;
        for (Edge edge : partition.edges()) {
            for (int part : new int[] {edge.left(), edge.right()}) {
                if (part != Partition.OUTSIDE && !partition.isMetal(part)) {
                    Permittivity own = materialOf(part).permittivityAt(frequency);
                    for (Complex value : List.of(own.x(), own.y(), own.z())) {
                        densest = Math.max(densest, value.abs());
                        lightest = Math.min(lightest, value.getReal());
                    }
                }
            }
        }
        double contrast = bound ? Math.max(densest - lightest, densest / 16) : densest;
        return SIDE_IN_WAVELENGTHS * PhysicalConstants.SPEED_OF_LIGHT / (frequency * Math.sqrt(contrast));
    }
}
