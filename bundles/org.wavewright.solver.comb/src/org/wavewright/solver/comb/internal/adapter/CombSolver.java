package org.wavewright.solver.comb.internal.adapter;

import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.core.block.NetworkViews;
import org.wavewright.core.block.Sweeps;
import org.wavewright.core.block.Terminations;
import org.wavewright.core.translation.LineAnalyses;
import org.wavewright.model.Analysis;
import org.wavewright.model.Comb;
import org.wavewright.model.Sweep;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.values.Values;

/** Solves a comb: the finite one over frequency, or the endless one over the phase step. */
public final class CombSolver implements Solver {
    static final String METHOD = "coupled-lines";

    @Override
    public EClass structureType() {
        return Literals.COMB;
    }

    @Override
    public String method() {
        return METHOD;
    }

    @Override
    public String title() {
        return "Quasi-TEM coupled lines, with all neighbours";
    }

    @Override
    public String source() {
        return "J. Shell (1991), Equivalent Circuit Model of Traveling-Wave Maser Slow-Wave Structures, solved without"
                + " an equivalent circuit";
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        Comb comb = values.target(analysis, Literals.ANALYSIS__STRUCTURE, Comb.class);
        CombInput input = CombInput.of(comb, values);
        double tolerance = tolerance(analysis, input, values);
        Sweep sweep = analysis.getSweep();
        if (!isOverFrequency(analysis, input, values)) {
            return new DispersionRun(
                    input,
                    tolerance,
                    sweep == null ? DispersionReport.usualPhases() : values.points(sweep, Dimension.ANGLE));
        }
        double[] frequencies = sweep == null ? new double[0] : Sweeps.frequencies(sweep, values);
        if (sweep != null && frequencies[0] == 0) {
            throw DesignException.at(sweep, null, "a comb's frequencies must be above zero");
        }
        return new ResponseRun(
                input,
                tolerance,
                frequencies,
                Terminations.references(comb, 2, values),
                NetworkViews.of(analysis, 2, values));
    }

    /** Whether an analysis asks for the finite comb's response, rather than for the endless comb's dispersion. */
    static boolean isOverFrequency(Analysis analysis, CombInput input, Values values) {
        Sweep sweep = analysis.getSweep();
        String variable = sweep == null ? "" : values.expression(sweep, Literals.SWEEP__VARIABLE);
        if (sweep == null || variable.isEmpty()) {
            return input.count().isPresent();
        }
        if ("phase".equalsIgnoreCase(variable)) {
            return false;
        }
        if (!"frequency".equalsIgnoreCase(variable)) {
            throw DesignException.at(
                    sweep, Literals.SWEEP__VARIABLE, "a comb is swept over frequency or phase, not '" + variable + "'");
        }
        if (input.count().isEmpty()) {
            throw DesignException.at(
                    sweep,
                    Literals.SWEEP__VARIABLE,
                    "an endless comb is swept over phase; give it a number of fingers to sweep it over frequency");
        }
        return true;
    }

    private static double tolerance(Analysis analysis, CombInput input, Values values) {
        return values.has(analysis, Literals.ANALYSIS__TOLERANCE)
                ? LineAnalyses.tolerance(analysis, values)
                : SolvedComb.usualTolerance(input);
    }
}
