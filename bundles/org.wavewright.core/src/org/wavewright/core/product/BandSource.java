package org.wavewright.core.product;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.block.BlockSource;

/** A block that can keep one mesh or basis over many calls, which is what adaptive sampling needs. */
public interface BandSource extends BlockSource {
    /** One mesh or basis. It is called from one thread at a time. */
    @FunctionalInterface
    interface BandSolver {
        /** As {@link BlockSource#solve}, but the error and the warnings hold for the sweep and all calls so far. */
        BlockResponse solve(double[] frequencies, IProgressMonitor monitor);
    }

    /**
     * Does the work that all frequencies up to the end of a sweep have in common.
     *
     * @param sweep in hertz and ascending; errors and warnings are to hold for all of it, though little may be solved
     */
    BandSolver within(double[] sweep, IProgressMonitor monitor);

    /** Whether one frequency costs more than its share of a rational fit, which is some 0.2 ms. */
    boolean isWorthInterpolating();

    @Override
    default BlockResponse solve(double[] frequencies, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 2);
        return within(frequencies, progress.split(1)).solve(frequencies, progress.split(1));
    }
}
