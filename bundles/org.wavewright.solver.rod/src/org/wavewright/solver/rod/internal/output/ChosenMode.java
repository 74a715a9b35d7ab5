package org.wavewright.solver.rod.internal.output;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.result.Result;
import org.wavewright.solver.rod.internal.dispersion.TensorTraits;
import org.wavewright.solver.rod.internal.input.RodProblem;
import org.wavewright.solver.rod.internal.modes.Mode;
import org.wavewright.solver.rod.internal.modes.ModeSweep;
import org.wavewright.solver.rod.internal.modes.ModeSweep.Point;

/** What is reported of the one mode that the settings name, in both of its senses. */
record ChosenMode(RodProblem problem, List<ModeSweep> sweeps) {
    void addTo(Result.Builder result, IProgressMonitor monitor) {
        List<ModeSweep> senses = sweeps.stream()
                .filter(sweep ->
                        Math.abs(sweep.azimuthalIndex()) == problem.mode().azimuthal())
                .toList();
        List<Point> guided = senses.stream()
                .flatMap(sweep -> sweep.points().stream())
                .filter(point -> point.placeOf(problem.mode()) >= 0)
                .toList();
        Optional<Point> nearest = guided.stream()
                .min(Comparator.comparingDouble(
                        point -> Math.abs(point.value() - problem.plan().focus())));
        if (nearest.isEmpty()) {
            result.warning(problem.mode() + " was found at no point, so it has no field, phase shift or rotation.");
            return;
        }
        Focus focus = new Focus(problem, nearest.get().value());
        List<Mode> modes = guided.stream()
                .filter(point -> point.value() == focus.value())
                .flatMap(point -> point.mode(problem.mode()).stream())
                .toList();
        for (Mode mode : modes) {
            focus.figure(result, "loss", "Loss", mode.azimuthalIndex(), RodColumns.lossRate(mode), "dB");
        }
        boolean biased =
                guided.stream().anyMatch(point -> point.found().section().any(TensorTraits::isGyrotropic));
        if (biased || problem.plan().variable().isTemperature()) {
            PhaseShiftReport.addTo(result, focus, senses, monitor);
        }
        if (biased && senses.size() == 2) {
            RotationReport.addTo(result, focus, senses);
        }
        FieldReport.addTo(result, focus.describe(), modes);
    }
}
