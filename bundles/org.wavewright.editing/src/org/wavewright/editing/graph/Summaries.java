package org.wavewright.editing.graph;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EAttribute;
import org.wavewright.model.Analysis;
import org.wavewright.model.Conductor;
import org.wavewright.model.Element;
import org.wavewright.model.Material;
import org.wavewright.model.Termination;
import org.wavewright.model.TerminationKind;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** The few words under the name of a node. */
public final class Summaries {
    private static final int DIGITS = 4;

    private Summaries() {}

    /** What matters most about an element; just its kind while its values have faults. */
    public static String of(Element element, Values values) {
        try {
            return detail(element, values)
                    .map(text -> text + overrideNote(element))
                    .orElse(Labels.title(element.eClass()));
        } catch (DesignException faulty) {
            return Labels.title(element.eClass());
        }
    }

    /** A card shows a material's first value. */
    private static String overrideNote(Element element) {
        boolean overrides = element instanceof Material material
                && MaterialLibrary.valuesOf(material).stream().limit(1).anyMatch(value -> MaterialLibrary.overridden(
                                material, value)
                        .isPresent());
        return overrides ? " (override)" : "";
    }

    private static Optional<String> detail(Element element, Values values) {
        if (element.eClass() == Literals.DIELECTRIC) {
            return Optional.of(
                    "εr = " + Notation.number(values.get(element, Literals.DIELECTRIC__PERMITTIVITY), DIGITS));
        } else if (element instanceof Conductor) {
            return Optional.of(
                    "σ = " + Notation.format(values.get(element, Literals.CONDUCTOR__CONDUCTIVITY), "S/m", DIGITS));
        } else if (element instanceof Termination termination) {
            return Optional.of(load(termination, values));
        } else if (element instanceof Stackup stackup) {
            return Optional.of(layers(stackup, values));
        } else if (element instanceof Analysis analysis) {
            return Optional.ofNullable(analysis.getMethod()).filter(method -> !method.equals(analysis.getName()));
        }
        return Optional.empty();
    }

    private static String layers(Stackup stackup, Values values) {
        int count = stackup.getLayers().size();
        double height = stackup.getLayers().stream()
                .mapToDouble(layer -> values.get(layer, Literals.CROSS_SECTION_LAYER__THICKNESS))
                .sum();
        return count + (count == 1 ? " layer, " : " layers, ") + Notation.format(height, "m", DIGITS);
    }

    private static String load(Termination termination, Values values) {
        var parts = new StringJoiner(termination.getKind() == TerminationKind.PARALLEL ? " || " : " + ");
        for (EAttribute part : List.of(
                Literals.TERMINATION__RESISTANCE,
                Literals.TERMINATION__INDUCTANCE,
                Literals.TERMINATION__CAPACITANCE)) {
            if (values.has(termination, part)) {
                parts.add(values.quantity(termination, part).toString());
            }
        }
        return parts.setEmptyValue("Termination: " + termination.getKind()).toString();
    }
}
