package org.wavewright.core.product;

import org.eclipse.emf.ecore.EClass;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;

/**
 * Gives one kind of product for one type of structure.
 *
 * @param <R> the request, a record
 * @param <P> the product, a record
 */
public interface StructureProvider<R, P> extends ProductProvider {
    /** The class of the structures that it serves, subclasses included. */
    EClass structureType();

    /**
     * Reads and checks all input, in milliseconds.
     *
     * @throws DesignException if the input is wrong
     */
    ProductSource<R, P> prepare(Structure structure, Values values);
}
