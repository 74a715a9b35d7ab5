package org.wavewright.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.linear.ComplexLu;
import org.wavewright.numerics.linear.ComplexMatrix;

/**
 * The input and output that a matrix relates at each port, as combinations of the port's voltage and current. Every
 * conversion is a change of these variables, so none passes through a Z or Y matrix that may not exist.
 */
final class PortVariables {
    /** Below this size, relative to the terms that made it, a pivot is rounding error. */
    private static final double SINGULAR = 1e-13;

    private static final Pair VOLTAGE_DRIVEN = new Pair(Complex.ONE, Complex.ZERO, Complex.ZERO, Complex.ONE);
    private static final Pair CURRENT_DRIVEN = new Pair(Complex.ZERO, Complex.ONE, Complex.ONE, Complex.ZERO);

    /** The map from (x, y) to (a x + b y, c x + d y). */
    private record Pair(Complex a, Complex b, Complex c, Complex d) {
        Pair afterUndoing(Pair other) {
            Complex determinant = other.a.multiply(other.d).subtract(other.b.multiply(other.c));
            return new Pair(
                    a.multiply(other.d).subtract(b.multiply(other.c)).divide(determinant),
                    b.multiply(other.a).subtract(a.multiply(other.b)).divide(determinant),
                    c.multiply(other.d).subtract(d.multiply(other.c)).divide(determinant),
                    d.multiply(other.a).subtract(c.multiply(other.b)).divide(determinant));
        }
    }

    private final List<Pair> pairs;

    private PortVariables(List<Pair> pairs) {
        this.pairs = pairs;
    }

    /** The variables of Y, Z, H or G. */
    static PortVariables of(ParameterType type, int ports) {
        if (!type.appliesTo(ports)) {
            throw new IllegalArgumentException(type + "-parameters describe a two-port, not " + ports + " ports");
        }
        return new PortVariables(IntStream.range(0, ports)
                .mapToObj(port -> isCurrentDriven(type, port) ? CURRENT_DRIVEN : VOLTAGE_DRIVEN)
                .toList());
    }

    /** The variables of S, against the references of one frequency. */
    static PortVariables ofWaves(WaveDefinition waves, double[] references, int point, int ports) {
        return new PortVariables(IntStream.range(point * ports, (point + 1) * ports)
                .mapToObj(at -> wavePair(waves, new Complex(references[2 * at], references[2 * at + 1])))
                .toList());
    }

    /**
     * Overwrites M with (c + d M)(a + b M)⁻¹, the same network in the target's variables.
     *
     * @return false if there is no such matrix
     */
    boolean convert(double[] matrix, PortVariables target) {
        if (pairs.equals(target.pairs)) {
            return true;
        }
        int ports = pairs.size();
        // Both are held transposed, which turns the division from the right into an ordinary solve.
        double[] inputs = new double[matrix.length];
        double[] outputs = new double[matrix.length];
        double[] scales = new double[ports];
        for (int row = 0; row < ports; row++) {
            Pair change = target.pairs.get(row).afterUndoing(pairs.get(row));
            double largest = Arrays.stream(matrix, 2 * row * ports, 2 * (row + 1) * ports)
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            scales[row] = change.a.abs() + change.b.abs() * largest;
            combine(inputs, matrix, row, change.a.divide(scales[row]), change.b.divide(scales[row]));
            combine(outputs, matrix, row, change.c, change.d);
        }
        ComplexLu factors = ComplexMatrix.ofRows(ports, ports, inputs).lu();
        if (!(factors.smallestPivot() * smallestRow(inputs) > SINGULAR)) {
            return false;
        }
        outputs = factors.solve(ComplexMatrix.ofRows(ports, ports, outputs)).toRows();
        for (int entry = 0; entry < ports * ports; entry++) {
            int column = entry % ports;
            int transposed = 2 * (column * ports + entry / ports);
            matrix[2 * entry] = outputs[transposed] / scales[column];
            matrix[2 * entry + 1] = outputs[transposed + 1] / scales[column];
        }
        return true;
    }

    /** The factorisation scales each row up, which would hide one that has cancelled to rounding error. */
    private double smallestRow(double[] matrix) {
        int width = 2 * pairs.size();
        double smallest = 1;
        for (int start = 0; start < matrix.length; start += width) {
            double largest = 0;
            for (int at = start; at < start + width; at++) {
                largest = Math.max(largest, Math.abs(matrix[at]));
            }
            smallest = Math.min(smallest, largest);
        }
        return smallest;
    }

    private void combine(double[] transposed, double[] matrix, int row, Complex diagonal, Complex factor) {
        int ports = pairs.size();
        for (int column = 0; column < ports; column++) {
            double re = matrix[2 * (row * ports + column)];
            double im = matrix[2 * (row * ports + column) + 1];
            transposed[2 * (column * ports + row)] = factor.getReal() * re - factor.getImaginary() * im;
            transposed[2 * (column * ports + row) + 1] = factor.getReal() * im + factor.getImaginary() * re;
        }
        transposed[2 * (row * ports + row)] += diagonal.getReal();
        transposed[2 * (row * ports + row) + 1] += diagonal.getImaginary();
    }

    private static boolean isCurrentDriven(ParameterType type, int port) {
        return type == ParameterType.Z || type == (port == 0 ? ParameterType.H : ParameterType.G);
    }

    private static Pair wavePair(WaveDefinition waves, Complex z) {
        Complex scale =
                switch (waves) {
                    case POWER -> new Complex(0.5 / Math.sqrt(z.getReal()));
                    case PSEUDO -> new Complex(0.5 * Math.sqrt(z.getReal()) / z.abs());
                    case TRAVELLING -> z.sqrt().reciprocal().multiply(0.5);
                };
        Complex reflected = waves == WaveDefinition.POWER ? z.conjugate() : z;
        return new Pair(
                scale, scale.multiply(z), scale, scale.multiply(reflected).negate());
    }
}
