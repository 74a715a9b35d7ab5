package org.wavewright.model.support;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Parameter;

/** By convention, an attribute named "file" names a file that the design reads. */
public final class FileAttributes {
    /** The parameter that chooses among the networks of a file; after an element's name and "_", for that one alone. */
    public static final String SELECTOR = "dataset";

    private FileAttributes() {}

    /** That attribute, if the object's class has one. */
    public static Optional<EAttribute> of(EObject owner) {
        return owner.eClass().getEStructuralFeature("file") instanceof EAttribute attribute
                ? Optional.of(attribute)
                : Optional.empty();
    }

    /** The {@link #SELECTOR} that applies to an object's file, if the design has one. */
    public static Optional<Parameter> selectorOf(EObject owner, Design design) {
        String own = (owner instanceof Element element ? element.getName() : "") + "_" + SELECTOR;
        return Labels.find(design.getParameters(), own).or(() -> Labels.find(design.getParameters(), SELECTOR));
    }
}
