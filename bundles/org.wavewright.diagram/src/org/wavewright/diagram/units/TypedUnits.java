package org.wavewright.diagram.units;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.expression.Expressions;
import org.wavewright.model.expression.Literal;
import org.wavewright.model.expression.Unit;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** Finds the unit that a value was typed in, so that it is shown in that unit and a bare number means that unit. */
public final class TypedUnits {
    private TypedUnits() {}

    /** The attribute's own literal, or that of the first parameter behind it, or else one of the usual unit. */
    public static Literal of(EObject owner, EAttribute attribute, Values values) {
        Dimension dimension = values.quantity(owner, attribute).dimension();
        return find(values.expression(owner, attribute), dimension, values, new HashSet<>())
                .or(() -> Literal.parse("1 " + dimension.usualUnit()))
                .orElse(new Literal(1, Unit.NONE, ""));
    }

    private static Optional<Literal> find(String expression, Dimension dimension, Values values, Set<String> seen) {
        Optional<Literal> found = Literal.parse(expression)
                .filter(literal -> literal.unit().dimension().equals(dimension));
        for (String name : Expressions.names(expression)) {
            if (found.isEmpty() && seen.add(name)) {
                found = Labels.find(values.design().getParameters(), name)
                        .flatMap(parameter ->
                                find(values.expression(parameter, Literals.PARAMETER__VALUE), dimension, values, seen));
            }
        }
        return found;
    }
}
