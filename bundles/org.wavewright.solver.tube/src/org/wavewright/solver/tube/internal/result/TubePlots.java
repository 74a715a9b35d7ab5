package org.wavewright.solver.tube.internal.result;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.tube.internal.band.Band;
import org.wavewright.solver.tube.internal.band.CircuitWave;
import org.wavewright.solver.tube.internal.pierce.Interaction;
import org.wavewright.solver.tube.internal.pierce.Stretch;
import org.wavewright.solver.tube.internal.pierce.Tube;

/** The plots of a tube. */
record TubePlots(Tube tube, Passband passband, List<Integer> orders) {
    private static final Column PHASE = Column.number("phase_deg", "Phase per pitch", "deg");
    private static final Column BEAM = Column.number("beam_over_c", "Beam velocity / c", "");
    private static final int POINTS_OF_A_HARMONIC = 73;

    /** The wave starts from nothing behind a sever; the plot shows so many dB below the lower of input and output. */
    private static final double DEEPEST = 20;

    /** @param frequencies close together, and all with a wave */
    List<LinePlot> all(double[] frequencies) {
        Table.Builder rows = Table.builder(
                "gain", "Gain", Passband.FREQUENCY, Passband.GAIN, TubeTables.VELOCITY, BEAM, TubeTables.IMPEDANCE);
        for (double frequency : frequencies) {
            CircuitWave wave = passband.at(frequency).orElseThrow();
            rows.numbers(
                    frequency,
                    tube.with(wave).gain(),
                    wave.phaseVelocity() / SPEED_OF_LIGHT,
                    tube.beam().speed() / SPEED_OF_LIGHT,
                    wave.impedance());
        }
        Table curves = rows.build();
        return List.of(
                LinePlot.of("gain", "Small-signal gain", trace(curves, Passband.GAIN)),
                along(),
                dispersion(),
                LinePlot.of(
                                "velocity",
                                "Wave and beam",
                                trace(curves, TubeTables.VELOCITY).labelled("Phase velocity"),
                                trace(curves, BEAM).labelled(beamLabel()).styled(Trace.Style.DASHED))
                        .withY(Axis.of("Velocity / c", "")),
                LinePlot.of(
                                "impedance",
                                "Interaction impedance, averaged over the beam",
                                trace(curves, TubeTables.IMPEDANCE))
                        .withY(Axis.of(TubeTables.IMPEDANCE).asLogarithmic()));
    }

    private LinePlot along() {
        Interaction centre = tube.with(passband.centre());
        Table table = TubeTables.along(centre);
        Trace trace = Trace.of(table, TubeTables.POSITION.name(), Passband.GAIN.name());
        LinePlot plot = LinePlot.of("along", table.title(), trace);
        double floor = Math.min(0, centre.gain()) - DEEPEST;
        if (Arrays.stream(trace.curves().get(0).y()).anyMatch(gain -> gain < floor)) {
            plot = plot.withY(plot.y().from(floor));
        }
        double position = 0;
        for (Stretch stretch : tube.stretches()) {
            if (stretch.severed() || stretch.attenuation() > 0) {
                plot = plot.plus(new LinePlot.Band(
                        stretch.severed() ? "Sever" : "Attenuator", true, position, position + stretch.length()));
            }
            position += stretch.length();
        }
        return plot;
    }

    /** The branch unfolded into its space harmonics, over whole turns of phase. */
    private LinePlot dispersion() {
        Band band = passband.band();
        double pitch = band.dispersion().pitch();
        double widest = 2 * Math.PI * Math.ceil(passband.centre().wavenumber() * pitch / (2 * Math.PI));
        var traces = new ArrayList<Trace>();
        for (int order :
                orders.stream().sorted(Comparator.comparingInt(Math::abs)).toList()) {
            if (band.at(Math.PI / 2, order).wavenumber() * pitch < widest) {
                Table.Builder rows = Table.builder("dispersion", "Dispersion", PHASE, Passband.FREQUENCY);
                for (double phase :
                        Passband.grid(band.phases().low(), band.phases().high(), POINTS_OF_A_HARMONIC)) {
                    CircuitWave wave = band.at(phase, order);
                    rows.numbers(Math.toDegrees(wave.wavenumber() * pitch), wave.frequency());
                }
                traces.add(againstPhase(rows.build()).labelled("Harmonic " + order));
            }
        }
        double hertzPerRadian = tube.beam().speed() / (2 * Math.PI * pitch);
        double reach = Math.min(widest, 1.15 * band.frequencies().high() / hertzPerRadian);
        Table line = Table.builder("beam", "Beam line", PHASE, Passband.FREQUENCY)
                .numbers(0, 0)
                .numbers(Math.toDegrees(reach), reach * hertzPerRadian)
                .build();
        traces.add(againstPhase(line).labelled(beamLabel()).styled(Trace.Style.DASHED));
        return new LinePlot(
                "dispersion",
                "Dispersion and beam line",
                Axis.of(PHASE).from(0).to(Math.toDegrees(widest)),
                Axis.of(Passband.FREQUENCY),
                traces,
                List.of());
    }

    private String beamLabel() {
        return "Beam at " + Notation.format(tube.beam().voltage(), "V", 4);
    }

    private static Trace trace(Table table, Column y) {
        return Trace.of(table, Passband.FREQUENCY.name(), y.name());
    }

    private static Trace againstPhase(Table table) {
        return Trace.of(table, PHASE.name(), Passband.FREQUENCY.name());
    }
}
