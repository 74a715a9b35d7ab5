package org.wavewright.solver.tube.internal.result;

import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.tube.internal.band.CircuitWave;
import org.wavewright.solver.tube.internal.pierce.ElectronBeam;
import org.wavewright.solver.tube.internal.pierce.Interaction;
import org.wavewright.solver.tube.internal.pierce.Tube;

/** The tables of a tube. A frequency outside the circuit's band has a row of empty cells. */
final class TubeTables {
    static final Column VELOCITY = Column.number("vp_over_c", "Phase velocity / c", "");
    static final Column IMPEDANCE = Column.number("impedance_ohm", "Interaction impedance", "ohm");
    static final Column POSITION =
            Column.number("position_m", "Distance from the gun", "m").asKey();
    private static final int POSITIONS = 201;

    private final Table.Builder gain = Table.builder(
            "gain",
            "Small-signal gain",
            Passband.FREQUENCY,
            Passband.GAIN,
            VELOCITY,
            IMPEDANCE,
            Column.number("pierce_c", "C", ""),
            Column.number("pierce_qc", "QC", ""),
            Column.number("pierce_b", "b", ""),
            Column.number("pierce_d", "d", ""),
            Column.number("wavelengths", "N", ""));
    private final Table.Builder waves = Table.builder(
            "waves",
            "Circuit and beam",
            Passband.FREQUENCY,
            Column.number("phase_deg", "Phase per pitch", "deg"),
            Column.number("vg_over_c", "Group velocity / c", ""),
            Column.number("attenuation_db_per_m", "Attenuation", "dB/m"),
            Column.number("synchronous_voltage_v", "Synchronous voltage", "V"),
            Column.number("plasma_reduction", "Plasma reduction factor", ""),
            Column.number("gain_error_db", "Error of the gain", "dB"));
    private final List<Interaction> interactions = new ArrayList<>();
    private final List<Uncertain> gains = new ArrayList<>();

    private record Uncertain(double gain, double error) {}

    TubeTables(Tube tube, Passband passband, double[] frequencies, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, frequencies.length);
        for (double frequency : frequencies) {
            progress.split(1);
            Optional<CircuitWave> found = passband.at(frequency);
            if (found.isEmpty()) {
                gain.row(frequency, null, null, null, null, null, null, null, null);
                waves.row(frequency, null, null, null, null, null, null);
            } else {
                Interaction at = tube.with(found.get());
                add(frequency, at, passband.errorOf(wave -> at.with(wave).gain(), at.wave()));
            }
        }
    }

    /** The wave along the tube. It has no value in a sever. */
    static Table along(Interaction interaction) {
        Table.Builder rows = Table.builder(
                "along",
                "Gain along the tube at " + Notation.format(interaction.wave().frequency(), "Hz"),
                POSITION,
                Passband.GAIN);
        for (double position : Passband.grid(0, interaction.tube().length(), POSITIONS)) {
            rows.row(
                    position,
                    DoubleStream.of(interaction.gainAt(position))
                            .filter(Double::isFinite)
                            .findFirst());
        }
        return rows.build();
    }

    Table gain() {
        return gain.build();
    }

    Table waves() {
        return waves.build();
    }

    /** At the frequencies that have a wave. */
    List<Interaction> interactions() {
        return interactions;
    }

    /** The largest error of the gains that lie within a range of the highest; all in dB. */
    double errorWithin(double range) {
        double highest = gains.stream().mapToDouble(Uncertain::gain).max().orElse(0);
        return gains.stream()
                .filter(row -> row.gain >= highest - range)
                .mapToDouble(Uncertain::error)
                .max()
                .orElse(0);
    }

    private void add(double frequency, Interaction at, double error) {
        CircuitWave wave = at.wave();
        double decibels = at.gain();
        interactions.add(at);
        gains.add(new Uncertain(decibels, error));
        gain.numbers(
                frequency,
                decibels,
                wave.phaseVelocity() / SPEED_OF_LIGHT,
                wave.impedance(),
                at.c(),
                at.qc(),
                at.b(),
                at.d(),
                at.wavelengths());
        waves.row(
                frequency,
                Math.toDegrees(wave.phase()),
                wave.groupVelocity() / SPEED_OF_LIGHT,
                DECIBELS_PER_NEPER * at.attenuation(),
                ElectronBeam.voltageFor(wave.phaseVelocity()),
                at.reduction(),
                error);
    }
}
