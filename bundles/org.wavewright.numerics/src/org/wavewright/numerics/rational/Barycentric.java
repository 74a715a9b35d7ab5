package org.wavewright.numerics.rational;

/**
 * Complex rational functions of a real variable with one denominator: r(x) = Σ w f / (x − node) ÷ Σ w / (x − node).
 * Complex numbers are stored as their real and then their imaginary part.
 *
 * @param weights one for each node
 * @param values all entries, for each node
 */
public record Barycentric(double[] nodes, double[] weights, double[][] values) {
    /**
     * The entries at one place.
     *
     * @param slopes their derivatives
     */
    public record Point(double[] values, double[] slopes) {}

    /**
     * Evaluates r = f + d P / Q about the nearest node, at the distance d. Unlike the usual formula for the derivative,
     * this loses no digits at or beside a node.
     */
    public Point at(double x) {
        int near = nearest(x);
        double[] base = values[near];
        double d = x - nodes[near];
        double[] p = new double[base.length];
        double[] pSlope = new double[base.length];
        double[] q = {weights[2 * near], weights[2 * near + 1]};
        double[] qSlope = new double[2];
        for (int j = 0; j < nodes.length; j++) {
            if (j == near) {
                continue;
            }
            double inverse = 1 / (x - nodes[j]);
            double re = weights[2 * j] * inverse;
            double im = weights[2 * j + 1] * inverse;
            q[0] += d * re;
            q[1] += d * im;
            qSlope[0] += re * (1 - d * inverse);
            qSlope[1] += im * (1 - d * inverse);
            double[] other = values[j];
            for (int e = 0; e < base.length; e += 2) {
                double riseRe = other[e] - base[e];
                double riseIm = other[e + 1] - base[e + 1];
                double termRe = re * riseRe - im * riseIm;
                double termIm = re * riseIm + im * riseRe;
                p[e] += termRe;
                p[e + 1] += termIm;
                pSlope[e] -= termRe * inverse;
                pSlope[e + 1] -= termIm * inverse;
            }
        }
        double norm = q[0] * q[0] + q[1] * q[1];
        for (int e = 0; e < base.length; e += 2) {
            double re = (p[e] * q[0] + p[e + 1] * q[1]) / norm;
            double im = (p[e + 1] * q[0] - p[e] * q[1]) / norm;
            double restRe = pSlope[e] - (re * qSlope[0] - im * qSlope[1]);
            double restIm = pSlope[e + 1] - (re * qSlope[1] + im * qSlope[0]);
            p[e] = base[e] + d * re;
            p[e + 1] = base[e + 1] + d * im;
            pSlope[e] = re + d * (restRe * q[0] + restIm * q[1]) / norm;
            pSlope[e + 1] = im + d * (restIm * q[0] - restRe * q[1]) / norm;
        }
        return new Point(p, pSlope);
    }

    /** The reciprocal of the denominator's size, by which an error of the fit is magnified. */
    double weakness(double x) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < nodes.length; j++) {
            re += weights[2 * j] / (x - nodes[j]);
            im += weights[2 * j + 1] / (x - nodes[j]);
        }
        return 1 / Math.sqrt(re * re + im * im);
    }

    private int nearest(double x) {
        int near = 0;
        for (int j = 1; j < nodes.length; j++) {
            if (Math.abs(x - nodes[j]) < Math.abs(x - nodes[near])) {
                near = j;
            }
        }
        return near;
    }
}
