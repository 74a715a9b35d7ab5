package org.wavewright.solver.comb.internal.adapter;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.Computation;
import org.wavewright.core.result.Result;

/**
 * Solves the endless comb.
 *
 * @param phases the steps per finger, in radians
 */
record DispersionRun(CombInput input, double tolerance, double[] phases) implements Computation {
    @Override
    public boolean isQuick() {
        return phases.length <= 10_000 && SolvedComb.isQuick(input, tolerance);
    }

    @Override
    public Optional<String> costNotice() {
        return CombCost.notice(input, tolerance, 0, 0);
    }

    @Override
    public Result run(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, "Solving the comb", 2);
        SolvedComb comb = SolvedComb.of(input, tolerance, progress.split(1));
        Result.Builder result =
                Result.builder(comb.errorEstimate()).warnings(comb.warnings(0)).omissions(input.omissions());
        new DispersionReport(comb).addTo(result, phases, progress.split(1));
        return result.table(CapacitanceTable.of(comb.endless().matrices())).build();
    }
}
