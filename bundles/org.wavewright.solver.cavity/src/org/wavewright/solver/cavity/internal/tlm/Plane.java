package org.wavewright.solver.cavity.internal.tlm;

import java.util.Arrays;

/**
 * The pulses of one plane of nodes. Link {@code 2 i} runs along axis i and is polarised along the next axis; link
 * {@code 2 i + 1} is polarised along the one after that.
 */
final class Plane {
    private static final float[] NONE = {};

    /** The pulses that arrive on the low face of each cell, and those that arrive on the high face. */
    private final float[][] forward = new float[6][];

    private final float[][] backward = new float[6][];

    /** Twice the pulse that comes back from each stub. */
    private final float[][] open = new float[3][];

    private final float[][] shorted = new float[3][];

    private final Loading loading;
    private final Boundaries acrossRows;
    private final Boundaries alongRows;
    private long steps;

    Plane(Layout layout, Loading loading, Boundaries acrossRows, Boundaries alongRows) {
        this.loading = loading;
        this.acrossRows = acrossRows;
        this.alongRows = alongRows;
        Arrays.setAll(forward, link -> layout.newArray());
        Arrays.setAll(backward, link -> layout.newArray());
        Arrays.setAll(open, axis -> loading.openStubs() ? layout.newArray() : NONE);
        Arrays.setAll(shorted, axis -> loading.shortedStubs() ? layout.newArray() : NONE);
    }

    long steps() {
        return steps;
    }

    /**
     * Scatters every node and connects within the plane. The pulses that leave the plane are left in the places of
     * those that will come in through the same face.
     */
    void advance(Scratch scratch, float[][] source, float drive) {
        float[][] electric = scratch.electric();
        for (int j = 0; j < 3; j++) {
            shunt(j, electric[j], open[j]);
            if (loading.loss().length > 0) {
                NodeLoops.absorb(electric[j], loading.openStubs() ? open[j] : scratch.magnetic(), loading.loss()[j]);
            }
            if (drive != 0) {
                NodeLoops.add(electric[j], drive, source[j]);
                NodeLoops.add(open[j], 2 * drive, source[j]);
            }
        }
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            series(i, j, scratch.magnetic());
            NodeLoops.scatter(electric[j], scratch.magnetic(), backward[2 * i], forward[2 * i]);
            NodeLoops.scatter(electric[i], scratch.magnetic(), forward[2 * j + 1], backward[2 * j + 1]);
            connect(2 * i, scratch.spare());
            connect(2 * j + 1, scratch.spare());
        }
        steps++;
    }

    /** Exchanges pulses with the plane above, by exchanging whole arrays, and sends back those that met metal. */
    void connectTo(Plane above, int[] shorts) {
        for (int link = 0; link < 2; link++) {
            float[] rising = backward[link];
            float[] falling = above.forward[link];
            backward[link] = falling;
            above.forward[link] = rising;
            for (int cell : shorts) {
                float crossed = rising[cell];
                rising[cell] = -falling[cell];
                falling[cell] = -crossed;
            }
        }
    }

    /** Reflects the pulses that left through the bottom or the top of the stack. */
    void reflect(boolean top, float[] reflection) {
        for (int link = 0; link < 2; link++) {
            NodeLoops.multiply(top ? backward[link] : forward[link], reflection);
        }
    }

    /** Puts the electric field into the scratch arrays, and changes nothing. */
    void observe(Scratch scratch) {
        for (int j = 0; j < 3; j++) {
            System.arraycopy(open[j], 0, scratch.magnetic(), 0, open[j].length);
            shunt(j, scratch.electric()[j], scratch.magnetic());
        }
    }

    /** Returns the energy density that the pulses of a cell carry, in units that are the same for all cells. */
    double energyDensity(int cell) {
        double energy = 0;
        for (int link = 0; link < 6; link++) {
            energy += loading.magnetic()[link / 2][cell] * (square(forward[link], cell) + square(backward[link], cell));
        }
        for (int j = 0; j < 3; j++) {
            int k = (j + 1) % 3;
            int i = (j + 2) % 3;
            double density = (double) loading.magnetic()[i][cell] / loading.electric()[2 * i][cell];
            double openShare = 1.0 - loading.electric()[2 * i][cell] - loading.electric()[2 * k + 1][cell];
            double shortedShare = 1.0 - loading.magnetic()[i][cell] - loading.magnetic()[k][cell];
            energy += (density * openShare * square(open[j], cell) + shortedShare * square(shorted[j], cell)) / 2;
        }
        return energy;
    }

    private static double square(float[] pulses, int cell) {
        return pulses.length == 0 ? 0 : (double) pulses[cell] * pulses[cell];
    }

    private void shunt(int j, float[] field, float[] stub) {
        int k = (j + 1) % 3;
        int i = (j + 2) % 3;
        if (loading.openStubs()) {
            NodeLoops.startShunt(field, stub, loading.electric()[2 * i], forward[2 * i], backward[2 * i]);
            NodeLoops.finishShunt(field, stub, loading.electric()[2 * k + 1], forward[2 * k + 1], backward[2 * k + 1]);
        } else {
            NodeLoops.plainShunt(field, forward[2 * i], backward[2 * i], forward[2 * k + 1], backward[2 * k + 1]);
        }
    }

    private void series(int i, int j, float[] field) {
        if (loading.shortedStubs()) {
            float[] stub = shorted[(j + 1) % 3];
            NodeLoops.startSeries(field, stub, loading.magnetic()[i], backward[2 * i], forward[2 * i]);
            NodeLoops.finishSeries(field, stub, loading.magnetic()[j], forward[2 * j + 1], backward[2 * j + 1]);
        } else {
            NodeLoops.plainSeries(field, backward[2 * i], forward[2 * i], forward[2 * j + 1], backward[2 * j + 1]);
        }
    }

    private void connect(int link, float[] spare) {
        if (link < 2) {
            float[] rising = forward[link];
            forward[link] = backward[link];
            backward[link] = rising;
        } else {
            (link < 4 ? acrossRows : alongRows).connect(forward[link], backward[link], spare);
        }
    }
}
