package org.wavewright.solver.comb.internal.adapter;

import java.util.Optional;
import org.wavewright.core.run.RunTime;
import org.wavewright.solver.comb.internal.fingers.CombSection;
import org.wavewright.solver.comb.internal.fingers.FingerMatrices;

/** Roughly how long a comb takes, in seconds of one processor. */
final class CombCost {
    private static final double ROW_PER_SQUARE = 2e-4;
    private static final double ROW_PER_SQUARE_WITH_SLAB = 1.2e-3;
    private static final double SOLUTION_PER_SQUARE = 1.5e-8;
    private static final double SOLUTION_PER_CUBE = 5e-10;

    private CombCost() {}

    /** For one frequency of a finite comb. */
    static double ofSolution(CombInput input, int fingers) {
        CombSection section = input.section();
        boolean separate = section.isUniform() && (!section.metal().isLossy() || section.thickness() == 0);
        return (SOLUTION_PER_SQUARE + (separate ? 0 : SOLUTION_PER_CUBE * fingers))
                * fingers
                * fingers
                * (input.isHalfWave() ? 2 : 1);
    }

    /** @param fingers of the finite comb, which is solved at so many frequencies; 0 for the endless one */
    static Optional<String> notice(CombInput input, double tolerance, int fingers, int frequencies) {
        CombSection section = input.section();
        int row = FingerMatrices.enoughFor(section);
        double ofRow = (section.isUniform() ? ROW_PER_SQUARE : ROW_PER_SQUARE_WITH_SLAB)
                * row
                * row
                * Math.max(1, Math.sqrt(SolvedComb.usualTolerance(input) / tolerance));
        double ofSweep = ofSolution(input, fingers) * frequencies;
        return new RunTime(ofSweep, fingers + " coupled fingers are solved at some " + frequencies + " frequencies")
                .plus(new RunTime(ofRow, "the planes are so far apart that " + row + " fingers couple"))
                .notice();
    }
}
