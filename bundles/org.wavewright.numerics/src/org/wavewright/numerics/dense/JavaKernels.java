package org.wavewright.numerics.dense;

import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.numerics.dense.SplitColumns.Span;

/** The back end in Java: for small eigenproblems, and for everything where OpenBLAS does not load. */
public final class JavaKernels implements Kernels {
    @Override
    public double[] multiply(int rows, int columns, double[] a, double[] b, Runnable checkpoint) {
        SplitColumns first = SplitColumns.of(rows, a);
        int inner = first.columns();
        double[] product = new double[2 * rows * columns];
        Tiles.over(columns, (long) rows * inner, checkpoint, (left, right) -> {
            SplitColumns negated = SplitColumns.of(inner, b, left, right);
            for (int column = 0; column < right - left; column++) {
                negated.scale(column, 0, inner, -1, 0);
            }
            var tile = new SplitColumns(rows, right - left);
            tile.subtractProduct(first, negated, new Span(0, rows), new Span(0, inner), new Span(0, right - left));
            tile.into(product, left);
        });
        return product;
    }

    @Override
    public LuWorkspace luWorkspace(int order) {
        return new Workspace(new SplitColumns(order, order));
    }

    @Override
    public void substitute(int order, double[] factors, double[] b, Runnable checkpoint) {
        SplitColumns split = SplitColumns.of(order, factors);
        Tiles.over(b.length / (2 * order), (long) order * order, checkpoint, (left, right) -> {
            SplitColumns tile = SplitColumns.of(order, b, left, right);
            tile.solveLower(split, new Span(0, right - left), checkpoint);
            tile.solveUpper(split, new Span(0, right - left), checkpoint);
            tile.into(b, left);
        });
    }

    @Override
    public Spectrum hermitian(int order, double[] a, double @Nullable [] b, boolean withVectors, Runnable checkpoint) {
        SplitColumns matrix = SplitColumns.of(order, a);
        if (b == null) {
            return new TridiagonalQr(matrix, withVectors, checkpoint).solve();
        }
        var definite = new Cholesky(SplitColumns.of(order, b), checkpoint);
        Spectrum reduced = new TridiagonalQr(definite.reduce(matrix), withVectors, checkpoint).solve();
        SplitColumns vectors = SplitColumns.of(order, reduced.vectors());
        definite.restore(vectors);
        return new Spectrum(reduced.values(), vectors.interleaved());
    }

    @Override
    public Spectrum general(int order, double[] a, boolean withVectors, Runnable checkpoint) {
        SplitColumns matrix = SplitColumns.of(order, a);
        var balancing = new Balancing(matrix, checkpoint);
        SplitColumns basis = HessenbergReduction.reduce(matrix, withVectors, checkpoint);
        double[] values = new SchurQr(matrix, basis).triangulate(checkpoint);
        if (!withVectors) {
            return new Spectrum(values, new double[0]);
        }
        double[] ofTriangle = TriangularEigenvectors.of(matrix, checkpoint).interleaved();
        double[] vectors = multiply(order, order, basis.interleaved(), ofTriangle, checkpoint);
        balancing.restore(vectors);
        return new Spectrum(values, vectors);
    }

    private record Workspace(SplitColumns matrix) implements LuWorkspace {
        @Override
        public int panelWidth() {
            return SplitColumns.PANEL;
        }

        @Override
        public void put(int column, double[] values) {
            matrix.put(column, values, 0);
        }

        @Override
        public void get(int column, double[] target) {
            matrix.get(column, target, 2 * column * matrix.rows);
        }

        @Override
        public void factorise(int from, int to, int[] pivots) {
            for (int k = from; k < to; k++) {
                update(from, k, k, k + 1, pivots);
                int best = k;
                for (int row = k + 1; row < matrix.rows; row++) {
                    if (matrix.magnitude(row, k) > matrix.magnitude(best, k)) {
                        best = row;
                    }
                }
                pivots[k] = best;
                for (int column = from; column <= k; column++) {
                    matrix.swap(column, k, best);
                }
                if (matrix.magnitude(k, k) >= Double.MIN_NORMAL) {
                    matrix.divide(k, k + 1, matrix.rows, matrix.re[k][k], matrix.im[k][k]);
                }
            }
        }

        @Override
        public void update(int from, int to, int left, int right, int[] pivots) {
            for (int column = left; column < right; column++) {
                for (int k = from; k < to; k++) {
                    matrix.swap(column, k, pivots[k]);
                }
            }
            matrix.forward(matrix, new Span(from, to), new Span(left, right));
        }

        @Override
        public void close() {
            // It is all on the heap.
        }
    }
}
