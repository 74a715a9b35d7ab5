package org.wavewright.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.core.run.Outcome;
import org.wavewright.core.text.LossUnit;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.model.Analysis;
import org.wavewright.model.Circuit;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Parameter;
import org.wavewright.model.Structure;
import org.wavewright.model.Study;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.scene.Scene;
import org.wavewright.scene.SceneSvg;
import org.wavewright.scene.Theme;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.SchematicMarks;

/**
 * All that a report shows. It no longer depends on the model, and so can be written while that is edited.
 *
 * @param title the design's name
 * @param description the design's
 * @param parameters see {@link Input#parameters}
 * @param inputs of the materials, and of the structures, analyses and studies that were solved
 * @param lossUnit for the page and the plots
 */
public record Report(
        String title,
        String description,
        List<Input> parameters,
        List<Input> inputs,
        List<View> views,
        List<Outcome> outcomes,
        LossUnit lossUnit) {
    /**
     * A drawing or the schematic of a structure.
     *
     * @param name for its file
     */
    public record View(String structure, String name, String title, String svg) {}

    /** Reads what it needs from the design. */
    public static Report of(Values values, List<Outcome> outcomes) {
        Design design = values.design();
        var inputs = new ArrayList<Input>();
        var views = new ArrayList<View>();
        Set<EObject> solved = solved(design, outcomes);
        for (EObject element : design.eContents()) {
            if (solved.contains(element)) {
                inputs.addAll(Input.of(element, values));
                if (element instanceof Structure structure) {
                    views.addAll(views(structure, values));
                }
            }
        }
        return new Report(
                Labels.nameOf(design).isEmpty() ? "Wavewright report" : Labels.nameOf(design),
                Objects.requireNonNullElse(design.getDescription(), ""),
                List.copyOf(Input.parameters(values)),
                List.copyOf(inputs),
                List.copyOf(views),
                List.copyOf(outcomes),
                LossUnit.PER_METRE);
    }

    /** The same report with another unit of loss. */
    public Report in(LossUnit unit) {
        return new Report(title, description, parameters, inputs, views, outcomes, unit);
    }

    private static List<View> views(Structure structure, Values values) {
        String name = Labels.nameOf(structure);
        if (structure instanceof Circuit circuit && !Schematic.isTooLarge(circuit)) {
            Scene scene = new SchematicMarks(Theme.LIGHT).scene(Schematic.of(circuit, values));
            return List.of(new View(name, "schematic", "Schematic", SceneSvg.of(scene, "Schematic")));
        }
        return Presenters.draw(structure, values).stream()
                .map(drawing -> new View(name, drawing.name(), drawing.title(), SceneSvg.of(drawing)))
                .toList();
    }

    /** The elements behind the outcomes, and all that they refer to. */
    private static Set<EObject> solved(Design design, List<Outcome> outcomes) {
        var found = new HashSet<EObject>();
        for (EObject child : design.eContents()) {
            for (Outcome outcome : outcomes) {
                boolean isTask = child instanceof Analysis || child instanceof Study;
                if (child instanceof Element element
                        && (isTask || child instanceof Structure)
                        && Labels.nameOf(element).equals(isTask ? outcome.name() : outcome.structure())) {
                    follow(child, found);
                }
            }
        }
        return found;
    }

    private static void follow(EObject element, Set<EObject> found) {
        if (!(element instanceof Parameter) && found.add(element)) {
            element.eContents().forEach(part -> follow(part, found));
            element.eCrossReferences().forEach(target -> follow(target, found));
        }
    }
}
