package org.wavewright.physics.material;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.Require;

/** A model of a rough surface. Each is causal, so it adds inductance as well as loss. Lengths are in metres. */
public sealed interface Roughness {
    Roughness NONE = new Gradient(0);

    /** The ten-point height Rz over the RMS height, for a triangular profile. */
    double RZ_PER_RMS = 2 * Math.sqrt(3);

    boolean isSmooth();

    /** A model that multiplies the impedance of the flat surface. */
    sealed interface Factor extends Roughness {
        /** Returns the factor, given jωμ0 over that impedance, in 1/m: (1 + j)/δ for a bare metal. */
        Complex factor(Complex propagation);
    }

    /**
     * The conductivity rises with depth as the share of the surface that has been passed, whose heights are normally
     * distributed. Source: G. Gold and K. Helmreich, IEEE Trans. MTT 65 (2017), 3720.
     *
     * @param rms the height Rq
     */
    record Gradient(double rms) implements Roughness {
        public Gradient {
            Require.atLeast("the RMS roughness (m)", rms, 0);
        }

        @Override
        public boolean isSmooth() {
            return rms == 0;
        }
    }

    /**
     * Huray's spheres on a flat base, in the causal form of J. E. Bracken, DesignCon 2012. The loss grows by 1 + 1.5
     * surfaceRatio/(1 + δ/a + δ²/2a²).
     *
     * @param radius a, of a sphere
     * @param surfaceRatio the area of the spheres over that of their base
     */
    record Huray(double radius, double surfaceRatio) implements Factor {
        public Huray {
            Require.atLeast("the radius of Huray's spheres (m)", radius, 0);
            Require.atLeast("Huray's surface ratio", surfaceRatio, 0);
        }

        /**
         * A pyramid of 14 spheres on a square of 6 radii, as high as the RMS of a triangular profile. Source: B.
         * Simonovich, DesignCon 2017.
         *
         * @param peakToValley the ten-point height Rz
         */
        public static Huray cannonball(double peakToValley) {
            double height = peakToValley / RZ_PER_RMS;
            return new Huray(height / (2 * (1 + Math.sqrt(2))), 14 * 4 * Math.PI / 36);
        }

        @Override
        public boolean isSmooth() {
            return radius == 0 || surfaceRatio == 0;
        }

        @Override
        public Complex factor(Complex propagation) {
            Complex size = propagation.multiply(radius);
            return size.divide(size.add(1)).multiply(1.5 * surfaceRatio).add(1);
        }
    }

    /**
     * The loss grows by 1 + (2/π) atan(1.4 (rms/δ)²), so at most twofold (E. Hammerstad and O. Jensen, 1980). The causal
     * form is that of V. Dmitriev-Zdorov, B. Simonovich and I. Kochikov, DesignCon 2018.
     */
    record Hammerstad(double rms) implements Factor {
        public Hammerstad {
            Require.atLeast("the RMS roughness (m)", rms, 0);
        }

        @Override
        public boolean isSmooth() {
            return rms == 0;
        }

        @Override
        public Complex factor(Complex propagation) {
            Complex size = propagation.multiply(Math.sqrt(0.7) * rms);
            Complex turned = size.multiply(Complex.I);
            // ln(1 + u) - ln(1 + u²)/2 + atan(u), with logarithms that keep off their cuts.
            return size.add(1)
                    .log()
                    .subtract(Complex.ONE.add(turned).log().multiply(new Complex(0.5, 0.5)))
                    .subtract(Complex.ONE.subtract(turned).log().multiply(new Complex(0.5, -0.5)))
                    .multiply(2 / Math.PI)
                    .add(1);
        }
    }
}
