package org.wavewright.solver.cavity.internal.mesh;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wavewright.solver.cavity.internal.geometry.Blocks;
import org.wavewright.solver.cavity.internal.geometry.Edge;
import org.wavewright.solver.cavity.internal.geometry.Symmetry;
import org.wavewright.solver.cavity.internal.geometry.Walls;

/**
 * Meshes that differ only in the number by which each cell of a coarse pattern is divided, so that their error is a
 * smooth function of that number and can be extrapolated.
 */
public final class MeshFamily {
    private static final List<Integer> GRADED_DIVISIONS = List.of(2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32);
    private static final List<Integer> UNIFORM_DIVISIONS = List.of(1, 2, 3, 4, 5, 6, 8, 10, 12, 16);

    /** The modes that are wanted lie at least this far below the top of the band. */
    private static final double WANTED_OF_TOP = 0.85;

    /**
     * Beside a metal edge, a widened cell errs as the geometric mean of its size and that of the other cells. This is
     * that error on the first mesh, fitted to fin lines with vanishing substrates.
     */
    private static final double AT_METAL_EDGE = 0.005;

    private final Blocks blocks;
    private final double wavenumber;
    private final List<Integer> divisions;
    private final ThinLayers thin;
    private final List<ThinLayer> unresolved;
    private final List<WidenedLayer> widened;
    private final boolean isWidenedAtMetalEdge;
    private final List<AxisPattern> patterns;

    /**
     * Plans meshes for the part of a cavity below its mirror planes.
     *
     * @param wavelength the shortest in vacuum that they must resolve, in metres
     * @param uniformCell for equal cells between neighbouring planes, the largest of the first mesh; otherwise the
     *     cells shrink towards every edge
     * @param allowedError the relative error in frequency that may be spent on not resolving thin layers
     */
    public MeshFamily(Symmetry symmetry, double wavelength, OptionalDouble uniformCell, double allowedError) {
        wavenumber = 2 * Math.PI / wavelength;
        blocks = symmetry.part();
        divisions = uniformCell.isPresent() ? UNIFORM_DIVISIONS : GRADED_DIVISIONS;
        thin = new ThinLayers(symmetry, wavenumber);
        unresolved = thin.affordable(layer -> thin.errorOfWidening(layer, WANTED_OF_TOP * wavenumber), allowedError);
        var sizes = new CellSizes(
                blocks, uniformCell.isPresent() ? List.of() : thin.edges(), thin.all(), unresolved, wavelength);
        widened = unresolved.stream()
                .map(layer ->
                        new WidenedLayer(layer, uniformCell.orElse(sizes.beside(layer) / divisions.get(0)), wavenumber))
                .toList();
        isWidenedAtMetalEdge = thin.edges().stream()
                .filter(edge -> edge.kind() != Edge.Kind.DIELECTRIC_CORNER)
                .anyMatch(edge -> unresolved.stream().anyMatch(layer -> layer.holds(edge)));
        patterns = IntStream.range(0, 3)
                .mapToObj(axis -> new AxisPattern(blocks, axis, sizes, divisions.get(0), widened, layer -> {
                    double low = blocks.plane(axis, layer);
                    double high = blocks.plane(axis, layer + 1);
                    return uniformCell.isPresent()
                            ? Interval.even(
                                    low, high, Math.min(uniformCell.getAsDouble(), sizes.inLayer(axis, layer) / 2))
                            : Interval.graded(low, high, at -> sizes.at(axis, layer, at));
                }))
                .toList();
    }

    /** Returns the divisions of the members, coarsest first. */
    public List<Integer> divisions() {
        return divisions;
    }

    /** Returns the number of cells of a member, without building it. */
    public double cells(int division) {
        return patterns.stream().mapToDouble(pattern -> pattern.cells(division)).reduce(1, (a, b) -> a * b);
    }

    /** Builds the member in which each cell of the pattern is divided by a number along every axis. */
    public Mesh mesh(int division) {
        var draft = new Mesh(
                blocks,
                patterns.stream().map(pattern -> pattern.divided(division, 0)).toList());
        return new Mesh(
                blocks,
                IntStream.range(0, 3)
                        .mapToObj(axis -> patterns.get(axis)
                                .divided(division, draft.reach())
                                .withStepNoLongerThan(draft.axis(axis)))
                        .toList());
    }

    /** Returns the kinds of edge that the meshes see between some walls, or that their error behaves like. */
    public List<Edge.Kind> edgeKinds(Walls walls) {
        if (unresolved.stream().anyMatch(layer -> layer.hasFirstOrderError(wavenumber))) {
            return List.of(Edge.Kind.KNIFE);
        }
        return Edge.allOf(blocks, walls).stream()
                .map(edge -> unresolved.stream()
                        .filter(layer -> layer.holds(edge))
                        .map(layer -> ThinLayers.kindOf(layer, edge))
                        .min(Enum::compareTo)
                        .orElse(edge.kind()))
                .distinct()
                .toList();
    }

    /**
     * Returns roughly the part of a member's relative error that is due to widened cells and is of an order that
     * extrapolation does not remove, at a wavenumber in vacuum in 1/m.
     */
    public double irregularError(int division, double atWavenumber) {
        double fineness = (double) division / divisions.get(0);
        double dispersion = widened.stream()
                .mapToDouble(wide -> wide.dispersion(
                        atWavenumber
                                * Math.sqrt(thin.densestBeside(wide.layer())
                                        + wide.layer().addedPermittivity(atWavenumber)),
                        fineness))
                .sum();
        // The two are given the signs with which extrapolation adds them up.
        return dispersion - (isWidenedAtMetalEdge ? AT_METAL_EDGE * Math.pow(fineness, -1.5) : 0);
    }

    /** Returns the relative error in frequency that thin layers leave in the limit, at a wavenumber in vacuum in 1/m. */
    public double errorOfThinLayers(double atWavenumber) {
        return unresolved.stream()
                .mapToDouble(layer -> thin.errorOfWidening(layer, atWavenumber))
                .sum();
    }
}
