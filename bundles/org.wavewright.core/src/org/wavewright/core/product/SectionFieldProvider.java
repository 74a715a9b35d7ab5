package org.wavewright.core.product;

/** Gives the fields of the modes of cross-sections, such as those of ports. A bundle contributes it as an OSGi service of this type. */
public interface SectionFieldProvider extends SectionProvider<SampledField.Request, SampledField> {}
