package org.wavewright.studies;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.core.measure.ColumnUnits;
import org.wavewright.core.measure.Probe;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Result;
import org.wavewright.model.expression.ExpressionException;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.values.Values;

/** A probe of a result, as a goal or a limit names it. */
record Reading(Probe probe, Trial trial) {
    static Reading of(EObject owner, EAttribute attribute, Values values, Trial trial) {
        try {
            return new Reading(Probe.parse(values.expression(owner, attribute)), trial);
        } catch (ExpressionException e) {
            throw DesignException.at(owner, attribute, String.valueOf(e.getMessage()));
        }
    }

    /** Reads the first result of a study, where a name that it lacks is the user's mistake. */
    Optional<Figure> first(Result result) {
        try {
            return probe.read(trial.tablesOf(result), result.figures());
        } catch (ExpressionException e) {
            throw trial.fault(probe.text() + ": " + e.getMessage());
        }
    }

    /** Reads a later result, which may rightly lack a figure: a stop band can close. */
    Optional<Figure> later(Result result) {
        try {
            return probe.read(trial.tablesOf(result), result.figures());
        } catch (ExpressionException absent) {
            return Optional.empty();
        }
    }

    /** A value that the user typed, in the unit of what was read. */
    double inUnit(Quantity typed, String unit) {
        try {
            return ColumnUnits.convert(typed, probe.name(), unit);
        } catch (ExpressionException e) {
            throw trial.fault(String.valueOf(e.getMessage()));
        }
    }
}
