package org.wavewright.solver.tube.internal.design;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.model.Analysis;
import org.wavewright.model.WavePackage;
import org.wavewright.model.tube.LineShape;
import org.wavewright.model.tube.Maser;
import org.wavewright.model.tube.TubePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.solver.tube.internal.result.MaserRun;
import org.wavewright.solver.tube.internal.result.Transition;

/** The gain of a travelling-wave maser, on any circuit that gives its dispersion. */
public final class MaserSolver implements Solver {
    @Override
    public EClass structureType() {
        return Literals.MASER;
    }

    @Override
    public String method() {
        return "magnetic-q";
    }

    @Override
    public String title() {
        return "Gain and bandwidth from the circuit's delay and loss";
    }

    @Override
    public String source() {
        return "R. W. DeGrasse, E. O. Schulz-DuBois and H. E. D. Scovil, Bell Syst. Tech. J. 38 (1959)";
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        Maser maser = values.target(analysis, WavePackage.Literals.ANALYSIS__STRUCTURE, Maser.class);
        var line = new Transition(
                values.get(maser, Literals.SLOW_WAVE_AMPLIFIER__FREQUENCY),
                values.get(maser, Literals.MASER__LINE_WIDTH),
                maser.getLineShape() == LineShape.GAUSSIAN,
                values.get(maser, Literals.MASER__FILLING_FACTOR)
                        * values.get(maser, Literals.MASER__INVERSION)
                        * values.get(maser, Literals.MASER__ABSORPTION));
        return new MaserRun(
                AmplifierInput.sampler(analysis, Optional.empty(), 0, values),
                line,
                values.get(maser, Literals.SLOW_WAVE_AMPLIFIER__LENGTH),
                values.get(maser, Literals.SLOW_WAVE_AMPLIFIER__EXTRA_LOSS),
                AmplifierInput.frequencies(analysis, values));
    }
}
