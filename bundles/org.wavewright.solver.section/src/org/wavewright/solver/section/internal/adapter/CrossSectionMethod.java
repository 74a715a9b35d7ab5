package org.wavewright.solver.section.internal.adapter;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.model.WavePackage.Literals;

/** The full-wave method for cross-sections. */
public final class CrossSectionMethod extends FullWaveMethod {
    @Override
    public EClass structureType() {
        return Literals.CROSS_SECTION;
    }

    @Override
    public Optional<EClass> settingsType() {
        return Optional.of(Literals.CROSS_SECTION_SETTINGS);
    }
}
