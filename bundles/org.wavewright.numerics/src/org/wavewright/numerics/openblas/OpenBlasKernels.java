package org.wavewright.numerics.openblas;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.numerics.dense.Kernels;
import org.wavewright.numerics.dense.LuWorkspace;
import org.wavewright.numerics.dense.Spectrum;
import org.wavewright.numerics.dense.Tiles;

/** The back end that calls OpenBLAS. */
public final class OpenBlasKernels implements Kernels {
    private static final int PANEL = 128;
    /** A smaller eigenproblem ends within a fraction of a second. */
    private static final int LEAST_SLOW_ORDER = 300;

    private static final long CHECKPOINT_MILLIS = 50;
    private static final byte WITH_VECTORS = 'V';
    private static final byte WITHOUT_VECTORS = 'N';
    private static final byte LOWER_HALF = 'L';
    private static final int A_X_IS_LAMBDA_B_X = 1;

    private final OpenBlas library;

    public OpenBlasKernels(OpenBlas library) {
        this.library = library;
    }

    @Override
    public double[] multiply(int rows, int columns, double[] a, double[] b, Runnable checkpoint) {
        int inner = a.length / (2 * rows);
        double[] product = new double[2 * rows * columns];
        try (var first = new NativeMatrix(rows, a, 0, inner)) {
            Tiles.over(columns, (long) rows * inner, checkpoint, (left, right) -> {
                try (var second = new NativeMatrix(inner, b, left, right);
                        var tile = new NativeMatrix(rows, right - left)) {
                    library.multiply(
                            rows, right - left, inner, 1, first.from(0, 0), second.from(0, 0), 0, tile.from(0, 0));
                    tile.into(product, left);
                }
            });
        }
        return product;
    }

    @Override
    public LuWorkspace luWorkspace(int order) {
        return new Workspace(order);
    }

    @Override
    public void substitute(int order, double[] factors, double[] b, Runnable checkpoint) {
        try (var triangles = new NativeMatrix(order, factors, 0, order)) {
            Tiles.over(b.length / (2 * order), (long) order * order, checkpoint, (left, right) -> {
                try (var tile = new NativeMatrix(order, b, left, right)) {
                    library.solveLower(order, right - left, triangles.from(0, 0), tile.from(0, 0));
                    library.solveUpper(order, right - left, triangles.from(0, 0), tile.from(0, 0));
                    tile.into(b, left);
                }
            });
        }
    }

    @Override
    public Spectrum hermitian(int order, double[] a, double @Nullable [] b, boolean withVectors, Runnable checkpoint) {
        return cancellable(order, checkpoint, () -> {
            byte job = withVectors ? WITH_VECTORS : WITHOUT_VECTORS;
            double[] values = new double[order];
            try (var matrix = new NativeMatrix(order, a, 0, order)) {
                int status = b == null
                        ? library.lapack("zheevd", job, LOWER_HALF, order, matrix.start(), order, values)
                        : generalised(job, matrix, b, values);
                if (status > 0) {
                    throw b != null && status > order
                            ? Spectrum.notDefinite(status - order - 1)
                            : Spectrum.notConverged(order);
                }
                return new Spectrum(values, withVectors ? matrix.into(a, 0) : new double[0]);
            }
        });
    }

    private int generalised(byte job, NativeMatrix a, double[] b, double[] values) {
        int n = values.length;
        try (var definite = new NativeMatrix(n, b, 0, n)) {
            return library.lapack(
                    "zhegvd", A_X_IS_LAMBDA_B_X, job, LOWER_HALF, n, a.start(), n, definite.start(), n, values);
        }
    }

    @Override
    public Spectrum general(int order, double[] a, boolean withVectors, Runnable checkpoint) {
        return cancellable(order, checkpoint, () -> {
            byte job = withVectors ? WITH_VECTORS : WITHOUT_VECTORS;
            double[] values = new double[2 * order];
            try (var matrix = new NativeMatrix(order, a, 0, order);
                    var vectors = new NativeMatrix(order, withVectors ? order : 1)) {
                var right = vectors.start();
                var noLeft = new double[2];
                int status = library.lapack(
                        "zgeev", WITHOUT_VECTORS, job, order, matrix.start(), order, values, noLeft, 1, right, order);
                if (status > 0) {
                    throw Spectrum.notConverged(order);
                }
                return new Spectrum(values, withVectors ? vectors.into(a, 0) : new double[0]);
            }
        });
    }

    /** LAPACK cannot be interrupted, so a long call has a thread of its own, which a cancelled caller leaves behind. */
    private static Spectrum cancellable(int order, Runnable checkpoint, Supplier<Spectrum> call) {
        checkpoint.run();
        if (order < LEAST_SLOW_ORDER || checkpoint == Tiles.UNCHECKED) {
            return call.get();
        }
        var task = new FutureTask<>(call::get);
        var thread = new Thread(task, "Eigenproblem of order " + order);
        thread.setDaemon(true);
        thread.start();
        boolean interrupted = false;
        try {
            while (true) {
                checkpoint.run();
                try {
                    return task.get(CHECKPOINT_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException | InterruptedException unfinished) {
                    interrupted |= unfinished instanceof InterruptedException;
                }
            }
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private final class Workspace implements LuWorkspace {
        private final int order;
        private final NativeMatrix matrix;

        Workspace(int order) {
            this.order = order;
            matrix = new NativeMatrix(order, order);
        }

        @Override
        public int panelWidth() {
            return PANEL;
        }

        @Override
        public void put(int column, double[] values) {
            matrix.put(column, values);
        }

        @Override
        public void get(int column, double[] target) {
            matrix.get(column, target);
        }

        /** LAPACK counts rows from one, and here from the top of the panel. */
        @Override
        public void factorise(int from, int to, int[] pivots) {
            int[] rows = new int[to - from];
            library.lapack(
                    "zgetrf_work",
                    order - from,
                    to - from,
                    matrix.from(from, from).start(),
                    order,
                    rows);
            for (int k = from; k < to; k++) {
                pivots[k] = from + rows[k - from] - 1;
            }
        }

        @Override
        public void update(int from, int to, int left, int right, int[] pivots) {
            int[] rows = new int[to - from];
            for (int k = from; k < to; k++) {
                rows[k - from] = pivots[k] - from + 1;
            }
            var upper = matrix.from(from, left);
            library.lapack("zlaswp_work", right - left, upper.start(), order, 1, rows.length, rows, 1);
            library.solveLower(to - from, right - left, matrix.from(from, from), upper);
            library.multiply(
                    order - to, right - left, to - from, -1, matrix.from(to, from), upper, 1, matrix.from(to, left));
        }

        @Override
        public void close() {
            matrix.close();
        }
    }
}
