package org.wavewright.solver.tube.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.tube.internal.band.Band;
import org.wavewright.solver.tube.internal.pierce.ElectronBeam;
import org.wavewright.solver.tube.internal.pierce.Interaction;
import org.wavewright.solver.tube.internal.pierce.Oscillation;
import org.wavewright.solver.tube.internal.pierce.ThreeWaves;

/**
 * Says where a tube is outside the range of the small-signal theory, or will not amplify.
 *
 * @param centre at the design frequency
 * @param listed at the frequencies of the sweep
 */
record TubeWarnings(Band band, Interaction centre, List<Interaction> listed) {
    private static final double LARGEST_C = 0.1;
    private static final double LARGEST_PLASMA_RATIO = 0.2;
    private static final double FEWEST_WAVELENGTHS = 3;

    /** Below this, in ohms, an impedance is rounding noise or the floor of the interpolation. */
    private static final double LEAST_IMPEDANCE = 1e-12;

    /** Compression sets in about this far below the saturated power. */
    private static final double LINEAR_SHARE = 0.25;

    private static final double LEAST_USEFUL_GAIN = 3;

    List<String> all(Optional<Oscillation> oscillation, OptionalDouble inputPower) {
        var warnings = new ArrayList<String>();
        ElectronBeam beam = centre.tube().beam();
        oscillation
                .filter(start -> beam.current() >= start.current())
                .ifPresent(start -> warnings.add("the tube oscillates: its " + Notation.format(beam.current(), "A", 3)
                        + " exceed the " + Notation.format(start.current(), "A", 3)
                        + " that start backward harmonic " + start.wave().order() + " at "
                        + Notation.format(start.wave().frequency(), "Hz", 4)
                        + "; shorten it, or add loss or a sever"));
        where(at -> at.c() > LARGEST_C)
                .ifPresent(range -> warnings.add("C exceeds " + LARGEST_C + " at " + range
                        + ", where Pierce's three waves give only a rough gain"));
        where(at -> at.plasmaRatio() > LARGEST_PLASMA_RATIO)
                .ifPresent(range -> warnings.add("the reduced plasma frequency exceeds " + LARGEST_PLASMA_RATIO
                        + " of the signal's at " + range + ", where Pierce's three waves give only a rough gain"));
        where(at -> band.isStalling(at.wave()) || band.isNearEdge(at.wave(), spread(at)))
                .ifPresent(
                        range -> warnings.add(
                                "the wave is near a band edge at " + range
                                        + ": the impedance diverges there and the reflected wave couples too, so the gain is not to be trusted"));
        if (centre.wavelengths() < FEWEST_WAVELENGTHS) {
            warnings.add("the tube is only " + Notation.number(centre.wavelengths(), 2)
                    + " wavelengths of the beam long, too short for a single wave to describe its circuit");
        }
        if (centre.wave().impedance() < LEAST_IMPEDANCE) {
            warnings.add("harmonic " + centre.wave().order() + " has next to no field at the beam");
        } else if (centre.gain() < LEAST_USEFUL_GAIN) {
            outOfStep().ifPresent(warnings::add);
        }
        double output = inputPower.orElse(0) * Math.pow(10, centre.gain() / 10);
        double saturated = centre.efficiencyEstimate() * beam.power();
        if (output > LINEAR_SHARE * saturated) {
            warnings.add("the small-signal output of " + Notation.format(output, "W", 3)
                    + " will be compressed: the tube saturates at roughly " + Notation.format(saturated, "W", 2));
        }
        return warnings;
    }

    /** The wavenumbers that take part, in rad/m: those of the growing wave, or as many as the length cannot tell apart. */
    private static double spread(Interaction at) {
        return Math.max(at.waves().coupling(), 2 * Math.PI / at.tube().length());
    }

    private Optional<String> outOfStep() {
        ThreeWaves waves = centre.waves();
        double slip = Math.abs(waves.mismatch() - waves.plasma());
        if (slip < Math.max(waves.coupling(), Math.PI / centre.tube().length())) {
            return Optional.empty();
        }
        OptionalDouble voltage = ElectronBeam.voltageFor(centre.wave().phaseVelocity());
        return Optional.of("the beam is out of step with the wave at "
                + Notation.format(centre.wave().frequency(), "Hz", 4)
                + (voltage.isPresent()
                        ? ", whose synchronous voltage is " + Notation.format(voltage.getAsDouble(), "V", 4)
                        : ", which is faster than light; try another harmonic"));
    }

    private Optional<String> where(Predicate<Interaction> test) {
        var passes = new TreeMap<Double, Boolean>();
        Stream.concat(Stream.of(centre), listed.stream())
                .forEach(at -> passes.put(at.wave().frequency(), test.test(at)));
        return Passband.rangesOf(
                passes.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                frequency -> passes.getOrDefault(frequency, false));
    }
}
