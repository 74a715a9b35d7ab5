package org.wavewright.solver.section.internal.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.linear.ComplexEigensystem;
import org.wavewright.numerics.linear.ComplexMatrix;

/**
 * A mode of the telegrapher's equations at one frequency above zero.
 *
 * @param gamma α + jβ in 1/m
 * @param voltages a column of length one
 * @param currents the column that goes with it
 */
public record LineWave(Complex gamma, ComplexMatrix voltages, ComplexMatrix currents) {
    /** Of modes that are equally fast, this much of L picks those of distinct impedance. */
    private static final double TIE_BREAK = 1e-7;

    /** All of them, by falling impedance. */
    static List<LineWave> of(PerMetre line, Runnable checkpoint) {
        ComplexMatrix shunt = line.shunt();
        ComplexMatrix product = line.series().times(shunt);
        ComplexMatrix vectors = ComplexEigensystem.of(
                        product.plus(line.l()
                                .times(TIE_BREAK * product.norm() / line.l().norm(), 0)),
                        checkpoint)
                .vectors();
        var waves = new ArrayList<LineWave>();
        for (int mode = 0; mode < vectors.columns(); mode++) {
            ComplexMatrix voltages = vectors.block(0, mode, vectors.rows(), 1);
            Complex gamma = form(voltages, product).negate().sqrt().multiply(Complex.I);
            Complex inverse = gamma.reciprocal();
            waves.add(new LineWave(
                    gamma, voltages, shunt.times(voltages).times(inverse.getReal(), inverse.getImaginary())));
        }
        waves.sort(Comparator.comparingDouble(wave -> -wave.impedance().getReal()));
        return waves;
    }

    /** Puts modes in the order of those of a neighbouring frequency, by the likeness of their voltages. */
    static List<LineWave> inOrderOf(List<LineWave> before, List<LineWave> waves) {
        int count = waves.size();
        double[] likeness = new double[count * count];
        Arrays.setAll(likeness, pair -> before.get(pair / count)
                .voltages
                .adjoint()
                .times(waves.get(pair % count).voltages)
                .get(0, 0)
                .abs());
        var ordered = new TreeMap<Integer, LineWave>();
        var taken = new BitSet();
        IntStream.range(0, likeness.length)
                .boxed()
                .sorted(Comparator.comparingDouble(pair -> -likeness[pair]))
                .forEachOrdered(pair -> {
                    if (!taken.get(pair % count)
                            && ordered.putIfAbsent(pair / count, waves.get(pair % count)) == null) {
                        taken.set(pair % count);
                    }
                });
        return List.copyOf(ordered.values());
    }

    /** The matrix that turns the currents of any forward wave into its voltages, from all the modes. */
    public static ComplexMatrix characteristicImpedance(List<LineWave> waves) {
        var voltages = new ComplexMatrix(waves.size(), waves.size());
        var currents = new ComplexMatrix(waves.size(), waves.size());
        for (int mode = 0; mode < waves.size(); mode++) {
            voltages.set(mode, 0, waves.get(mode).voltages.transposed());
            currents.set(mode, 0, waves.get(mode).currents.transposed());
        }
        return currents.lu().solve(voltages);
    }

    /** The sum of the squared voltages over the power, in ohms: V/I of one line, or of one strip of a symmetric pair. */
    public Complex impedance() {
        return power().reciprocal();
    }

    /** The attenuation, in Np/m, that a resistance and a conductance cause. Those of the whole line give all of it. */
    double attenuation(ComplexMatrix resistance, ComplexMatrix conductance) {
        return (form(currents, resistance).getReal()
                        + form(voltages, conductance).getReal())
                / (2 * power().getReal());
    }

    private Complex power() {
        return voltages.adjoint().times(currents).get(0, 0);
    }

    private static Complex form(ComplexMatrix column, ComplexMatrix matrix) {
        return column.adjoint().times(matrix.times(column)).get(0, 0);
    }
}
