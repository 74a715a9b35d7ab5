package org.wavewright.solver.rod.internal;

import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.core.translation.MaterialUse;
import org.wavewright.model.Analysis;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.solver.rod.internal.input.RodProblem;
import org.wavewright.solver.rod.internal.output.RodComputation;

/** Finds the guided modes of a layered rod by counting the zeros of its dispersion function. */
public final class RodSolver implements Solver, MaterialUse {
    @Override
    public Set<Effect> effects() {
        return Set.of(Effect.DISPERSION);
    }

    @Override
    public EClass structureType() {
        return Literals.GYROTROPIC_ROD;
    }

    @Override
    public String method() {
        return "contour";
    }

    @Override
    public String title() {
        return "Exact fields in each layer; modes counted on a contour";
    }

    @Override
    public String source() {
        return "D. Plonis et al., Acta Physica Polonica A 129, 414 (2016)";
    }

    @Override
    public Optional<EClass> settingsType() {
        return Optional.of(Literals.ROD_SETTINGS);
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        return new RodComputation(RodProblem.read(analysis, values));
    }
}
