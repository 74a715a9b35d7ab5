package org.wavewright.core.periodic;

import org.eclipse.emf.ecore.EClass;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;

/**
 * Gives the waves of one type of periodic structure. A bundle contributes it as an OSGi service of this type. It keeps no
 * state, and is called from several threads at once.
 */
public interface PeriodicProvider {
    /** The class of the structures that it serves, subclasses included. */
    EClass structureType();

    /** The name by which a tube or maser asks for it. If none is named, Wavewright's own methods come first. */
    String method();

    /**
     * Reads and checks all input, in milliseconds.
     *
     * @throws DesignException if the input is wrong
     */
    PeriodicCircuit read(Structure structure, Values values);
}
