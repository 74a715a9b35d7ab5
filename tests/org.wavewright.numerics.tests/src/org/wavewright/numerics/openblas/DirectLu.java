package org.wavewright.numerics.openblas;

import java.io.IOException;
import java.util.concurrent.FutureTask;

/** The benchmark's peer: one call of OpenBLAS's own LU, with its own threads, on a matrix that is in its memory already. */
public final class DirectLu {
    /** The threaded routine keeps its table of jobs on the stack. */
    private static final long STACK_BYTES = 64 << 20;

    private final OpenBlas library;

    public DirectLu() throws IOException {
        library = OpenBlas.load();
    }

    /** Returns the processor for which OpenBLAS has chosen its kernels. */
    public String kernel() {
        return library.function("openblas_get_corename").invokeString(new Object[0], false);
    }

    /** Returns the seconds that the call takes. */
    public double seconds(int order, double[] columns) throws Exception {
        var call = new FutureTask<>(() -> {
            try (var matrix = new NativeMatrix(order, columns, 0, order)) {
                library.useThreads(Runtime.getRuntime().availableProcessors());
                long start = System.nanoTime();
                int status = library.lapack("zgetrf_work", order, order, matrix.start(), order, new int[order]);
                long nanos = System.nanoTime() - start;
                return status == 0 ? 1e-9 * nanos : Double.NaN;
            } finally {
                library.useThreads(1);
            }
        });
        new Thread(null, call, "OpenBLAS", STACK_BYTES).start();
        return call.get();
    }
}
