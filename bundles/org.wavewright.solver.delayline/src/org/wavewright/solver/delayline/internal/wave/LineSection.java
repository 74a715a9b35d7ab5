package org.wavewright.solver.delayline.internal.wave;

import org.apache.commons.math3.util.FastMath;
import org.wavewright.numerics.Require;

/**
 * A stretch along which the row of conductors has one cross-section.
 *
 * @param length in metres
 * @param inPhase the mode with all conductors in phase
 * @param antiphase the mode with neighbours in antiphase
 */
public record LineSection(double length, RowMode inPhase, RowMode antiphase) {
    public LineSection {
        Require.positive("the length of a section (m)", length);
    }

    /** Returns a section in air with the impedances Z(0) and Z(pi), in ohms. */
    public static LineSection inAir(double length, double inPhase, double antiphase) {
        return new LineSection(length, new RowMode(inPhase, 1), new RowMode(antiphase, 1));
    }

    /** Returns the mode without loss for a real phase step, given by its cosine. Only nearest neighbours couple. */
    RowMode at(double cosine) {
        double weight = (1 + cosine) / 2;
        double loaded = weight * inPhase.loaded() + (1 - weight) * antiphase.loaded();
        double empty = weight * inPhase.empty() + (1 - weight) * antiphase.empty();
        return new RowMode(1 / Math.sqrt(loaded * empty), loaded / empty);
    }

    boolean isLossy() {
        return inPhase.isLossy() || antiphase.isLossy();
    }

    LineSection withoutLoss() {
        return new LineSection(length, inPhase.withoutLoss(), antiphase.withoutLoss());
    }

    /** Returns whether all modes have the same speed, and no loss. */
    boolean isHomogeneous() {
        return !isLossy() && Math.abs(inPhase.permittivity() / antiphase.permittivity() - 1) < 1e-12;
    }

    /** Returns e in C0(theta) = constant (1 + e cos theta). */
    double coupling() {
        return (inPhase.empty() - antiphase.empty()) / (inPhase.empty() + antiphase.empty());
    }

    /** Returns the attenuation at which C0 is zero, in nepers: cosh of it is 1 / |e|. It is infinite without coupling. */
    double couplingDecay() {
        double ratio = inPhase.empty() / antiphase.empty();
        return 2 * FastMath.atanh(Math.sqrt(Math.min(ratio, 1 / ratio)));
    }
}
