package org.wavewright.core.product;

/** One method that gives one kind of product. It keeps no state, and is called from several threads at once. */
public interface ProductProvider {
    /** The name by which it is asked for, which is that of the solver with the same method. */
    String method();

    /** Whether it answers when no method is named. */
    default boolean isDefault() {
        return true;
    }
}
