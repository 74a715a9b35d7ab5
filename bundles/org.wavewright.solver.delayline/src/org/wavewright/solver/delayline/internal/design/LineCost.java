package org.wavewright.solver.delayline.internal.design;

import java.util.Optional;
import org.wavewright.core.product.LineProvider;
import org.wavewright.physics.line.LinkedConductors;

/**
 * Roughly how long a delay line takes, in seconds of one processor.
 *
 * @param cells for the cross-sections
 * @param sweep for the frequencies
 * @param sweepCause what sets the latter
 */
record LineCost(LineInput input, double cells, double sweep, String sweepCause) {
    private static final double LONG = 10;

    /** An endless row at the usual tolerance; an open one needs longer rows. */
    private static final double COVERED_CELL = 0.3;

    private static final double OPEN_CELL = 3;
    private static final double CHAIN_PER_SECTION = 5e-8;
    private static final double CHAIN_PER_MIXED_SECTION = 3e-7;
    private static final double CHAINS_PER_WAVE = 100;
    private static final double OVERHEAD_PER_WAVE = 1e-4;
    /** The usual sweep, or the points that the plots add. */
    private static final int FEWEST_WAVES = 150;

    static LineCost ofWaves(LineInput input, double tolerance, int frequencies) {
        return new LineCost(
                input,
                cells(input, tolerance),
                Math.max(FEWEST_WAVES, frequencies) * (OVERHEAD_PER_WAVE + CHAINS_PER_WAVE * chain(input)),
                frequencies + " frequencies of " + input.parts().size() + " sections");
    }

    static LineCost ofBlock(LineInput input, double tolerance, int conductors, int frequencies) {
        return new LineCost(
                input,
                cells(input, tolerance),
                LinkedConductors.seconds(conductors, frequencies) + chain(input) * conductors * frequencies,
                frequencies + " frequencies of " + conductors + " coupled conductors");
    }

    boolean isQuick() {
        return cells + sweep <= 1;
    }

    Optional<String> notice() {
        double seconds = cells + sweep;
        if (seconds < LONG) {
            return Optional.empty();
        }
        String time =
                seconds < 100 ? 10 * Math.round(seconds / 10) + " seconds" : Math.round(seconds / 60) + " minutes";
        int count = input.cells().size();
        String ofCells = (count == 1 ? "the cross-section" : "each of " + count + " cross-sections")
                + " is solved as a long row to this tolerance";
        return Optional.of("about " + time + ", since " + (cells > sweep ? ofCells : "there are " + sweepCause));
    }

    private static double cells(LineInput input, double tolerance) {
        return Math.max(1, Math.sqrt(LineProvider.DEFAULT_TOLERANCE / tolerance))
                * input.cells().stream()
                        .mapToDouble(cell -> cell.stack().isCovered() ? COVERED_CELL : OPEN_CELL)
                        .sum();
    }

    private static double chain(LineInput input) {
        return input.parts().stream()
                .mapToDouble(part ->
                        part instanceof LineInput.Drawn drawn && drawn.cell().isMixed()
                                ? CHAIN_PER_MIXED_SECTION
                                : CHAIN_PER_SECTION)
                .sum();
    }
}
