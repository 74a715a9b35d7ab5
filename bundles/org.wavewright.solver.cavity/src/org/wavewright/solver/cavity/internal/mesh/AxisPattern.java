package org.wavewright.solver.cavity.internal.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wavewright.solver.cavity.internal.geometry.Blocks;
import org.wavewright.solver.cavity.internal.mesh.WidenedLayer.Member;

/** The coarse pattern of a family of meshes along one axis, and how it is divided. */
final class AxisPattern {
    /** Up to this many times finer than the first mesh, the time step scales exactly even beside a widened layer. */
    private static final double REGULAR_FINENESS = 3;

    private final Blocks blocks;
    private final int axis;
    private final CellSizes sizes;
    private final int firstDivision;
    private final List<WidenedLayer> widened;
    private final List<Interval> intervals;

    AxisPattern(
            Blocks blocks,
            int axis,
            CellSizes sizes,
            int firstDivision,
            List<WidenedLayer> widened,
            IntFunction<Interval> layers) {
        this.blocks = blocks;
        this.axis = axis;
        this.sizes = sizes;
        this.firstDivision = firstDivision;
        this.widened =
                widened.stream().filter(each -> each.layer().axis() == axis).toList();
        intervals = IntStream.range(0, blocks.count(axis)).mapToObj(layers).toList();
    }

    double cells(int division) {
        return IntStream.range(0, blocks.count(axis))
                .mapToDouble(layer -> cells(layer, division))
                .sum();
    }

    /** @param reach that of the time step, in metres, which a dense film's cells allow for; 0 if it is not yet known */
    MeshAxis divided(int division, double reach) {
        int total = (int) cells(division);
        var lines = new double[total + 1];
        var block = new int[total];
        var patch = new int[total];
        var padding = new Padding[total];
        Arrays.fill(padding, Padding.NONE);
        var member = new Member((double) division / firstDivision, reach);
        int cell = 0;
        double smallest = Double.MAX_VALUE;
        for (int layer = 0; layer < blocks.count(axis); layer++) {
            Optional<WidenedLayer> wide = widenedAt(layer);
            int count = (int) cells(layer, division);
            int patchesBelow = cell == 0 ? 0 : patch[cell - 1] + 1;
            for (int n = 0; n < count; n++, cell++) {
                lines[cell] = line(layer, (double) n / count, member);
                smallest = Math.min(smallest, line(layer, (n + 1.0) / count, member) - lines[cell]);
                block[cell] = layer;
                patch[cell] = patchesBelow + (wide.isPresent() ? 0 : patchOf(layer, n / division));
                if (wide.isPresent()) {
                    padding[cell] = wide.get().padding(layer, n, member);
                }
            }
            if (!sizes.hasEdges()) {
                // Without small cells the time step has a share in the error, so it too must scale exactly.
                smallest = Math.min(smallest, leastSlope(layer) / division);
            }
        }
        lines[total] = blocks.plane(axis, blocks.count(axis));
        return new MeshAxis(lines, block, patch, padding, smallest);
    }

    private double cells(int layer, int division) {
        return widenedAt(layer)
                .map(wide -> (double) wide.cellsPerLayer())
                .orElse((double) division * intervals.get(layer).cells());
    }

    private int patchOf(int layer, int patternCell) {
        int cells = intervals.get(layer).cells();
        int byWavelength = (int) Math.ceil(blocks.length(axis, layer) / sizes.inLayer(axis, layer));
        return (int) ((long) patternCell * Math.max(1, Math.min(byWavelength, cells * firstDivision / 2)) / cells);
    }

    /** Returns the position of the line that has a given fraction of a layer's cells below it. */
    private double line(int layer, double fraction, Member member) {
        double low = blocks.plane(axis, layer);
        double position = widenedAt(layer).isPresent()
                ? low + fraction * blocks.length(axis, layer)
                : intervals.get(layer).at(fraction);
        double along = (position - low) / blocks.length(axis, layer);
        return position + (1 - along) * shift(layer, member) + along * shift(layer + 1, member);
    }

    /** Returns what the smallest cell of a layer times the division stays above. */
    private double leastSlope(int layer) {
        Optional<WidenedLayer> wide = widenedAt(layer);
        if (wide.isPresent()) {
            return IntStream.rangeClosed(firstDivision, (int) (REGULAR_FINENESS * firstDivision))
                    .mapToDouble(division ->
                            division * wide.get().cellSize(layer, new Member((double) division / firstDivision, 0)))
                    .min()
                    .orElseThrow();
        }
        // The first mesh takes the most from the neighbours of a widened layer, and the reach adds less than half.
        var first = new Member(1, 0);
        double kept = 1 + 1.5 * (shift(layer + 1, first) - shift(layer, first)) / blocks.length(axis, layer);
        return kept * intervals.get(layer).leastSlope() / intervals.get(layer).cells();
    }

    private double shift(int plane, Member member) {
        return widenedAt(plane)
                .or(() -> widenedAt(plane - 1))
                .map(wide -> wide.shift(plane, member))
                .orElse(0.0);
    }

    private Optional<WidenedLayer> widenedAt(int layer) {
        return widened.stream()
                .filter(wide -> wide.layer().holdsLayer(axis, layer))
                .findFirst();
    }
}
