package org.wavewright.solver.delayline.internal.design;

import org.wavewright.core.product.LineProvider;
import org.wavewright.core.run.RunTime;
import org.wavewright.physics.line.LinkedConductors;

/** Roughly how long a delay line takes on one processor. */
final class LineCost {
    /** An endless row at the usual tolerance; an open one needs longer rows. */
    private static final double COVERED_CELL = 0.3;

    private static final double OPEN_CELL = 3;
    private static final double CHAIN_PER_SECTION = 5e-8;
    private static final double CHAIN_PER_MIXED_SECTION = 3e-7;
    private static final double CHAINS_PER_WAVE = 100;
    private static final double OVERHEAD_PER_WAVE = 1e-4;
    /** The usual sweep, or the points that the plots add. */
    private static final int FEWEST_WAVES = 150;

    private LineCost() {}

    static RunTime ofWaves(LineInput input, double tolerance, int frequencies) {
        return new RunTime(
                        Math.max(FEWEST_WAVES, frequencies) * (OVERHEAD_PER_WAVE + CHAINS_PER_WAVE * chain(input)),
                        "there are " + frequencies + " frequencies of "
                                + input.parts().size() + " sections")
                .plus(cells(input, tolerance));
    }

    static RunTime ofBlock(LineInput input, double tolerance, int conductors, int frequencies) {
        return new RunTime(
                        LinkedConductors.seconds(conductors, frequencies) + chain(input) * conductors * frequencies,
                        "there are " + frequencies + " frequencies of " + conductors + " coupled conductors")
                .plus(cells(input, tolerance));
    }

    private static RunTime cells(LineInput input, double tolerance) {
        double usual = input.cells().stream()
                .mapToDouble(cell -> cell.stack().isCovered() ? COVERED_CELL : OPEN_CELL)
                .sum();
        int count = input.cells().size();
        return new RunTime(
                usual * Math.max(1, Math.sqrt(LineProvider.DEFAULT_TOLERANCE / tolerance)),
                (count == 1 ? "the cross-section" : "each of " + count + " cross-sections")
                        + " is solved as a long row to this tolerance");
    }

    private static double chain(LineInput input) {
        return input.parts().stream()
                .mapToDouble(part -> part instanceof LineInput.Drawn drawn
                                && (drawn.cell().isMixed() || drawn.cell().isLossy())
                        ? CHAIN_PER_MIXED_SECTION
                        : CHAIN_PER_SECTION)
                .sum();
    }
}
