package org.wavewright.solver.planar.internal.slowwave;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;

/** A meander line with its links and corners. */
public final class FullWaveMeander extends FullWaveSolver {
    @Override
    public EClass structureType() {
        return Literals.MEANDER_LINE;
    }

    @Override
    String unit() {
        return "strip";
    }

    @Override
    int usualBranches() {
        return 2;
    }

    @Override
    List<String> ignored(Structure structure, Values values) {
        return values.get(structure, Literals.MEANDER_LINE__END_ALLOWANCE) == 0
                ? List.of()
                : List.of("the full-wave method solves the links themselves, and ignores the end allowance");
    }
}
