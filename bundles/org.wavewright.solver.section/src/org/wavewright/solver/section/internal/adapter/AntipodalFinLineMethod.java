package org.wavewright.solver.section.internal.adapter;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.finline.FinlinePackage;

/** The full-wave method for antipodal fin lines, which have no other. */
public final class AntipodalFinLineMethod extends FullWaveMethod {
    @Override
    public EClass structureType() {
        return FinlinePackage.Literals.ANTIPODAL_FIN_LINE;
    }

    @Override
    public Optional<EClass> settingsType() {
        return Optional.of(Literals.FIN_LINE_SETTINGS);
    }

    @Override
    public boolean isDefault() {
        return true;
    }
}
