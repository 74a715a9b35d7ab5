package org.wavewright.solver.comb;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.product.Products;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.solver.comb.internal.fingers.CombSection;
import org.wavewright.solver.comb.internal.fingers.FingerMatrices;
import org.wavewright.solver.comb.internal.fingers.Fingers;
import org.wavewright.solver.comb.internal.fingers.Tips;
import org.wavewright.solver.comb.internal.waves.FiniteComb;
import org.wavewright.solver.comb.internal.waves.TerminatedComb;

/** The two combs of Shell (1991), with the cross-sections that fit his printed matrices. */
final class Combs {
    static final double MIL = 25.4e-6;
    static final double PF = 1e-12;
    static final CombSection X_BAND = CombSection.filled(40 * MIL, 80 * MIL, 0, 40 * MIL, 220 * MIL, 9.8);
    static final CombSection S_BAND = new CombSection(
            50 * MIL,
            125 * MIL,
            50 * MIL,
            115 * MIL,
            280 * MIL,
            IsotropicDielectric.VACUUM,
            new IsotropicDielectric(9.8, 0),
            115 * MIL,
            Metal.PERFECT);

    private Combs() {}

    static LineParameters solve(SectionShapes shapes) {
        return Products.staticLine(shapes, 1e-3, new NullProgressMonitor());
    }

    static FingerMatrices matrices(CombSection section, int fingers) {
        return FingerMatrices.of(solve(section.shapes(fingers)));
    }

    static FingerMatrices endless(CombSection section) {
        return matrices(section, FingerMatrices.enoughFor(section));
    }

    static CombSection section(String band) {
        return "X".equals(band) ? X_BAND : S_BAND;
    }

    static Fingers fingers(String band, double cf, double cx) {
        return "X".equals(band) ? xFingers(cf, cx) : sFingers(cf, cx);
    }

    static Fingers xFingers(double cf, double cx) {
        return Fingers.halfWave(196 * MIL, new Tips(cf * PF, cx * PF));
    }

    static Fingers sFingers(double cf, double cx) {
        return Fingers.quarterWave(440 * MIL, 270 * MIL, IsotropicDielectric.VACUUM, new Tips(cf * PF, cx * PF));
    }

    /** Between Shell's terminations, a resistance and an inductance in parallel. */
    static TerminatedComb terminated(FingerMatrices matrices, Fingers fingers) {
        double ohms = fingers.isHalfWave() ? 350 : 900;
        double henries = fingers.isHalfWave() ? 45e-9 : 500e-9;
        DoubleFunction<Complex> load =
                frequency -> new Complex(1 / ohms, -1 / (2 * Math.PI * frequency * henries)).reciprocal();
        return new TerminatedComb(new FiniteComb(matrices, fingers), load, load);
    }

    static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected));
    }
}
