package org.wavewright.solver.cavity.internal.geometry;

import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.shape.Brick;

/** A brick of dielectric. */
public record Filling(Brick region, IsotropicDielectric medium) {}
