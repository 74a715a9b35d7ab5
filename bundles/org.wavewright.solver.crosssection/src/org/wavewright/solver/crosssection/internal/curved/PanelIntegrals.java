package org.wavewright.solver.crosssection.internal.curved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/** The integrals of a kernel times each polynomial of a panel, seen from one point. It belongs to one thread. */
public final class PanelIntegrals {
    /** Gauss's rules are chosen for an error of about exp(-this), in equations. */
    public static final double FINE = 16;
    /** Likewise in pictures. */
    public static final double ROUGH = 6;

    /** A piece is halved until the target is this many half lengths from its middle. No mesh ties with it. */
    private static final double NEAREST = 2.07;

    private static final double SHORTEST = 1e-13;
    private static final int MOST_POINTS = 32;
    /** Beside the target, distance goes as this power of the variable of integration, which tames the logarithm. */
    private static final int CROWDING = 5;

    private static final double GROWTH = 2.5;

    /** For each node, the integral of G as a real and an imaginary part. */
    public final double[] single;
    /** Likewise of its derivative along the normal. */
    public final double[] dipole;

    private final Kernel kernel;
    private final GaussRule nodes;
    private final GaussRule crowded;
    private final List<GaussRule> rules = new ArrayList<>();
    /** The square of the distance, in half lengths, from which each of the rules will do. */
    private final double[] sufficesFrom;

    private final double[] values = new double[Kernel.VALUES];
    private final double[] polynomials;
    private double laplaceDipole;

    /** @param accuracy such as {@link #FINE} or {@link #ROUGH}; at most 30 */
    public PanelIntegrals(Kernel kernel, GaussRule nodes, double accuracy) {
        this.kernel = kernel;
        this.nodes = nodes;
        int order = nodes.count();
        single = new double[2 * order];
        dipole = new double[2 * order];
        polynomials = new double[order];
        crowded = GaussRule.of(2 * order + (int) Math.max(2, 1.5 * accuracy - FINE));
        sufficesFrom = new double[MOST_POINTS];
        // With n points the error is ρ^-(2n - order + 1), where the ellipse ρ about the piece passes through the
        // target.
        for (double distance = Double.POSITIVE_INFINITY; distance > NEAREST; ) {
            int count = order + rules.size();
            double ellipse = Math.exp(accuracy / (2 * count - order + 1));
            distance = Math.max(NEAREST, (ellipse + 1 / ellipse) / 2);
            sufficesFrom[rules.size()] = distance * distance;
            rules.add(GaussRule.of(count));
        }
    }

    /** The integral of the last of the kernel's values over the whole panel. */
    public double laplaceDipole() {
        return laplaceDipole;
    }

    /** From a point that is not one of the panel's own nodes. */
    public void from(double x, double y, Stretch panel) {
        clear();
        add(panel.middleX - x, panel.middleY - y, panel, 0, 1);
    }

    /** From one of the panel's own nodes. Offsets are found without subtraction, since they may be tiny. */
    public void fromNode(int node, Stretch panel) {
        clear();
        double t = nodes.points[node];
        double cosine = FastMath.cos((t - 0.5) * panel.turn);
        double sine = FastMath.sin((t - 0.5) * panel.turn);
        double tangentX = panel.tangentX * cosine - panel.tangentY * sine;
        double tangentY = panel.tangentX * sine + panel.tangentY * cosine;
        for (int sense = -1; sense <= 1; sense += 2) {
            double end = Math.min(sense < 0 ? t : 1 - t, kernel.range() / panel.length);
            double near = 0;
            double far = Math.min(end, kernel.depth() / panel.length);
            while (near < end) {
                GaussRule rule = near == 0 ? crowded : rules.get(rules.size() - 1);
                for (int k = 0; k < rule.points.length; k++) {
                    double u = rule.points[k];
                    double power = near == 0 ? u * u * u * u : 1;
                    double share = sense * (near + (far - near) * power * u);
                    double ahead = panel.ahead(share);
                    double aside = panel.aside(share);
                    kernel.at(ahead * tangentX - aside * tangentY, ahead * tangentY + aside * tangentX, aside, values);
                    accumulate(
                            t + share,
                            rule.weights[k] * (far - near) * panel.length * (near == 0 ? CROWDING * power : 1));
                }
                near = far;
                far = Math.min(end, GROWTH * far);
            }
        }
    }

    private void clear() {
        Arrays.fill(single, 0);
        Arrays.fill(dipole, 0);
        laplaceDipole = 0;
    }

    /** @param x of the panel's middle, from the target */
    private void add(double x, double y, Stretch panel, double from, double to) {
        double ahead = panel.ahead((from + to) / 2 - 0.5);
        double aside = panel.aside((from + to) / 2 - 0.5);
        double dx = x + ahead * panel.tangentX - aside * panel.tangentY;
        double dy = y + ahead * panel.tangentY + aside * panel.tangentX;
        double half = (to - from) * panel.length / 2;
        double square = dx * dx + dy * dy;
        double beyond = kernel.range() + half;
        if (square > beyond * beyond) {
            return;
        }
        double blurred = half * kernel.anisotropy();
        double distance = square / (blurred * blurred);
        if (distance < NEAREST * NEAREST) {
            if (to - from > SHORTEST) {
                add(x, y, panel, from, (from + to) / 2);
                add(x, y, panel, (from + to) / 2, to);
            }
            return;
        }
        // An arc, or a kernel that decays across the piece, is no polynomial either.
        boolean plain = half < kernel.depth() / 4;
        int choice = plain ? panel.turn == 0 ? 0 : Math.min(2, rules.size() - 1) : rules.size() - 1;
        while (distance < sufficesFrom[choice]) {
            choice++;
        }
        addByRule(x, y, panel, from, to, rules.get(choice));
    }

    private void addByRule(double x, double y, Stretch panel, double from, double to, GaussRule rule) {
        double forwards = x * panel.tangentX + y * panel.tangentY;
        double rightwards = x * panel.tangentY - y * panel.tangentX;
        double curvature = panel.turn / panel.length;
        for (int k = 0; k < rule.points.length; k++) {
            double t = from + (to - from) * rule.points[k];
            double ahead = panel.ahead(t - 0.5);
            double aside = panel.aside(t - 0.5);
            kernel.at(
                    x + ahead * panel.tangentX - aside * panel.tangentY,
                    y + ahead * panel.tangentY + aside * panel.tangentX,
                    (rightwards - aside) * (1 - curvature * aside) + (forwards + ahead) * curvature * ahead,
                    values);
            accumulate(t, rule.weights[k] * (to - from) * panel.length);
        }
    }

    private void accumulate(double t, double weight) {
        nodes.polynomials(t, polynomials);
        for (int node = 0; node < polynomials.length; node++) {
            double share = weight * polynomials[node];
            single[2 * node] += share * values[0];
            single[2 * node + 1] += share * values[1];
            dipole[2 * node] += share * values[2];
            dipole[2 * node + 1] += share * values[3];
        }
        laplaceDipole += weight * values[4];
    }
}
