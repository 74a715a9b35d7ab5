package org.wavewright.model.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The order in which people meet the children of an object, which need not be that of the metamodel's features. */
public final class Containments {
    /** The annotation that says how the children in a containment are written. */
    public static final String ANNOTATION = "urn:wavewright:element";

    private Containments() {}

    /** The containments of a class, each before the one that its annotation names. */
    public static List<EReference> of(EClass type) {
        var ordered = new ArrayList<EReference>();
        for (EReference reference : type.getEAllContainments()) {
            String next = EcoreUtil.getAnnotation(reference, ANNOTATION, "before");
            int index = next == null ? -1 : ordered.indexOf(type.getEStructuralFeature(next));
            ordered.add(index < 0 ? ordered.size() : index, reference);
        }
        return ordered;
    }

    /** The children of an object in that order. */
    public static List<EObject> childrenOf(EObject object) {
        List<EReference> order = of(object.eClass());
        return object.eContents().stream()
                .sorted(Comparator.comparingInt(child -> order.indexOf(child.eContainmentFeature())))
                .toList();
    }
}
