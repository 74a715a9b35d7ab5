package org.wavewright.solver.finline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.solver.finline.internal.fullwave.FullWaveGuide;
import org.wavewright.solver.finline.internal.fullwave.ModePoint;

/** The cross-sections that the tests share. */
public final class Sections {
    static final double A = 7.112e-3;
    static final double B = 3.556e-3;

    private Sections() {}

    /** WR-28 with a 0.5 mm slot on 0.254 mm of εr = 2.22. */
    static FinLineSection example(FinType type) {
        return new FinLineSection(type, A, B, 0.5e-3, 0.254e-3, type == FinType.DOUBLE_RIDGED ? 1 : 2.22);
    }

    /** Hoefer's proportions, with b = c0/(1 GHz), so that his X is the frequency in gigahertz. */
    static FinLineSection hoefer(FinType type) {
        double b = SPEED_OF_LIGHT / 1e9;
        return new FinLineSection(type, 2 * b, b, 0.13 * b, 0.072 * b, type == FinType.DOUBLE_RIDGED ? 1 : 2.22);
    }

    static FullWaveGuide solve(FinLineSection section, double highestFrequency, int modes) {
        return FullWaveGuide.solve(section, highestFrequency, modes, new NullProgressMonitor());
    }

    static ModePoint dominant(FullWaveGuide guide, double frequency) {
        return guide.at(guide.modes().get(0), frequency);
    }

    /** The dominant mode in WR-28, for a slot and a substrate in millimetres. */
    static ModePoint inWr28(FinType type, double d, double s, double er, double gigahertz) {
        return dominant(
                solve(new FinLineSection(type, A, B, d * 1e-3, s * 1e-3, er), gigahertz * 1e9, 1), gigahertz * 1e9);
    }

    /** Solved up to 9 GHz, for a gap and a ridge width in millimetres. */
    static FullWaveGuide ridgedWr90(double d, double s) {
        return solve(new FinLineSection(FinType.DOUBLE_RIDGED, 22.86e-3, 10.16e-3, d * 1e-3, s * 1e-3, 1), 9e9, 1);
    }

    static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected));
    }

    public static FinLineSection withLoss(FinLineSection section, double lossTangent) {
        return new FinLineSection(
                section.type(),
                section.width(),
                section.height(),
                section.slot(),
                section.thickness(),
                new IsotropicDielectric(section.substrate().permittivity(), lossTangent));
    }
}
