package org.wavewright.solver.meander.internal;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.model.Analysis;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.solver.meander.internal.capacitance.SpectralCapacitance;
import org.wavewright.solver.meander.internal.result.MeanderResult;
import org.wavewright.solver.meander.internal.result.Request;
import org.wavewright.solver.meander.internal.wave.Meander;

/** The meander line with converged capacitances at the exact phase. */
public final class GalerkinSolver implements Solver {
    static final String METHOD = "galerkin";
    static final double USUAL_TOLERANCE = 1e-6;

    /** Below this the error estimate is rounding noise. */
    static final double FINEST_TOLERANCE = 1e-12;

    @Override
    public EClass structureType() {
        return Literals.MEANDER_LINE;
    }

    @Override
    public String method() {
        return METHOD;
    }

    @Override
    public String title() {
        return "Quasi-TEM waves, with capacitances by spectral Galerkin";
    }

    @Override
    public String source() {
        return CarterSolver.SOURCE;
    }

    @Override
    public Optional<EClass> settingsType() {
        return Optional.of(Literals.MEANDER_SETTINGS);
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        double tolerance = values.find(analysis, Literals.ANALYSIS__TOLERANCE).orElse(USUAL_TOLERANCE);
        return new Work(MeanderInput.request(analysis, values), Math.max(FINEST_TOLERANCE, tolerance));
    }

    /** Covers the phases for which the capacitances have been asked so far. */
    static ErrorEstimate errorOf(SpectralCapacitance capacitance) {
        return ErrorEstimate.of(
                capacitance.error(),
                "of the capacitances, from halving the basis of " + capacitance.basisSize() + " functions; "
                        + capacitance.harmonicCount() + " space harmonics");
    }

    static boolean isQuick(Meander meander, long waves) {
        return SpectralCapacitance.isQuick(meander.array()) && waves <= 2000;
    }

    private record Work(Request request, double tolerance) implements Computation {
        @Override
        public Result run(IProgressMonitor monitor) {
            var capacitance = new SpectralCapacitance(request.meander().array(), tolerance, monitor);
            var result =
                    new MeanderResult(request, capacitance, Optional.of(capacitance::fundamentalHarmonic), monitor);
            return result.builder(errorOf(capacitance))
                    .warnings(capacitance.warnings())
                    .build();
        }

        @Override
        public Optional<String> costNotice() {
            return MeanderCost.ofSpectral(request).notice();
        }

        @Override
        public boolean isQuick() {
            return GalerkinSolver.isQuick(
                    request.meander(), (long) request.degrees().size() * request.branches());
        }
    }
}
