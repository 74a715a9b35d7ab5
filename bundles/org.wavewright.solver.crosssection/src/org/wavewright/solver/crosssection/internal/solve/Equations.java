package org.wavewright.solver.crosssection.internal.solve;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.numerics.linear.RealLu;
import org.wavewright.solver.crosssection.internal.mesh.Layout;
import org.wavewright.solver.crosssection.internal.mesh.Mesh;
import org.wavewright.solver.crosssection.internal.mesh.Panel;

/**
 * The equations of one parity for the free charge of each panel: its mean potential is its conductor's voltage.
 *
 * <p>Charges are held with a row for each panel and a column for each driven conductor, in units of 2 pi eps0.
 */
final class Equations {
    private static final int COLUMNS_BETWEEN_CHECKPOINTS = 24;

    private final Parity parity;
    private final Layout layout;
    private final List<Panel> panels;
    private final List<Integer> signals;
    /** For each conductor the column in which it is driven, or -1. */
    private final int[] columnOf;

    private final int columns;
    private final Runnable checkpoint;

    Equations(Mesh mesh, Parity parity, Runnable checkpoint) {
        this.parity = parity;
        this.checkpoint = checkpoint;
        layout = mesh.layout();
        panels = mesh.panels();
        signals = layout.signals();
        columnOf = new int[layout.conductors().size()];
        Arrays.fill(columnOf, -1);
        int used = 0;
        for (int signal : signals) {
            int meshed = Parity.meshed(layout, signal);
            if (columnOf[meshed] < 0) {
                columnOf[meshed] = used++;
            }
        }
        columns = used;
    }

    /** Returns the charges with 1 V on each driven conductor in turn. This uses up the potentials. */
    double[][] charges(double[][] potentials) {
        RealLu factors = RealLu.factorInPlace(potentials, checkpoint);
        double[][] charges = new double[potentials.length][columns];
        for (int from = 0; from < columns; from += COLUMNS_BETWEEN_CHECKPOINTS) {
            checkpoint.run();
            int width = Math.min(COLUMNS_BETWEEN_CHECKPOINTS, columns - from);
            double[][] voltages = new double[potentials.length][width];
            for (int i = 0; i < panels.size(); i++) {
                int column = columnOf[panels.get(i).conductor()] - from;
                if (column >= 0 && column < width) {
                    voltages[i][column] = 1;
                }
            }
            double[][] part = factors.solve(voltages);
            for (int i = 0; i < charges.length; i++) {
                System.arraycopy(part[i], 0, charges[i], from, width);
            }
        }
        return charges;
    }

    /** As {@link #charges(double[][])} for complex potentials: the real parts, and below them minus the imaginary. */
    double[][] charges(double[][] real, double[][] imaginary) {
        int count = real.length;
        double[][] both = new double[2 * count][];
        for (int i = 0; i < count; i++) {
            both[i] = Arrays.copyOf(real[i], 2 * count);
            both[count + i] = new double[2 * count];
            for (int j = 0; j < count; j++) {
                both[i][count + j] = imaginary[i][j];
                both[count + i][j] = -imaginary[i][j];
                both[count + i][count + j] = real[i][j];
            }
        }
        return charges(both);
    }

    /** Returns this parity's share of the Maxwell matrix, in F/m, from the charges that begin in a given row. */
    RealMatrix perConductor(double[][] charges, int firstRow) {
        double[][] sums = new double[columns][columns];
        for (int i = 0; i < panels.size(); i++) {
            int row = columnOf[panels.get(i).conductor()];
            for (int j = 0; j < columns && row >= 0; j++) {
                sums[row][j] += 2 * Math.PI * PhysicalConstants.EPSILON_0 * charges[firstRow + i][j];
            }
        }
        double[][] matrix = new double[signals.size()][signals.size()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] = parity.weight(layout, signals.get(i))
                        * parity.drive(layout, signals.get(j))
                        * sums[column(i)][column(j)];
            }
        }
        return Whitening.symmetric(MatrixUtils.createRealMatrix(matrix));
    }

    /** Returns this parity's share of each panel's charge when the signal conductors have the given voltages. */
    double[] superpose(double[][] charges, double[] signalVoltages) {
        double[] sum = new double[panels.size()];
        for (int j = 0; j < signals.size(); j++) {
            double voltage = signalVoltages[j] * parity.drive(layout, signals.get(j));
            int column = column(j);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += voltage * charges[i][column];
            }
        }
        return sum;
    }

    private int column(int signal) {
        return columnOf[Parity.meshed(layout, signals.get(signal))];
    }
}
