package org.wavewright.solver.tube.internal.result;

import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.tube.internal.band.Band;
import org.wavewright.solver.tube.internal.band.BandSampler;
import org.wavewright.solver.tube.internal.band.CircuitWave;

/**
 * The waves that an amplifier uses: those of one space harmonic that go the same way as the wave at its design frequency.
 *
 * @param centre the wave at the design frequency
 */
record Passband(Band band, CircuitWave centre) {
    static final Column FREQUENCY =
            Column.number("frequency_hz", "Frequency", "Hz").asKey();
    static final Column GAIN = Column.number("gain_db", "Gain", "dB");

    /** Points of a plotted curve. */
    static final int FINE = 301;

    /**
     * Of two waves at the design frequency it takes a forward one, and then that with the lower phase.
     *
     * @throws NoSolutionException if there is none
     */
    static Passband of(BandSampler sampler, double designFrequency, double[] frequencies, IProgressMonitor monitor) {
        Band band = sampler.solve(
                DoubleStream.concat(DoubleStream.of(designFrequency), Arrays.stream(frequencies))
                        .toArray(),
                monitor);
        CircuitWave centre = band.waves(designFrequency, sampler.order()).stream()
                .min(Comparator.comparing(CircuitWave::isBackward))
                .orElseThrow(() -> new NoSolutionException("the design frequency of "
                        + Notation.format(designFrequency, "Hz") + " is outside branch " + sampler.branch() + " of "
                        + sampler.name() + ", which runs from " + text(band.frequencies())));
        return new Passband(band, centre);
    }

    /** So many points from one value to another. */
    static double[] grid(double from, double to, int points) {
        return IntStream.range(0, points)
                .mapToDouble(i -> from + (to - from) * i / (points - 1))
                .distinct()
                .toArray();
    }

    /** Such as "7 GHz to 8 GHz". */
    static String text(Span frequencies) {
        String low = Notation.format(frequencies.low(), "Hz", 4);
        return frequencies.length() == 0 ? low : low + " to " + Notation.format(frequencies.high(), "Hz", 4);
    }

    /** The runs of frequencies that pass a test, such as "7 GHz to 8 GHz and 12 GHz". */
    static Optional<String> rangesOf(double[] ascending, DoublePredicate test) {
        var runs = new ArrayList<String>();
        for (int first = 0; first < ascending.length; first++) {
            if (test.test(ascending[first])) {
                int last = first;
                while (last + 1 < ascending.length && test.test(ascending[last + 1])) {
                    last++;
                }
                runs.add(text(new Span(ascending[first], ascending[last])));
                first = last;
            }
        }
        return runs.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", runs));
    }

    Optional<CircuitWave> at(double frequency) {
        return band.follow(centre, frequency);
    }

    /** Close frequencies over the range of some, as far as they have a wave. */
    double[] fine(double[] ascending) {
        double from = Math.max(ascending[0], band.frequencies().low());
        double to = Math.min(ascending[ascending.length - 1], band.frequencies().high());
        return Arrays.stream(grid(from, Math.max(from, to), FINE))
                .filter(frequency -> from <= to && at(frequency).isPresent())
                .toArray();
    }

    /** The circuit's own warnings, and one for the frequencies that have no wave. */
    List<String> warnings(String circuit, double[] frequencies) {
        var warnings = new ArrayList<String>();
        long missing = Arrays.stream(frequencies)
                .filter(frequency -> at(frequency).isEmpty())
                .count();
        if (missing > 0) {
            warnings.add("there is no gain at " + missing + " of the frequencies: the circuit's branch runs from "
                    + text(band.frequencies()));
        }
        band.dispersion().warnings().forEach(warning -> warnings.add(circuit + ": " + warning));
        return warnings;
    }

    /** How far a gain may be off, in dB, for the errors of the dispersion and of its interpolation. */
    double errorOf(ToDoubleFunction<CircuitWave> gain, CircuitWave wave) {
        double here = gain.applyAsDouble(wave);
        ToDoubleFunction<CircuitWave> change = other -> Math.abs(gain.applyAsDouble(other) - here);
        double shift = band.frequencyError(wave);
        return Math.max(
                        change.applyAsDouble(wave.withCurveRaised(shift)),
                        change.applyAsDouble(wave.withCurveRaised(-shift)))
                + change.applyAsDouble(wave.strengthened(band.impedanceError(wave)));
    }

    /** The estimate for an error of the gain in dB, which it states as one of the output's amplitude. */
    ErrorEstimate estimate(double decibels, String where) {
        ErrorEstimate circuit = band.dispersion().error();
        if (circuit.relative().isEmpty()) {
            return circuit;
        }
        return ErrorEstimate.of(
                Math.expm1(decibels / DECIBELS_PER_NEPER),
                "of the output's amplitude" + where + ", or " + Notation.number(decibels, 2)
                        + " dB, from the errors of the circuit's dispersion and its interpolation");
    }
}
