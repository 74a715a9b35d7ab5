package org.wavewright.solver.cavity.internal.tlm;

import java.util.stream.IntStream;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.cavity.internal.geometry.Walls;

/**
 * Where the pulses that travel along one axis of a plane are reflected.
 *
 * @param stride from a cell to its neighbour along the axis
 * @param span from the first cell of a line to its last
 * @param firsts the first cell of each line
 * @param lowReflection the reflection coefficient at the start of each line
 * @param highReflection that at its end
 * @param shorts the cells with metal on the face towards the cell before
 */
record Boundaries(int stride, int span, int[] firsts, float[] lowReflection, float[] highReflection, int[] shorts) {
    /** Finds the boundaries along axis 1 or 2 of a plane. */
    static Boundaries of(Layout layout, Walls walls, int plane, int axis) {
        int stride = axis == 1 ? layout.rowLength() : 1;
        int cells = layout.axis(axis).cells();
        int[] firsts = IntStream.range(0, layout.planeCells())
                .filter(cell -> layout.indexAlong(axis, plane, cell) == 0)
                .toArray();
        var low = new float[firsts.length];
        var high = new float[firsts.length];
        int meshAxis = layout.meshAxis(axis);
        for (int line = 0; line < firsts.length; line++) {
            low[line] = reflection(walls.low(meshAxis), layout.isShorted(axis, 0, plane, firsts[line]));
            high[line] = reflection(walls.high(meshAxis), layout.isShorted(axis, cells, plane, firsts[line]));
        }
        int[] shorts = IntStream.range(0, layout.planeCells())
                .filter(cell -> {
                    int line = layout.indexAlong(axis, plane, cell);
                    return line > 0 && layout.isShorted(axis, line, plane, cell);
                })
                .toArray();
        return new Boundaries(stride, stride * (cells - 1), firsts, low, high, shorts);
    }

    static float reflection(Boundary wall, boolean covered) {
        return covered || wall == Boundary.ELECTRIC ? -1 : 1;
    }

    /**
     * Hands the pulses of one polarisation on to the neighbouring cells, by moving each array as a whole and then
     * mending the cells beside walls and metal.
     *
     * @param spare room for two values a line
     */
    void connect(float[] forward, float[] backward, float[] spare) {
        int lines = firsts.length;
        for (int line = 0; line < lines; line++) {
            spare[2 * line] = lowReflection[line] * backward[firsts[line]];
            spare[2 * line + 1] = highReflection[line] * forward[firsts[line] + span];
        }
        int moved = firsts[lines - 1] + span + 1 - stride;
        System.arraycopy(forward, 0, forward, stride, moved);
        System.arraycopy(backward, stride, backward, 0, moved);
        for (int line = 0; line < lines; line++) {
            forward[firsts[line]] = spare[2 * line];
            backward[firsts[line] + span] = spare[2 * line + 1];
        }
        for (int cell : shorts) {
            float crossed = forward[cell];
            forward[cell] = -backward[cell - stride];
            backward[cell - stride] = -crossed;
        }
    }
}
