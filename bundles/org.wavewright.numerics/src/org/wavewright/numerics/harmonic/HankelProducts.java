package org.wavewright.numerics.harmonic;

/**
 * Inner products between the columns of a block Hankel matrix, each column being a few successive samples of all
 * channels. The matrix itself is never formed, so thousands of channels cost little.
 */
final class HankelProducts {
    private final double[][] sampleProducts;
    private final int records;
    private final int samples;
    private final int delays;

    HankelProducts(float[][][] data, Runnable checkpoint) {
        records = data.length;
        samples = data[0].length;
        // Few channels need many delays to make the columns independent; many channels do that by themselves.
        int channels = data[0][0].length;
        delays = Math.min(samples / 2, 3 + 2 * records * samples / channels);
        sampleProducts = new double[records * samples][records * samples];
        for (int m = 0; m < sampleProducts.length; m++) {
            checkpoint.run();
            for (int n = 0; n <= m; n++) {
                double product = dot(data[m / samples][m % samples], data[n / samples][n % samples]);
                sampleProducts[m][n] = product;
                sampleProducts[n][m] = product;
            }
        }
    }

    int columnsPerRecord() {
        return samples - delays;
    }

    int delays() {
        return delays;
    }

    /** Returns X(left)' X(right), where X(k) is the Hankel matrix that starts k samples late, k being 0 or 1. */
    double[][] product(int left, int right, Runnable checkpoint) {
        int each = columnsPerRecord();
        var product = new double[records * each][records * each];
        for (int m = 0; m < product.length; m++) {
            checkpoint.run();
            int row = m / each * samples + m % each + left;
            for (int n = 0; n < product.length; n++) {
                int column = n / each * samples + n % each + right;
                for (int delay = 0; delay < delays; delay++) {
                    product[m][n] += sampleProducts[row + delay][column + delay];
                }
            }
        }
        return product;
    }

    private static double dot(float[] a, float[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (double) a[i] * b[i];
        }
        return sum;
    }
}
