package org.wavewright.solver.crosssection.internal.solve;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.wavewright.core.product.LineMode;

/** Solves C v = eps_eff C0 v. */
final class LineModes {
    /**
     * In one dielectric every pattern is a mode. A trace of C0 C0 added to C picks the eigenvectors of C0, which are
     * even and odd for a symmetric pair, and is too small to disturb modes that do differ in speed.
     */
    private static final double TIE_BREAK = 1e-8;

    private static final double ROUNDING = 1e-6;

    private LineModes() {}

    /** Returns the modes in order of falling impedance, which puts the even mode of a pair first. */
    static List<LineMode> of(RealMatrix capacitance, RealMatrix vacuum) {
        var whitening = new Whitening(vacuum);
        RealMatrix tieBreak =
                vacuum.multiply(vacuum).scalarMultiply(TIE_BREAK * capacitance.getNorm() / square(vacuum.getNorm()));
        var eigen = new EigenDecomposition(whitening.apply(capacitance.add(tieBreak)));
        List<LineMode> modes = new ArrayList<>();
        for (int k = 0; k < vacuum.getRowDimension(); k++) {
            RealVector voltages = scaled(whitening.restore(eigen.getEigenvector(k)));
            modes.add(withVoltages(voltages, capacitance, vacuum));
        }
        modes.sort(Comparator.comparingDouble(LineMode::impedance).reversed());
        return List.copyOf(modes);
    }

    /** Returns the even and the odd mode of a symmetric pair. */
    static List<LineMode> ofPair(RealMatrix capacitance, RealMatrix vacuum) {
        return DoubleStream.of(1, -1)
                .mapToObj(second -> withVoltages(new ArrayRealVector(new double[] {1, second}), capacitance, vacuum))
                .toList();
    }

    private static LineMode withVoltages(RealVector voltages, RealMatrix capacitance, RealMatrix vacuum) {
        RealVector vacuumCharges = vacuum.operate(voltages);
        double permittivity = capacitance.operate(voltages).dotProduct(voltages) / vacuumCharges.dotProduct(voltages);
        RealVector currents = vacuumCharges.mapMultiply(SPEED_OF_LIGHT * Math.sqrt(permittivity));
        return new LineMode(voltages.toArray(), currents.toArray(), permittivity);
    }

    private static RealVector scaled(RealVector voltages) {
        double largest = voltages.getLInfNorm();
        int first = 0;
        while (Math.abs(voltages.getEntry(first)) < largest * (1 - ROUNDING)) {
            first++;
        }
        return voltages.mapDivide(voltages.getEntry(first));
    }

    private static double square(double value) {
        return value * value;
    }
}
