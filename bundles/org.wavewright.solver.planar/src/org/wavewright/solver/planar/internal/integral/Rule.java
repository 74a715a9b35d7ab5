package org.wavewright.solver.planar.internal.integral;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.util.FastMath;
import org.wavewright.solver.planar.internal.basis.Polynomials;
import org.wavewright.solver.planar.internal.mesh.Squeeze;

/** Points and weights along one direction of an element, with its polynomials there. It is filled panel by panel. */
final class Rule {
    private static final Map<Integer, double[][]> GAUSS = new ConcurrentHashMap<>();

    final Squeeze squeeze;
    final int order;
    int count;

    /** s(u), and ds/du. */
    double[] position = new double[0];

    double[] slope = new double[0];
    double[] u = new double[0];
    double[] weight = new double[0];

    /** P_i and F_a times the weight, as [polynomial][point]. */
    final double[][] legendre;

    final double[][] flux;
    private final double[] legendreHere;
    private final double[] fluxHere;

    Rule(Squeeze squeeze, int order) {
        this.squeeze = squeeze;
        this.order = order;
        legendre = new double[order][0];
        flux = new double[order + 1][0];
        legendreHere = new double[order];
        fluxHere = new double[order + 1];
    }

    /** The degree in u of a current, with its Jacobian. */
    int degree() {
        return order + squeeze.ends();
    }

    void clear() {
        count = 0;
    }

    /** Adds Gauss's rule, whichever end is given first. */
    void addEven(double from, double to, int points) {
        double[][] gauss = gauss(points);
        for (int i = 0; i < points; i++) {
            add(from + (to - from) * gauss[0][i], Math.abs(to - from) * gauss[1][i]);
        }
    }

    /**
     * Adds Gauss's rule in τ, with u = from ± scale sinh τ, which suits a singularity at that distance from the first
     * end. Source: P. R. Johnston and D. Elliott, Int. J. Numer. Meth. Engng 62 (2005).
     *
     * @param perUnit points for each unit of τ
     * @param variation how many radians the rest of the integrand turns through from u = 0 to 1
     */
    void addGraded(double from, double to, double scale, double perUnit, double variation) {
        double length = Math.abs(to - from);
        if (length < 1e-9) {
            return;
        }
        double range = FastMath.asinh(length / scale);
        int points = (int) Math.ceil(1 + perUnit * range + variation * Math.sqrt(length) * (0.3 + 0.04 * range));
        double[][] gauss = gauss(points);
        for (int i = 0; i < points; i++) {
            double rising = Math.exp(range * gauss[0][i]);
            add(
                    from + Math.copySign(scale * (rising - 1 / rising) / 2, to - from),
                    range * gauss[1][i] * scale * (rising + 1 / rising) / 2);
        }
    }

    private void add(double at, double share) {
        if (count == u.length) {
            grow();
        }
        u[count] = at;
        weight[count] = share;
        position[count] = squeeze.position(at);
        slope[count] = squeeze.slope(at);
        Polynomials.evaluate(at, order, legendreHere, fluxHere);
        for (int i = 0; i < order; i++) {
            legendre[i][count] = share * legendreHere[i];
            flux[i][count] = share * fluxHere[i];
        }
        flux[order][count] = share * fluxHere[order];
        count++;
    }

    private void grow() {
        int capacity = 2 * count + 24;
        u = Arrays.copyOf(u, capacity);
        weight = Arrays.copyOf(weight, capacity);
        position = Arrays.copyOf(position, capacity);
        slope = Arrays.copyOf(slope, capacity);
        Arrays.setAll(legendre, i -> Arrays.copyOf(legendre[i], capacity));
        Arrays.setAll(flux, i -> Arrays.copyOf(flux[i], capacity));
    }

    private static double[][] gauss(int points) {
        return GAUSS.computeIfAbsent(points, GaussLegendre::onUnitInterval);
    }
}
