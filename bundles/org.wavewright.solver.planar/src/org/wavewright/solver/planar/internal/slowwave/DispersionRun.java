package org.wavewright.solver.planar.internal.slowwave;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.Computation;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.result.Result;
import org.wavewright.core.run.RunTime;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.solver.planar.internal.periodic.PeriodicWaves;

/**
 * Solves a cell for an analysis.
 *
 * @param unit what lies in one pitch
 */
record DispersionRun(CellSource source, DispersionInput input, String unit, RunTime cost) implements Computation {

    static DispersionRun of(CellSource source, DispersionInput input, String unit, Structure structure) {
        try {
            return new DispersionRun(source, input, unit, source.layout().cost(input.request(), input.tolerance()));
        } catch (IllegalArgumentException unfit) {
            throw DesignException.at(structure, null, String.valueOf(unfit.getMessage()));
        }
    }

    @Override
    public Result run(IProgressMonitor monitor) {
        PeriodicWaves waves = source.layout().solve(input.request(), input.tolerance(), monitor);
        Dispersion dispersion = source.dispersionOf(waves);
        if (dispersion.branches().isEmpty()) {
            throw new NoSolutionException(
                    Stream.concat(Stream.of("no wave was found in the range"), dispersion.warnings().stream())
                            .collect(Collectors.joining("; ")));
        }
        Result.Builder result = new DispersionTables(dispersion, input.request(), unit).toResult();
        waves.current(input.currentFrequency()).forEach(result::plot);
        return result.build();
    }

    @Override
    public boolean isQuick() {
        return cost.seconds() < CellSource.QUICK_SECONDS;
    }

    @Override
    public Optional<String> costNotice() {
        return cost.notice();
    }
}
