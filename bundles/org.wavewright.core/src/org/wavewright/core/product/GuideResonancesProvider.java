package org.wavewright.core.product;

/** Gives the resonances of shorted guides. A bundle contributes it as an OSGi service of this type. */
public interface GuideResonancesProvider extends SectionProvider<GuideResonances.Request, GuideResonances> {}
