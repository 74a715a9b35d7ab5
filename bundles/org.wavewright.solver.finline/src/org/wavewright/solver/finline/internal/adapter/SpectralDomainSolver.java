package org.wavewright.solver.finline.internal.adapter;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.model.Analysis;
import org.wavewright.model.SlottedGuide;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;

/** The full-wave method for fin lines and ridged guide. */
public final class SpectralDomainSolver implements Solver {
    @Override
    public EClass structureType() {
        return Literals.SLOTTED_GUIDE;
    }

    @Override
    public String method() {
        return SpectralDomainProvider.METHOD;
    }

    @Override
    public String title() {
        return "Full wave: Galerkin's method in the spectral domain";
    }

    @Override
    public String source() {
        return "The spectral-domain immittance approach, on the geometries of W. J. R. Hoefer (1979)";
    }

    @Override
    public Optional<EClass> settingsType() {
        return Optional.of(Literals.FIN_LINE_SETTINGS);
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        SlottedGuide guide = values.target(analysis, Literals.ANALYSIS__STRUCTURE, SlottedGuide.class);
        GuideInput input = GuideInput.of(guide, values);
        return new FullWaveRun(input, GuideSweep.of(analysis, input.section(), values));
    }
}
