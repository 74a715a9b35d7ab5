package org.wavewright.ui.properties;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.wavewright.model.Analysis;
import org.wavewright.model.Material;
import org.wavewright.model.StructureBlock;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.materials.MeasuredLine;
import org.wavewright.model.planar.LayoutPort;
import org.wavewright.model.support.Stackups;

/** Chooses the kind of field for each feature of an object. */
final class Fields {
    private Fields() {}

    static List<Field> of(EObject owner, Field.Site site) {
        return owner.eClass().getEAllStructuralFeatures().stream()
                .filter(Fields::isShown)
                .filter(feature -> owner.eIsSet(feature) || !Stackups.gives(owner, feature))
                .filter(feature -> owner.eIsSet(feature) || !isUnread(owner, feature))
                .sorted(Comparator.comparingInt(Fields::rank))
                .map(feature -> create(owner, feature, site))
                .toList();
    }

    /** The name, then what the object is about, then its values, and last the description. */
    private static int rank(EStructuralFeature feature) {
        if (feature == Literals.ELEMENT__NAME
                || Stackups.isStackup(feature)
                || feature instanceof EReference && feature.isRequired()) {
            return 0;
        }
        return feature == Literals.ELEMENT__DESCRIPTION ? 2 : 1;
    }

    /** A measured line always gives the same columns, and only the port of a circuit has a node. */
    private static boolean isUnread(EObject owner, EStructuralFeature feature) {
        return owner instanceof LayoutPort && feature == Literals.PORT__NODE
                || owner instanceof MeasuredLine
                        && (feature == Literals.MEASUREMENT__X || feature == Literals.MEASUREMENT__Y);
    }

    private static boolean isShown(EStructuralFeature feature) {
        boolean parts = feature instanceof EReference reference && reference.isContainment() && reference.isMany();
        return feature.isChangeable() && !feature.isTransient() && !parts;
    }

    private static Field create(EObject owner, EStructuralFeature feature, Field.Site site) {
        if (feature instanceof EReference reference) {
            return reference.isMany()
                    ? new TargetsField(site, owner, reference)
                    : new ChoiceField(
                            site,
                            owner,
                            feature,
                            () -> reference.isContainment()
                                    ? Choices.parts(owner, reference)
                                    : Choices.targets(owner, reference));
        } else if (feature.getEType() instanceof EEnum type && !feature.isMany()) {
            return new ChoiceField(site, owner, feature, () -> Choices.literals(owner, feature, type));
        } else if (feature == Literals.ANALYSIS__METHOD) {
            return new ChoiceField(site, owner, feature, () -> Choices.methods((Analysis) owner));
        } else if (feature == Literals.STRUCTURE_BLOCK__METHOD) {
            return new ChoiceField(site, owner, feature, () -> Choices.methods((StructureBlock) owner));
        } else if (feature == Literals.MATERIAL__LIBRARY) {
            return new ChoiceField(site, owner, feature, () -> Choices.library((Material) owner));
        } else if (feature.getEType() == EcorePackage.Literals.EBOOLEAN && !feature.isMany()) {
            return new ChoiceField(site, owner, feature, () -> Choices.noOrYes(owner, feature));
        }
        return new TextField(site, owner, (EAttribute) feature);
    }
}
