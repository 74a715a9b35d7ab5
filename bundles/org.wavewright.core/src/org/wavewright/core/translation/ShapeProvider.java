package org.wavewright.core.translation;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Shapes;

/**
 * States the shapes of one type of structure. A bundle contributes it as an OSGi service of this type. Both methods
 * take milliseconds, and throw a {@link DesignException} if the input is wrong.
 */
public interface ShapeProvider {
    /** The class of the structures that it serves, subclasses included. */
    EClass structureType();

    /** The structure as it would be made, with its ports. One that has no end gives one cell. */
    Shapes shapes(Structure structure, Values values);

    /** One cell, between periodic bounds along z, if the structure is periodic. */
    default Optional<Shapes> cell(Structure structure, Values values) {
        return Optional.empty();
    }
}
