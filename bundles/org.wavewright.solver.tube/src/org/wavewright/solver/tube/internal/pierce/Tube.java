package org.wavewright.solver.tube.internal.pierce;

import java.util.List;
import org.wavewright.solver.tube.internal.band.CircuitWave;

/**
 * A beam along a circuit.
 *
 * @param stretches from the gun to the collector
 * @param extraAttenuation along the whole circuit, in Np/m
 */
public record Tube(ElectronBeam beam, List<Stretch> stretches, double extraAttenuation) {
    public Tube {
        stretches = List.copyOf(stretches);
    }

    public Tube withVoltage(double volts) {
        return new Tube(beam.withVoltage(volts), stretches, extraAttenuation);
    }

    /** In metres. */
    public double length() {
        return Stretch.lengthOf(stretches);
    }

    /** The beam's interaction with one wave. */
    public Interaction with(CircuitWave wave) {
        return new Interaction(this, wave, beam.reductionAt(wave.angularFrequency()));
    }
}
