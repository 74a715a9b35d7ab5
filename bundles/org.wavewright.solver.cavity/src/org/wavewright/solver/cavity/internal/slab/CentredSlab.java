package org.wavewright.solver.cavity.internal.slab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.numerics.Require;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.slab.SlabMode.Family;

/**
 * A metal box a by b by c, in metres, with a slab of thickness s centred in x.
 *
 * <p>Across x each family of modes is a Sturm-Liouville problem, so the Pruefer angle at the centre rises steadily with
 * frequency, and mode m is where it has made m quarter turns. That has no poles, and can neither miss nor swap modes,
 * as a search along the usual equations in tangents can.
 */
public record CentredSlab(double a, double b, double c, double s, IsotropicDielectric medium) {
    /** The relative accuracy of the frequencies. */
    public static final double ACCURACY = 1e-12;

    private static final int MOST_EVALUATIONS = 500;
    private static final double PERMITTIVITY_STEP = 1e-4;

    public CentredSlab {
        Require.positive("width a (m)", a);
        Require.positive("height b (m)", b);
        Require.positive("length c (m)", c);
        Require.atLeast("slab thickness s (m)", s, 0);
        Require.atLeast("width a less slab thickness s (m)", a - s, -1e-9 * a);
    }

    /** Returns the box with its slab, or without if that has no thickness. */
    public SolidShapes shapes() {
        var slab = new Brick(Span.centred(a / 2, s), new Span(0, b), new Span(0, c));
        return SolidShapes.inMetalBox(
                a, b, c, s > Cavity.ROUNDING * a ? List.of(new SolidShapes.Body("slab", slab, medium)) : List.of());
    }

    /** Returns the lowest modes in rising order. */
    public List<SlabMode> lowest(int count) {
        return lowest(count, Double.POSITIVE_INFINITY);
    }

    /** Returns the lowest modes in rising order, leaving out any above a frequency in hertz. */
    public List<SlabMode> lowest(int count, double highestFrequency) {
        var candidates = new PriorityQueue<SlabMode>(Comparator.comparingDouble(SlabMode::frequency));
        candidates.addAll(List.of(mode(Family.LSE, 1, 1, 0), mode(Family.LSE, 1, 0, 1), mode(Family.LSM, 0, 1, 1)));
        var modes = new ArrayList<SlabMode>();
        while (modes.size() < count && candidates.element().frequency() <= highestFrequency) {
            // Frequency rises with each index, so a mode need only be looked at once one below it has been taken.
            SlabMode next = candidates.remove();
            modes.add(next);
            boolean lse = next.family() == Family.LSE;
            candidates.add(mode(next.family(), next.m() + 1, next.n(), next.l()));
            if (next.m() == (lse ? 1 : 0)) {
                candidates.add(mode(next.family(), next.m(), next.n() + 1, next.l()));
                if (next.n() == (lse ? 0 : 1)) {
                    candidates.add(mode(next.family(), next.m(), next.n(), next.l() + 1));
                }
            }
        }
        return modes;
    }

    /** Returns one mode. LSE needs m and one of n and l above zero; LSM needs n and l above zero. */
    public SlabMode mode(Family family, int m, int n, int l) {
        boolean exists = family == Family.LSE ? m > 0 && n + l > 0 : n > 0 && l > 0;
        if (!exists || Math.min(m, Math.min(n, l)) < 0) {
            throw new IllegalArgumentException("there is no " + family + "(" + m + "," + n + "," + l + ") mode");
        }
        double along = Math.PI * Math.hypot(n / b, l / c);
        double er = medium.permittivity();
        double k0 = wavenumber(family, m, along, er);
        OptionalDouble quality = OptionalDouble.empty();
        double qualityError = 0;
        if (medium.lossTangent() > 0 && s > 0) {
            double filling = filling(family, m, along, PERMITTIVITY_STEP);
            double doubt =
                    Math.abs(filling - filling(family, m, along, 2 * PERMITTIVITY_STEP)) + ACCURACY / PERMITTIVITY_STEP;
            if (filling > 2 * doubt) {
                quality = OptionalDouble.of(1 / (filling * medium.lossTangent()));
                qualityError = doubt / (filling - doubt) + Math.pow(medium.lossTangent(), 2);
            }
        }
        return new SlabMode(
                family, m, n, l, k0 * PhysicalConstants.SPEED_OF_LIGHT / (2 * Math.PI), quality, qualityError);
    }

    /** Returns the slab's share of the electric energy, -2 (er / k0) dk0/der, by a central difference. */
    private double filling(Family family, int m, double along, double step) {
        double er = medium.permittivity();
        return Math.log(wavenumber(family, m, along, er * (1 - step)) / wavenumber(family, m, along, er * (1 + step)))
                / step;
    }

    private double wavenumber(Family family, int m, double along, double er) {
        double empty = Math.hypot(m * Math.PI / a, along);
        double target = (family == Family.LSE ? m : m + 1) * Math.PI / 2;
        return new BrentSolver(ACCURACY / 10, 0, 0)
                .solve(
                        MOST_EVALUATIONS,
                        k0 -> angle(family, k0, along, er) - target,
                        0.99 * empty / Math.sqrt(er),
                        1.01 * empty);
    }

    /** Returns the angle whose tangent is u / (a u' / weight) at the centre, u being the potential of the family. */
    private double angle(Family family, double k0, double along, double er) {
        double atWall = family == Family.LSE ? 0 : Math.PI / 2;
        double atSlab = across(atWall, (k0 * k0 - along * along) * a * a, Math.max(0, a - s) / (2 * a), 1);
        return across(atSlab, (er * k0 * k0 - along * along) * a * a, s / (2 * a), family == Family.LSE ? 1 : er);
    }

    /** Carries the angle through a layer in which u'' = -square u, all lengths being in units of a. */
    private static double across(double angle, double square, double thickness, double weight) {
        double k = Math.sqrt(Math.abs(square));
        if (square > 0) {
            return rescaled(rescaled(angle, k / weight) + k * thickness, weight / k);
        }
        double reach = k == 0 ? thickness : Math.tanh(k * thickness) / k;
        double u = Math.sin(angle) + weight * reach * Math.cos(angle);
        double v = Math.cos(angle) - square * reach / weight * Math.sin(angle);
        return angle + Math.IEEEremainder(Math.atan2(u, v) - angle, 2 * Math.PI);
    }

    /** Multiplies the tangent of an angle by a factor, staying in the same quadrant. */
    private static double rescaled(double angle, double factor) {
        double turned = Math.atan2(factor * Math.sin(angle), Math.cos(angle));
        return angle + Math.IEEEremainder(turned - angle, 2 * Math.PI);
    }
}
