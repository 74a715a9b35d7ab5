package org.wavewright.editing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.wavewright.model.Analysis;
import org.wavewright.model.Parameter;
import org.wavewright.model.check.QuantityAttributes;
import org.wavewright.model.expression.Expressions;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** Finds and rewrites the expressions in a part of a design. */
public final class Formulas {
    private Formulas() {}

    /** The places of all expressions that name a parameter. */
    public static List<EStructuralFeature.Setting> usesOf(Parameter parameter) {
        List<EStructuralFeature.Setting> uses = in(parameter.eContainer());
        uses.removeIf(place -> !Expressions.names(textAt(place)).contains(parameter.getName()));
        return uses;
    }

    /** Whether the design uses a parameter where only a whole number will do. */
    static boolean isCount(Parameter parameter) {
        return usesOf(parameter).stream()
                .anyMatch(use -> QuantityAttributes.isWhole((EAttribute) use.getEStructuralFeature()));
    }

    /** The parameters that an object and all that it holds depend on: by an expression, by a sweep, or as the temperature. */
    static Set<String> namesIn(EObject root) {
        var names = new LinkedHashSet<String>();
        in(root).forEach(place -> names.addAll(Expressions.names(textAt(place))));
        allOf(Analysis.class, List.of(root)).forEach(analysis -> names.add(SweptParameters.nameIn(analysis)));
        if (Temperature.isReadBySolver(List.of(root))) {
            names.add(Values.TEMPERATURE);
        }
        names.remove("");
        return names;
    }

    static void rename(EObject root, String old, String name) {
        rewrite(root, text -> Expressions.rename(text, old, name));
    }

    private static void rewrite(EObject root, UnaryOperator<String> rewriting) {
        for (EStructuralFeature.Setting place : in(root)) {
            String text = rewriting.apply(textAt(place));
            if (!text.equals(textAt(place))) {
                place.set(text);
            }
        }
    }

    /** Writes a parameter's expression wherever its name stands. */
    static void inline(Parameter parameter) {
        String name = Labels.nameOf(parameter);
        String value = parameter.getValue();
        if (value != null && !value.isBlank() && !Names.taken(parameter).contains(name)) {
            rewrite(
                    parameter.eContainer(),
                    text -> text.strip().equals(name) ? value : Expressions.rename(text, name, "(" + value + ")"));
        }
    }

    /** An object and all that it holds. */
    static List<EObject> tree(EObject root) {
        var objects = new ArrayList<>(List.of(root));
        root.eAllContents().forEachRemaining(objects::add);
        return objects;
    }

    /** The objects of a class among some, and within them. */
    static <T> List<T> allOf(Class<T> type, List<EObject> roots) {
        return roots.stream()
                .flatMap(root -> tree(root).stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static List<EStructuralFeature.Setting> in(EObject root) {
        var places = new ArrayList<EStructuralFeature.Setting>();
        for (EObject object : tree(root)) {
            for (EAttribute attribute : object.eClass().getEAllAttributes()) {
                if (object.eIsSet(attribute)
                        && object.eGet(attribute) instanceof String
                        && QuantityAttributes.isExpression(attribute)) {
                    places.add(((InternalEObject) object).eSetting(attribute));
                }
            }
        }
        return places;
    }

    private static String textAt(EStructuralFeature.Setting place) {
        return String.valueOf(place.get(false));
    }
}
