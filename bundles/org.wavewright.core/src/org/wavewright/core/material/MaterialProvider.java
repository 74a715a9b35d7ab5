package org.wavewright.core.material;

import org.eclipse.emf.ecore.EClass;
import org.wavewright.model.Medium;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;

/** Says how an add-on's own kind of material responds to a field. A bundle contributes it as an OSGi service of this type. */
public interface MaterialProvider {
    /** The class that it serves, subclasses included. It extends {@code Medium}, and is not one of Wavewright's own. */
    EClass materialType();

    /**
     * Reads a material of that class, in milliseconds.
     *
     * @throws DesignException if its values are wrong
     */
    MaterialResponse read(Medium material, Values values);
}
