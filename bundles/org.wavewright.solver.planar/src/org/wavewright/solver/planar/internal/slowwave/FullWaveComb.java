package org.wavewright.solver.planar.internal.slowwave;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;

/** A comb with the fields at its tips. */
public final class FullWaveComb extends FullWaveSolver {
    @Override
    public EClass structureType() {
        return Literals.COMB;
    }

    @Override
    String unit() {
        return "finger";
    }

    @Override
    int usualBranches() {
        return 1;
    }

    @Override
    List<String> ignored(Structure structure, Values values) {
        boolean isGiven = values.has(structure, Literals.COMB__TIP_CAPACITANCE)
                || values.has(structure, Literals.COMB__MUTUAL_TIP_CAPACITANCE);
        return isGiven
                ? List.of("the full-wave method solves the tips themselves, and ignores their given capacitances")
                : List.of();
    }
}
