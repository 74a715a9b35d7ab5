package org.wavewright.solver.finline.internal.adapter;

import static org.wavewright.solver.finline.internal.adapter.GuideColumns.CUTOFF;
import static org.wavewright.solver.finline.internal.adapter.GuideColumns.FREQUENCY;
import static org.wavewright.solver.finline.internal.adapter.GuideColumns.IMPEDANCE;
import static org.wavewright.solver.finline.internal.adapter.GuideColumns.MODE;
import static org.wavewright.solver.finline.internal.adapter.GuideColumns.PERMITTIVITY;
import static org.wavewright.solver.finline.internal.adapter.GuideColumns.WAVELENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.Computation;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.finline.internal.adapter.SlotModeSweep.Point;
import org.wavewright.solver.finline.internal.fullwave.FullWaveGuide;
import org.wavewright.solver.finline.internal.fullwave.GuideMode;
import org.wavewright.solver.finline.internal.fullwave.LossyPoint;

/** Sweeps a guide by the spectral-domain method, and lays out the result. */
record FullWaveRun(GuideInput input, GuideSweep sweep) implements Computation {
    private static final int FEWEST_CUTOFFS = 8;
    private static final int MOST_FIELD_MAPS = 4;
    private static final double CONVERGED = 5e-4;
    private static final Column PROPAGATES = Column.integer("propagates", "Propagates");

    @Override
    public boolean isQuick() {
        return sweep.cost(input).isQuick();
    }

    @Override
    public Optional<String> costNotice() {
        return sweep.cost(input).notice();
    }

    @Override
    public Result run(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, "Solving the guide", 2 + sweep.modes());
        FullWaveGuide guide = FullWaveGuide.solve(
                input.section(),
                Math.max(sweep.highest(), sweep.centre()),
                Math.max(FEWEST_CUTOFFS, sweep.modes()),
                progress.split(1));
        Table.Builder rows = Table.builder(
                "dispersion", "Dispersion", MODE, FREQUENCY, PERMITTIVITY, CUTOFF, IMPEDANCE, WAVELENGTH, PROPAGATES);
        SlotModeSweep slotMode = SlotModeSweep.of(input, guide, sweep.frequencies(), progress.split(1));
        slotMode.points().forEach(point -> addRow(rows, 1, guide.modes().get(0), point.withPerfectWalls()));
        double basisError = Math.max(guide.relativeError(), slotMode.largest(Point::basisError));
        for (int number = 2; number <= sweep.modes(); number++) {
            basisError = Math.max(basisError, follow(guide, number, rows, progress.split(1)));
        }
        Table dispersion = rows.build();
        Point centre = SlotModeSweep.of(input, guide, List.of(sweep.centre()), progress.split(1))
                .points()
                .get(0);
        Result.Builder result = Result.builder(estimate(guide, basisError, slotMode))
                .table(dispersion)
                .table(cutoffs(guide))
                .omissions(omissions());
        addFigures(guide, centre.withPerfectWalls(), result);
        addWarnings(guide, result);
        warnOfErrors(guide, basisError, slotMode, result);
        result.plot(plot(guide, dispersion, "dispersion", "Dispersion", PERMITTIVITY))
                .plot(plot(guide, dispersion, "impedance", "Voltage-power impedance", IMPEDANCE))
                .plot(plot(guide, dispersion, "wavelength", "Guide wavelength", WAVELENGTH));
        if (input.isLossy()) {
            new LossReport(input, slotMode).addTo(result, centre);
        }
        for (int number = 1; number <= Math.min(sweep.modes(), MOST_FIELD_MAPS); number++) {
            FieldPlots.add(result, guide, number, sweep.centre(), progress);
        }
        return result.build();
    }

    /** Adds the rows of a higher mode, and returns their largest relative error. */
    private double follow(FullWaveGuide guide, int number, Table.Builder rows, SubMonitor progress) {
        progress.setWorkRemaining(sweep.frequencies().size());
        GuideMode mode = guide.modes().get(number - 1);
        double error = 0;
        for (double frequency : sweep.frequencies()) {
            SubMonitor step = progress.split(1).checkCanceled();
            if (frequency <= mode.cutoff()) {
                rows.row(number, frequency, null, mode.cutoff(), null, null, 0);
            } else {
                LossyPoint point = guide.lossyAt(mode, frequency, step);
                addRow(rows, number, mode, point);
                error = Math.max(error, guide.relativeError(mode, point, step));
            }
        }
        return error;
    }

    private static void addRow(Table.Builder rows, int number, GuideMode mode, LossyPoint point) {
        boolean propagates = point.lossless().propagates();
        rows.row(
                number,
                point.lossless().frequency(),
                point.effectivePermittivity(),
                mode.cutoff(),
                propagates && point.impedance() > 0 ? point.impedance() : null,
                propagates ? 2 * Math.PI / point.phaseConstant() : null,
                propagates ? 1 : 0);
    }

    private static ErrorEstimate estimate(FullWaveGuide guide, double basisError, SlotModeSweep slotMode) {
        double ofWalls = slotMode.largest(point -> point.wallShift() + point.wallRemainder());
        double ofShape = slotMode.largest(FullWaveRun::shapeError);
        String cause = ofWalls > Math.max(basisError, ofShape)
                ? "chiefly the metal's surface impedance, which they leave out"
                : ofShape > basisError
                        ? "chiefly the change of the field's shape by loss"
                        : "from refining the basis to " + guide.basisSize() + " pairs of functions";
        return ErrorEstimate.of(basisError + ofWalls + ofShape, "cutoffs, eps_eff and impedance: " + cause);
    }

    private static double shapeError(Point point) {
        return point.whole().shapeError();
    }

    private List<String> omissions() {
        List<String> omissions = new ArrayList<>(input.omissions());
        if (input.isLossy()) {
            omissions.add("loss in the cutoffs and the field plots");
        }
        return omissions;
    }

    private void warnOfErrors(FullWaveGuide guide, double basisError, SlotModeSweep slotMode, Result.Builder result) {
        if (guide.relativeError() > CONVERGED) {
            result.warning("The largest basis still leaves an error of up to "
                    + Notation.number(100 * guide.relativeError(), 2) + " %.");
        } else if (basisError > SlotModeSweep.NOTABLE) {
            result.warning("Where a mode is very near its cutoff or another mode, its eps_eff and impedance may err by "
                    + Notation.number(100 * basisError, 2) + " %.");
        }
        if (slotMode.largest(Point::wallShift) > SlotModeSweep.NOTABLE) {
            result.warning("Eps_eff, impedance and guide wavelength are those of perfect walls. The metal moves eps_eff"
                    + " by " + slotMode.describe(Point::wallShift) + "; the table 'attenuation' includes it.");
        }
        if (slotMode.largest(FullWaveRun::shapeError) > SlotModeSweep.NOTABLE) {
            result.warning("The substrate's loss changes the shape of the field, so the impedance may differ from V²/2P"
                    + " by " + slotMode.describe(FullWaveRun::shapeError) + ".");
        }
        result.warnings(slotMode.metalWarnings());
    }

    private static Table cutoffs(FullWaveGuide guide) {
        Table.Builder table = Table.builder(
                "cutoffs",
                "Cutoffs",
                MODE,
                CUTOFF,
                Column.text("family", "Symmetry of Ey"),
                Column.integer("rank", "Rank in family"),
                Column.text("type", "At cutoff"));
        int number = 1;
        for (GuideMode mode : guide.modes()) {
            String type = mode.isTransverseMagneticAtCutoff() ? "TM" : "TE";
            table.row(number++, mode.cutoff(), mode.family().name(), mode.rank(), type);
        }
        return table.build();
    }

    private void addFigures(FullWaveGuide guide, LossyPoint point, Result.Builder result) {
        GuideMode dominant = guide.modes().get(0);
        double second = guide.modes().get(1).cutoff();
        result.figure("cutoff_hz", "Cutoff of the slot mode", dominant.cutoff(), "Hz")
                .figure("second_cutoff_hz", "Cutoff of the next mode", second, "Hz")
                .figure("single_mode_ratio", "Single-mode band, as a ratio", second / dominant.cutoff(), "");
        if (point.lossless().propagates()) {
            String at = " at " + hertz(sweep.centre());
            result.figure("centre_eps_eff", "Effective permittivity" + at, point.effectivePermittivity(), "")
                    .figure("centre_impedance_ohm", "Impedance" + at, point.impedance(), "ohm")
                    .figure("centre_wavelength_m", "Guide wavelength" + at, 2 * Math.PI / point.phaseConstant(), "m");
        }
    }

    private void addWarnings(FullWaveGuide guide, Result.Builder result) {
        double cutoff = guide.modes().get(0).cutoff();
        GuideMode second = guide.modes().get(1);
        if (sweep.lowest() <= cutoff) {
            result.warning("The guide is below cutoff up to " + hertz(cutoff) + ". There the mode decays instead of"
                    + " travelling: eps_eff is negative, and there is no impedance or guide wavelength.");
        }
        if (second.cutoff() < cutoff) {
            result.warning("There is no single-mode band: mode 2 ("
                    + second.family().name() + ") cuts off at " + hertz(second.cutoff()) + ", below the slot mode.");
        } else if (second.cutoff() < sweep.highest()) {
            result.warning("The single-mode band ends at " + hertz(second.cutoff()) + ", where mode 2 ("
                    + second.family().name() + ") begins; " + guide.propagatingModes() + " modes propagate at "
                    + hertz(Math.max(sweep.highest(), sweep.centre())) + ".");
        }
    }

    private LinePlot plot(FullWaveGuide guide, Table table, String name, String title, Column column) {
        LinePlot plot = LinePlot.of(name, title, GuideColumns.trace(table, column, sweep.modes()));
        double cutoff = guide.modes().get(0).cutoff();
        double second = guide.modes().get(1).cutoff();
        if (sweep.lowest() < cutoff) {
            plot = plot.plus(
                    new LinePlot.Band("Below cutoff", true, sweep.lowest(), Math.min(cutoff, sweep.highest())));
            // Towards zero frequency eps_eff falls without bound, and would squeeze the rest.
            if (column.equals(PERMITTIVITY) && cutoff < sweep.highest()) {
                plot = plot.withY(Axis.of(column).from(0));
            }
        }
        return second < sweep.highest()
                ? plot.plus(new LinePlot.Band("Higher modes", true, Math.max(second, sweep.lowest()), sweep.highest()))
                : plot;
    }

    private static String hertz(double frequency) {
        return Notation.format(frequency, "Hz", 5);
    }
}
