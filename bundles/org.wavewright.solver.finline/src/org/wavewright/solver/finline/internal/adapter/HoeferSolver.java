package org.wavewright.solver.finline.internal.adapter;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.model.Analysis;
import org.wavewright.model.SlottedGuide;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;

/** Hoefer's transverse resonance for fin lines and ridged guide. */
public final class HoeferSolver implements Solver {
    @Override
    public EClass structureType() {
        return Literals.SLOTTED_GUIDE;
    }

    @Override
    public String method() {
        return "transverse-resonance";
    }

    @Override
    public String title() {
        return "Hoefer's transverse resonance, beside the full wave";
    }

    @Override
    public String source() {
        return "W. J. R. Hoefer (1979), report on fin lines, section 3 and appendix 2";
    }

    @Override
    public boolean isDefault() {
        return false;
    }

    @Override
    public Optional<EClass> settingsType() {
        return Optional.of(Literals.FIN_LINE_SETTINGS);
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        SlottedGuide guide = values.target(analysis, Literals.ANALYSIS__STRUCTURE, SlottedGuide.class);
        GuideInput input = GuideInput.of(guide, values);
        return new HoeferRun(input, GuideSweep.of(analysis, input.section(), values));
    }
}
