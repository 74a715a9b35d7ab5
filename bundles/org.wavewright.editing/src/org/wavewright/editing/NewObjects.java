package org.wavewright.editing;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.model.Conductor;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Design;
import org.wavewright.model.Dielectric;
import org.wavewright.model.DielectricData;
import org.wavewright.model.Element;
import org.wavewright.model.Parameter;
import org.wavewright.model.Structure;
import org.wavewright.model.SurfaceFinish;
import org.wavewright.model.Termination;
import org.wavewright.model.TuneStudy;
import org.wavewright.model.Variation;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.figures.FigurePoint;
import org.wavewright.model.figures.PlaneFigure;
import org.wavewright.model.io.Scopes;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.tube.Attenuator;
import org.wavewright.model.tube.Sever;
import org.wavewright.model.tube.TravellingWaveTube;

/** Makes objects that are as near to usable as the metamodel allows. */
final class NewObjects {
    static final String FIRST_VALUE = "1 mm";

    private NewObjects() {}

    static EObject add(EObject owner, EReference containment, EClass type) {
        EObject object = EcoreUtil.create(type);
        attach(owner, containment, object);
        if (object instanceof Element element) {
            element.setName(Names.free(stemOf(element), Names.taken(element)));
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

    /** Adds a parameter, with the wanted name if that is a free one. */
    static Parameter parameter(Design design, String wanted, String value) {
        var parameter = (Parameter) add(design, Literals.DESIGN__PARAMETERS, Literals.PARAMETER);
        String name = Names.free(wanted, Names.taken(parameter));
        if (Names.objection(parameter, name).isEmpty()) {
            parameter.setName(name);
        }
        parameter.setValue(value);
        return parameter;
    }

    /** A layer for a structure that names a stack-up goes into that. */
    static void attach(EObject owner, EReference containment, EObject child) {
        if (child instanceof CrossSectionLayer layer && Stackups.isLayered(owner)) {
            Stackups.allLayersOf((Structure) owner).add(layer);
        } else if (containment.isMany()) {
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

    private static String stemOf(Element element) {
        if (element instanceof Parameter) {
            return "p";
        }
        return element instanceof CrossSectionLayer && !(element.eContainer() instanceof CrossSection)
                ? "layer"
                : Labels.words(element.eClass()).replace("-", "").replace(' ', '_');
    }

    private static void start(EObject object) {
        if (object instanceof Parameter parameter) {
            parameter.setValue(FIRST_VALUE);
        } else if (object instanceof Dielectric dielectric) {
            dielectric.setPermittivity("2.2");
        } else if (object instanceof Conductor conductor) {
            conductor.setLibrary("copper");
        } else if (object instanceof DielectricData || object instanceof SurfaceFinish) {
            LibraryMaterials.startPart(object);
        } else if (object instanceof Termination termination) {
            termination.setResistance("50 ohm");
        } else if (object instanceof CopperLayer copper) {
            copper.setThickness("1 oz");
        } else if (object instanceof Sever sever && sever.eContainer() instanceof TravellingWaveTube tube) {
            sever.setStart(partOf(tube, 2));
        } else if (object instanceof Attenuator pad && pad.eContainer() instanceof TravellingWaveTube tube) {
            pad.setStart(partOf(tube, 3));
            pad.setLength(partOf(tube, 10));
            pad.setLoss("30 dB");
        } else if (object instanceof PlaneFigure figure) {
            FirstFigures.start(figure);
        } else if (object instanceof FigurePoint point) {
            FirstFigures.start(point);
        } else if (object instanceof CrossSectionLayer layer && !(layer.eContainer() instanceof CrossSection)) {
            layer.setThickness("0.5 mm");
            fill(layer, Literals.CROSS_SECTION_LAYER__DIELECTRIC);
        }
    }

    private static String partOf(TravellingWaveTube tube, int parts) {
        return tube.getLength() == null ? FIRST_VALUE : "(" + tube.getLength() + ") / " + parts;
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
