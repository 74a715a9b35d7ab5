package org.wavewright.solver.meander.internal.capacitance;

import java.util.function.IntToDoubleFunction;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.wavewright.core.NoSolutionException;
import org.wavewright.physics.stack.Boundary;

/**
 * Laplace's equation between the centres of two strips, by Gauss-Seidel iteration from zero.
 *
 * <p>Source: R. G. Carter, worksheet 4.2, "Meander line" (2017). His printed values depend on the order of the updates
 * and on the contour around the strip, so both are his.
 */
final class CarterRelaxation {
    private static final double PUBLISHED_STOP = 1e-4;
    private static final double CONVERGED_STOP = 1e-6;

    /** The change of potential in a sweep, in volts, below which the field has filled the mesh. */
    private static final double SPREAD_OUT = 1e-3;

    private static final int MOST_SWEEPS = 5_000_000;

    private final CarterMesh mesh;
    private final double permittivity;
    private final double secondStrip;
    private final double sideMirror;
    private final Boundary topWall;
    private final double[][] potential;
    private double largestChange;

    /** The first strip is at 1 V; {@code secondStrip} is 1, 0 or −1 V, for a phase of 0, π/2 or π. */
    CarterRelaxation(CarterMesh mesh, Boundary top, double permittivity, int secondStrip) {
        this.mesh = mesh;
        this.permittivity = permittivity;
        this.secondStrip = secondStrip;
        this.sideMirror = secondStrip == 0 ? 0 : 2;
        this.topWall = top;
        this.potential = new double[mesh.top() + 1][mesh.pitch() + 1];
    }

    /** Iterates, and returns the capacitance of a strip per metre, divided by ε0. */
    double capacitance(CarterStop stop, IProgressMonitor monitor) {
        double capacitance = 0;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            double changeBefore = largestChange;
            sweep();
            if (stop == CarterStop.AS_PUBLISHED) {
                double before = capacitance;
                capacitance = enclosedCharge();
                // Until the field has reached the contour, the charge is near zero and does not change either.
                if (largestChange < SPREAD_OUT && Math.abs(capacitance - before) < PUBLISHED_STOP) {
                    return capacitance;
                }
            } else if (largestChange * changeBefore <= CONVERGED_STOP * (changeBefore - largestChange)) {
                // The changes fall geometrically; the condition bounds the sum of those still to come.
                return enclosedCharge();
            }
        }
        throw new NoSolutionException("the finite differences have not settled after " + MOST_SWEEPS + " sweeps");
    }

    private void sweep() {
        largestChange = 0;
        for (int j = 1; j < mesh.top(); j++) {
            if (j == mesh.substrate()) {
                relaxSurface(potential[j - 1], potential[j], potential[j + 1]);
            } else {
                relaxRow(potential[j - 1], potential[j], potential[j + 1]);
            }
        }
        if (topWall == Boundary.MAGNETIC) {
            double[] mirrored = potential[mesh.top() - 1];
            relaxRow(mirrored, potential[mesh.top()], mirrored);
        }
    }

    private void relaxRow(double[] below, double[] row, double[] above) {
        int last = mesh.pitch();
        set(row, 0, (2 * row[1] + above[0] + below[0]) / 4);
        set(row, last, (sideMirror * row[last - 1] + above[last] + below[last]) / 4);
        for (int i = 1; i < last; i++) {
            set(row, i, (row[i + 1] + above[i] + below[i] + row[i - 1]) / 4);
        }
    }

    private void relaxSurface(double[] below, double[] row, double[] above) {
        int edge = mesh.width() / 2;
        for (int i = 0; i <= mesh.pitch(); i++) {
            if (i <= edge) {
                set(row, i, 1);
            } else if (i >= mesh.pitch() - edge) {
                set(row, i, secondStrip);
            } else {
                double across = (permittivity * below[i] + above[i]) / (2 * permittivity + 2);
                set(row, i, across + (row[i - 1] + row[i + 1]) / 4);
            }
        }
    }

    private void set(double[] row, int i, double value) {
        double change = Math.abs(value - row[i]);
        if (change > largestChange) {
            largestChange = change;
        }
        row[i] = value;
    }

    /** Gauss's law around half a strip, doubled: along the ground, up the middle of the gap and under the top. */
    private double enclosedCharge() {
        int middle = mesh.pitch() / 2;
        int top = mesh.top();
        IntToDoubleFunction sideways = j -> (potential[j][middle - 1] - potential[j][middle + 1]) / 2;
        double inSubstrate = trapezoid(i -> potential[1][i], 0, middle) + trapezoid(sideways, 0, mesh.substrate());
        double inAir = trapezoid(sideways, mesh.substrate(), top)
                + trapezoid(i -> potential[top - 1][i] - potential[top][i], 0, middle);
        return 2 * (permittivity * inSubstrate + inAir);
    }

    private static double trapezoid(IntToDoubleFunction values, int from, int to) {
        double sum = (values.applyAsDouble(from) + values.applyAsDouble(to)) / 2;
        for (int i = from + 1; i < to; i++) {
            sum += values.applyAsDouble(i);
        }
        return sum;
    }
}
