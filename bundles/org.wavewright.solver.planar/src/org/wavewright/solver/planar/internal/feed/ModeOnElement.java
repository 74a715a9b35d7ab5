package org.wavewright.solver.planar.internal.feed;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.wavewright.numerics.Phasor;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.basis.Basis.Term;
import org.wavewright.solver.planar.internal.basis.Polynomials;
import org.wavewright.solver.planar.internal.integral.GaussLegendre;
import org.wavewright.solver.planar.internal.mesh.Element;
import org.wavewright.solver.planar.internal.mesh.Squeeze;

/**
 * Puts a feed's mode into the polynomials of one of its rectangular elements. Flux through the sides and divergence are each
 * projected, so the charge is right at any frequency, and a lower refinement just drops terms.
 */
public final class ModeOnElement {
    private static final double[][] GAUSS = GaussLegendre.onUnitInterval(24);

    private final Polynomials polynomials;
    private final List<Term> terms;
    private final int strip;

    /** The element's direction that runs along the feed. */
    private final int lengthwise;

    private final double start;
    private final double length;
    private final Squeeze squeeze;

    /** As [n][j]: the strip's function n in Legendre's polynomials across the element. */
    private final double[][] shares;

    /** As [n][0 or 1]: the integral of that function up to each side, in the element's sense. */
    private final double[][] sides;

    public ModeOnElement(Basis basis, int element, FeedAxis axis, FeedSection section, int strip) {
        this.strip = strip;
        polynomials = basis.polynomials(element);
        terms = basis.vectors(element);
        Element own = basis.mesh().elements().get(element);
        Coordinate origin = own.shape().at(0, 0);
        Coordinate opposite = own.shape().at(1, 1);
        start = axis.inward(origin);
        length = axis.inward(opposite) - start;
        lengthwise = Math.abs(axis.inward(own.shape().at(1, 0)) - start) > Math.abs(length) / 2 ? 0 : 1;
        squeeze = own.course(lengthwise).squeeze();
        Strip metal = section.strips().get(strip);
        double from = axis.across(origin);
        double to = axis.across(opposite);
        double[] angles = {metal.angleAt(snapped(from, metal, basis)), metal.angleAt(snapped(to, metal, basis))};
        int count = polynomials.along(1 - lengthwise);
        shares = new double[section.terms()][count];
        sides = new double[section.terms()][2];
        double[] legendre = new double[count];
        for (int point = 0; point < GAUSS[0].length; point++) {
            // Crowded towards both sides, where the element's own coordinate may go as a root
            double angle = angles[0] + Squeeze.BOTH.position(GAUSS[0][point]) * (angles[1] - angles[0]);
            double position = (Math.cos(angle) - Math.cos(angles[0])) / (Math.cos(angles[1]) - Math.cos(angles[0]));
            Polynomials.evaluate(
                    own.course(1 - lengthwise).squeeze().inverse(position), count, legendre, new double[count + 1]);
            double weight =
                    GAUSS[1][point] * Squeeze.BOTH.slope(GAUSS[0][point]) * Math.abs(angles[1] - angles[0]) / Math.PI;
            for (int n = 0; n < shares.length; n++) {
                for (int j = 0; j < count; j++) {
                    shares[n][j] += (2 * j + 1) * weight * Math.cos(n * angle) * legendre[j];
                }
            }
        }
        for (int n = 1; n < sides.length; n++) {
            for (int end = 0; end < 2; end++) {
                sides[n][end] = -Math.signum(to - from) * Math.sin(n * angles[end]) / (n * Math.PI);
            }
        }
    }

    /** Near an edge the angle goes as the root of the distance, and so would magnify what the mesh has rounded. */
    private static double snapped(double position, Strip strip, Basis basis) {
        double slack = 4 * basis.mesh().tolerance();
        return position < strip.across().low() + slack
                ? Double.NEGATIVE_INFINITY
                : position > strip.across().high() - slack ? Double.POSITIVE_INFINITY : position;
    }

    /**
     * Sets the amplitudes of the unknowns that lie in the element, each as its real and imaginary part.
     *
     * @param sense 1 for the wave exp(−jβs) that comes in, and −1 for the one that leaves
     */
    public void set(FeedMode mode, int sense, double[] amplitudes) {
        Phasor[] along = alongFeed(mode.beta().timesJ(-sense));
        var coefficients = new Phasor[polynomials.currents()];
        Phasor[] current = mode.current()[strip];
        var crossing = new Phasor[current.length];
        Arrays.setAll(crossing, n -> mode.charge()[strip][n].minus(current[n]));
        int count = polynomials.along(1 - lengthwise);
        for (int j = 0; j <= count; j++) {
            Phasor forwards = j < count ? combined(current, shares, j) : Phasor.ZERO;
            Phasor sideways = j < 2 ? combined(crossing, sides, j) : combined(crossing, shares, j - 1);
            for (int i = 0; i < along.length - 1; i++) {
                if (j < count) {
                    coefficients[index(lengthwise, i, j)] = forwards.times(along[i < 2 ? i : i + 1]);
                }
                if (i + 2 < along.length) {
                    coefficients[index(1 - lengthwise, i, j)] = sideways.times(along[i + 2]);
                }
            }
        }
        for (Term term : terms) {
            amplitudes[2 * term.unknown()] = term.sign() * coefficients[term.polynomial()].re();
            amplitudes[2 * term.unknown() + 1] = term.sign() * coefficients[term.polynomial()].im();
        }
    }

    /** The wave at both ends, in the element's sense, and then its slope in Legendre's polynomials. */
    private Phasor[] alongFeed(Phasor rate) {
        int count = polynomials.along(lengthwise);
        var parts = new Phasor[count + 2];
        Arrays.setAll(
                parts, i -> i < 2 ? rate.times(start + i * length).exp().times(Math.signum(length)) : Phasor.ZERO);
        double[] legendre = new double[count];
        for (int point = 0; point < GAUSS[0].length; point++) {
            double u = GAUSS[0][point];
            Polynomials.evaluate(u, count, legendre, new double[count + 1]);
            Phasor slope = rate.times(start + length * squeeze.position(u))
                    .exp()
                    .times(rate)
                    .times(Math.abs(length) * squeeze.slope(u) * GAUSS[1][point]);
            for (int i = 0; i < count; i++) {
                parts[i + 2] = parts[i + 2].plus(slope.times((2 * i + 1) * legendre[i]));
            }
        }
        return parts;
    }

    private int index(int direction, int along, int across) {
        return lengthwise == 0
                ? polynomials.current(direction, along, across)
                : polynomials.current(direction, across, along);
    }

    private static Phasor combined(Phasor[] amounts, double[][] table, int column) {
        Phasor sum = Phasor.ZERO;
        for (int n = 0; n < amounts.length; n++) {
            sum = sum.plus(amounts[n].times(table[n][column]));
        }
        return sum;
    }
}
