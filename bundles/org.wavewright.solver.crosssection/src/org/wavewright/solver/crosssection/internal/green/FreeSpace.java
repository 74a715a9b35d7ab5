package org.wavewright.solver.crosssection.internal.green;

import org.apache.commons.math3.util.FastMath;

/** Means over two segments of the potential of a line charge in free space: exact when near, by Gauss when far. */
final class FreeSpace {
    /** The exact mean loses a digit for each factor of ten between the lengths; beyond this one, Gauss's rule is better. */
    private static final double UNLIKE = 1e4;

    private FreeSpace() {}

    /** Returns the mean of ln r. */
    static double meanLog(Segment target, Segment source) {
        if (target.isFarFrom(source)) {
            return Math.log(productOfSquaredDistances(target, source)) / 8;
        }
        if (target.size() * UNLIKE < source.size() || source.size() * UNLIKE < target.size()) {
            Segment small = target.size() < source.size() ? target : source;
            Segment large = target.size() < source.size() ? source : target;
            return (meanLog(small.gaussX(0), small.gaussY(0), large) + meanLog(small.gaussX(1), small.gaussY(1), large))
                    / 2;
        }
        double integral;
        if (target.isHorizontal() != source.isHorizontal()) {
            Segment level = target.isHorizontal() ? target : source;
            Segment upright = target.isHorizontal() ? source : target;
            double left = level.left() - upright.left();
            double right = level.right() - upright.left();
            double low = level.bottom() - upright.top();
            double high = level.bottom() - upright.bottom();
            integral =
                    crossedLog(right, high) - crossedLog(left, high) - crossedLog(right, low) + crossedLog(left, low);
        } else if (target.isHorizontal()) {
            integral = parallelLog(
                    target.left(), target.right(), source.left(), source.right(), target.top() - source.top());
        } else {
            integral = parallelLog(
                    target.bottom(), target.top(), source.bottom(), source.top(), target.left() - source.left());
        }
        return integral / (target.length() * source.length());
    }

    private static double meanLog(double x, double y, Segment source) {
        boolean level = source.isHorizontal();
        double from = level ? source.left() - x : source.bottom() - y;
        double to = level ? source.right() - x : source.top() - y;
        double apart = level ? source.bottom() - y : source.left() - x;
        double ends = to * log(to, apart) - from * log(from, apart) + apart * (atan(to, apart) - atan(from, apart));
        return ends / source.length() - 1;
    }

    /** Multiplies r² over the four pairs of Gauss points, so that one logarithm serves them all. */
    static double productOfSquaredDistances(Segment target, Segment source) {
        double product = 1;
        for (int pair = 0; pair < 4; pair++) {
            double across = target.gaussX(pair >> 1) - source.gaussX(pair & 1);
            double up = target.gaussY(pair >> 1) - source.gaussY(pair & 1);
            product *= across * across + up * up;
        }
        return product;
    }

    private static double parallelLog(double from, double to, double sourceFrom, double sourceTo, double apart) {
        return parallelLog(to - sourceFrom, apart)
                - parallelLog(from - sourceFrom, apart)
                - parallelLog(to - sourceTo, apart)
                + parallelLog(from - sourceTo, apart);
    }

    /** The second antiderivative in x of ln r. */
    private static double parallelLog(double x, double y) {
        return (x * x - y * y) * log(x, y) / 2 + x * y * atan(x, y) - 0.75 * x * x;
    }

    /** The antiderivative in x and y of ln r. */
    private static double crossedLog(double x, double y) {
        if (x == 0 || y == 0) {
            return 0;
        }
        return x * y * (log(x, y) - 1.5) + (x * x * atan(y, x) + y * y * atan(x, y)) / 2;
    }

    /** Returns ln r, or 0 at the origin, where its factor vanishes. */
    private static double log(double x, double y) {
        return x == 0 && y == 0 ? 0 : Math.log(x * x + y * y) / 2;
    }

    /** Returns atan(x / y), or 0 at y = 0, where its factor vanishes. */
    private static double atan(double x, double y) {
        return y == 0 ? 0 : FastMath.atan(x / y);
    }
}
