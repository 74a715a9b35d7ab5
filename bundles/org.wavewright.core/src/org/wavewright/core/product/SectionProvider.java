package org.wavewright.core.product;

import java.util.Optional;
import org.wavewright.physics.shape.SectionShapes;

/**
 * Gives one kind of product for cross-sections, whatever structure they are cut from.
 *
 * @param <R> the request, a record
 * @param <P> the product, a record
 */
public interface SectionProvider<R, P> extends ProductProvider {
    /** Takes milliseconds, and gives nothing if the method does not cover such shapes. */
    Optional<ProductSource<R, P>> prepare(SectionShapes section);
}
