package org.wavewright.solver.cavity.internal.resonance;

import java.util.OptionalDouble;
import org.wavewright.core.run.MemoryBudget;
import org.wavewright.numerics.Require;

/**
 * What to find, and with what means.
 *
 * @param tolerance the relative error in frequency to refine for
 * @param uniformCell the largest cell of the first mesh, in metres, if the meshes are to be uniform and not graded
 * @param useSymmetry whether to solve only the part below the mirror planes
 * @param threads how many cores to use
 * @param memory the bytes that one mesh may take; it waits for them while other work holds them
 */
public record TlmSettings(
        Wanted wanted, double tolerance, OptionalDouble uniformCell, boolean useSymmetry, int threads, long memory) {
    /** Single-precision pulses cannot support a smaller tolerance. */
    public static final double FINEST_TOLERANCE = 2e-5;

    public TlmSettings {

        Require.atLeast("tolerance", tolerance, FINEST_TOLERANCE);
        uniformCell.ifPresent(size -> Require.positive("cell size (m)", size));
        Require.atLeast("number of threads", threads, 1);
    }

    /** Returns settings for graded meshes, with symmetry, all cores and as much memory as any work can have. */
    public static TlmSettings of(Wanted wanted, double tolerance) {

        return new TlmSettings(
                wanted,
                tolerance,
                OptionalDouble.empty(),
                true,
                Runtime.getRuntime().availableProcessors(),
                MemoryBudget.shared().capacity());
    }

    public TlmSettings withUniformCell(double size) {
        return new TlmSettings(wanted, tolerance, OptionalDouble.of(size), useSymmetry, threads, memory);
    }

    TlmSettings withTolerance(double newTolerance) {
        return new TlmSettings(wanted, newTolerance, uniformCell, useSymmetry, threads, memory);
    }

    public TlmSettings withoutSymmetry() {
        return new TlmSettings(wanted, tolerance, uniformCell, false, threads, memory);
    }

    public TlmSettings withResources(int newThreads, long newMemory) {
        return new TlmSettings(wanted, tolerance, uniformCell, useSymmetry, newThreads, newMemory);
    }
}
