package org.wavewright.core.product;

/** Gives the impedance of the metal of cross-sections. A bundle contributes it as an OSGi service of this type. */
public interface ConductorImpedanceProvider extends SectionProvider<ConductorImpedance.Request, ConductorImpedance> {}
