package org.wavewright.design.services;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.editing.Edits;
import org.wavewright.editing.graph.Summaries;
import org.wavewright.model.CircuitPart;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** Labels, direct editing and deletion, for any object on any diagram. */
public final class ElementServices {
    private static final int LONGEST_LABEL = 64;

    /** The children of the design that an object is in. A mapping picks those of its class. */
    public List<EObject> designContents(EObject object) {
        return List.copyOf(Edits.designOf(object).eContents());
    }

    public String designTitle(Design design) {
        return Labels.nameOf(design).isEmpty() ? "Design" : design.getName();
    }

    public String parametersTitle(Design design) {
        return "Parameters";
    }

    /** The line under the name of a card. */
    public String summary(Element element) {
        return Summaries.of(element, Values.of(Edits.designOf(element)));
    }

    /** The name and values of an object, shortened to fit a card. */
    public String line(EObject object) {
        String line = editableLine(object);
        return line.codePointCount(0, line.length()) <= LONGEST_LABEL
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }

    /** The same in full. */
    public String editableLine(EObject object) {
        return LabelText.of(object);
    }

    /** Takes a name and values from a line that was typed. */
    public void typeLine(EObject object, String line) {
        Prompts.perform(LabelText.typed(object, line));
    }

    /** Takes a text as the name, whatever signs it has. */
    public void rename(Element element, String name) {
        Prompts.perform(Edits.rename(element, name));
    }

    /** Sirius asks once for each selected view, so the object may have gone already with what held it. */
    public void delete(EObject object) {
        if (EcoreUtil.getRootContainer(object) instanceof Design) {
            Prompts.perform(Edits.delete(List.of(object)));
        }
    }

    /** For a label that a picture takes the place of. */
    public String nothing(EObject object) {
        return "";
    }

    /** For a tool that must not be offered, such as Delete on a picture. */
    public boolean never(EObject object) {
        return false;
    }

    /** What a double click opens: the structure that a block stands for, or else the object itself. */
    public EObject inside(EObject object) {
        return object instanceof CircuitPart
                ? object.eCrossReferences().stream().findFirst().orElse(object)
                : object;
    }
}
