package org.wavewright.solver.planar.internal.periodic;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.planar.internal.medium.LayeredMedium;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;

/** The waves that the stack of a sector guides with no thin metal. They are the poles of K, or carry a leak away. */
final class StackWaves {
    /** So near to leaking, a wave spreads too far sideways for the integral over kx. */
    private static final double MARGIN = 0.99;

    private final LayeredMedium medium;

    /** Between two planes, one filling guides a wave that has only Ey, which no horizontal current excites. */
    private final boolean hasSilentWave;

    StackWaves(LayeredMedium medium, double frequency) {
        this.medium = medium;
        hasSilentWave = medium.stack().isCovered()
                && medium.viaCount() == 0
                && medium.stack().layers().stream()
                                .map(layer -> layer.material()
                                        .permittivityAt(frequency)
                                        .y()
                                        .getReal())
                                .distinct()
                                .count()
                        == 1;
    }

    /** How many resonances of a harmonic lie below the kernels' frequency, and can be excited unless all are wanted. */
    int below(SpectralKernels kernels, SideModes.Mode side, double kz, boolean all) {
        double square = side.kx() * side.kx() + kz * kz;
        if (square > Math.pow(kernels.largestWavenumber(), 2)) {
            return 0;
        }
        // With no variation across, metal walls allow only Ex, and magnetic walls only Hx.
        boolean isSine = Math.abs(Math.sin(side.offset())) > 0.5;
        int te = side.kx() == 0 && !isSine ? 0 : kernels.teModesBeyond(square);
        int tm = side.kx() == 0 && isSine ? 0 : kernels.tmModesBeyond(square);
        return te + (hasSilentWave && !all ? Math.max(0, tm - 1) : tm);
    }

    /** The highest frequency, up to a given one, at which a harmonic stays with the metal. */
    double boundUpTo(double highest, double kz, boolean sidesAreOpen) {
        if (!leaks(highest / MARGIN, kz, sidesAreOpen)) {
            return highest;
        }
        return MARGIN * onset(highest / MARGIN, frequency -> leaks(frequency, kz, sidesAreOpen));
    }

    /** The lowest frequency at which the box between two walls guides a wave, if it is below a given one. */
    OptionalDouble cutoffBelow(double highest, SideModes sides) {
        List<SideModes.Mode> modes = sides.upTo(medium.losslessAt(highest).largestWavenumber(), 0);
        DoublePredicate guides =
                frequency -> modes.stream().anyMatch(side -> below(medium.losslessAt(frequency), side, 0, true) > 0);
        return guides.test(highest) ? OptionalDouble.of(onset(highest, guides)) : OptionalDouble.empty();
    }

    /** The frequency just below that from which something holds, by bisection. */
    private static double onset(double highest, DoublePredicate holds) {
        double low = 1e-9 * highest;
        double high = highest;
        while (high > 1.0001 * low) {
            double middle = Math.sqrt(low * high);
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    private boolean leaks(double frequency, double kz, boolean sidesAreOpen) {
        SpectralKernels kernels = medium.losslessAt(frequency);
        return medium.stack().top() == Boundary.OPEN && kernels.vacuumWavenumber() >= Math.abs(kz)
                || sidesAreOpen && kernels.modesBeyond(kz * kz) > (hasSilentWave ? 1 : 0);
    }
}
