package org.wavewright.solver.crosssection.internal.layered;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.wavewright.numerics.Phasor;

/**
 * The Green's function of -(e V')' + e k² V = source on one axis, averaged exactly over pairs of spans. The
 * permittivity e is constant within each cell.
 *
 * <p>Each cell is the exact π network of a length of line, and the admittances are carried in from both ends: the
 * transverse transmission line of R. Crampagne, M. Ahmadpanah and J.-L. Guiraud, IEEE Trans. MTT 26 (1978) 82. Nothing
 * is subtracted on the way, so no contrast or thinness of a layer costs digits.
 */
final class Ladder {
    /** What lies beyond the first or last node. */
    enum End {
        /** The potential is zero. */
        GROUND,
        /** The flux is zero. */
        MIRROR,
        /** Vacuum without end. */
        OPEN
    }

    /** Below this |k d|², tanh is taken from its series. */
    private static final double SHORT = 0.01;
    /** A potential that has fallen by this factor counts as zero. */
    private static final double FADED = 1e-16;

    private static final double OPAQUE = 40;

    private final Spans spans;
    private final int cells;
    // Complex numbers, each as its real and then its imaginary part.
    /** For each cell, the integral over it of the potential that 1 V at one end gives. */
    private final double[] weight;
    /** For each cell, the integral of the potential of a unit source density in it, with both ends grounded. */
    private final double[] own;
    /** For each cell, the potential at its upper end over that at its lower, for a source below. */
    private final double[] up;

    private final double[] down;
    /** For each node, its potential under a unit source on it. */
    private final double[] impedance;

    /** The means of one potential over all spans, with the room to find them. It belongs to one thread. */
    static final class Means {
        final double[] values;
        private final double[] atNodes;
        private final double[] sources;
        private final double[] inCells;

        Means(Spans spans) {
            values = new double[2 * spans.count()];
            atNodes = new double[2 * spans.nodes.length];
            sources = new double[atNodes.length];
            inCells = new double[atNodes.length];
        }

        Phasor at(int span) {
            return get(values, span);
        }

        void set(int span, Phasor value) {
            put(values, span, value);
        }
    }

    /**
     * @param permittivities of each cell
     * @param k the wavenumber, with a positive real part
     */
    Ladder(Spans spans, Phasor[] permittivities, Phasor k, End lower, End upper) {
        this.spans = spans;
        cells = spans.nodes.length - 1;
        weight = new double[2 * cells];
        own = new double[2 * cells];
        up = new double[2 * cells];
        down = new double[2 * cells];
        impedance = new double[2 * cells + 2];
        double[] shunt = new double[2 * cells];
        double[] series = new double[2 * cells];
        for (int cell = 0; cell < cells; cell++) {
            describe(cell, permittivities[cell], k, shunt, series);
        }
        double[] below = admittances(shunt, series, lower, k, true);
        double[] above = admittances(shunt, series, upper, k, false);
        for (int node = lower == End.GROUND ? 1 : 0; node <= (upper == End.GROUND ? cells - 1 : cells); node++) {
            put(impedance, node, get(below, node).plus(get(above, node)).inverse());
        }
    }

    /**
     * Finds the mean potential of the spans under a unit source spread evenly over one of them.
     *
     * @param from the first span that is wanted, not after the source
     * @return the span from which all means are negligible; those are not written
     */
    int solve(int source, int from, Means means) {
        int first = spans.first[source];
        int last = spans.last[source];
        double density = first == last ? 0 : 1 / spans.length(source);
        for (int node = first; node <= last; node++) {
            Phasor share = (node > first ? get(weight, node - 1) : Phasor.ZERO)
                    .plus(node < last ? get(weight, node) : Phasor.ZERO);
            put(means.sources, node, (first == last ? Phasor.ONE : share.times(density)).times(get(impedance, node)));
        }
        int reach = sweepUp(first, last, means);
        sweepDown(first, last, spans.first[from], means);
        double[] volts = means.atNodes;
        for (int i = 2 * spans.first[from]; i < 2 * reach; i += 2) {
            double re = volts[i] + volts[i + 2];
            double im = volts[i + 1] + volts[i + 3];
            means.inCells[i] = weight[i] * re - weight[i + 1] * im;
            means.inCells[i + 1] = weight[i] * im + weight[i + 1] * re;
        }
        for (int i = 2 * first; i < 2 * last; i++) {
            means.inCells[i] += density * own[i];
        }
        return average(from, reach, means);
    }

    /** As {@link #solve} for every span, with zeros where the means are negligible. */
    void solveAll(int source, Means means) {
        Arrays.fill(means.values, 2 * solve(source, 0, means), means.values.length, 0);
    }

    private void describe(int cell, Phasor permittivity, Phasor k, double[] shunt, double[] series) {
        double length = spans.nodes[cell + 1] - spans.nodes[cell];
        Phasor angle = k.times(length);
        Phasor half = angle.times(0.5);
        // The deficit is 1 - tanh(u) / u, for half the cell's angle u.
        Phasor deficit;
        Phasor tanh;
        if (angle.re() * angle.re() + angle.im() * angle.im() < SHORT) {
            Phasor square = half.times(half);
            Phasor sum = square.times(1382.0 / 155_925).plus(-62.0 / 2835);
            sum = sum.times(square).plus(17.0 / 315).times(square).plus(-2.0 / 15);
            deficit = sum.times(square).plus(1.0 / 3).times(square);
            tanh = half.times(Phasor.ONE.minus(deficit));
        } else {
            tanh = tanhOfHalf(angle);
            deficit = Phasor.ONE.minus(tanh.times(half.inverse()));
        }
        Phasor admittance = permittivity.times(k);
        put(weight, cell, tanh.times(k.inverse()));
        put(own, cell, deficit.times(length).times(admittance.times(k).inverse()));
        put(shunt, cell, admittance.times(tanh));
        put(series, cell, admittance.times(tanh.inverse().minus(tanh)).times(0.5));
    }

    private static Phasor tanhOfHalf(Phasor angle) {
        if (angle.re() > OPAQUE) {
            return Phasor.ONE;
        }
        double size = Math.exp(-angle.re());
        var passage = new Phasor(size * FastMath.cos(angle.im()), -size * FastMath.sin(angle.im()));
        return Phasor.ONE.minus(passage).times(passage.plus(1).inverse());
    }

    /** Returns the admittance from each node towards one end, and notes how potentials fall on the way there. */
    private double[] admittances(double[] shunt, double[] series, End end, Phasor k, boolean lower) {
        double[] seen = new double[2 * cells + 2];
        put(seen, lower ? 0 : cells, end == End.OPEN ? k : Phasor.ZERO);
        for (int step = 0; step < cells; step++) {
            int cell = lower ? step : cells - 1 - step;
            Phasor across = get(shunt, cell);
            Phasor along = get(series, cell);
            if (step == 0 && end == End.GROUND) {
                put(seen, lower ? cell + 1 : cell, across.plus(along));
            } else {
                Phasor load = across.plus(get(seen, lower ? cell : cell + 1));
                Phasor ratio = along.times(along.plus(load).inverse());
                put(lower ? down : up, cell, ratio);
                put(seen, lower ? cell + 1 : cell, across.plus(ratio.times(load)));
            }
        }
        return seen;
    }

    /** Writes what the sources at and below each node give it, and returns the last node written. */
    private int sweepUp(int first, int last, Means means) {
        double[] volts = means.atNodes;
        put(volts, first, get(means.sources, first));
        for (int node = first + 1; node <= last; node++) {
            put(volts, node, get(volts, node - 1).times(get(up, node - 1)).plus(get(means.sources, node)));
        }
        double re = volts[2 * last];
        double im = volts[2 * last + 1];
        double faded = FADED * (Math.abs(re) + Math.abs(im));
        int node = last;
        for (; node < cells && Math.abs(re) + Math.abs(im) > faded; node++) {
            double next = re * up[2 * node] - im * up[2 * node + 1];
            im = re * up[2 * node + 1] + im * up[2 * node];
            re = next;
            volts[2 * node + 2] = re;
            volts[2 * node + 3] = im;
        }
        return node;
    }

    /** Adds what the sources above each node give it. */
    private void sweepDown(int first, int last, int lowest, Means means) {
        double[] volts = means.atNodes;
        double faded = FADED * (Math.abs(means.sources[2 * first]) + Math.abs(means.sources[2 * first + 1]));
        double re = 0;
        double im = 0;
        for (int i = 2 * last - 2; i >= 2 * lowest; i -= 2) {
            if (i + 2 >= 2 * first) {
                re += means.sources[i + 2];
                im += means.sources[i + 3];
            } else if (Math.abs(re) + Math.abs(im) < faded) {
                re = 0;
                im = 0;
            }
            double next = re * down[i] - im * down[i + 1];
            im = re * down[i + 1] + im * down[i];
            re = next;
            volts[i] = i >= 2 * first ? volts[i] + re : re;
            volts[i + 1] = i >= 2 * first ? volts[i + 1] + im : im;
        }
    }

    private int average(int from, int reach, Means means) {
        int span = from;
        for (; span < spans.count() && spans.first[span] <= reach; span++) {
            int first = spans.first[span];
            int last = spans.last[span];
            double re = first == last ? means.atNodes[2 * first] : 0;
            double im = first == last ? means.atNodes[2 * first + 1] : 0;
            for (int cell = first; cell < last && cell < reach; cell++) {
                re += means.inCells[2 * cell];
                im += means.inCells[2 * cell + 1];
            }
            double scale = first == last ? 1 : 1 / spans.length(span);
            means.values[2 * span] = re * scale;
            means.values[2 * span + 1] = im * scale;
        }
        return span;
    }

    private static Phasor get(double[] values, int index) {
        return new Phasor(values[2 * index], values[2 * index + 1]);
    }

    private static void put(double[] values, int index, Phasor value) {
        values[2 * index] = value.re();
        values[2 * index + 1] = value.im();
    }
}
