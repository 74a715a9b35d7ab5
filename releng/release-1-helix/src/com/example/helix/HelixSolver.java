package com.example.helix;

import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.core.block.Sweeps;
import org.wavewright.model.Analysis;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;

/** Reads an analysis of a helix. */
public final class HelixSolver implements Solver {
    @Override
    public EClass structureType() {
        return HelixModel.HELIX;
    }

    @Override
    public String method() {
        return "sheath";
    }

    @Override
    public String title() {
        return "Fields of a helically conducting cylinder";
    }

    @Override
    public String source() {
        return "J. R. Pierce, Traveling-Wave Tubes (1950)";
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        if (analysis.getSweep() == null) {
            throw DesignException.at(analysis, null, "a helix needs a sweep of frequencies");
        }
        SheathHelix helix = HelixModel.read(analysis.getStructure(), values);
        double[] frequencies = Sweeps.frequencies(analysis.getSweep(), values);
        for (double frequency : frequencies) {
            helix.requireInRange(frequency);
        }
        return new Dispersion(helix, frequencies);
    }
}
