package org.wavewright.core.periodic;

import java.util.List;
import java.util.OptionalDouble;

/** One wave of a {@link PeriodicCircuit}. Its space harmonic n varies as exp j(ωt − βz), with β = phase/pitch + 2πn/period. */
public interface PeriodicWave {
    /** In hertz. */
    double frequency();

    /** dω/dβ, in m/s; negative where the frequency falls as the phase rises. */
    double groupVelocity();

    /** In Np/m, in the direction of the power. */
    default double attenuation() {
        return 0;
    }

    /**
     * Returns |Ez|²/2β²|P| in ohms, with the peak field and the β of one space harmonic, and the power of the whole wave.
     * Wavewright averages it over the beam.
     *
     * @param x in metres, across the structure
     * @param y in metres, upwards
     * @return 0 for a harmonic that the wave lacks; nothing if the method has no field, so that it serves masers only
     * @throws IllegalArgumentException if no beam can pass there; the user sees the message
     */
    default OptionalDouble impedance(int harmonic, double x, double y) {
        return OptionalDouble.empty();
    }

    /** The largest relative error of these values, from the exact solution of the method's model. */
    double error();

    /** What the user must know before trusting this wave. Equal texts from several waves are shown once. */
    default List<String> warnings() {
        return List.of();
    }
}
