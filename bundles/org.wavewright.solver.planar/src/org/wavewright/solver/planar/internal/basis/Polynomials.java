package org.wavewright.solver.planar.internal.basis;

/**
 * The functions of one element, on the unit square: the space of Raviart and Thomas in hierarchical form (J. P. Webb,
 * IEEE Trans. AP-47, 1999; E. Jørgensen and others, AP-52, 2004). A charge is P_i(u) P_j(v) du dv with Legendre's
 * polynomials on 0..1. A current along u is F_a(u) P_j(v) ∂r/∂u du dv, where F_0 = 1 − u, F_1 = u and F_a is the integral
 * of P_(a−1). So the divergence of each current is one charge.
 *
 * @param alongU how many polynomials the charge has in u
 * @param carriesCurrent false in a via, whose current is not in the plane
 */
public record Polynomials(int alongU, int alongV, boolean carriesCurrent) {
    /** Direction 0 is u, and 1 is v. */
    public int along(int direction) {
        return direction == 0 ? alongU : alongV;
    }

    public int charges() {
        return alongU * alongV;
    }

    public int currents() {
        return carriesCurrent ? (alongU + 1) * alongV + alongU * (alongV + 1) : 0;
    }

    /** The index of P_i(u) P_j(v). */
    public int charge(int i, int j) {
        return i * alongV + j;
    }

    /** The index of the current in a direction with the i-th polynomial in u and the j-th in v. */
    public int current(int direction, int i, int j) {
        return direction == 0 ? i * alongV + j : (alongU + 1) * alongV + i * (alongV + 1) + j;
    }

    /** Gives P_0 to P_(count−1), and F_0 to F_count, at a position. */
    public static void evaluate(double u, int count, double[] legendre, double[] flux) {
        double x = 2 * u - 1;
        double before = 1;
        double current = x;
        legendre[0] = 1;
        flux[0] = 1 - u;
        flux[1] = u;
        for (int n = 1; n < count; n++) {
            double next = ((2 * n + 1) * x * current - n * before) / (n + 1);
            legendre[n] = current;
            flux[n + 1] = (next - before) / (4 * n + 2);
            before = current;
            current = next;
        }
    }
}
