package org.wavewright.solver.crosssection.internal.results;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.wavewright.core.product.LineMode;
import org.wavewright.core.product.LineParameters;

/**
 * A mode as a line of its own, with γ = √(Z Y) and Zc = √(Z / Y) whatever its loss (D. M. Pozar, Microwave
 * Engineering, 4th ed., section 2.1). It is exact unless loss couples the modes, which it cannot in one line or in a
 * symmetric pair.
 *
 * @param pattern the voltages and currents without loss
 * @param series Z over jωL
 * @param shunt Y over jωC
 */
record LossyMode(LineMode pattern, Complex series, Complex shunt) {
    /** Returns the modes with their dielectric loss alone, with which they are the same at every frequency. */
    static List<LossyMode> of(LineParameters line) {
        RealMatrix loss = line.conductance(1 / (2 * Math.PI));
        return line.modes().stream()
                .map(mode -> {
                    RealVector voltages = mode.voltages();
                    double tangent = Math.max(0, loss.operate(voltages).dotProduct(voltages)) / storage(mode);
                    return new LossyMode(mode, Complex.ONE, new Complex(1, -tangent));
                })
                .toList();
    }

    /** Returns the real part of the matrix, in ohms, that turns the currents of a forward wave into its voltages. */
    static RealMatrix characteristicImpedance(List<LossyMode> modes) {
        RealMatrix sum = MatrixUtils.createRealMatrix(modes.size(), modes.size());
        for (LossyMode mode : modes) {
            RealVector voltages = mode.pattern.voltages();
            double scale = mode.impedance().getReal() / voltages.dotProduct(voltages);
            sum = sum.add(voltages.outerProduct(voltages).scalarMultiply(scale));
        }
        return sum;
    }

    /**
     * Estimates the relative change of any mode's γ² by the dielectric loss that couples it to the others: the second
     * order of perturbation theory, or the first where two modes are too alike for that.
     */
    static double couplingError(LineParameters line, List<LossyMode> modes) {
        RealMatrix loss = line.conductance(1 / (2 * Math.PI));
        List<RealVector> voltages = modes.stream()
                .map(mode -> mode.pattern
                        .voltages()
                        .mapMultiply(Math.sqrt(mode.pattern.effectivePermittivity() / storage(mode.pattern))))
                .toList();
        double worst = 0;
        for (int k = 0; k < modes.size(); k++) {
            RealVector currents = loss.operate(voltages.get(k));
            Complex own = modes.get(k).permittivity();
            double shift = 0;
            for (int j = 0; j < modes.size(); j++) {
                double coupling = Math.abs(currents.dotProduct(voltages.get(j)));
                if (j != k && coupling > 0) {
                    shift += coupling
                            * Math.min(
                                    1,
                                    coupling
                                            / own.subtract(modes.get(j).permittivity())
                                                    .abs());
                }
            }
            worst = Math.max(worst, shift / own.abs());
        }
        return worst;
    }

    /** @param metal iᵀ Z i of the metal for the pattern's currents i, at a frequency in hertz above zero */
    LossyMode withMetal(Complex metal, double frequency) {
        return new LossyMode(
                pattern,
                metal.divide(new Complex(0, 2 * Math.PI * frequency * storage(pattern)))
                        .add(1),
                shunt);
    }

    /** Returns γ = α + jβ, in 1/m. */
    Complex propagation(double frequency) {
        return index().multiply(new Complex(0, 2 * Math.PI * frequency / SPEED_OF_LIGHT));
    }

    /** Returns (β / k0)². */
    double effectivePermittivity() {
        return Math.pow(index().getReal(), 2);
    }

    /** Returns the impedance in ohms, in the sense of {@link LineMode#impedance()}. */
    Complex impedance() {
        return series.sqrt().divide(shunt.sqrt()).multiply(pattern.impedance());
    }

    /** Returns the share of the lost power that heats the metal. */
    double metalShare() {
        double inMetal = -series.getImaginary() / series.abs();
        return inMetal > 0 ? inMetal / (inMetal - shunt.getImaginary() / shunt.abs()) : 0;
    }

    private Complex index() {
        return series.sqrt().multiply(shunt.sqrt()).multiply(Math.sqrt(pattern.effectivePermittivity()));
    }

    private Complex permittivity() {
        return series.multiply(shunt).multiply(pattern.effectivePermittivity());
    }

    /** Returns vᵀ C v, which equals iᵀ L i. */
    private static double storage(LineMode mode) {
        return mode.voltages().dotProduct(mode.currents()) * Math.sqrt(mode.effectivePermittivity()) / SPEED_OF_LIGHT;
    }
}
