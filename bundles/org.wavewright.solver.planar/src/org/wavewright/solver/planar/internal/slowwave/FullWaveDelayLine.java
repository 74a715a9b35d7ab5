package org.wavewright.solver.planar.internal.slowwave;

import org.eclipse.emf.ecore.EClass;
import org.wavewright.model.WavePackage.Literals;

/** A delay line whose sections share their layers, with its steps and links. */
public final class FullWaveDelayLine extends FullWaveSolver {
    @Override
    public EClass structureType() {
        return Literals.DELAY_LINE;
    }

    @Override
    String unit() {
        return "conductor";
    }

    @Override
    int usualBranches() {
        return 2;
    }
}
