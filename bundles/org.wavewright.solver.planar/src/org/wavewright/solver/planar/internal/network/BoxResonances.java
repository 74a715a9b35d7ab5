package org.wavewright.solver.planar.internal.network;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.solver.planar.internal.fill.Band;
import org.wavewright.solver.planar.internal.medium.LayeredMedium;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;

/** The resonances of a box with its layers and no metal. The layout moves them a little, and may ring at them. */
final class BoxResonances {
    private static final int MOST_NAMED = 3;

    private BoxResonances() {}

    static Optional<String> warning(PlanarShapes shapes, Band band) {
        int below = countBelow(shapes, band.medium(), band.lowest());
        int count = countBelow(shapes, band.medium(), band.highest()) - below;
        if (count <= 0) {
            return Optional.empty();
        }
        String named = IntStream.range(0, Math.min(count, MOST_NAMED))
                .mapToObj(i -> Notation.format(frequencyOf(below + i, shapes, band), "Hz", 4))
                .distinct()
                .collect(Collectors.joining(", "));
        return Optional.of("The empty box resonates in the band, at " + named
                + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " higher frequencies" : "")
                + ". Near there the response depends on the housing.");
    }

    private static double frequencyOf(int index, PlanarShapes shapes, Band band) {
        double low = band.lowest();
        double high = band.highest();
        while (high - low > 1e-5 * high) {
            double middle = (low + high) / 2;
            if (countBelow(shapes, band.medium(), middle) > index) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /** A TM wave has a vertical field, which must vary both ways to vanish on all walls. */
    private static int countBelow(PlanarShapes shapes, LayeredMedium medium, double frequency) {
        SpectralKernels kernels = medium.losslessAt(frequency);
        double last = kernels.largestWavenumber();
        double stepX = Math.PI / shapes.x().span().length();
        double stepZ = Math.PI / shapes.z().span().length();
        int count = 0;
        for (int m = 0; m * stepX < last; m++) {
            for (int n = m == 0 ? 1 : 0; Math.hypot(m * stepX, n * stepZ) < last; n++) {
                double square = Math.pow(m * stepX, 2) + Math.pow(n * stepZ, 2);
                count += m * n == 0 ? kernels.teModesBeyond(square) : kernels.modesBeyond(square);
            }
        }
        return count;
    }
}
