package org.wavewright.core.translation;

import org.wavewright.core.product.LineProvider;
import org.wavewright.model.Analysis;
import org.wavewright.model.Sweep;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;

/** What an analysis asks of a solver that rests on cross-sections. */
public final class LineAnalyses {
    private LineAnalyses() {}

    /** Returns the tolerance of the analysis, or the default. */
    public static double tolerance(Analysis analysis, Values values) {
        double tolerance = values.find(analysis, Literals.ANALYSIS__TOLERANCE).orElse(LineProvider.DEFAULT_TOLERANCE);
        if (tolerance < LineProvider.TIGHTEST_TOLERANCE * (1 - 1e-9)) {
            throw DesignException.at(
                    analysis,
                    Literals.ANALYSIS__TOLERANCE,
                    "tolerance must be at least 0.001 %, but is " + Notation.number(100 * tolerance, 3) + " %");
        }
        return attainable(tolerance);
    }

    /** Returns the nearest tolerance to which a cross-section can be solved. */
    public static double attainable(double tolerance) {
        return Math.max(LineProvider.TIGHTEST_TOLERANCE, Math.min(tolerance, LineProvider.LOOSEST_TOLERANCE));
    }

    /** Returns the frequencies of the sweep, all above zero; none if there is no sweep. */
    public static double[] frequencies(Analysis analysis, Values values) {
        Sweep sweep = analysis.getSweep();
        if (sweep == null) {
            return new double[0];
        }
        String variable = sweep.getVariable();
        if (variable != null && !variable.isBlank() && !variable.strip().equalsIgnoreCase("frequency")) {
            throw DesignException.at(
                    sweep, Literals.SWEEP__VARIABLE, "only frequency can be swept here, not '" + variable + "'");
        }
        double[] frequencies = values.points(sweep, Dimension.FREQUENCY);
        for (double frequency : frequencies) {
            if (frequency <= 0) {
                throw DesignException.at(
                        sweep, null, "frequencies must be above zero, but one is " + Notation.format(frequency, "Hz"));
            }
        }
        return frequencies;
    }
}
