package org.wavewright.editing;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.model.ChargeCarrier;
import org.wavewright.model.Design;
import org.wavewright.model.Parameter;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;

/** The parameter "temperature" has a value where it is not declared, and solvers read it where no expression names it. */
final class Temperature {
    private Temperature() {}

    static boolean is(EObject object) {
        return object instanceof Parameter parameter && Values.TEMPERATURE.equals(parameter.getName());
    }

    /** Whether a solver asks for it by name: for a mobility that depends on it, or to sweep it. */
    static boolean isReadBySolver(List<EObject> roots) {
        return !SweptParameters.sweeping(Values.TEMPERATURE, roots).isEmpty()
                || Formulas.allOf(ChargeCarrier.class, roots).stream()
                        .anyMatch(carrier -> carrier.eIsSet(Literals.CHARGE_CARRIER__MOBILITY_EXPONENT));
    }

    /** Whether anything in a design depends on it. */
    static boolean isUsedIn(EObject design) {
        return Formulas.namesIn(design).contains(Values.TEMPERATURE);
    }

    /** After the parameter has been given another name, declares the old one to stand for it. */
    static void keepFor(Parameter renamed, Design design) {
        Parameter temperature = WaveFactory.eINSTANCE.createParameter();
        temperature.setName(Values.TEMPERATURE);
        temperature.setValue(renamed.getName());
        temperature.setDescription("The solvers read it by this name");
        design.getParameters().add(design.getParameters().indexOf(renamed) + 1, temperature);
    }
}
