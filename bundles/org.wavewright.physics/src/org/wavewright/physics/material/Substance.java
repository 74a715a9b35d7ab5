package org.wavewright.physics.material;

/** What fills a shape: a material that fields enter, or a metal that they do not. */
public sealed interface Substance permits MaterialModel, Metal {}
