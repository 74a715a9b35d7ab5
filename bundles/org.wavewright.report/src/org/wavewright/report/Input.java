package org.wavewright.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.model.Element;
import org.wavewright.model.MeasuredPoint;
import org.wavewright.model.Parameter;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.check.QuantityAttributes;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/**
 * One line of the inputs of a report.
 *
 * @param owner the element that it belongs to, in words
 * @param typed as it stands in the design
 * @param value what an expression comes to; empty where that says nothing more
 */
public record Input(String owner, String name, String typed, String value) {
    /** The parameters, with their descriptions in the place of an owner. */
    static List<Input> parameters(Values values) {
        var inputs = new ArrayList<Input>();
        for (Parameter parameter : values.design().getParameters()) {
            String description = Objects.requireNonNullElse(parameter.getDescription(), "");
            inputs.add(new Input(
                    description,
                    Labels.nameOf(parameter),
                    values.expression(parameter),
                    valueOf(() -> values.parameter(parameter))));
        }
        return inputs;
    }

    /** What is set in an element and in its parts. Measured points are left to the tables that compare them. */
    static List<Input> of(EObject element, Values values) {
        var inputs = new ArrayList<Input>();
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (feature instanceof EAttribute attribute && QuantityAttributes.isExpression(attribute)) {
                addExpression(inputs, element, attribute, values);
            } else if (isShown(element, feature)) {
                inputs.add(new Input(Labels.of(element), Labels.words(feature), text(element.eGet(feature)), ""));
            }
        }
        for (EObject part : element.eContents()) {
            if (!(part instanceof MeasuredPoint)) {
                inputs.addAll(of(part, values));
            }
        }
        return inputs;
    }

    private static void addExpression(List<Input> inputs, EObject element, EAttribute attribute, Values values) {
        if (values.has(element, attribute)) {
            String typed = values.expression(element, attribute);
            String value =
                    QuantityAttributes.isList(attribute) ? "" : valueOf(() -> values.quantity(element, attribute));
            String name = Labels.words(attribute)
                    + MaterialLibrary.overridden(element, attribute)
                            .map(library -> " (overrides the library's " + library + ")")
                            .orElse("");
            inputs.add(new Input(Labels.of(element), name, typed, value.equals(typed) ? "" : value));
        }
    }

    private static boolean isShown(EObject element, EStructuralFeature feature) {
        if (feature.isTransient()
                || feature == Literals.ELEMENT__NAME
                || feature instanceof EReference reference && reference.isContainment()) {
            return false;
        }
        return element.eIsSet(feature) || feature.getEType() instanceof EEnum && !feature.isMany();
    }

    private static String text(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Input::text).collect(Collectors.joining(", "));
        }
        return value instanceof Element element ? Labels.nameOf(element) : String.valueOf(value);
    }

    private static String valueOf(Supplier<Quantity> quantity) {
        try {
            return quantity.get().toString();
        } catch (DesignException e) {
            // The outcomes were solved without it, so the fault is no reason to withhold them.
            return "not valid";
        }
    }
}
