package org.wavewright.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.wavewright.model.WavePackage;
import org.wavewright.model.planar.PlanarLayout;
import org.wavewright.model.planar.PlanarPackage;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.stackup.StackupPackage;
import org.wavewright.model.support.ModelPackages;

/** The classes of the metamodel and of every installed package that extends it. */
public final class ModelTypes {
    private ModelTypes() {}

    /** The classes of which an instance can stand where a type is asked for. */
    public static List<EClass> concrete(EClass type) {
        return ModelPackages.concrete(ModelPackages.all(), type);
    }

    /** The classes that make sense as children of an object. A layout's ports have a place, and no others have. Only a stack-up has copper layers. */
    public static List<EClass> children(EObject owner, EReference containment) {
        List<EClass> types = concrete(containment.getEReferenceType());
        if (containment == WavePackage.Literals.STRUCTURE__PORTS) {
            types.removeIf(
                    type -> PlanarPackage.Literals.LAYOUT_PORT.isSuperTypeOf(type) != owner instanceof PlanarLayout);
        } else if (!(owner instanceof Stackup)) {
            types.remove(StackupPackage.Literals.COPPER_LAYER);
        }
        return types;
    }

    /** The feature in which an object holds children of a class; of several, the most specific. */
    public static Optional<EReference> containment(EObject owner, EClass type) {
        return owner.eClass().getEAllContainments().stream()
                .filter(feature -> feature.getEReferenceType().isSuperTypeOf(type))
                .max(Comparator.comparingInt(feature ->
                        feature.getEReferenceType().getEAllSuperTypes().size()));
    }
}
