package org.wavewright.solver.cavity;

import static org.wavewright.solver.cavity.RandomCavity.describe;
import static org.wavewright.solver.cavity.RandomCavity.logUniform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.cavity.Trial.Known;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.geometry.Filling;
import org.wavewright.solver.cavity.internal.geometry.Walls;

/**
 * A second method for a metal box b by c that is filled with layers: transverse resonance. Each LSE and LSM mode is
 * found by bisection on the number of zeros of its potential, and Q by the change in frequency with each permittivity.
 */
public record LayeredBox(double b, double c, double[] thicknesses, List<IsotropicDielectric> media) {
    private static final int INDICES = 8;
    private static final double STEP = 1e-4;

    /** The error of a Q, from the difference that it is taken from. */
    private static final double QUALITY_ERROR = 1e-5;

    static LayeredBox random(Random random) {
        var thicknesses = new double[random.nextInt(2, 5)];
        var media = new ArrayList<IsotropicDielectric>();
        int thick = random.nextInt(thicknesses.length);
        for (int layer = 0; layer < thicknesses.length; layer++) {
            boolean thin = layer != thick && random.nextInt(3) > 0;
            thicknesses[layer] = thin ? logUniform(random, 1e-7, 3e-4) : random.nextDouble(0.002, 0.01);
            double densest = thin ? Math.min(1000, 0.02 / thicknesses[layer]) : 12;
            media.add(
                    random.nextInt(3) == 0
                            ? IsotropicDielectric.VACUUM
                            : new IsotropicDielectric(logUniform(random, 1, densest), logUniform(random, 1e-4, 1e-2)));
        }
        return new LayeredBox(random.nextDouble(0.005, 0.02), random.nextDouble(0.005, 0.02), thicknesses, media);
    }

    /** Returns the box with its layers stacked along an axis. */
    public Cavity cavity(int axis) {
        var spans = new Span[3];
        spans[(axis + 1) % 3] = new Span(0, b);
        spans[(axis + 2) % 3] = new Span(0, c);
        spans[axis] = Span.at(0);
        var fillings = new ArrayList<Filling>();
        for (int layer = 0; layer < thicknesses.length; layer++) {
            spans[axis] = new Span(spans[axis].high(), spans[axis].high() + thicknesses[layer]);
            fillings.add(new Filling(new Brick(spans[0], spans[1], spans[2]), media.get(layer)));
        }
        return new Cavity(spans[0].high(), spans[1].high(), spans[2].high(), fillings, List.of(), Walls.METAL);
    }

    /** Returns the lowest modes, of which there may be up to seven. */
    public List<Known> lowest(int count) {
        var modes = new ArrayList<Known>();
        for (int code = 0; code < INDICES * INDICES * count; code++) {
            int n = code % INDICES;
            int l = code / INDICES % INDICES;
            double along = Math.PI * Math.hypot(n / b, l / c);
            if (n + l > 0) {
                modes.add(mode(false, code / INDICES / INDICES + 1, along));
            }
            if (n * l > 0) {
                modes.add(mode(true, code / INDICES / INDICES + 1, along));
            }
        }
        return modes.stream()
                .sorted(Comparator.comparingDouble(Known::frequency))
                .limit(count)
                .toList();
    }

    @Override
    public String toString() {
        return "layers " + describe(b, c) + describe(thicknesses)
                + describe(media.stream()
                        .mapToDouble(IsotropicDielectric::permittivity)
                        .toArray());
    }

    private Known mode(boolean lsm, int rank, double along) {
        double largest = media.stream()
                .mapToDouble(IsotropicDielectric::lossTangent)
                .max()
                .orElseThrow();
        double k = wavenumber(lsm, rank, along, 0);
        double inverseQ = largest == 0
                ? 0
                : Math.log(wavenumber(lsm, rank, along, -STEP / largest) / wavenumber(lsm, rank, along, STEP / largest))
                        * largest
                        / STEP;
        return new Known(
                k * PhysicalConstants.SPEED_OF_LIGHT / (2 * Math.PI),
                1e-12,
                inverseQ > 0 ? OptionalDouble.of(1 / inverseQ) : OptionalDouble.empty(),
                QUALITY_ERROR);
    }

    /** @param change each permittivity is raised by this times its loss tangent */
    private double wavenumber(boolean lsm, int rank, double along, double change) {
        double low = 0;
        double high = 1.01
                * Math.hypot(along, rank * Math.PI / Arrays.stream(thicknesses).sum());
        while (high - low > 1e-14 * high) {
            double middle = (low + high) / 2;
            if (modesBelow(lsm, middle, along, change) >= rank) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /** Counts by Sturm's theorem. The potential u is zero on the walls for LSE, and its flux v is for LSM. */
    private int modesBelow(boolean lsm, double k0, double along, double change) {
        double u = lsm ? 1 : 0;
        double v = lsm ? 0 : 1;
        int zeros = 0;
        for (int layer = 0; layer < thicknesses.length; layer++) {
            double er = media.get(layer).permittivity()
                    * (1 + change * media.get(layer).lossTangent());
            double square = er * k0 * k0 - along * along;
            double k = Math.sqrt(Math.abs(square));
            double weight = lsm ? er : 1;
            int steps = 1 + (int) (k * thicknesses[layer]);
            double step = thicknesses[layer] / steps;
            double even = square > 0 ? Math.cos(k * step) : Math.cosh(k * step);
            double odd = k == 0 ? step : (square > 0 ? Math.sin(k * step) : Math.sinh(k * step)) / k;
            for (int n = 0; n < steps; n++) {
                double next = even * u + odd * weight * v;
                v = even * v - odd * square / weight * u;
                zeros += next * u < 0 ? 1 : 0;
                u = next;
            }
        }
        return zeros + (lsm && u * v < 0 ? 1 : 0);
    }
}
