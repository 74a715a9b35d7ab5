package org.wavewright.core.translation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Roughness;
import org.wavewright.physics.material.TabulatedDielectric.Point;

/**
 * The frequencies, in hertz, at which the description of a material can be trusted.
 *
 * @param reason a clause that says what sets them
 */
record MaterialRange(double from, double to, String reason) {
    /** The loss of a laminate drifts from the wideband law mostly at high frequencies, and matters most there. */
    private static final double TRUSTED_ABOVE = 10;

    private static final double TRUSTED_BELOW = 1000;
    /** At this RMS height in skin depths, Hammerstad's factor has made four fifths of its rise. */
    private static final double SATURATED = 1.5;

    private static final double PERMITTIVITY_MISFIT = 0.02;
    private static final double LOSS_MISFIT = 0.2;
    /** Data sheets give a loss tangent to about this. */
    private static final double LEAST_LOSS_MISFIT = 1e-4;

    private static final double ROUNDING = 1e-9;

    static MaterialRange of(String name, List<Point> rows) {
        double lowest = rows.stream().mapToDouble(Point::frequency).min().orElseThrow();
        double highest = rows.stream().mapToDouble(Point::frequency).max().orElseThrow();
        String outside = name + " is used outside its data, which are ";
        return lowest == highest
                ? new MaterialRange(lowest / TRUSTED_BELOW, highest * TRUSTED_ABOVE, outside + "for " + hertz(lowest))
                : new MaterialRange(lowest, highest, outside + "from " + hertz(lowest) + " to " + hertz(highest));
    }

    static MaterialRange of(String name, Metal metal) {
        double rms = Stream.of(metal.underside(), metal.top(), metal.sides())
                .mapToDouble(finish -> finish.roughness() instanceof Roughness.Hammerstad rough ? rough.rms() : 0)
                .max()
                .orElseThrow();
        double highest = Math.pow(SATURATED * metal.skinDepth(1) / rms, 2);
        return new MaterialRange(
                0,
                highest,
                "Hammerstad's model understates the loss of " + name + " above " + (rms > 0 ? hertz(highest) : ""));
    }

    /** A warning for the first row that the causal fit misses by more than data sheets scatter. */
    static Optional<String> misfit(String name, List<Point> rows, MaterialModel fitted) {
        for (Point row : rows) {
            Complex value = fitted.permittivityAt(row.frequency()).y();
            double lossTangent = Math.abs(value.getImaginary()) / value.getReal();
            if (Math.abs(value.getReal() / row.permittivity() - 1) > PERMITTIVITY_MISFIT
                    || Math.abs(lossTangent - row.lossTangent())
                            > LOSS_MISFIT * row.lossTangent() + LEAST_LOSS_MISFIT) {
                return Optional.of("no causal dielectric follows the table of " + name + ": at "
                        + hertz(row.frequency()) + " the fit has a permittivity of "
                        + Notation.number(value.getReal(), 4) + " and a loss tangent of "
                        + Notation.number(lossTangent, 2));
            }
        }
        return Optional.empty();
    }

    /** For a result between these frequencies. */
    List<String> warnings(double lowest, double highest) {
        boolean below = lowest < from * (1 - ROUNDING);
        boolean above = highest > to * (1 + ROUNDING);
        if (!below && !above) {
            return List.of();
        }
        String reach = below && above ? hertz(lowest) + " and " + hertz(highest) : hertz(below ? lowest : highest);
        return List.of(reason + "; the result reaches " + reach);
    }

    private static String hertz(double frequency) {
        return Notation.format(frequency, "Hz", 3);
    }
}
