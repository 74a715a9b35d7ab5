package org.wavewright.solver.rod.internal.input;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.wavewright.physics.material.BlendedMaterial;
import org.wavewright.physics.material.DrudeSemiconductor;
import org.wavewright.physics.material.DrudeSemiconductor.Plasma;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.PolderFerrite;
import org.wavewright.solver.rod.internal.dispersion.Rod;

/**
 * Gives the rod a share of the way from one point of a sweep to the next, without going back to the design. A material
 * with a known resonance has its constants interpolated, since its tensors may swing far between the points.
 */
record RodInterpolation(double share) {
    Rod between(Rod from, Rod to) {
        return new Rod(pairs(
                from.layers(),
                to.layers(),
                (a, b) -> new Rod.Layer(mix(a.thickness(), b.thickness()), material(a.material(), b.material()))));
    }

    private MaterialModel material(MaterialModel from, MaterialModel to) {
        if (share == 0 || from.equals(to)) {
            return from;
        } else if (from instanceof PolderFerrite a && to instanceof PolderFerrite b) {
            return new PolderFerrite(
                    mix(a.permittivity(), b.permittivity()),
                    mix(a.lossTangent(), b.lossTangent()),
                    mix(a.saturation(), b.saturation()),
                    mix(a.bias(), b.bias()),
                    mix(a.linewidth(), b.linewidth()));
        } else if (from instanceof DrudeSemiconductor a && to instanceof DrudeSemiconductor b) {
            return new DrudeSemiconductor(
                    mix(a.permittivity(), b.permittivity()),
                    mix(a.lossTangent(), b.lossTangent()),
                    mix(a.bias(), b.bias()),
                    pairs(a.plasmas(), b.plasmas(), this::plasma));
        }
        return new BlendedMaterial(from, to, share);
    }

    private Plasma plasma(Plasma a, Plasma b) {
        return new Plasma(
                a.holes(),
                mix(a.density(), b.density()),
                mix(a.mobility(), b.mobility()),
                mix(a.effectiveMass(), b.effectiveMass()));
    }

    /** Rounding must not take a constant past its ends, which may be the limits of its range. */
    private double mix(double from, double to) {
        return Math.max(Math.min(from, to), Math.min(Math.max(from, to), from + share * (to - from)));
    }

    private static <T> List<T> pairs(List<T> from, List<T> to, BinaryOperator<T> mix) {
        return IntStream.range(0, from.size())
                .mapToObj(n -> mix.apply(from.get(n), to.get(n)))
                .toList();
    }
}
