package org.wavewright.solver.planar.internal.integral;

import org.wavewright.solver.planar.internal.mesh.Quadrilateral;

/**
 * The point of a quadrilateral that is nearest to another point.
 *
 * @param distance between the two, in metres
 * @param rateS how many metres it moves with s, and {@code rateT} with t
 * @param sine of the angle between those two directions
 */
record Foot(double s, double t, double distance, double rateS, double rateT, double sine) {
    private static final int MOST_STEPS = 8;

    /** By Newton's method, which follows a side once it has reached it. */
    static Foot of(Quadrilateral shape, double x, double z) {
        double[] place = new double[6];
        double s = 0.5;
        double t = 0.5;
        for (int step = 0; step < MOST_STEPS; step++) {
            shape.locate(s, t, place);
            double dx = x - place[0];
            double dz = z - place[1];
            double ss = place[2] * place[2] + place[3] * place[3] + Double.MIN_NORMAL;
            double tt = place[4] * place[4] + place[5] * place[5] + Double.MIN_NORMAL;
            double st = place[2] * place[4] + place[3] * place[5];
            double pullS = dx * place[2] + dz * place[3];
            double pullT = dx * place[4] + dz * place[5];
            double determinant = ss * tt - st * st;
            double nextT = determinant > 1e-9 * ss * tt ? clamp(t + (ss * pullT - st * pullS) / determinant) : t;
            double nextS = clamp(s + (pullS - st * (nextT - t)) / ss);
            nextT = clamp(t + (pullT - st * (nextS - s)) / tt);
            boolean settled = Math.abs(nextS - s) + Math.abs(nextT - t) < 1e-9;
            s = nextS;
            t = nextT;
            if (settled) {
                break;
            }
        }
        return at(shape, s, t, x, z);
    }

    static Foot at(Quadrilateral shape, double s, double t, double x, double z) {
        double[] place = new double[6];
        shape.locate(s, t, place);
        double rateS = length(place[2], place[3]) + Double.MIN_NORMAL;
        double rateT = length(place[4], place[5]) + Double.MIN_NORMAL;
        double area = Math.abs(place[2] * place[5] - place[3] * place[4]);
        return new Foot(s, t, length(x - place[0], z - place[1]), rateS, rateT, area == 0 ? 1 : area / (rateS * rateT));
    }

    double along(int direction) {
        return direction == 0 ? s : t;
    }

    private static double length(double dx, double dz) {
        return Math.sqrt(dx * dx + dz * dz);
    }

    private static double clamp(double position) {
        return position < 0 ? 0 : position > 1 ? 1 : position;
    }
}
