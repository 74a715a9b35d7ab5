package org.wavewright.numerics.dense;

/**
 * A matrix with one array for the real and one for the imaginary part of each column. The JIT vectorises a loop only if
 * it reads all its arrays at the same index.
 */
final class SplitColumns {
    /** So many columns of so many rows stay in the cache while they are applied to others. */
    static final int PANEL = 48;

    private static final int STRIP = 768;

    final int rows;
    final double[][] re;
    final double[][] im;

    SplitColumns(int rows, int columns) {
        this.rows = rows;
        re = new double[columns][rows];
        im = new double[columns][rows];
    }

    static SplitColumns of(int rows, double[] matrix) {
        return of(rows, matrix, 0, matrix.length / (2 * rows));
    }

    static SplitColumns of(int rows, double[] matrix, int left, int right) {
        var split = new SplitColumns(rows, right - left);
        for (int column = left; column < right; column++) {
            split.put(column - left, matrix, 2 * column * rows);
        }
        return split;
    }

    static SplitColumns identity(int order) {
        var identity = new SplitColumns(order, order);
        for (int k = 0; k < order; k++) {
            identity.re[k][k] = 1;
        }
        return identity;
    }

    int columns() {
        return re.length;
    }

    double magnitude(int row, int column) {
        return Math.abs(re[column][row]) + Math.abs(im[column][row]);
    }

    void put(int column, double[] values, int start) {
        for (int row = 0; row < rows; row++) {
            re[column][row] = values[start + 2 * row];
            im[column][row] = values[start + 2 * row + 1];
        }
    }

    void get(int column, double[] values, int start) {
        for (int row = 0; row < rows; row++) {
            values[start + 2 * row] = re[column][row];
            values[start + 2 * row + 1] = im[column][row];
        }
    }

    /** Copies this into a matrix, from its column {@code left} on, and returns that matrix. */
    double[] into(double[] matrix, int left) {
        for (int column = 0; column < columns(); column++) {
            get(column, matrix, 2 * (left + column) * rows);
        }
        return matrix;
    }

    double[] interleaved() {
        return into(new double[2 * rows * columns()], 0);
    }

    SplitColumns adjoint() {
        var adjoint = new SplitColumns(columns(), rows);
        for (int column = 0; column < columns(); column++) {
            for (int row = 0; row < rows; row++) {
                adjoint.re[row][column] = re[column][row];
                adjoint.im[row][column] = -im[column][row];
            }
        }
        return adjoint;
    }

    void swap(int column, int first, int second) {
        swap(re[column], first, second);
        swap(im[column], first, second);
    }

    /** Multiplies part of a column by a number. */
    void scale(int column, int top, int bottom, double real, double imaginary) {
        double[] x = re[column];
        double[] y = im[column];
        for (int i = top; i < bottom; i++) {
            double kept = x[i];
            x[i] = real * kept - imaginary * y[i];
            y[i] = real * y[i] + imaginary * kept;
        }
    }

    /** Divides part of a column by a number. */
    void divide(int column, int top, int bottom, double real, double imaginary) {
        double[] number = {real, imaginary};
        Interleaved.invert(number, 0, number, 0);
        scale(column, top, bottom, number[0], number[1]);
    }

    /** Takes a multiple of part of a column of the source from the same part of a column of this. */
    void subtract(int column, SplitColumns source, int k, int top, int bottom, double real, double imaginary) {
        subtractTwo(re[column], real, source.re[k], -imaginary, source.im[k], top, bottom);
        subtractTwo(im[column], real, source.im[k], imaginary, source.re[k], top, bottom);
    }

    /** Takes A(rows, inner) B(inner, columns) from the same rows and columns of this. */
    void subtractProduct(SplitColumns a, SplitColumns b, Span rowSpan, Span inner, Span columnSpan) {
        int strips = (rowSpan.to - rowSpan.from + STRIP - 1) / STRIP;
        for (int strip = 0; strip < strips; strip++) {
            int top = rowSpan.from + (rowSpan.to - rowSpan.from) * strip / strips;
            int bottom = rowSpan.from + (rowSpan.to - rowSpan.from) * (strip + 1) / strips;
            for (int from = inner.from; from < inner.to; from += PANEL) {
                int to = Math.min(from + PANEL, inner.to);
                for (int column = columnSpan.from; column < columnSpan.to; column++) {
                    subtractColumns(column, a, b.re[column], b.im[column], from, to, top, bottom);
                }
            }
        }
    }

    /** Eliminates with a panel of a lower triangle whose diagonal is taken as ones. */
    void forward(SplitColumns lower, Span panel, Span columnSpan) {
        for (int column = columnSpan.from; column < columnSpan.to; column++) {
            for (int k = panel.from; k < panel.to; k++) {
                subtract(column, lower, k, k + 1, panel.to, re[column][k], im[column][k]);
            }
        }
        subtractProduct(lower, this, new Span(panel.to, rows), panel, columnSpan);
    }

    /** Divides columns from the left by a lower triangle whose diagonal is taken as ones. */
    void solveLower(SplitColumns lower, Span columnSpan, Runnable checkpoint) {
        for (int from = 0; from < rows; from += PANEL) {
            checkpoint.run();
            forward(lower, new Span(from, Math.min(from + PANEL, rows)), columnSpan);
        }
    }

    /** Divides columns from the left by an upper triangle. */
    void solveUpper(SplitColumns upper, Span columnSpan, Runnable checkpoint) {
        for (int to = rows; to > 0; to -= PANEL) {
            checkpoint.run();
            int from = Math.max(0, to - PANEL);
            for (int column = columnSpan.from; column < columnSpan.to; column++) {
                for (int k = to - 1; k >= from; k--) {
                    divide(column, k, k + 1, upper.re[k][k], upper.im[k][k]);
                    subtract(column, upper, k, from, k, re[column][k], im[column][k]);
                }
            }
            subtractProduct(upper, this, new Span(0, from), new Span(from, to), columnSpan);
        }
    }

    /** A range of rows or columns. */
    record Span(int from, int to) {}

    private void subtractColumns(
            int column, SplitColumns a, double[] real, double[] imaginary, int from, int to, int top, int bottom) {
        int k = from;
        for (; k + 1 < to; k += 2) {
            double p = real[k];
            double q = imaginary[k];
            double r = real[k + 1];
            double s = imaginary[k + 1];
            subtractFour(re[column], p, a.re[k], -q, a.im[k], r, a.re[k + 1], -s, a.im[k + 1], top, bottom);
            subtractFour(im[column], p, a.im[k], q, a.re[k], r, a.im[k + 1], s, a.re[k + 1], top, bottom);
        }
        if (k < to) {
            subtract(column, a, k, top, bottom, real[k], imaginary[k]);
        }
    }

    private static void subtractTwo(double[] target, double p, double[] w, double q, double[] x, int top, int bottom) {
        for (int i = top; i < bottom; i++) {
            target[i] -= p * w[i] + q * x[i];
        }
    }

    /** The JIT would not vectorise a longer body, such as one with both parts of the target. */
    private static void subtractFour(
            double[] target,
            double p,
            double[] w,
            double q,
            double[] x,
            double r,
            double[] y,
            double s,
            double[] z,
            int top,
            int bottom) {
        for (int i = top; i < bottom; i++) {
            target[i] -= p * w[i] + q * x[i] + r * y[i] + s * z[i];
        }
    }

    private static void swap(double[] values, int first, int second) {
        double kept = values[first];
        values[first] = values[second];
        values[second] = kept;
    }
}
