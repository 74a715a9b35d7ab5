package org.wavewright.editing;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.model.Analysis;
import org.wavewright.model.GyrotropicRod;
import org.wavewright.model.Sweep;

/** The variable of a sweep is a parameter's name, unless it is one of the solver's own words. */
final class SweptParameters {
    private SweptParameters() {}

    /** The parameter that an analysis sweeps; empty if it sweeps none. */
    static String nameIn(Analysis analysis) {
        Sweep sweep = analysis.getSweep();
        String variable = sweep == null || sweep.getVariable() == null
                ? ""
                : sweep.getVariable().strip();
        return isSolversWord(variable, analysis) ? "" : variable;
    }

    /** The analyses among some objects, and within them, that sweep a parameter. */
    static List<Analysis> sweeping(String name, List<EObject> roots) {
        return Formulas.allOf(Analysis.class, roots).stream()
                .filter(analysis -> !name.isEmpty() && nameIn(analysis).equals(name))
                .toList();
    }

    static boolean isSolversWord(String variable, Analysis analysis) {
        return variable.equalsIgnoreCase("frequency")
                || variable.equalsIgnoreCase("phase") && !(analysis.getStructure() instanceof GyrotropicRod);
    }
}
