package org.wavewright.solver.section.internal.adapter;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.model.WavePackage.Literals;

/** The full-wave method for fin lines and ridged guides, with their thick fins and their grooves. */
public final class SlottedGuideMethod extends FullWaveMethod {
    @Override
    public EClass structureType() {
        return Literals.SLOTTED_GUIDE;
    }

    @Override
    public Optional<EClass> settingsType() {
        return Optional.of(Literals.FIN_LINE_SETTINGS);
    }
}
