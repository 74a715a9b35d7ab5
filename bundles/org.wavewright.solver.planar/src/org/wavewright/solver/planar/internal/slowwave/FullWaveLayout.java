package org.wavewright.solver.planar.internal.slowwave;

import org.eclipse.emf.ecore.EClass;
import org.wavewright.model.planar.PlanarPackage.Literals;

/** A layout of any outlines, which has no other method. */
public final class FullWaveLayout extends FullWaveSolver {
    @Override
    public EClass structureType() {
        return Literals.PLANAR_LAYOUT;
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    String unit() {
        return "pitch";
    }

    @Override
    int usualBranches() {
        return 2;
    }
}
