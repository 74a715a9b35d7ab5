package org.wavewright.editing;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.model.Conductor;
import org.wavewright.model.Dielectric;
import org.wavewright.model.Element;
import org.wavewright.model.Parameter;
import org.wavewright.model.Termination;
import org.wavewright.model.TuneStudy;
import org.wavewright.model.Variation;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.io.Scopes;
import org.wavewright.model.support.Labels;

/** Makes objects that are as near to usable as the metamodel allows. */
final class NewObjects {
    private NewObjects() {}

    static EObject add(EObject owner, EReference containment, EClass type) {
        EObject object = EcoreUtil.create(type);
        attach(owner, containment, object);
        if (object instanceof Element element) {
            String stem = type == Literals.PARAMETER ? "p" : Labels.words(type).replace(' ', '_');
            element.setName(Names.free(stem, Names.taken(element)));
        }
        start(object);
        for (EReference reference : type.getEAllReferences()) {
            if (reference.isRequired()) {
                fill(object, reference);
            }
        }
        if (object instanceof Variation variation) {
            NewVariations.start(variation);
        } else if (object instanceof TuneStudy) {
            add(object, Literals.TUNE_STUDY__GOALS, Literals.GOAL);
        }
        return object;
    }

    static void attach(EObject owner, EReference containment, EObject child) {
        if (containment.isMany()) {
            @SuppressWarnings("unchecked")
            var children = (List<EObject>) owner.eGet(containment);
            children.add(child);
        } else {
            if (owner.eGet(containment) instanceof EObject replaced) {
                EcoreUtil.delete(replaced, true);
            }
            owner.eSet(containment, child);
        }
    }

    private static void start(EObject object) {
        if (object instanceof Parameter parameter) {
            parameter.setValue("1 mm");
        } else if (object instanceof Dielectric dielectric) {
            dielectric.setPermittivity("2.2");
        } else if (object instanceof Conductor conductor) {
            conductor.setLibrary("copper");
        } else if (object instanceof Termination termination) {
            termination.setResistance("50 ohm");
        }
    }

    /**
     * A required reference takes the latest element that fits, most likely the one that the user has just made. Of
     * parameters and analyses the first is the main one.
     */
    private static void fill(EObject object, EReference reference) {
        EClass type = reference.getEReferenceType();
        if (!reference.isContainment()) {
            List<Element> candidates = Scopes.candidates(object, reference);
            candidates.removeIf(candidate -> EcoreUtil.isAncestor(candidate, object));
            if (!candidates.isEmpty()) {
                int chosen = type == Literals.PARAMETER || type == Literals.ANALYSIS ? 0 : candidates.size() - 1;
                new Link(object, reference, candidates.get(chosen)).make();
            }
        } else if (!type.isAbstract() && type != object.eClass()) {
            add(object, reference, type);
        }
    }
}
