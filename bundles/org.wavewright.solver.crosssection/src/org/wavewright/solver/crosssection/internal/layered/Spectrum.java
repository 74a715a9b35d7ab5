package org.wavewright.solver.crosssection.internal.layered;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavewright.numerics.Phasor;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.solver.crosssection.internal.layered.Ladder.End;
import org.wavewright.solver.crosssection.internal.mesh.Box;
import org.wavewright.solver.crosssection.internal.mesh.PermittivityProfile;

/**
 * The Green's function of a stack as a sum of products X(x, x') Y(y, y'), each factor a {@link Ladder}.
 *
 * <p>The potential is the integral over k > 0 of Y cos k(x - x') / π. Y has poles only about the imaginary axis, so
 * the path is turned into the upper half plane, where exp(j k |x - x'|) decays instead of oscillating. In ln k the
 * trapezoidal rule then converges exponentially (L. N. Trefethen and J. A. C. Weideman, SIAM Review 56 (2014) 385),
 * and a ratio of a million between two lengths costs only some fifty terms.
 */
final class Spectrum {
    /** The rule's error is about exp(-this), for matrices. */
    static final double FINE = 16.5;
    /** Likewise for pictures. */
    static final double ROUGH = 9;

    /** Beyond these multiples of the extreme wavenumbers, the terms are a geometric series to within 1e-7. */
    private static final double LOWEST = 2e-4;

    private static final double HIGHEST = 200;

    final Spans across;
    final Spans upwards;
    private final PermittivityProfile stack;
    private final IsotropicDielectric[] media;
    private final double angle;
    private final double step;
    private final int first;
    private final int count;

    /**
     * @param items whose shadows on the axes are the spans
     * @param shortest the least length that must be resolved, in metres
     * @param accuracy {@link #FINE} or {@link #ROUGH}
     */
    Spectrum(PermittivityProfile stack, List<Box> items, double shortest, double accuracy) {
        this.stack = stack;
        across = new Spans(
                items.stream().mapToDouble(Box::left).toArray(),
                items.stream().mapToDouble(Box::right).toArray(),
                0);
        upwards = new Spans(
                items.stream().mapToDouble(Box::bottom).toArray(),
                items.stream().mapToDouble(Box::top).toArray(),
                DoubleStream.concat(
                                DoubleStream.of(0, stack.ceiling()).filter(Double::isFinite),
                                stack.interfaces().stream().mapToDouble(Double::doubleValue))
                        .toArray());
        media = IntStream.range(0, upwards.nodes.length - 1)
                .mapToObj(cell -> stack.above(upwards.nodes[cell]))
                .toList()
                .toArray(new IsotropicDielectric[0]);
        // Loss turns the poles away from the imaginary axis, by up to half the loss angle.
        angle = (Math.PI - Math.atan(stack.highestLossTangent())) / 4;
        step = 2 * Math.PI * angle / accuracy;
        // A dense layer carries the field sideways for up to its thickness times the contrast.
        double longest = 2 * Math.max(-across.nodes[0], across.nodes[across.nodes.length - 1])
                + stack.contrast() * upwards.nodes[media.length];
        first = (int) Math.floor(Math.log(LOWEST / longest) / step);
        count = (int) Math.ceil(Math.log(HIGHEST / shortest) / step) - first + 1;
    }

    /** Returns the number of terms. */
    int count() {
        return count;
    }

    /** Returns the factor of X Y; the real parts of the products add up to 2π ε0 times the potential. */
    Phasor weight(int term) {
        double tail = term == 0 || term == count - 1 ? -1 / Math.expm1(-step) : 1;
        return wavenumber(term).times(decay(term)).times(4 * step * tail);
    }

    /** @param left {@code OPEN}, or what the plane x = 0 is if all items lie to the right of it */
    Ladder alongLayers(int term, End left) {
        var ones = new Phasor[across.nodes.length - 1];
        Arrays.fill(ones, Phasor.ONE);
        return new Ladder(across, ones, decay(term), left, End.OPEN);
    }

    /** @param lossScale each permittivity is its real part minus j times this times its lossy part */
    Ladder throughLayers(int term, double lossScale) {
        var permittivities = new Phasor[media.length];
        Arrays.setAll(
                permittivities, cell -> new Phasor(media[cell].permittivity(), -lossScale * media[cell].lossFactor()));
        End top = Double.isFinite(stack.ceiling()) ? End.GROUND : End.OPEN;
        return new Ladder(upwards, permittivities, wavenumber(term), End.GROUND, top);
    }

    private Phasor wavenumber(int term) {
        return new Phasor(Math.cos(angle), Math.sin(angle)).times(Math.exp(step * (first + term)));
    }

    private Phasor decay(int term) {
        return wavenumber(term).times(new Phasor(0, -1));
    }
}
