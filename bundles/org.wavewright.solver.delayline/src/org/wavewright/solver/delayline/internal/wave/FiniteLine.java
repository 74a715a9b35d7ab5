package org.wavewright.solver.delayline.internal.wave;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.physics.line.LinkedConductors;

/** A given number of conductors of a delay line. Each carries half a link's resistance at each end. */
public final class FiniteLine {
    private FiniteLine() {}

    /** The sines that are its modes are the same in every section. */
    public static LinkedConductors of(SectionedLine line, int conductors) {
        return LinkedConductors.byFrequency(conductors, frequency -> {
            var modes = new ModeChain(line, frequency);
            return step -> modes.at(new Complex(Math.pow(Math.sin(step / 2), 2)), false, ModeChain.Variable.WEIGHT)
                    .value();
        });
    }
}
