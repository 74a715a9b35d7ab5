package org.wavewright.solver.planar.internal.mesh;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wavewright.physics.shape.Span;

/** A map of the unit square (s, t) into the plan (x, z), quadratic in each. A side may be a parabola, or a point. */
public final class Quadrilateral {
    /** The coefficient of s^i t^j is at 3i + j. */
    private final double[] x;

    private final double[] z;

    private Quadrilateral(double[] x, double[] z) {
        this.x = x;
        this.z = z;
    }

    /** With s along x and t along z. */
    public static Quadrilateral rectangle(Span x, Span z) {
        return new Quadrilateral(
                new double[] {x.low(), 0, 0, x.length(), 0, 0, 0, 0, 0},
                new double[] {z.low(), z.length(), 0, 0, 0, 0, 0, 0, 0});
    }

    /** Through nine points, of which that at s = i/2 and t = j/2 is at 3i + j. */
    static Quadrilateral through(Coordinate[] points) {
        double[] x = new double[9];
        double[] z = new double[9];
        Arrays.setAll(x, k -> points[k].x);
        Arrays.setAll(z, k -> points[k].y);
        for (int k = 0; k < 3; k++) {
            toPowers(x, 3 * k, 1);
            toPowers(z, 3 * k, 1);
        }
        for (int k = 0; k < 3; k++) {
            toPowers(x, k, 3);
            toPowers(z, k, 3);
        }
        return new Quadrilateral(x, z);
    }

    private static void toPowers(double[] values, int first, int step) {
        double middle = values[first + step] - values[first];
        double end = values[first + 2 * step] - values[first];
        values[first + step] = 4 * middle - end;
        values[first + 2 * step] = 2 * end - 4 * middle;
    }

    /** The point, with z as its y. */
    public Coordinate at(double s, double t) {
        double[] place = new double[6];
        locate(s, t, place);
        return new Coordinate(place[0], place[1]);
    }

    /** Gives x, z, ∂x/∂s, ∂z/∂s, ∂x/∂t and ∂z/∂t. */
    public void locate(double s, double t, double[] place) {
        evaluate(x, s, t, place, 0);
        evaluate(z, s, t, place, 1);
    }

    private static void evaluate(double[] c, double s, double t, double[] place, int at) {
        double constant = c[0] + s * (c[3] + s * c[6]);
        double linear = c[1] + s * (c[4] + s * c[7]);
        double square = c[2] + s * (c[5] + s * c[8]);
        place[at] = constant + t * (linear + t * square);
        place[at + 2] = c[3] + 2 * s * c[6] + t * (c[4] + 2 * s * c[7] + t * (c[5] + 2 * s * c[8]));
        place[at + 4] = linear + 2 * t * square;
    }

    /** The coefficient of s^i t^j, with k = 3i + j, in x for axis 0 and in z for axis 1. */
    public double coefficient(int axis, int k) {
        return axis == 0 ? x[k] : z[k];
    }

    /** A point of a side. Sides 0 and 1 are at s = 0 and 1, and sides 2 and 3 at t = 0 and 1. */
    public Coordinate onSide(int side, double along) {
        return side < 2 ? at(side, along) : at(along, side - 2);
    }

    /** The distance between the ends of a side. */
    public double sideLength(int side) {
        return onSide(side, 0).distance(onSide(side, 1));
    }

    /** The longer of the two sides that run along s, for direction 0, or along t. */
    public double length(int direction) {
        return Math.max(sideLength(2 - 2 * direction), sideLength(3 - 2 * direction));
    }

    /** The figure at signX x + shiftX and signZ z + shiftZ. */
    public Quadrilateral moved(int signX, double shiftX, int signZ, double shiftZ) {
        double[] newX = new double[9];
        double[] newZ = new double[9];
        for (int k = 0; k < 9; k++) {
            newX[k] = signX * x[k];
            newZ[k] = signZ * z[k];
        }
        newX[0] += shiftX;
        newZ[0] += shiftZ;
        return new Quadrilateral(newX, newZ);
    }

    Quadrilateral part(double s0, double s1, double t0, double t1) {
        var points = new Coordinate[9];
        Arrays.setAll(points, k -> at(s0 + k / 3 * (s1 - s0) / 2, t0 + k % 3 * (t1 - t0) / 2));
        return through(points);
    }

    /** Around its corners and the middles of its sides, with z as its y. */
    public Envelope box() {
        var box = new Envelope();
        for (int k = 0; k < 9; k++) {
            box.expandToInclude(at(k / 3 / 2.0, k % 3 / 2.0));
        }
        return box;
    }
}
