package org.wavewright.model.support;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.model.Conductor;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.stackup.Stackup;

/** Finds the layers, cover and metal of a cross-section, which are its own or those of the stack-up that it names. */
public final class Stackups {
    private Stackups() {}

    /** The stack-up that an object names; nothing unless it is a cross-section that names one. */
    public static Optional<Stackup> namedBy(@Nullable EObject object) {
        return object instanceof CrossSection section && section.getStackup() instanceof Stackup stackup
                ? Optional.of(stackup)
                : Optional.empty();
    }

    /** The layers from the lower plane upwards. A change of the list changes the design. */
    public static List<CrossSectionLayer> layersOf(CrossSection section) {
        return section.getStackup() instanceof Stackup stackup ? stackup.getLayers() : section.getLayers();
    }

    /** The element that contains the layers. */
    public static Element holderOf(CrossSection section) {
        return section.getStackup() instanceof Stackup stackup ? stackup : section;
    }

    public static boolean isCovered(CrossSection section) {
        return section.getStackup() instanceof Stackup stackup ? stackup.isCovered() : section.isCovered();
    }

    public static void setCovered(CrossSection section, boolean covered) {
        if (section.getStackup() instanceof Stackup stackup) {
            stackup.setCovered(covered);
        } else {
            section.setCovered(covered);
        }
    }

    /** Null for a perfect conductor. */
    public static @Nullable Conductor metalOf(CrossSection section) {
        return section.getStackup() instanceof Stackup stackup ? stackup.getMetal() : section.getMetal();
    }

    /** The structures that an element of a design shapes: a structure itself, or all that name a stack-up. */
    public static List<Structure> structuresOf(EObject element) {
        if (element instanceof Structure structure) {
            return List.of(structure);
        }
        return element.eContainer() instanceof Design design
                ? design.getStructures().stream()
                        .filter(other -> other instanceof CrossSection section && section.getStackup() == element)
                        .toList()
                : List.of();
    }

    /** Whether a feature must stay empty, since the stack-up that its owner names gives it. */
    public static boolean gives(EObject owner, EStructuralFeature feature) {
        return (feature == Literals.CROSS_SECTION__LAYERS
                        || feature == Literals.CROSS_SECTION__COVERED
                        || feature == Literals.CROSS_SECTION__METAL)
                && namedBy(owner).isPresent();
    }

    /** @throws DesignException if a cross-section names a stack-up and also states what that gives */
    public static void check(CrossSection section) {
        if (section.getStackup() == null) {
            return;
        }
        String stackup = Labels.of(section.getStackup());
        if (!section.getLayers().isEmpty()) {
            throw DesignException.at(
                    section,
                    Literals.CROSS_SECTION__STACKUP,
                    "it names the " + stackup + " and has layers of its own; keep one or the other");
        }
        for (EStructuralFeature feature : List.of(Literals.CROSS_SECTION__COVERED, Literals.CROSS_SECTION__METAL)) {
            if (section.eIsSet(feature)) {
                throw DesignException.at(
                        section, feature, feature.getName() + " belongs to its " + stackup + "; give it there");
            }
        }
    }
}
