package org.wavewright.core.product;

/** Gives the fields of one type of structure. A bundle contributes it as an OSGi service of this type. */
public interface FieldProvider extends StructureProvider<SampledField.Request, SampledField> {}
