package org.wavewright.solver.rod.internal.output;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.rod.internal.input.RodProblem;
import org.wavewright.solver.rod.internal.input.SweptVariable;
import org.wavewright.solver.rod.internal.modes.ModeSweep;
import org.wavewright.solver.rod.internal.modes.PhaseShift;

/** The differential phase shift and the loss of the chosen mode. */
final class PhaseShiftReport {
    private PhaseShiftReport() {}

    static void addTo(Result.Builder result, Focus focus, List<ModeSweep> senses, IProgressMonitor monitor) {
        RodProblem problem = focus.problem();
        SweptVariable variable = problem.plan().variable();
        Column angle = focus.column("phase_shift", "Differential phase shift", "deg");
        Column loss = focus.column("loss", "Loss", "dB");
        Column reference = Column.number("reference_beta_rad_per_m", "Unbiased phase constant", "rad/m");
        String title = "Phase shift and loss of " + problem.mode();
        Table.Builder table =
                Table.builder("phase_shift", title, RodColumns.INDEX, variable.column(), angle, loss, reference);
        Table.Builder curves = Table.builder("curves", title, RodColumns.CURVE, variable.column(), angle, loss);
        SubMonitor progress = SubMonitor.convert(monitor, senses.size());
        long missing = 0;
        for (ModeSweep sense : senses) {
            int m = sense.azimuthalIndex();
            List<PhaseShift> shifts = variable.isTemperature()
                    ? PhaseShift.fromFirstPoint(
                            problem.plan().sweep(), sense, problem.mode(), problem.limits(), monitor)
                    : PhaseShift.atEachPoint(
                            problem.plan().sweep(), sense, problem.mode(), problem.limits(), progress.split(1));
            missing += sense.points().stream()
                            .filter(point -> point.placeOf(problem.mode()) >= 0)
                            .count()
                    - shifts.size();
            int branch = shifts.isEmpty() ? 0 : shifts.get(0).branch().number();
            for (PhaseShift shift : shifts) {
                double degrees = Math.toDegrees(shift.over(focus.length()));
                double decibels = RodColumns.lossRate(shift.mode()) * focus.length();
                table.row(m, shift.value(), degrees, decibels, shift.reference().phaseConstant());
                if (branch != shift.branch().number()) {
                    branch = shift.branch().number();
                    curves.row(RodColumns.sense(m), shift.value(), null, null);
                }
                curves.row(RodColumns.sense(m), shift.value(), degrees, decibels);
                if (shift.value() == focus.value()) {
                    focus.figure(result, "phase_shift", "Phase shift", m, Math.toDegrees(shift.over(1)), "deg");
                }
            }
        }
        if (missing > 0) {
            double lowest = problem.plan().nominal().withBiasScaled(0).lowestFrequency();
            boolean unmodelled = senses.get(0).points().stream()
                    .anyMatch(point -> point.found().section().frequency() <= lowest);
            String range = unmodelled ? ", whose ferrite is modelled only above " + Notation.format(lowest, "Hz") : "";
            result.warning(problem.mode() + " has no differential phase shift in " + missing + " of its rows: it could"
                    + " not be followed to a mode of the unbiased rod" + range + ".");
        }
        result.table(table.build());
        Table drawn = curves.build();
        int points = senses.get(0).points().size();
        if (drawn.rowCount() > 0) {
            result.plot(RodColumns.plot(
                            "phase_shift",
                            "Differential phase shift of " + problem.mode(),
                            drawn,
                            variable,
                            angle,
                            points))
                    .plot(RodColumns.plot("loss", "Loss of " + problem.mode(), drawn, variable, loss, points));
        }
    }
}
