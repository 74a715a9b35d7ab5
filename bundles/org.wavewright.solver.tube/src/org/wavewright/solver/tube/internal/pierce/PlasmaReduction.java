package org.wavewright.solver.tube.internal.pierce;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.product.BeamSection;
import org.wavewright.numerics.special.ModifiedBessel;

/**
 * The factor R by which a beam's finite size and the walls around it lower its plasma frequency (G. M. Branch and T. G.
 * Mihran, "Plasma frequency reduction factors in electron beams", IRE Trans. Electron Devices 2, 1955).
 *
 * <p>The bunches are taken to be uniform over the beam, as they are for the mean interaction impedance. R² is then the mean over
 * the beam of u, where (κ² − ∇²)u is κ² in the beam and 0 outside, and u = 0 on metal. That is Rayleigh's quotient for their
 * eigenvalue, which it approaches from below.
 */
public sealed interface PlasmaReduction {
    /** @param decay κ = ω/γu0, the rate in 1/m at which the field of the bunches falls off sideways */
    double factor(BeamSection beam, double decay);

    /** A factor that the user has stated. */
    record Given(double value) implements PlasmaReduction {
        @Override
        public double factor(BeamSection beam, double decay) {
            return value;
        }
    }

    /**
     * A metal tube around a round beam of radius b: R² = 1 − 2 I1(κb) [K1(κb) + I1(κb) K0(κa)/I0(κa)].
     *
     * @param radius a, in metres
     */
    record Tunnel(double radius) implements PlasmaReduction {
        @Override
        public double factor(BeamSection beam, double decay) {
            ModifiedBessel wall = ModifiedBessel.of(0, new Complex(decay * radius));
            double ratio = wall.k().at().getReal() / wall.i().at().getReal();
            var disc = new ChargedDisc(decay * beam.width() / 2);
            return Math.sqrt(Math.max(0, disc.alone() - disc.inField(ratio, -2 * wall.logScale())));
        }
    }

    /**
     * A plane along the beam.
     *
     * @param distance from the beam's centre, in metres; infinite if there is no wall
     * @param magnetic whether it is a magnetic wall, and not metal
     */
    record Wall(double distance, boolean magnetic) {
        public static final Wall NONE = new Wall(Double.POSITIVE_INFINITY, false);

        /** The sign of a charge's image. */
        double sign() {
            return magnetic ? 1 : -1;
        }

        /** What is left of a field of this decay after the way from a height above the beam's centre to the wall and back. */
        double echo(double decay, double height) {
            return sign() * Math.exp(-2 * decay * Math.max(0, distance - height));
        }
    }

    /** Planes below and above a beam. */
    record Planes(Wall floor, Wall ceiling) implements PlasmaReduction {
        @Override
        public double factor(BeamSection beam, double decay) {
            double square = beam.round()
                    ? new ChargedDisc(decay * beam.width() / 2).between(floor, ceiling, decay)
                    : new ChargedSheet(beam.width(), beam.thickness(), floor, ceiling).meanField(decay);
            return Math.sqrt(Math.max(0, square));
        }
    }
}
