package org.wavewright.solver.tube.internal.pierce;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavewright.solver.tube.internal.band.Band;
import org.wavewright.solver.tube.internal.band.CircuitWave;

/**
 * The start of a backward-wave oscillation.
 *
 * @param current of the beam, in amperes
 * @param wave that oscillates
 */
public record Oscillation(double current, CircuitWave wave) {
    /** The frequency depends on the current, and the wave's impedance on the frequency; this many rounds settle both. */
    private static final int MOST_ROUNDS = 6;

    private static final double SETTLED = 1e-3;

    /** The first to start, of all backward harmonics that the beam's line crosses, and of all sections between severs. */
    public static Optional<Oscillation> first(Tube tube, Band band, List<Integer> orders, Runnable checkpoint) {
        List<Interaction> crossings = orders.stream()
                .flatMap(order -> band.inStepWith(tube.beam().speed(), 0, order).stream())
                .filter(CircuitWave::isBackward)
                .map(tube::with)
                .sorted(Comparator.comparingDouble(crossing -> -crossing.waves().coupling()))
                .toList();
        Optional<Oscillation> first = Optional.empty();
        for (Interaction crossing : crossings) {
            for (List<Stretch> section :
                    Stretch.sections(tube.stretches()).stream().distinct().toList()) {
                double least = currentFor(crossing, StartCondition.LEAST_ANGLE / Stretch.lengthOf(section));
                if (first.isEmpty() || least < first.get().current) {
                    first = Stream.concat(first.stream(), in(section, crossing, band, checkpoint).stream())
                            .min(Comparator.comparingDouble(Oscillation::current));
                }
            }
        }
        return first;
    }

    private static Optional<Oscillation> in(
            List<Stretch> section, Interaction crossing, Band band, Runnable checkpoint) {
        Tube tube = crossing.tube();
        Optional<Oscillation> found = Optional.empty();
        Interaction now = crossing;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            ThreeWaves waves = now.waves();
            Optional<StartCondition> start = StartCondition.of(
                    section,
                    waves.attenuation(),
                    coupling -> waves.plasma() * Math.pow(coupling / waves.coupling(), 1.5),
                    checkpoint);
            if (start.isEmpty()) {
                break;
            }
            Optional<CircuitWave> shifted = Band.nearest(
                    now.wave(),
                    band.inStepWith(
                            tube.beam().speed(),
                            start.get().mismatch(),
                            now.wave().order()));
            double current = currentFor(now, start.get().coupling());
            boolean settled = found.filter(last -> Math.abs(current / last.current - 1) < SETTLED)
                    .isPresent();
            found = Optional.of(new Oscillation(current, shifted.orElse(now.wave())));
            if (settled || shifted.isEmpty()) {
                break;
            }
            now = tube.with(shifted.get());
        }
        return found;
    }

    private static double currentFor(Interaction interaction, double coupling) {
        return interaction.tube().beam().current()
                * Math.pow(coupling / interaction.waves().coupling(), 3);
    }
}
