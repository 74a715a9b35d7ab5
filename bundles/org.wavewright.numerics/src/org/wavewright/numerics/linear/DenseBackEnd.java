package org.wavewright.numerics.linear;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import org.wavewright.numerics.dense.JavaKernels;
import org.wavewright.numerics.dense.Kernels;
import org.wavewright.numerics.openblas.OpenBlas;
import org.wavewright.numerics.openblas.OpenBlasKernels;

/**
 * Chooses who does the arithmetic of a {@link ComplexMatrix}. Size alone decides, and never what happens to be loaded,
 * so a problem always gives the same digits. {@code -Dwavewright.openblas=false} keeps everything in Java, and
 * {@code true} makes it an error if OpenBLAS cannot be loaded.
 */
public final class DenseBackEnd {
    /** A smaller matrix takes Java under a millisecond, so even a sweep would not repay loading the library. */
    static final int LEAST_LARGE_ORDER = 64;
    /** For fewer columns than this, copying a matrix to a back end takes longer than plain loops. */
    static final int FEWEST_COLUMNS = 8;

    static final Kernels JAVA = new JavaKernels();

    private static final String SWITCH = "wavewright.openblas";

    private record Choice(Kernels kernels, Optional<String> failure) {
        /** It is made when the first large matrix comes. */
        static final Choice MADE = choose();
    }

    private DenseBackEnd() {}

    /** Loads OpenBLAS, or says why large matrices are left to Java, which takes twice as long for LU and more for eigenproblems. */
    public static Optional<String> whyNotNative() {
        return Choice.MADE.failure;
    }

    static Kernels forLarge() {
        if (whyNotNative().isPresent() && Boolean.getBoolean(SWITCH)) {
            throw new IllegalStateException(whyNotNative().get());
        }
        return Choice.MADE.kernels;
    }

    static Kernels forOrder(int order) {
        return order < LEAST_LARGE_ORDER ? JAVA : forLarge();
    }

    private static Choice choose() {
        if ("false".equalsIgnoreCase(System.getProperty(SWITCH))) {
            return new Choice(JAVA, Optional.of("OpenBLAS is turned off by " + SWITCH));
        }
        try {
            return new Choice(new OpenBlasKernels(OpenBlas.load()), Optional.empty());
        } catch (IOException | InvalidPathException | LinkageError failure) {
            return new Choice(JAVA, Optional.of("OpenBLAS could not be loaded: " + failure));
        }
    }
}
