package org.wavewright.solver.delayline.internal.design;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.core.result.Result;
import org.wavewright.core.run.RunTime;
import org.wavewright.core.translation.LineAnalyses;
import org.wavewright.model.Analysis;
import org.wavewright.model.DelayLine;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;

/** Solves the delay lines of a design. */
public final class DelayLineSolver implements Solver {
    static final String METHOD = "multiconductor";

    @Override
    public EClass structureType() {
        return Literals.DELAY_LINE;
    }

    @Override
    public String method() {
        return METHOD;
    }

    @Override
    public String title() {
        return "Multiconductor-line model of the endless meander, with lossy links";
    }

    @Override
    public String source() {
        return "D. Plonis et al., Investigation of new algorithms for estimation of losses in microwave devices based on"
                + " a waveguide or a meander line (2016)";
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        return new Work(
                LineInput.read(values.target(analysis, Literals.ANALYSIS__STRUCTURE, DelayLine.class), values),
                LineAnalyses.tolerance(analysis, values),
                LineAnalyses.frequencies(analysis, values));
    }

    private record Work(LineInput input, double tolerance, double[] sweep) implements Computation {
        @Override
        public Result run(IProgressMonitor monitor) {
            SubMonitor progress = SubMonitor.convert(monitor, 2);
            ResolvedLine resolved = ResolvedLine.of(input, tolerance, progress.split(1));
            return new LineResult(input, resolved, sweep).build(progress.split(1));
        }

        @Override
        public boolean isQuick() {
            return cost().isQuick();
        }

        @Override
        public Optional<String> costNotice() {
            return cost().notice();
        }

        private RunTime cost() {
            return LineCost.ofWaves(input, tolerance, sweep.length);
        }
    }
}
