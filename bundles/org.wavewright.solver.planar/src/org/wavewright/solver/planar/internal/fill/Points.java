package org.wavewright.solver.planar.internal.fill;

import org.locationtech.jts.geom.Coordinate;
import org.wavewright.numerics.Phasor;
import org.wavewright.physics.shape.Direction;

/** Points of the plan in metres, each in a stratum. */
public record Points(double[] x, double[] z, int[] strata) {
    /** What a point can hold: a scalar part, a current along x and one along z, each as a real and an imaginary part. */
    public static final int PARTS = 6;

    public Points(int count) {
        this(new double[count], new double[count], new int[count]);
    }

    /** Which part is the real one of a current along x or z. */
    public static int partAlong(Direction axis) {
        return axis == Direction.X ? 2 : 4;
    }

    public int count() {
        return x.length;
    }

    public void set(int point, Coordinate place, int stratum) {
        x[point] = place.x;
        z[point] = place.y;
        strata[point] = stratum;
    }

    /** The reaction of sources with potentials at the same points. */
    public static Phasor reaction(double[] sources, double[] potentials) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < Math.min(sources.length, potentials.length); i += 2) {
            re += sources[i] * potentials[i] - sources[i + 1] * potentials[i + 1];
            im += sources[i] * potentials[i + 1] + sources[i + 1] * potentials[i];
        }
        return new Phasor(re, im);
    }
}
