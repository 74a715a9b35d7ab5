package com.example.helix;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.wavewright.model.Structure;
import org.wavewright.model.extension.ModelExtension;
import org.wavewright.model.values.Values;

/** Adds the types of helix.ecore to the metamodel, and names them for the rest of this bundle. */
public final class HelixModel implements ModelExtension {
    private static final EPackage PACKAGE = ModelExtension.load(HelixModel.class.getResource("/model/helix.ecore"));

    static final EClass HELIX = (EClass) PACKAGE.getEClassifier("SheathHelix");
    static final EAttribute RADIUS = (EAttribute) HELIX.getEStructuralFeature("radius");
    static final EAttribute PITCH = (EAttribute) HELIX.getEStructuralFeature("pitch");

    @Override
    public EPackage ePackage() {
        return PACKAGE;
    }

    /** Evaluates the expressions of a helix. Wavewright reports those that are wrong, with their file and line. */
    static SheathHelix read(Structure helix, Values values) {
        return new SheathHelix(values.get(helix, RADIUS), values.get(helix, PITCH));
    }
}
