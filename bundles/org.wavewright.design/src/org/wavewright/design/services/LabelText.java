package org.wavewright.design.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Edits;
import org.wavewright.model.Element;
import org.wavewright.model.Parameter;
import org.wavewright.model.Structure;
import org.wavewright.model.check.QuantityAttributes;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/**
 * An object's name and values as one line that can be typed over: {@code T1: impedance = 50 ohm; angle = 90 deg}. What is
 * left out stays as it is, and a value with no key is the first, so {@code 75 ohm} and {@code T2 = z0} will do as well.
 */
final class LabelText {
    private static final Pattern SEPARATOR = Pattern.compile("[:=]");

    private LabelText() {}

    static String of(EObject object) {
        if (object instanceof Parameter parameter) {
            return head(object) + " = " + Objects.toString(parameter.getValue(), "");
        }
        String values = quantities(object).stream()
                .filter(object::eIsSet)
                .map(attribute -> attribute.getName() + " = " + object.eGet(attribute))
                .collect(Collectors.joining("; "));
        return values.isEmpty() ? head(object) : head(object) + ": " + values;
    }

    /** The edit that gives an object what a line says. It is refused as a whole if a name or a value is faulty. */
    static Edit typed(EObject object, String line) {
        String text = line.strip();
        return Edit.of("Edit Label", object, () -> {
            // The present name may itself hold a separator.
            Matcher separator = SEPARATOR.matcher(text);
            boolean split =
                    separator.find(text.startsWith(head(object)) ? head(object).length() : 0);
            String head = split ? text.substring(0, separator.start()).strip() : text;
            boolean keyed = split
                    && "=".equals(separator.group())
                    && attribute(object, head).isPresent();
            if (!head.equals(head(object)) && (keyed || !split && isQuantity(object, text))) {
                assignAll(object, text);
                return;
            }
            if (split) {
                assignAll(object, text.substring(separator.end()));
            }
            if (object instanceof Element element) {
                Edits.rename(element, head).apply();
            } else if (!split && !head.equals(head(object))) {
                assignAll(object, text);
            }
        });
    }

    /** Structures are often named after a size, such as "50 ohm line", and have no one value. */
    private static boolean isQuantity(EObject object, String text) {
        return !(object instanceof Structure) && text.matches("[-+]?[.,]?\\d.*");
    }

    private static void assignAll(EObject object, String assignments) {
        var changed = new ArrayList<EAttribute>();
        for (String assignment : assignments.split(";")) {
            int equals = assignment.indexOf('=');
            String key = assignment.substring(0, Math.max(0, equals)).strip();
            String value = assignment.substring(equals + 1).strip();
            if (!assignment.isBlank()) {
                EAttribute attribute = attribute(object, key).orElseThrow(() -> unknown(object, key));
                if (!value.equals(object.eGet(attribute))) {
                    Edits.set(object, attribute, value).apply();
                    changed.add(attribute);
                }
            }
        }
        Values values = Values.of(Edits.designOf(object));
        for (EAttribute attribute : changed) {
            if (object instanceof Parameter parameter) {
                values.parameter(parameter);
            } else if (attribute.isRequired() || values.has(object, attribute)) {
                values.quantity(object, attribute);
            }
        }
    }

    private static Optional<EAttribute> attribute(EObject object, String key) {
        return quantities(object).stream()
                .filter(attribute -> key.isEmpty() || attribute.getName().equalsIgnoreCase(key))
                .findFirst();
    }

    private static DesignException unknown(EObject object, String key) {
        List<String> keys = quantities(object).stream().map(EAttribute::getName).toList();
        return DesignException.of(Labels.of(object)
                + (keys.isEmpty()
                        ? " has no values to type"
                        : " has no value '" + key + "'; it has " + String.join(", ", keys)));
    }

    /** A list is left to the Properties view, since its items are parted by semicolons too. */
    private static List<EAttribute> quantities(EObject object) {
        return object.eClass().getEAllAttributes().stream()
                .filter(attribute ->
                        QuantityAttributes.isExpression(attribute) && !QuantityAttributes.isList(attribute))
                .toList();
    }

    private static String head(EObject object) {
        return object instanceof Element element ? Labels.nameOf(element) : Labels.title(object.eClass());
    }
}
