package org.wavewright.ui.results.internal.run;

import java.io.File;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.run.RunPlan;
import org.wavewright.editing.Edits;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Parameter;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.check.DesignValidator;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** All that the result of one analysis or study depends on. */
final class Inputs {
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    private final Element subject;
    private final Design design;
    private final Map<String, List<Parameter>> parameters;
    private final Map<EObject, Integer> visited = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    Inputs(Element subject) {
        this.subject = subject;
        design = Edits.designOf(subject);
        parameters = design.getParameters().stream().collect(Collectors.groupingBy(Labels::nameOf));
        visit(subject);
        visitParameters(Values.TEMPERATURE);
    }

    /** A text that changes when the result may, and comes back with an undo. */
    String fingerprint() {
        return text.toString();
    }

    /** Refuses if any of these inputs is faulty; faults elsewhere in the design do not count. */
    RunPlan plan(Values values) {
        List<Problem> problems = DesignValidator.validate(values).stream()
                .filter(problem -> visited.containsKey(problem.element()))
                .toList();
        if (!problems.isEmpty()) {
            throw new DesignException(problems);
        }
        return RunPlan.of(List.of(subject), values);
    }

    private void visit(EObject object) {
        Integer earlier = visited.get(object);
        if (earlier != null) {
            text.append('#').append(earlier);
            return;
        }
        visited.put(object, visited.size());
        text.append('<').append(object.eClass().getName());
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (object.eIsSet(feature) && matters(object, feature)) {
                text.append('\0').append(feature.getName()).append('=');
                Object value = object.eGet(feature);
                (value instanceof List<?> list ? list : Collections.singletonList(value)).forEach(this::visitValue);
                if (feature instanceof EAttribute attribute
                        && attribute.getName().equals("file")) {
                    visitFile(object, attribute);
                }
            }
        }
        text.append('>');
    }

    private boolean matters(EObject object, EStructuralFeature feature) {
        return !feature.isTransient()
                && feature != Literals.ELEMENT__DESCRIPTION
                && !(object == subject && feature == Literals.ELEMENT__NAME);
    }

    private void visitValue(@Nullable Object value) {
        if (value instanceof EObject object) {
            visit(object);
        } else {
            text.append(value).append('\0');
            WORD.matcher(String.valueOf(value)).results().forEach(word -> visitParameters(word.group()));
        }
    }

    private void visitParameters(String name) {
        parameters.getOrDefault(name, List.of()).forEach(this::visit);
    }

    private void visitFile(EObject owner, EAttribute attribute) {
        try {
            File file = Values.of(design).file(owner, attribute).toFile();
            text.append(file.lastModified()).append(':').append(file.length());
        } catch (DesignException missing) {
            text.append("missing");
        }
    }
}
