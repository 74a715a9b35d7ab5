package org.wavewright.core.product;

/** Gives the modes of closed guides. A bundle contributes it as an OSGi service of this type. */
public interface GuideModesProvider extends SectionProvider<GuideModes.Request, GuideModes> {}
