package org.wavewright.solver.cavity.internal.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.solver.cavity.internal.geometry.Blocks;
import org.wavewright.solver.cavity.internal.geometry.Edge;

/** The cell size wanted at each place: a fraction of the wavelength, and less towards each singular edge. */
final class CellSizes {
    /** Cells to a wavelength in the densest medium of a layer, before refinement. */
    private static final double CELLS_PER_WAVELENGTH = 4;

    /** Growth of the cell size with distance from an edge. */
    private static final double GROWTH = 1.2;

    /** The cell at a metal edge, as a fraction of the nearest gap or thickness. */
    private static final double AT_METAL_EDGE = 0.5;

    private final Blocks blocks;
    private final boolean hasEdges;

    /** The layers that are not a feature for the cells at an edge to resolve. */
    private final List<ThinLayer> passedOver;

    private final double[][] inLayer = new double[3][];
    private final double[][] atPlane = new double[3][];

    /**
     * @param thin all thin layers
     * @param widened those of them that get no cells of their own thickness
     */
    CellSizes(Blocks blocks, List<Edge> edges, List<ThinLayer> thin, List<ThinLayer> widened, double wavelength) {
        passedOver = thin.stream()
                .filter(layer -> widened.contains(layer) || !layer.content().hasFilm())
                .toList();
        hasEdges = !edges.isEmpty();
        this.blocks = blocks;
        double inVacuum = wavelength / CELLS_PER_WAVELENGTH;
        for (int axis = 0; axis < 3; axis++) {
            inLayer[axis] = new double[blocks.count(axis)];
            atPlane[axis] = new double[blocks.count(axis) + 1];
            Arrays.fill(inLayer[axis], inVacuum);
            Arrays.fill(atPlane[axis], inVacuum);
        }
        blocks.forEach(block -> {
            double size = inVacuum / Math.sqrt(effectivePermittivity(block, thin, 2 * Math.PI / wavelength));
            for (int axis = 0; axis < 3; axis++) {
                inLayer[axis][block[axis]] = Math.min(inLayer[axis][block[axis]], size);
                limit(axis, block[axis], size);
                limit(axis, block[axis] + 1, size);
            }
        });
        edges.forEach(this::refineAt);
    }

    boolean hasEdges() {
        return hasEdges;
    }

    /** Returns the size wanted at a position inside a layer of blocks. */
    double at(int axis, int layer, double position) {
        double size = inLayer[axis][layer];
        for (int plane = 0; plane < atPlane[axis].length; plane++) {
            size = Math.min(size, atPlane[axis][plane] + GROWTH * Math.abs(position - blocks.plane(axis, plane)));
        }
        return size;
    }

    /** Returns the size that the wavelength alone asks for. */
    double inLayer(int axis, int layer) {
        return inLayer[axis][layer];
    }

    /** Returns the size wanted on the faces of a thin layer. */
    double beside(ThinLayer layer) {
        return Math.min(
                layer.room(),
                Math.min(
                        at(layer.axis(), layer.low(), blocks.plane(layer.axis(), layer.low())),
                        at(layer.axis(), layer.high() - 1, blocks.plane(layer.axis(), layer.high()))));
    }

    /** A dense film slows waves far less than a bulk of it would. */
    private double effectivePermittivity(int[] block, List<ThinLayer> thin, double wavenumber) {
        double permittivity = blocks.medium(block).permittivity();
        for (ThinLayer layer : thin) {
            int axis = layer.axis();
            if (layer.holdsLayer(axis, block[axis])) {
                double sides = IntStream.of(layer.low() - 1, layer.high())
                        .filter(side -> side >= 0 && side < blocks.count(axis))
                        .mapToDouble(side ->
                                blocks.medium(Blocks.with(block, axis, side)).permittivity())
                        .max()
                        .orElseThrow();
                permittivity = Math.min(permittivity, sides + layer.addedPermittivity(wavenumber));
            }
        }
        return permittivity;
    }

    private void refineAt(Edge edge) {
        int next = edge.nextAxis();
        double nearest = Math.min(nearest(edge.axis(), edge.plane()), nearest(next, edge.nextPlane()));
        double size = nearest * (edge.kind() == Edge.Kind.DIELECTRIC_CORNER ? 2 : 1) * AT_METAL_EDGE;
        limit(edge.axis(), edge.plane(), size);
        limit(next, edge.nextPlane(), size);
    }

    private double nearest(int axis, int plane) {
        int low = plane;
        int high = plane;
        for (ThinLayer layer : passedOver) {
            if (layer.holdsLayer(axis, plane) || layer.holdsLayer(axis, plane - 1)) {
                low = Math.min(low, layer.low());
                high = Math.max(high, layer.high());
            }
        }
        int below = low > 0 ? low - 1 : high;
        int above = high < blocks.count(axis) ? high : below;
        return Math.min(
                Math.min(blocks.length(axis, below), blocks.length(axis, above)),
                Math.min(inLayer[axis][below], inLayer[axis][above]));
    }

    private void limit(int axis, int plane, double size) {
        atPlane[axis][plane] = Math.min(atPlane[axis][plane], size);
    }
}
