package org.wavewright.solver.meander.internal.result;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.solver.meander.internal.capacitance.CapacitanceCurve;
import org.wavewright.solver.meander.internal.wave.DispersionRelation;
import org.wavewright.solver.meander.internal.wave.StopBand;

/** All that follows from the capacitances of a line, whichever method gave them. */
public final class MeanderResult {
    private static final int PLOT_INTERVALS = 72;

    private final Request request;
    private final DispersionRelation dispersion;
    private final Optional<StopBand> stopBand;
    private final List<Table> tables;
    private final List<LinePlot> plots;
    private final Table plotted;

    /**
     * Does the work, so that the capacitances have been asked for all their phases before their error is read.
     *
     * @param fundamental the fundamental space harmonic against phase, if the method knows the charge on a strip
     */
    public MeanderResult(
            Request request,
            CapacitanceCurve capacitance,
            Optional<DoubleUnaryOperator> fundamental,
            IProgressMonitor monitor) {
        this.request = request;
        dispersion = new DispersionRelation(request.meander(), capacitance);
        SubMonitor progress =
                SubMonitor.convert(monitor, PLOT_INTERVALS + request.degrees().size());
        List<Double> fine = IntStream.rangeClosed(0, PLOT_INTERVALS)
                .mapToObj(i -> 180.0 * i / PLOT_INTERVALS)
                .toList();
        var curves = new WaveTables(request, fine, dispersion, fundamental, progress.split(PLOT_INTERVALS));
        var listed = new WaveTables(
                request,
                request.degrees(),
                dispersion,
                fundamental,
                progress.split(request.degrees().size()));
        var withCartersThree = new TreeSet<>(request.degrees());
        withCartersThree.addAll(List.of(0.0, 90.0, 180.0));
        Table gapField = StripTables.gapField(dispersion);
        stopBand = StopBand.of(dispersion);
        plotted = curves.dispersion();
        tables = List.of(
                listed.dispersion(),
                listed.interaction(),
                StripTables.capacitance(dispersion, withCartersThree),
                gapField);
        plots = new MeanderPlots(
                        plotted, curves.interaction(), StripTables.capacitance(dispersion, fine), gapField, stopBand)
                .all(request.beamHeight(), fundamental.isPresent());
    }

    /** Starts a result with the tables, plots, key figures and warnings. */
    public Result.Builder builder(ErrorEstimate error) {
        Result.Builder result =
                Result.builder(error).warnings(request.warnings()).omissions(ModelLimits.omissions(request.meander()));
        tables.forEach(result::table);
        plots.forEach(result::plot);
        stopBand.ifPresent(band -> result.figure("stop_band_lower_hz", "Stop band, lower edge", band.lower(), "Hz")
                .figure("stop_band_upper_hz", "Stop band, upper edge", band.upper(), "Hz"));
        double velocity = plotted.number(0, WaveTables.PHASE_VELOCITY.name());
        double delay = request.meander().array().pitch() / (velocity * SPEED_OF_LIGHT);
        result.figure(
                        "stop_band_width_hz",
                        "Stop band, width",
                        stopBand.map(band -> band.upper() - band.lower()).orElse(0.0),
                        "Hz")
                .figure("low_frequency_vp_over_c", "Velocity / c at low frequency", velocity, "")
                .figure("low_frequency_delay_s", "Delay per strip at low frequency", delay, "s")
                .figure(
                        "low_frequency_impedance_ohm",
                        "Image impedance at low frequency",
                        plotted.number(0, WaveTables.IMAGE_IMPEDANCE.name()),
                        "ohm");
        Table listed = tables.get(0);
        double highest = IntStream.range(0, listed.rowCount())
                .mapToDouble(row -> listed.number(row, WaveTables.FREQUENCY.name()))
                .reduce(0, Math::max);
        return result.warnings(ModelLimits.warnings(
                request.meander().array(),
                dispersion.capacitance(),
                highest,
                error.relative().orElse(0)));
    }
}
