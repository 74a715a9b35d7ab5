package org.wavewright.core.product;

import java.util.List;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.numerics.Require;

/**
 * Every resonance up to some frequency of a length of guide that is shorted at both ends, without loss.
 *
 * @param resonances by rising frequency; degenerate ones are listed once each
 * @param error of any of the frequencies
 */
public record GuideResonances(List<Resonance> resonances, ErrorEstimate error) {
    /**
     * What is wanted of a guide.
     *
     * @param length between the shorts, in metres
     * @param highestFrequency in hertz
     */
    public record Request(double length, double highestFrequency) {
        public Request {
            Require.positive("the length (m)", length);
            Require.positive("the highest frequency (Hz)", highestFrequency);
        }
    }

    /**
     * One resonance.
     *
     * @param frequency in hertz
     * @param halfWaves along the guide; 0 at the cutoff of a TM mode
     * @param family as in {@link GuideModes.Mode}
     */
    public record Resonance(double frequency, int halfWaves, String family) {}

    public GuideResonances {
        resonances = List.copyOf(resonances);
    }
}
