package org.wavewright.solver.tube.internal.result;

import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.Computation;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.solver.tube.internal.band.Band;
import org.wavewright.solver.tube.internal.band.BandSampler;
import org.wavewright.solver.tube.internal.band.CircuitWave;

/**
 * Solves a travelling-wave maser. A wave that is delayed by τ gains 27.29 f τ (1/Qm − 1/Q0) dB (R. W. DeGrasse, E. O.
 * Schulz-DuBois and H. E. D. Scovil, "The three-level solid state traveling-wave maser", Bell Syst. Tech. J. 38, 1959).
 *
 * @param length in metres
 * @param extraLoss in dB
 * @param frequencies in hertz, ascending; none for the line and its wings
 */
public record MaserRun(BandSampler sampler, Transition line, double length, double extraLoss, double[] frequencies)
        implements Computation {
    private static final Column ELECTRONIC = Column.number("electronic_gain_db", "Electronic gain", "dB");
    private static final Column LOSS = Column.number("loss_db", "Loss", "dB");
    private static final Column DELAY = Column.number("group_delay_s", "Group delay", "s");
    private static final List<String> OMISSIONS = List.of(
            "saturation",
            "noise",
            "the isolator and reflections at the ends",
            "the change of the filling factor with frequency");

    private static final double WIDTHS_EACH_SIDE = 2;
    private static final int USUAL_POINTS = 41;

    @Override
    public boolean isQuick() {
        return sampler.isQuick();
    }

    @Override
    public Optional<String> costNotice() {
        return sampler.costNotice();
    }

    @Override
    public Result run(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, "Solving the maser", 1);
        double reach = WIDTHS_EACH_SIDE * line.width();
        double[] wings =
                Passband.grid(Math.max(line.centre() - reach, line.centre() / 2), line.centre() + reach, USUAL_POINTS);
        double[] listed = frequencies.length > 0 ? frequencies : wings;
        Passband passband = Passband.of(sampler, line.centre(), listed, progress.split(1));
        CircuitWave centre = passband.centre();
        Table curves = table(passband, passband.fine(listed), progress);

        Result.Builder result = Result.builder(passband.estimate(error(passband, listed, progress), ""))
                .table(table(passband, listed, progress))
                .figure("design_gain_db", "Gain at the centre of the line", gain(centre), "dB");
        double[] fine = passband.fine(wings);
        if (line.strength() > 0 && fine.length > 1) {
            Peak.of(frequency -> gain(passband.at(frequency).orElseThrow()), fine)
                    .addTo(result);
            result.figure("magnetic_q", "Magnetic Q", 1 / line.strength(), "");
        }
        result.figure("centre_delay_s", "Group delay", delay(centre), "s")
                .figure(
                        "slowing_factor",
                        "Slowing factor, c / group velocity",
                        SPEED_OF_LIGHT / Math.abs(centre.groupVelocity()),
                        "")
                .figure("centre_loss_db", "Loss", loss(centre), "dB")
                .plot(LinePlot.of(
                        "gain",
                        "Gain",
                        trace(curves, Passband.GAIN).labelled("Net gain"),
                        trace(curves, ELECTRONIC).labelled(ELECTRONIC.title()).styled(Trace.Style.DASHED)))
                .plot(LinePlot.of("delay", "Group delay without the spins", trace(curves, DELAY)));
        if (loss(centre) == 0) {
            result.warning(
                    "the circuit has no loss, so the gain is the electronic gain; give it lossy materials, or the maser an extraLoss");
        }
        Passband.rangesOf(listed, frequency -> passband.at(frequency)
                        .filter(wave -> passband.band()
                                .isNearEdge(wave, Math.abs(electronicGain(wave)) / DECIBELS_PER_NEPER / length))
                        .isPresent())
                .ifPresent(range -> result.warning("the wave is near a band edge at " + range
                        + ", where the spins change the delay, so the gain is not to be trusted"));
        return result.warnings(passband.warnings(sampler.name(), listed))
                .omissions(OMISSIONS)
                .omissions(passband.band().dispersion().omissions())
                .build();
    }

    private Table table(Passband passband, double[] points, SubMonitor progress) {
        Table.Builder rows = Table.builder(
                "gain",
                "Gain",
                Passband.FREQUENCY,
                Passband.GAIN,
                ELECTRONIC,
                LOSS,
                DELAY,
                Column.number("unloaded_q", "Unloaded Q", ""));
        for (double frequency : points) {
            progress.checkCanceled();
            passband.at(frequency)
                    .ifPresentOrElse(
                            wave -> rows.row(
                                    frequency,
                                    gain(wave),
                                    electronicGain(wave),
                                    loss(wave),
                                    delay(wave),
                                    loss(wave) > 0 ? decibelsAtUnitQ(wave) / loss(wave) : null),
                            () -> rows.row(frequency, null, null, null, null, null));
        }
        return rows.build();
    }

    /** In dB. A shift of the dispersion curve brings another part of it, with another delay, under the line. */
    private double error(Passband passband, double[] points, SubMonitor progress) {
        Band band = passband.band();
        double worst = 0;
        for (double frequency : points) {
            progress.checkCanceled();
            for (CircuitWave wave : passband.at(frequency).stream().toList()) {
                double size = Math.abs(electronicGain(wave)) + loss(wave) - extraLoss;
                double shifted = DoubleStream.of(-1, 1)
                        .map(side -> passband.at(frequency * (1 + side * band.frequencyError(wave)))
                                .map(other -> Math.abs(delay(other) / delay(wave) - 1))
                                .orElse(1.0))
                        .max()
                        .orElse(0);
                worst = Math.max(worst, size * (band.impedanceError(wave) + shifted));
            }
        }
        return worst;
    }

    private double gain(CircuitWave wave) {
        return electronicGain(wave) - loss(wave);
    }

    private double electronicGain(CircuitWave wave) {
        return decibelsAtUnitQ(wave) * line.inverseQ(wave.frequency());
    }

    private double loss(CircuitWave wave) {
        return DECIBELS_PER_NEPER * wave.attenuation() * length + extraLoss;
    }

    private double decibelsAtUnitQ(CircuitWave wave) {
        return DECIBELS_PER_NEPER * Math.PI * wave.frequency() * delay(wave);
    }

    private double delay(CircuitWave wave) {
        return length / Math.abs(wave.groupVelocity());
    }

    private static Trace trace(Table table, Column y) {
        return Trace.of(table, Passband.FREQUENCY.name(), y.name());
    }
}
