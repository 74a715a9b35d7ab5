package org.wavewright.solver.cavity.internal.method;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.core.result.Result;
import org.wavewright.model.WavePackage.Literals;

/** A method that finds resonances, and so reads the cavity's settings. */
abstract class CavityMethod implements Solver {
    static final String HOEFER_AND_ROS =
            "W. J. R. Hoefer and A. Ros, Fin line parameters calculated with the TLM-method, 1979";

    @Override
    public Optional<EClass> settingsType() {
        return Optional.of(Literals.CAVITY_SETTINGS);
    }

    @Override
    public boolean isDefault() {
        return false;
    }

    /** Marks work as too long to repeat after every edit, and lets it say what it will cost. */
    static Computation slow(Computation work, Supplier<Optional<String>> costNotice) {
        return new Computation() {
            @Override
            public Result run(IProgressMonitor monitor) {
                return work.run(monitor);
            }

            @Override
            public boolean isQuick() {
                return false;
            }

            @Override
            public Optional<String> costNotice() {
                return costNotice.get();
            }
        };
    }
}
