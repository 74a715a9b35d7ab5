package org.wavewright.solver.cavity.internal.resonance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.wavewright.numerics.harmonic.Harmonic;
import org.wavewright.numerics.harmonic.HarmonicInversion;
import org.wavewright.numerics.harmonic.SampleFilter;

/** Sorts the terms of a harmonic inversion into resonances and the rest: static fields, noise and false waves. */
final class LineFinder {
    /** Rounding noise in the probes, relative to the strongest line, with a margin. */
    private static final double NOISE = 5e-6;

    /** The sources give a mode an amplitude of about 1 where the pulse is strongest; this much is no mode. */
    private static final double FAINT = 5e-4;

    /** Below this fraction of the top frequency lie static fields, and charge leaking through lossy media. */
    private static final double STATIC = 2e-3;

    /** What the pulse leaks beyond its band into each probe, with a margin. */
    private static final double LEAKAGE = 2e-6;

    /** Terms that fit noise die within this many samples, and are judged by what is left of them then. */
    private static final int SETTLING_SAMPLES = 4;

    private LineFinder() {}

    /** Returns the resonances up to the top frequency in rising order, or nothing if the inversion breaks down. */
    static Optional<List<Line>> find(Level level, Recording recording) {
        List<Harmonic> terms;
        try {
            terms = HarmonicInversion.fit(
                    recording.probes(), recording.interval(), NOISE, level.progress()::checkCancelled);
        } catch (ArithmeticException singular) {
            // The eigenvalue problem of one record can be defective; that of a longer record is another.
            return Optional.empty();
        }
        var lines = new ArrayList<Line>();
        Pulse pulse = level.pulse();
        double noise = LEAKAGE * Math.sqrt(recording.probes()[0][0].length / 2.0);
        for (Harmonic term : terms) {
            level.progress().checkCancelled();
            double lasting = term.amplitude() * Math.exp(-SETTLING_SAMPLES * term.decayRate() * recording.interval());
            if (term.frequency() > Math.max(STATIC * level.top(), term.decayRate())
                    && term.frequency() <= level.top()
                    && lasting > Math.max(noise, FAINT * pulse.gain(term.frequency()))
                    && !isFalseWave(term, recording)) {
                lines.add(line(term, level, recording, lines));
            }
        }
        return Optional.of(Hybrids.merged(lines));
    }

    private static boolean isFalseWave(Harmonic term, Recording recording) {
        double smoothLessAlternating = 0;
        for (SampleFilter filter : List.of(term.inPhase(), term.quadrature())) {
            double[] channels = filter.apply(recording.probes());
            for (int channel = 0; channel < channels.length; channel++) {
                smoothLessAlternating += (2 * channel < channels.length ? 1 : -1) * Math.pow(channels[channel], 2);
            }
        }
        return smoothLessAlternating < 0;
    }

    /** Takes the phase in which the standing wave is larger, less what it shares with its degenerate partners. */
    private static Line line(Harmonic term, Level level, Recording recording, List<Line> lower) {
        double frequency = Math.hypot(term.frequency(), term.decayRate() / (2 * Math.PI));
        double inverseQ = level.lossRate() == 0 ? 0 : 2 * term.decayRate() / level.lossRate();
        var phases = new ArrayList<Line>();
        for (SampleFilter phase : List.of(term.inPhase(), term.quadrature())) {
            var line =
                    new Line(frequency, inverseQ, term.amplitude(), term.residual(), smooth(phase, recording), phase);
            for (Line partner : lower) {
                if (line.isDegenerateWith(partner)) {
                    SampleFilter rest = line.filter().plus(-line.shape().dotProduct(partner.shape()), partner.filter());
                    line = new Line(
                            frequency, inverseQ, term.amplitude(), term.residual(), smooth(rest, recording), rest);
                }
            }
            phases.add(line);
        }
        Line larger = phases.get(
                phases.get(0).shape().getNorm() > phases.get(1).shape().getNorm() ? 0 : 1);
        double norm = larger.shape().getNorm();
        return new Line(
                frequency,
                inverseQ,
                term.amplitude(),
                term.residual(),
                larger.shape().mapDivide(norm),
                larger.filter().times(1 / norm));
    }

    private static RealVector smooth(SampleFilter filter, Recording recording) {
        double[] channels = filter.apply(recording.probes());
        return new ArrayRealVector(channels, 0, channels.length / 2);
    }
}
