package org.wavewright.core.product;

/** Gives the dispersion of one type of periodic structure. A bundle contributes it as an OSGi service of this type. */
public interface DispersionProvider extends StructureProvider<Dispersion.Request, Dispersion> {}
