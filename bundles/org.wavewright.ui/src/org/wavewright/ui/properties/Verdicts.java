package org.wavewright.ui.properties;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.editing.DesignCopies;
import org.wavewright.editing.Edits;
import org.wavewright.editing.Link;
import org.wavewright.model.Parameter;
import org.wavewright.model.Structure;
import org.wavewright.model.check.DesignValidator;
import org.wavewright.model.check.QuantityAttributes;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** Says what the features of a design come to, or what is wrong with them. */
final class Verdicts {
    /** The value in its unit, the unit that is expected, or a fault. */
    record Verdict(String text, boolean fault) {}

    private final Values values;
    private final List<Problem> problems;

    /** @param subject whose structure, if it is in one, is also checked for whether it can be drawn */
    Verdicts(EObject subject) {
        values = Values.of(Edits.designOf(subject));
        List<Problem> general = DesignValidator.validate(values);
        problems = general.isEmpty() && Link.topOf(subject) instanceof Structure structure
                ? faultsOfShape(structure)
                : general;
    }

    private List<Problem> faultsOfShape(Structure structure) {
        try {
            Presenters.draw(structure, values);
            return List.of();
        } catch (DesignException impossible) {
            return impossible.problems();
        }
    }

    /** The verdict if a feature had another value. The design stays as it is. */
    static Verdict ifSet(EObject owner, EStructuralFeature feature, Supplier<@Nullable Object> value) {
        EObject copy = DesignCopies.of(owner, EObject.class);
        try {
            Edits.type(copy, feature, value.get()).apply();
        } catch (DesignException refused) {
            return fault(owner, refused.problems().get(0));
        }
        return new Verdicts(copy).of(copy, feature);
    }

    static Verdict fault(EObject owner, Problem problem) {
        return new Verdict(problem.message().replace(Labels.of(owner) + ": ", ""), true);
    }

    Verdict of(EObject owner, EStructuralFeature feature) {
        for (Problem problem : problems) {
            if (problem.element() == owner && problem.feature() == feature) {
                return fault(owner, problem);
            }
        }
        try {
            return new Verdict(
                    feature instanceof EAttribute attribute && QuantityAttributes.isExpression(attribute)
                            ? resolved(owner, attribute)
                            : "",
                    false);
        } catch (DesignException elsewhere) {
            return fault(owner, elsewhere.problems().get(0));
        }
    }

    private String resolved(EObject owner, EAttribute attribute) {
        if (owner instanceof Parameter parameter) {
            return unlessAsTyped(values.parameter(parameter), parameter.getValue());
        } else if (!values.has(owner, attribute)) {
            return QuantityAttributes.dimension(attribute)
                    .map(Dimension::usualUnit)
                    .orElse("");
        } else if (QuantityAttributes.isList(attribute)) {
            int count = values.list(owner, attribute).size();
            return count + (count == 1 ? " value" : " values");
        }
        Quantity value = values.quantity(owner, attribute);
        return MaterialLibrary.overridden(owner, attribute)
                .map(library -> "overrides " + values.evaluate(library))
                .orElse(
                        owner.eIsSet(attribute)
                                        || MaterialLibrary.offered(owner, attribute)
                                                .isEmpty()
                                ? unlessAsTyped(value, owner.eGet(attribute))
                                : "from the library");
    }

    private static String unlessAsTyped(Object value, @Nullable Object typed) {
        return value.toString().equals(typed) ? "" : "= " + value;
    }
}
