package com.example.helix;

/**
 * A wave that is slower than light.
 *
 * @param k the wavenumber in vacuum, in rad/m
 * @param gamma the radial decay constant γ, in 1/m
 * @param impedance the interaction impedance on the axis, in ohms
 */
record SlowWave(double k, double gamma, double impedance) {
    /** mc²/e of the electron, in volts. */
    private static final double REST_VOLTAGE = 510_998.95;

    /** In hertz. */
    double frequency() {
        return k * SheathHelix.SPEED_OF_LIGHT / (2 * Math.PI);
    }

    /** The interaction impedance at a radius in metres inside the helix, where the axial field grows as I₀(γr). */
    double impedanceAt(double radius) {
        double x = gamma * radius;
        return x == 0 ? impedance : impedance * Math.pow(Bessel.at(x).i0() * Math.exp(x), 2);
    }

    /** The phase constant β, in rad/m. */
    double beta() {
        return Math.hypot(gamma, k);
    }

    /** The phase velocity over that of light. */
    double velocityRatio() {
        return k / beta();
    }

    /** The voltage that brings electrons to the phase velocity. Their Lorentz factor is then β/γ. */
    double synchronousVoltage() {
        return REST_VOLTAGE * k * k / (gamma * (beta() + gamma));
    }
}
