package org.wavewright.solver.meander.internal;

import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.Computation;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.run.RunTime;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.meander.internal.capacitance.CapacitanceCurve;
import org.wavewright.solver.meander.internal.capacitance.CarterMesh;
import org.wavewright.solver.meander.internal.capacitance.CarterStop;
import org.wavewright.solver.meander.internal.capacitance.SpectralCapacitance;
import org.wavewright.solver.meander.internal.capacitance.ThreeTermFit;
import org.wavewright.solver.meander.internal.result.MeanderResult;
import org.wavewright.solver.meander.internal.result.Request;
import org.wavewright.solver.meander.internal.wave.DispersionRelation;

/** Carter's method, whose error is measured against the converged one, since it has no estimate of its own. */
record CarterComputation(Request request, CarterMesh mesh, CarterStop stop) implements Computation {
    private static final double REFERENCE_TOLERANCE = 1e-3;
    private static final int COMPARED_INTERVALS = 18;

    /** On Carter's own line the error is 7 %. */
    private static final double WARN_ABOVE = 0.1;

    private static final int QUICK_CELLS_ALONG_A_SIDE = 40;

    @Override
    public Result run(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 10);
        var fit = ThreeTermFit.byFiniteDifferences(request.meander().array(), mesh, stop, progress.split(8));
        ErrorEstimate error = errorOf(fit, progress.split(1));
        Result.Builder result = new MeanderResult(request, fit, Optional.empty(), progress.split(1)).builder(error);
        if (error.relative().orElse(1) > WARN_ABOVE) {
            result.warning("Carter's mesh and fit do not resolve this cross-section (h1, h2, pitch and w are "
                    + mesh.substrate() + ", " + mesh.top() + ", " + mesh.pitch() + " and " + mesh.width()
                    + " cells); use the method 'galerkin'");
        }
        return result.build();
    }

    @Override
    public boolean isQuick() {
        return Math.max(mesh.top(), mesh.pitch()) <= QUICK_CELLS_ALONG_A_SIDE && cost().seconds() < 1;
    }

    @Override
    public Optional<String> costNotice() {
        return cost().notice();
    }

    private RunTime cost() {
        int compared = 2 * (COMPARED_INTERVALS + request.degrees().size());
        return MeanderCost.ofRelaxation(mesh)
                .plus(MeanderCost.ofSpectral(request.meander().array(), compared));
    }

    private ErrorEstimate errorOf(CapacitanceCurve fit, IProgressMonitor monitor) {
        SpectralCapacitance converged;
        try {
            converged = new SpectralCapacitance(request.meander().array(), REFERENCE_TOLERANCE, monitor);
        } catch (NoSolutionException e) {
            return ErrorEstimate.unknown("there is no converged solution to compare with: " + e.getMessage());
        }
        var own = new DispersionRelation(request.meander(), fit);
        var exact = new DispersionRelation(request.meander(), converged);
        var degrees = new TreeSet<>(request.degrees());
        IntStream.rangeClosed(0, COMPARED_INTERVALS).forEach(i -> degrees.add(180.0 * i / COMPARED_INTERVALS));
        double capacitance = 0;
        double frequency = 0;
        for (double angle : degrees) {
            double phase = Math.toRadians(angle);
            for (double part : new double[] {phase, Math.PI - phase}) {
                capacitance = Math.max(capacitance, fit.at(part).deviationFrom(converged.at(part)));
                capacitance = Math.max(
                        capacitance,
                        Math.abs(fit.at(part).impedance() / converged.at(part).impedance() - 1));
            }
            for (int branch = DispersionRelation.isEdge(phase) && phase < 1 ? 2 : 1;
                    branch <= request.branches();
                    branch++) {
                frequency = Math.max(
                        frequency, Math.abs(own.frequency(branch, phase) / exact.frequency(branch, phase) - 1));
            }
        }
        double difference = Math.max(capacitance, frequency);
        return ErrorEstimate.of(
                difference + (1 + difference) * converged.error(),
                "against the converged method, of the capacitances and impedances of a strip; of the frequencies "
                        + Notation.number(100 * frequency, 2) + " %");
    }
}
