package com.example.helix;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.Computation;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;

/** Solves a helix at ascending frequencies, and says how to show the result. */
record Dispersion(SheathHelix helix, double[] frequencies) implements Computation {
    static final String TABLE = "helix";
    static final Column FREQUENCY =
            Column.number("frequency_hz", "Frequency", "Hz").asKey();
    static final Column IMPEDANCE = Column.number("impedance_ohm", "Interaction impedance", "ohm");
    static final Column VOLTAGE = Column.number("voltage_v", "Synchronous voltage", "V");
    private static final Column BETA = Column.number("beta_rad_per_m", "Phase constant", "rad/m");
    private static final Column GAMMA_A = Column.number("gamma_a", "γa", "");
    private static final Column VELOCITY = Column.number("velocity_ratio", "Phase velocity / c", "");

    private static final int FEWEST_TURNS_IN_A_WAVELENGTH = 4;

    @Override
    public Result run(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, frequencies.length);
        Table.Builder rows = Table.builder(TABLE, "Slow wave", FREQUENCY, BETA, GAMMA_A, VELOCITY, IMPEDANCE, VOLTAGE);
        for (double frequency : frequencies) {
            progress.split(1);
            SlowWave wave = helix.wave(frequency);
            rows.numbers(
                    frequency,
                    wave.beta(),
                    wave.gamma() * helix.radius(),
                    wave.velocityRatio(),
                    wave.impedance(),
                    wave.synchronousVoltage());
        }
        Table table = rows.build();

        double highest = frequencies[frequencies.length - 1];
        SlowWave centre = helix.wave((frequencies[0] + highest) / 2);
        Result.Builder result = Result.builder(ErrorEstimate.of(
                        SheathHelix.TOLERANCE, "of β within the sheath model, from the root finder's tolerance"))
                .table(table)
                .figure("pitch_angle_deg", "Pitch angle", Math.toDegrees(helix.pitchAngle()), "deg")
                .figure("centre_voltage_v", "Synchronous voltage in mid-band", centre.synchronousVoltage(), "V")
                .figure("centre_impedance_ohm", "Interaction impedance in mid-band", centre.impedance(), "ohm")
                .plot(plot("velocity", table, VELOCITY))
                .plot(plot("impedance", table, IMPEDANCE)
                        .withY(Axis.of(IMPEDANCE).asLogarithmic()));
        double turns = 2 * Math.PI / (helix.wave(highest).beta() * helix.pitch());
        if (turns < FEWEST_TURNS_IN_A_WAVELENGTH) {
            result.warning("at " + Notation.format(highest, "Hz") + " a wavelength spans only "
                    + Notation.number(turns, 2) + " turns, too few for a sheath to stand for a wire helix");
        }
        return result.build();
    }

    private static LinePlot plot(String name, Table table, Column y) {
        return LinePlot.of(name, y.title(), Trace.of(table, FREQUENCY.name(), y.name()));
    }
}
