package org.wavewright.studies;

import java.util.Arrays;

/**
 * Pairs rows with columns at the least total cost, by the Hungarian method (H. W. Kuhn, 1955) in its form with shortest
 * augmenting paths.
 */
final class Assignment {
    private Assignment() {}

    /** The row of each column of a square matrix of finite costs. */
    static int[] cheapest(double[][] cost) {
        int n = cost.length;
        double[] rowPrice = new double[n];
        double[] columnPrice = new double[n + 1];
        // Column n stands for the row that is being added.
        int[] rowOf = new int[n + 1];
        Arrays.fill(rowOf, -1);
        for (int added = 0; added < n; added++) {
            rowOf[n] = added;
            double[] distance = new double[n];
            Arrays.fill(distance, Double.POSITIVE_INFINITY);
            int[] previous = new int[n];
            boolean[] reached = new boolean[n + 1];
            int column = n;
            while (rowOf[column] >= 0) {
                reached[column] = true;
                int row = rowOf[column];
                int nearest = -1;
                for (int j = 0; j < n; j++) {
                    double reduced = cost[row][j] - rowPrice[row] - columnPrice[j];
                    if (!reached[j] && reduced < distance[j]) {
                        distance[j] = reduced;
                        previous[j] = column;
                    }
                    nearest = !reached[j] && (nearest < 0 || distance[j] < distance[nearest]) ? j : nearest;
                }
                double step = distance[nearest];
                for (int j = 0; j <= n; j++) {
                    if (reached[j]) {
                        rowPrice[rowOf[j]] += step;
                        columnPrice[j] -= step;
                    } else {
                        distance[j] -= step;
                    }
                }
                column = nearest;
            }
            for (; column != n; column = previous[column]) {
                rowOf[column] = rowOf[previous[column]];
            }
        }
        return Arrays.copyOf(rowOf, n);
    }
}
