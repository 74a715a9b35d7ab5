package org.wavewright.core.product;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * A pattern of voltages that travels along lossless conductors unchanged: a solution of C v = eps_eff C0 v.
 *
 * @param volts of each signal conductor, scaled so that the largest is 1
 * @param amperes of a forward wave with those voltages
 * @param effectivePermittivity the square of the speed of light over the speed of the mode
 */
public record LineMode(double[] volts, double[] amperes, double effectivePermittivity) {
    /** The caller's own copy of {@link #volts}. */
    public RealVector voltages() {
        return new ArrayRealVector(volts);
    }

    /** The caller's own copy of {@link #amperes}. */
    public RealVector currents() {
        return new ArrayRealVector(amperes);
    }

    /**
     * The sum of the squared voltages over the power, in ohms. For one line this is its impedance; for a symmetric
     * pair it is the even or odd impedance of one strip to ground.
     */
    public double impedance() {
        RealVector voltages = voltages();
        return voltages.dotProduct(voltages) / voltages.dotProduct(currents());
    }
}
