package org.wavewright.solver.cavity;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.resonance.Resonance;
import org.wavewright.solver.cavity.internal.resonance.TlmResult;
import org.wavewright.solver.cavity.internal.resonance.TlmSettings;
import org.wavewright.solver.cavity.internal.resonance.Wanted;

/** A cavity to solve by TLM, with its lowest modes as something else gives them. */
public record Trial(String name, Cavity cavity, double tolerance, List<Known> modes) {
    /** A frequency and a Q, each with the relative error of its source. */
    public record Known(double frequency, double error, OptionalDouble quality, double qualityError) {
        Known(double frequency, double error) {
            this(frequency, error, OptionalDouble.empty(), 0);
        }
    }

    public TlmSettings settings() {
        return TlmSettings.of(Wanted.lowest(modes.size()), tolerance);
    }

    public TlmResult solve() {
        return Tlm.solve(cavity, settings());
    }

    /** Returns the largest difference in frequency, over what the two estimates allow. */
    public double frequencyRatio(TlmResult result) {
        double worst = 0;
        for (int n = 0; n < modes.size(); n++) {
            Resonance found = result.resonances().get(n);
            worst = Math.max(
                    worst,
                    Math.abs(modes.get(n).frequency / found.frequency() - 1) / (found.error() + modes.get(n).error));
        }
        return worst;
    }

    /** Returns the same for Q. Modes whose frequencies cannot be told apart may come in either order. */
    public double qualityRatio(TlmResult result) {
        double worst = 0;
        for (Resonance found : result.resonances()) {
            if (found.qualityFactor().isPresent()) {
                worst = Math.max(
                        worst,
                        modes.stream()
                                .filter(known -> known.quality.isPresent()
                                        && Math.abs(known.frequency / found.frequency() - 1)
                                                <= found.error() + known.error)
                                .mapToDouble(known -> Math.abs(known.quality.getAsDouble()
                                                        / found.qualityFactor().getAsDouble()
                                                - 1)
                                        / (found.qualityError() + known.qualityError))
                                .min()
                                .orElse(0));
            }
        }
        return worst;
    }

    /** Describes each estimate of a result that does not cover its true error. */
    public List<String> misses(TlmResult result) {
        var misses = new ArrayList<String>();
        if (frequencyRatio(result) > 1) {
            misses.add(
                    String.format(Locale.ROOT, "%s: a frequency is %.2f estimates off", name, frequencyRatio(result)));
        }
        if (qualityRatio(result) > 1) {
            misses.add(String.format(Locale.ROOT, "%s: a Q is %.2f estimates off", name, qualityRatio(result)));
        }
        return misses;
    }
}
