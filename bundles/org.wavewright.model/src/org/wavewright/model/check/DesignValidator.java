package org.wavewright.model.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Material;
import org.wavewright.model.Parameter;
import org.wavewright.model.Structure;
import org.wavewright.model.Termination;
import org.wavewright.model.TerminationKind;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.expression.Expressions;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.support.BoardLayers;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.SourceLines;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;

/** Checks a design against the metamodel: names, missing values, expressions, dimensions and ranges. */
public final class DesignValidator {
    private final Values values;
    /** By text, since a faulty parameter is met again wherever it is used. */
    private final Map<String, Problem> problems = new LinkedHashMap<>();

    private DesignValidator(Values values) {
        this.values = values;
    }

    /** The faults of the whole design. What only a solver can know is not checked here. */
    public static List<Problem> validate(Values values) {
        var validator = new DesignValidator(values);
        validator.checkTree(values.design());
        return List.copyOf(validator.problems.values());
    }

    /** Whether two elements of one container would clash if they had the same name. */
    public static boolean shareNames(Element a, Element b) {
        return nameSpace(a).equals(nameSpace(b));
    }

    private static String nameSpace(Element element) {
        return element instanceof Material
                ? "material"
                : element.eContainingFeature().getName();
    }

    private void checkTree(EObject object) {
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            attempt(() -> checkFeature(object, feature));
        }
        if (object instanceof Termination termination && object.eClass() == Literals.TERMINATION) {
            attempt(() -> checkParts(termination));
        } else if (object instanceof Structure structure) {
            attempt(() -> Stackups.check(structure));
        } else if (object instanceof Stackup stackup) {
            attempt(() -> BoardLayers.check(stackup));
        }
        var named = new HashMap<String, Element>();
        for (EObject child : object.eContents()) {
            if (child instanceof Element element && !Labels.nameOf(element).isBlank()) {
                attempt(() -> checkName(element, named));
            }
            checkTree(child);
        }
    }

    private void checkFeature(EObject object, EStructuralFeature feature) {
        if (object instanceof Parameter parameter && feature == Literals.PARAMETER__VALUE) {
            if (!Labels.nameOf(parameter).isEmpty()) {
                values.parameter(parameter);
            }
        } else if (feature instanceof EAttribute attribute && QuantityAttributes.isExpression(attribute)) {
            checkExpression(object, attribute);
        } else if (feature.isRequired() && isMissing(object, feature) && !(object instanceof Design)) {
            String name = ExtendedMetaData.INSTANCE.getName(feature);
            throw DesignException.at(
                    object, feature, feature.isMany() ? "it needs at least one " + name : name + " is missing");
        }
    }

    private void checkExpression(EObject object, EAttribute attribute) {
        if (attribute.isRequired() || values.has(object, attribute)) {
            if (QuantityAttributes.isList(attribute)) {
                values.list(object, attribute);
            } else {
                values.quantity(object, attribute);
            }
        }
    }

    private static boolean isMissing(EObject object, EStructuralFeature feature) {
        Object value = object.eGet(feature);
        return value == null
                || value instanceof String text && text.isBlank()
                || value instanceof List<?> list && list.isEmpty();
    }

    private static void checkName(Element element, Map<String, Element> named) {
        String name = element.getName();
        if (element instanceof Parameter && !Expressions.isName(name)) {
            throw DesignException.at(
                    element, Literals.ELEMENT__NAME, "its name must be a letter followed by letters, digits or _");
        }
        String key = nameSpace(element) + ":" + name;
        Element earlier = named.getOrDefault(key, element);
        named.put(key, earlier);
        if (earlier != element) {
            int line = SourceLines.of(earlier, null);
            throw DesignException.at(
                    element,
                    Literals.ELEMENT__NAME,
                    "the name is already taken" + (line > 0 ? ", on line " + line : ""));
        }
    }

    private void checkParts(Termination termination) {
        TerminationKind kind = termination.getKind();
        boolean combined = kind == TerminationKind.SERIES || kind == TerminationKind.PARALLEL;
        boolean any = false;
        for (EAttribute part : List.of(
                Literals.TERMINATION__RESISTANCE,
                Literals.TERMINATION__INDUCTANCE,
                Literals.TERMINATION__CAPACITANCE)) {
            boolean allowed = combined || kind == TerminationKind.RESISTOR && part == Literals.TERMINATION__RESISTANCE;
            if (values.has(termination, part) && !allowed) {
                throw DesignException.at(
                        termination,
                        part,
                        "the kind '" + kind + "' has no " + part.getName() + "; use series or parallel");
            }
            any |= values.has(termination, part);
        }
        if (!any && (combined || kind == TerminationKind.RESISTOR)) {
            throw DesignException.at(
                    termination,
                    Literals.TERMINATION__RESISTANCE,
                    combined ? "it needs a resistance, an inductance or a capacitance" : "resistance is missing");
        }
    }

    private void attempt(Runnable check) {
        try {
            check.run();
        } catch (DesignException e) {
            for (Problem problem : e.problems()) {
                problems.putIfAbsent(problem.toString(), problem);
            }
        }
    }
}
