package org.wavewright.editing;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.diagram.units.TypedUnits;
import org.wavewright.model.Parameter;
import org.wavewright.model.check.QuantityAttributes;
import org.wavewright.model.expression.Literal;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.values.Values;

/** Gives a number that was typed without a unit the unit of what it replaces. */
final class BareNumbers {
    private BareNumbers() {}

    /** Any other text stays as it is, and so does a number for which no unit is known or needed. */
    static String withUnit(EObject owner, EAttribute attribute, String typed) {
        if (!QuantityAttributes.isExpression(attribute)
                || QuantityAttributes.isList(attribute)
                || Literal.parse(typed)
                        .filter(literal -> literal.suffix().isEmpty())
                        .isEmpty()) {
            return typed;
        }
        try {
            Literal present = TypedUnits.of(owner, attribute, Values.of(Edits.designOf(owner)));
            boolean unused = owner instanceof Parameter parameter && isNew(parameter);
            return unused || present.unit().dimension().equals(Dimension.NUMBER)
                    ? typed
                    : typed.strip() + present.suffix();
        } catch (DesignException nothingToGoBy) {
            return typed;
        }
    }

    /** The value that a parameter starts with says nothing about what it will be. */
    private static boolean isNew(Parameter parameter) {
        return NewObjects.FIRST_VALUE.equals(parameter.getValue())
                && Formulas.usesOf(parameter).isEmpty();
    }
}
