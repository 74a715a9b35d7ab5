package org.wavewright.physics.material;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;
import org.wavewright.numerics.PhysicalConstants;

/**
 * Conductivity and permeability against depth under a plated, rough surface, as a cascade of thin slices. Each interface
 * is blurred by the normal distribution (Gold and Helmreich, IEEE Trans. MTT 65, 2017). Heights count outwards from the
 * mean surface of the base metal.
 */
final class DepthProfile {
    /** How far an interface reaches, in RMS heights. The impedance is that at this height above the outermost one. */
    private static final int REACH = 5;

    private static final int SLICES_PER_RMS = 16;
    /** Below this |γh|², a Padé form of tanh is good to 1e-9. */
    private static final double THIN = 0.01;

    /** The normal distribution's integral, at the ends and middles of the slices of a bare surface. */
    private static final class Normal {
        static final int STEPS = 2 * SLICES_PER_RMS;
        static final double[] TABLE = IntStream.rangeClosed(-REACH * STEPS, REACH * STEPS + 1)
                .mapToDouble(i -> Erf.erfc(-i / (STEPS * Math.sqrt(2))) / 2)
                .toArray();

        static double integralTo(double deviations) {
            double place = (deviations + REACH) * STEPS;
            int below = (int) place;
            return TABLE[below] + (place - below) * (TABLE[below + 1] - TABLE[below]);
        }
    }

    private final double rms;
    private final double angularFrequency;
    /** For each metal from the base outwards, the mean height of its outer surface. */
    private final double[] tops;

    private final double[] conductivities;
    private final Complex[] susceptibilities;

    DepthProfile(double conductivity, List<Plating> platings, double rms, double frequency) {
        this.rms = rms;
        angularFrequency = 2 * Math.PI * frequency;
        tops = new double[platings.size() + 1];
        conductivities = new double[tops.length];
        susceptibilities = new Complex[tops.length];
        conductivities[0] = conductivity;
        susceptibilities[0] = Complex.ZERO;
        for (int i = 1; i < tops.length; i++) {
            Plating plating = platings.get(i - 1);
            tops[i] = tops[i - 1] + plating.thickness();
            conductivities[i] = plating.conductivity();
            susceptibilities[i] = plating.permeabilityAt(frequency).subtract(1);
        }
    }

    /** Returns the impedance at the outside, given that of the base metal. */
    Complex impedanceOver(Complex bulk) {
        Complex impedance = bulk;
        double height = -REACH * rms;
        for (double top : tops) {
            double blurredFrom = Math.max(height, top - REACH * rms);
            if (blurredFrom > height) {
                impedance = through(impedance, height, blurredFrom - height);
            }
            height = top + REACH * rms;
            int slices = rms == 0 ? 0 : (int) Math.ceil((height - blurredFrom) / rms * SLICES_PER_RMS - 1e-6);
            for (int i = 0; i < slices; i++) {
                double thickness = (height - blurredFrom) / slices;
                impedance = through(impedance, blurredFrom + i * thickness, thickness);
            }
        }
        return impedance;
    }

    /** The input impedance of a line, in a form that holds without conductivity too. */
    private Complex through(Complex load, double bottom, double thickness) {
        double conductivity = 0;
        Complex permeability = Complex.ONE;
        double inner = 0;
        for (int i = 0; i < tops.length; i++) {
            double covered = shareUnder(tops[i] - bottom - thickness / 2);
            conductivity += (covered - inner) * conductivities[i];
            permeability = permeability.add(susceptibilities[i].multiply(covered - inner));
            inner = covered;
        }
        Complex series = permeability.multiply(new Complex(0, angularFrequency * PhysicalConstants.MU_0 * thickness));
        double shunt = conductivity * thickness;
        Complex shortening = tanhOverArgument(series.multiply(shunt));
        return load.add(series.multiply(shortening))
                .divide(load.multiply(shortening).multiply(shunt).add(1));
    }

    /** The share of a plane that lies under a rough interface, at this depth below its mean. */
    private double shareUnder(double depth) {
        if (Math.abs(depth) >= REACH * rms) {
            return depth > 0 ? 1 : 0;
        }
        return Normal.integralTo(depth / rms);
    }

    private static Complex tanhOverArgument(Complex square) {
        if (Math.abs(square.getReal()) + Math.abs(square.getImaginary()) < THIN) {
            return square.add(15).divide(square.multiply(6).add(15));
        }
        Complex argument = square.sqrt();
        return argument.tanh().divide(argument);
    }
}
