package org.wavewright.solver.planar.internal.fill;

import java.util.Arrays;

/**
 * The matrix of the smooth kernels between the unknowns, through their {@link Nodes}. It is the larger part of the work at each
 * frequency, so nodes are taken four at a time, each pair once, and the unknowns in the order in which the nodes reach them.
 */
final class NodeProducts {
    private static final int GROUP = 4;

    /** How many groups observe at once. */
    private static final int BATCH = 16;

    private static final int WIDTH = GROUP * BATCH;

    /** The unknowns that one component has on a group of nodes, with their weights as [unknown, node]. */
    private record Weights(int[] unknowns, double[] values) {}

    private final Points points;
    private final int size;

    /** As [group][component]. */
    private final Weights[][] groups;

    /** Of each unknown, in the order in which they are reached. */
    private final int[] ranks;

    /** How many unknowns have been reached after each group. */
    private final int[] reached;

    NodeProducts(Nodes nodes, int size) {
        this.size = size;
        points = nodes.points();
        groups = new Weights[(points.count() + GROUP - 1) / GROUP][Nodes.COMPONENTS];
        reached = new int[groups.length];
        ranks = new int[size];
        Arrays.fill(ranks, -1);
        int count = 0;
        for (int group = 0; group < groups.length; group++) {
            for (int component = 0; component < Nodes.COMPONENTS; component++) {
                groups[group][component] = weights(nodes, group, component);
                for (int unknown : groups[group][component].unknowns) {
                    ranks[unknown] = ranks[unknown] < 0 ? count++ : ranks[unknown];
                }
            }
            reached[group] = count;
        }
        for (int unknown = 0; unknown < size; unknown++) {
            ranks[unknown] = ranks[unknown] < 0 ? count++ : ranks[unknown];
        }
    }

    private Weights weights(Nodes nodes, int group, int component) {
        int[] places = new int[size];
        int[] unknowns = new int[size];
        double[] values = new double[GROUP * size];
        int count = 0;
        for (int node = GROUP * group; node < Math.min(GROUP * (group + 1), points.count()); node++) {
            int slot = Nodes.COMPONENTS * node + component;
            for (int k = 0; k < nodes.unknowns[slot].length; k++) {
                int unknown = nodes.unknowns[slot][k];
                if (places[unknown] == 0) {
                    unknowns[count] = unknown;
                    places[unknown] = ++count;
                }
                values[GROUP * (places[unknown] - 1) + node % GROUP] += nodes.weights[slot][k];
            }
        }
        return new Weights(Arrays.copyOf(unknowns, count), Arrays.copyOf(values, GROUP * count));
    }

    SplitMatrix of(SmoothKernels kernels, Runnable checkpoint) {
        var matrix = new SplitMatrix(size);
        double[][][] fields = new double[Points.PARTS][size][WIDTH];
        double[][][] rows = new double[StrataPairs.PARTS][GROUP][WIDTH];
        double[][] columns = new double[GROUP][size];
        for (int first = 0; first < groups.length; first += BATCH) {
            checkpoint.run();
            int end = Math.min(first + BATCH, groups.length);
            for (int source = 0; source < end; source++) {
                // The transpose brings the rest, and the batch's own pairs a second time.
                fillRows(kernels, source, GROUP * first, source < first ? 1 : 0.5, rows);
                for (int part = 0; part < Points.PARTS; part++) {
                    radiate(groups[source][part / 2], rows[part < 2 ? part : 2 + part % 2], fields[part]);
                }
            }
            for (int part = 0; part < Points.PARTS; part++) {
                for (int group = first; group < end; group++) {
                    takeColumns(fields[part], GROUP * (group - first), reached[end - 1], columns);
                    receive(
                            groups[group][part / 2],
                            columns,
                            reached[end - 1],
                            part % 2 == 0 ? matrix.re() : matrix.im());
                }
            }
        }
        for (int row = 0; row < size; row++) {
            unrank(matrix.re()[row], columns[0]);
            unrank(matrix.im()[row], columns[0]);
        }
        matrix.addTranspose();
        return matrix;
    }

    private void fillRows(SmoothKernels kernels, int group, int first, double share, double[][][] rows) {
        double[] kernel = new double[StrataPairs.PARTS];
        int last = points.count() - 1;
        for (int member = 0; member < GROUP; member++) {
            int source = Math.min(GROUP * group + member, last);
            for (int i = 0; i < WIDTH && first + i <= last; i++) {
                double dx = points.x()[first + i] - points.x()[source];
                double dz = points.z()[first + i] - points.z()[source];
                int pair = StrataPairs.index(points.strata()[source], points.strata()[first + i]);
                kernels.addTo(kernel, pair, Math.sqrt(dx * dx + dz * dz));
                for (int part = 0; part < kernel.length; part++) {
                    rows[part][member][i] = share * kernel[part];
                    kernel[part] = 0;
                }
            }
        }
    }

    private void radiate(Weights weights, double[][] rows, double[][] fields) {
        for (int k = 0; k < weights.unknowns.length; k++) {
            addFour(fields[ranks[weights.unknowns[k]]], weights.values, GROUP * k, rows, WIDTH);
        }
    }

    /** It leaves zeros behind. */
    private static void takeColumns(double[][] fields, int first, int count, double[][] columns) {
        for (int rank = 0; rank < count; rank++) {
            double[] row = fields[rank];
            for (int member = 0; member < GROUP; member++) {
                columns[member][rank] = row[first + member];
                row[first + member] = 0;
            }
        }
    }

    private static void receive(Weights weights, double[][] columns, int count, double[][] sums) {
        for (int k = 0; k < weights.unknowns.length; k++) {
            addFour(sums[weights.unknowns[k]], weights.values, GROUP * k, columns, count);
        }
    }

    private static void addFour(double[] sum, double[] weights, int at, double[][] rows, int count) {
        double w0 = weights[at];
        double w1 = weights[at + 1];
        double w2 = weights[at + 2];
        double w3 = weights[at + 3];
        double[] r0 = rows[0];
        double[] r1 = rows[1];
        double[] r2 = rows[2];
        double[] r3 = rows[3];
        for (int i = 0; i < count; i++) {
            sum[i] += w0 * r0[i] + w1 * r1[i] + w2 * r2[i] + w3 * r3[i];
        }
    }

    private void unrank(double[] row, double[] scratch) {
        System.arraycopy(row, 0, scratch, 0, size);
        for (int unknown = 0; unknown < size; unknown++) {
            row[unknown] = scratch[ranks[unknown]];
        }
    }
}
