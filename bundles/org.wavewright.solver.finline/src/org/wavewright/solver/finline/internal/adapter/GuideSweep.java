package org.wavewright.solver.finline.internal.adapter;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.run.RunTime;
import org.wavewright.model.Analysis;
import org.wavewright.model.FinLineSettings;
import org.wavewright.model.Sweep;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;
import org.wavewright.physics.guide.FinLineSection;

/**
 * What an analysis asks of a guide.
 *
 * @param frequencies in hertz, as given
 * @param modes how many to follow
 * @param centre the frequency of the field and of the key figures, in hertz
 * @param factorG Hoefer's G, if it is given
 */
record GuideSweep(List<Double> frequencies, int modes, double centre, OptionalDouble factorG) {
    private static final int USUAL_POINTS = 27;

    static GuideSweep of(Analysis analysis, FinLineSection section, Values values) {
        List<Double> frequencies = frequencies(analysis.getSweep(), section, values);
        double middle = (Collections.min(frequencies) + Collections.max(frequencies)) / 2;
        if (analysis.getSettings() instanceof FinLineSettings settings) {
            return new GuideSweep(
                    frequencies,
                    values.count(settings, Literals.FIN_LINE_SETTINGS__MODES),
                    values.find(settings, Literals.FIN_LINE_SETTINGS__FIELD_FREQUENCY)
                            .orElse(middle),
                    values.find(settings, Literals.FIN_LINE_SETTINGS__FACTOR_G));
        }
        return new GuideSweep(frequencies, 1, middle, OptionalDouble.empty());
    }

    double lowest() {
        return Collections.min(frequencies);
    }

    double highest() {
        return Collections.max(frequencies);
    }

    RunTime cost(GuideInput input) {
        return GuideCost.of(input.section(), (long) frequencies.size() * modes, highest());
    }

    private static List<Double> frequencies(@Nullable Sweep sweep, FinLineSection section, Values values) {
        if (sweep == null) {
            // The band for which the empty housing is rated: 1.25 to 1.9 times its cutoff.
            double cutoff = SPEED_OF_LIGHT / (2 * section.width());
            return IntStream.range(0, USUAL_POINTS)
                    .mapToObj(i -> cutoff * (1.25 + 0.65 * i / (USUAL_POINTS - 1)))
                    .toList();
        }
        String variable = sweep.getVariable();
        if (variable != null && !variable.isBlank() && !variable.strip().equalsIgnoreCase("frequency")) {
            throw DesignException.at(
                    sweep, Literals.SWEEP__VARIABLE, "a guide is swept in frequency, not in '" + variable + "'");
        }
        List<Double> frequencies =
                Arrays.stream(values.points(sweep, Dimension.FREQUENCY)).boxed().toList();
        if (Collections.min(frequencies) <= 0) {
            throw DesignException.at(
                    sweep,
                    null,
                    "every frequency must be above zero, but one is "
                            + Notation.format(Collections.min(frequencies), "Hz"));
        }
        return frequencies;
    }
}
