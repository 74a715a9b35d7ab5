package com.example.helix;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A cylinder in vacuum that conducts only along a helix: the model of J. R. Pierce, <i>Traveling-Wave Tubes</i> (1950).
 * It stands for a wire helix while there are several turns in a guide wavelength.
 *
 * @param radius a, in metres
 * @param pitch p, in metres; the pitch angle ψ has cot ψ = 2πa/p
 */
record SheathHelix(double radius, double pitch) {
    static final double SPEED_OF_LIGHT = 299_792_458.0;
    static final double VACUUM_IMPEDANCE = 376.730_313_668;

    private static final double TOLERANCE = 1e-12;

    /** The relative error of γa and β. Brent's method stops at a bracket up to four times its tolerance wide. */
    static final double ERROR = 4 * TOLERANCE;

    /** The relative error of the group velocity, which is a central difference over {@link #STEP} of γ. */
    static final double VELOCITY_ERROR = 1e-8;

    private static final double STEP = 1e-5;

    /** The range of ka cot ψ that is solved. Tubes work between 0.5 and 4. */
    private static final double LOWEST = 1e-9;

    private static final double HIGHEST = 1e4;
    private static final int MOST_EVALUATIONS = 200;

    /** The pitch angle ψ in radians. */
    double pitchAngle() {
        return Math.atan2(pitch, 2 * Math.PI * radius);
    }

    /** @throws IllegalArgumentException if a frequency in hertz is absurdly low or high for this helix */
    void requireInRange(double frequency) {
        double normalised = normalised(frequency);
        if (!(normalised >= LOWEST && normalised <= HIGHEST)) {
            throw new IllegalArgumentException("ka cot ψ must lie between 1e-9 and 1e4, but is " + (float) normalised
                    + " at " + (float) frequency + " Hz");
        }
    }

    /** The axially symmetric wave at a frequency in hertz, from (γa)² I₀K₀ / (I₁K₁) = (ka cot ψ)². */
    SlowWave wave(double frequency) {
        requireInRange(frequency);
        double normalised = normalised(frequency);
        // I₀K₀ / (I₁K₁) falls from 2 ln(1/γa) to 1, which brackets γa / (ka cot ψ).
        double fraction = new BrentSolver(TOLERANCE, 0, 0)
                .solve(MOST_EVALUATIONS, tried -> tried * Math.sqrt(besselRatio(tried * normalised)) - 1, 0.1, 1);
        double gammaA = fraction * normalised;
        double k = wavenumber(frequency);
        double gamma = gammaA / radius;
        return new SlowWave(k, gamma, impedance(gammaA, k, gamma));
    }

    /** The same wave with a given β in rad/m. */
    SlowWave waveWithBeta(double beta) {
        double fraction = new BrentSolver(TOLERANCE, 0, 0)
                .solve(MOST_EVALUATIONS, tried -> waveWithGamma(tried * beta).beta() / beta - 1, LOWEST, 1);
        return waveWithGamma(fraction * beta);
    }

    /** In m/s. */
    double groupVelocity(SlowWave wave) {
        SlowWave below = waveWithGamma(wave.gamma() * (1 - STEP));
        SlowWave above = waveWithGamma(wave.gamma() * (1 + STEP));
        return SPEED_OF_LIGHT * (above.k() - below.k()) / (above.beta() - below.beta());
    }

    private SlowWave waveWithGamma(double gamma) {
        double k = gamma * Math.sqrt(besselRatio(gamma * radius)) * Math.tan(pitchAngle());
        return new SlowWave(k, gamma, impedance(gamma * radius, k, gamma));
    }

    /** E² / (2β²P), with E the peak axial field on the axis and P the power inside and outside the sheath. */
    private static double impedance(double gammaA, double k, double gamma) {
        Bessel b = Bessel.at(gammaA);
        double beta = Math.hypot(gamma, k);
        double bracket = b.i1() / b.i0() - b.i0() / b.i1() + b.k0() / b.k1() - b.k1() / b.k0() + 4 / gammaA;
        double k0OverI0 = b.k0() / b.i0() * Math.exp(-2 * gammaA);
        return VACUUM_IMPEDANCE / Math.PI * beta / k * Math.pow(gamma / beta, 4) * k0OverI0 / (gammaA * bracket);
    }

    private static double besselRatio(double x) {
        Bessel b = Bessel.at(x);
        return b.i0() * b.k0() / (b.i1() * b.k1());
    }

    private double normalised(double frequency) {
        return wavenumber(frequency) * radius * 2 * Math.PI * radius / pitch;
    }

    private static double wavenumber(double frequency) {
        return 2 * Math.PI * frequency / SPEED_OF_LIGHT;
    }
}
