package org.wavewright.solver.finline.internal.adapter;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;
import static org.wavewright.solver.finline.internal.adapter.GuideColumns.CUTOFF;
import static org.wavewright.solver.finline.internal.adapter.GuideColumns.FREQUENCY;
import static org.wavewright.solver.finline.internal.adapter.GuideColumns.IMPEDANCE;
import static org.wavewright.solver.finline.internal.adapter.GuideColumns.MODE;
import static org.wavewright.solver.finline.internal.adapter.GuideColumns.PERMITTIVITY;
import static org.wavewright.solver.finline.internal.adapter.GuideColumns.WAVELENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.Computation;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.RunTime;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.solver.finline.internal.adapter.SlotModeSweep.Point;
import org.wavewright.solver.finline.internal.fullwave.FullWaveGuide;
import org.wavewright.solver.finline.internal.hoefer.TransverseResonance;

/** Sweeps a guide by transverse resonance. The method cannot tell its own error, so the full wave is set beside it. */
record HoeferRun(GuideInput input, GuideSweep sweep) implements Computation {
    /** Beyond this (εr − p²)(b/λ0)², the window's formula soon fails; at 1 it ends. */
    private static final double WINDOW_LIMIT = 0.5;

    private static final double LARGE_DEVIATION = 0.1;
    private static final Column FULL_WAVE = Column.number("full_wave_eps_eff", "Full-wave permittivity", "");

    @Override
    public boolean isQuick() {
        return cost().isQuick();
    }

    @Override
    public Optional<String> costNotice() {
        return cost().notice();
    }

    /** Nearly all of it is the full wave's. */
    private RunTime cost() {
        return GuideCost.of(input.section(), sweep.frequencies().size(), sweep.highest());
    }

    @Override
    public Result run(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 1);
        FinLineSection section = input.section();
        TransverseResonance resonance = sweep.factorG().isPresent()
                ? new TransverseResonance(section, sweep.factorG().getAsDouble())
                : new TransverseResonance(section);
        FullWaveGuide truth = FullWaveGuide.solve(section, sweep.highest(), 2, progress);
        SlotModeSweep fullWave = SlotModeSweep.of(input, truth, sweep.frequencies(), progress.split(1));
        Table.Builder rows = Table.builder(
                "dispersion", "Dispersion", MODE, FREQUENCY, PERMITTIVITY, CUTOFF, IMPEDANCE, WAVELENGTH, FULL_WAVE);
        List<String> warnings = new ArrayList<>();
        for (int root = 1; root <= sweep.modes(); root++) {
            follow(resonance, fullWave, root, rows, warnings, progress);
        }
        Table table = rows.build();
        OptionalDouble cutoff = cutoff(resonance, 1);
        OptionalDouble deviation = deviation(table, cutoff, truth, fullWave);
        Result.Builder result = Result.builder(new ErrorEstimate(
                        deviation,
                        deviation.isPresent()
                                ? "largest deviation of the cutoff and eps_eff of mode 1 from the full wave"
                                : "the method gives no root here"))
                .table(table)
                .warnings(warnings)
                .omissions(omissions());
        warnOfLoss(fullWave, result);
        if (deviation.orElse(0) > LARGE_DEVIATION) {
            result.warning("Transverse resonance is up to " + Notation.number(100 * deviation.getAsDouble(), 2)
                    + " % from the full wave here; use the method spectral-domain.");
        }
        if (sweep.modes() > 1) {
            result.warning("The higher roots miss the modes of other symmetries, and the error estimate does not"
                    + " cover them. The single-mode band really ends at "
                    + Notation.format(truth.modes().get(1).cutoff(), "Hz", 5) + ".");
        }
        addFigures(resonance, cutoff, truth, result);
        Trace estimate = GuideColumns.trace(table, PERMITTIVITY, sweep.modes());
        return result.plot(LinePlot.of(
                        "dispersion",
                        "Dispersion by both methods",
                        estimate.labelled("Transverse resonance").styled(Trace.Style.DASHED),
                        GuideColumns.trace(table, FULL_WAVE, 1).labelled("Full wave")))
                .plot(LinePlot.of("impedance", "Voltage-current impedance", GuideColumns.trace(table, IMPEDANCE, 1)))
                .build();
    }

    private void follow(
            TransverseResonance resonance,
            SlotModeSweep fullWave,
            int root,
            Table.Builder rows,
            List<String> warnings,
            SubMonitor progress) {
        OptionalDouble cutoff = cutoff(resonance, root);
        OptionalDouble limit = root == 1 ? resonance.impedanceAtInfiniteFrequency() : OptionalDouble.empty();
        for (Point point : fullWave.points()) {
            double frequency = point.frequency();
            progress.checkCanceled();
            double x = resonance.normalised(frequency);
            OptionalDouble exact = root == 1 && point.propagates()
                    ? OptionalDouble.of(point.withPerfectWalls().effectivePermittivity())
                    : OptionalDouble.empty();
            boolean isCutOff = cutoff.isPresent() && frequency <= cutoff.getAsDouble();
            OptionalDouble found = isCutOff ? OptionalDouble.empty() : resonance.effectivePermittivity(root, x);
            if (found.isEmpty()) {
                rows.row(root, frequency, null, cutoff, null, null, exact);
                warnings.add(
                        isCutOff
                                ? "Mode " + root + " is below cutoff up to "
                                        + Notation.format(cutoff.getAsDouble(), "Hz", 5)
                                        + "; its cells there are empty."
                                : "Mode " + root + " lies beyond the range of the method, (εr − eps_eff)(b/λ0)² < 1,"
                                        + " at some frequencies; its cells there are empty.");
                continue;
            }
            double p = Math.sqrt(found.getAsDouble());
            Double impedance = limit.isPresent() ? Double.valueOf(limit.getAsDouble() / p) : null;
            rows.row(root, frequency, found, cutoff, impedance, SPEED_OF_LIGHT / (frequency * p), exact);
            if (resonance.windowParameter(x, p * p) > WINDOW_LIMIT) {
                warnings.add("Mode " + root + " is outside the range in which transverse resonance holds:"
                        + " (εr − eps_eff)(b/λ0)² exceeds " + WINDOW_LIMIT + ".");
            }
        }
    }

    private void addFigures(
            TransverseResonance resonance, OptionalDouble cutoff, FullWaveGuide truth, Result.Builder result) {
        cutoff.ifPresent(value -> result.figure("cutoff_hz", "Cutoff", value, "Hz"));
        result.figure(
                "full_wave_cutoff_hz", "Full-wave cutoff", truth.modes().get(0).cutoff(), "Hz");
        if (input.section().type() != FinType.DOUBLE_RIDGED) {
            result.figure("factor_g", sweep.factorG().isPresent() ? "G, given" : "G, computed", resonance.share(), "");
            cutoff(resonance.equivalentRidge(), 1)
                    .ifPresent(value -> result.figure("ridge_cutoff_hz", "Cutoff of the ridged guide", value, "Hz"));
        }
        resonance
                .impedanceAtInfiniteFrequency()
                .ifPresent(value -> result.figure(
                        "limit_impedance_ohm", "Voltage-current impedance at infinite frequency", value, "ohm"));
    }

    private OptionalDouble cutoff(TransverseResonance resonance, int root) {
        return resonance.normalisedFrequency(root, 0).stream()
                .map(x -> x * SPEED_OF_LIGHT / input.section().height())
                .findAny();
    }

    private List<String> omissions() {
        List<String> omissions = new ArrayList<>(input.omissions());
        if (input.isLossy()) {
            omissions.removeAll(List.of("conductor loss", "surface roughness"));
            omissions.add("all loss");
        }
        return omissions;
    }

    private static void warnOfLoss(SlotModeSweep fullWave, Result.Builder result) {
        if (fullWave.largest(HoeferRun::lossShift) > SlotModeSweep.NOTABLE) {
            result.warning("Transverse resonance leaves out the loss, which moves eps_eff by "
                    + fullWave.describe(HoeferRun::lossShift) + "; use the method spectral-domain.");
        }
    }

    private static double lossShift(Point point) {
        double lossy = point.whole().effectivePermittivity();
        return point.propagates() ? Math.abs(point.whole().lossless().effectivePermittivity() / lossy - 1) : 0;
    }

    /**
     * Includes the full wave's own error. The rows of mode 1 come first, and one that propagates by this method alone
     * is wholly wrong.
     */
    private static OptionalDouble deviation(
            Table table, OptionalDouble cutoff, FullWaveGuide truth, SlotModeSweep fullWave) {
        int estimate = table.indexOf(PERMITTIVITY.name());
        DoubleStream ofRows = IntStream.range(0, fullWave.points().size())
                .filter(row -> !table.isEmpty(row, estimate))
                .mapToDouble(row -> {
                    Point point = fullWave.points().get(row);
                    double ratio = table.number(row, estimate)
                            / point.withPerfectWalls().effectivePermittivity();
                    double own = point.basisError() + point.wallShift() + point.wallRemainder();
                    return point.propagates() ? Math.abs(ratio - 1) + ratio * own : 1;
                });
        double exact = truth.modes().get(0).cutoff();
        return DoubleStream.concat(
                        ofRows, cutoff.stream().map(value -> Math.abs(value / exact - 1) + truth.relativeError()))
                .max();
    }
}
