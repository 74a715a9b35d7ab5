package org.wavewright.numerics.linear;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.wavewright.numerics.dense.Kernels;

/** The back ends that must obey the same laws, at any order. */
enum BackEnd {
    JAVA,
    OPENBLAS;

    /** {@code OpenBlasTest} fails if OpenBLAS is missing where the product has it. */
    Kernels kernels() {
        if (this == JAVA) {
            return DenseBackEnd.JAVA;
        }
        assumeTrue(DenseBackEnd.whyNotNative().isEmpty(), () -> DenseBackEnd.whyNotNative()
                .get());
        return DenseBackEnd.forLarge();
    }
}
