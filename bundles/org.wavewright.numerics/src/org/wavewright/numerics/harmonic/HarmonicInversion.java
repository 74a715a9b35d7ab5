package org.wavewright.numerics.harmonic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.Require;
import org.wavewright.numerics.linear.RealLu;

/**
 * Fits a sum of damped oscillations to records of a linear system ringing freely, by the matrix pencil method in a
 * form for many channels and several records. The shift by one sample is projected on the leading singular vectors of
 * the block Hankel matrix; its eigenvalues are the poles. Lines of equal frequency and different shape are told apart
 * if there are as many independent records as lines.
 */
public final class HarmonicInversion {
    private static final int FEWEST_SAMPLES = 6;

    private final HankelProducts hankel;
    private final double interval;
    private final Runnable checkpoint;

    /** Each row combines the Hankel columns into one of the leading left singular vectors. */
    private final double[][] basis;

    private HarmonicInversion(HankelProducts hankel, double[][] basis, double interval, Runnable checkpoint) {
        this.hankel = hankel;
        this.basis = basis;
        this.interval = interval;
        this.checkpoint = checkpoint;
    }

    /** An eigenvalue of the shift, and its vector: the real part and, unless the value is real, the imaginary part. */
    private record Pole(Complex value, List<double[]> parts) {}

    /**
     * Returns the terms in order of frequency. A record must hold more than two samples for each oscillation in it,
     * or the records together must; {@link Harmonic#residual} shows whether they did.
     *
     * @param records {@code [record][sample][channel]}, all of one size, free of frequencies above half the rate
     * @param interval between samples, in seconds
     * @param noise singular values below this fraction of the largest are left out; at least 1e-6
     * @param checkpoint called many times a second; it may throw to cancel
     * @throws ArithmeticException if the records have no such expansion, or it is not found
     */
    public static List<Harmonic> fit(float[][][] records, double interval, double noise, Runnable checkpoint) {
        Require.positive("sampling interval (s)", interval);
        Require.atLeast("relative noise", noise, 1e-6);
        requireRectangular(records);
        var hankel = new HankelProducts(records, checkpoint);
        double[][] gram = hankel.product(0, 0, checkpoint);
        double power =
                IntStream.range(0, gram.length).mapToDouble(k -> gram[k][k]).sum();
        Require.finite("power of the records", power);
        if (power == 0) {
            return List.of();
        }
        return new HarmonicInversion(hankel, orthonormalBasis(gram, noise, checkpoint), interval, checkpoint)
                .terms(gram);
    }

    private static void requireRectangular(float[][][] records) {
        Require.atLeast("number of records", records.length, 1);
        Require.atLeast("number of samples", records[0].length, FEWEST_SAMPLES);
        Require.atLeast("number of channels", records[0][0].length, 1);
        for (float[][] record : records) {
            for (int n = 0; n < Math.max(1, record.length); n++) {
                if (record.length != records[0].length || record[n].length != records[0][0].length) {
                    throw new IllegalArgumentException("all records must have the same samples and channels");
                }
            }
        }
    }

    private static double[][] orthonormalBasis(double[][] gram, double noise, Runnable checkpoint) {
        var eigen = new SymmetricEigensystem(gram, checkpoint);
        double[] squares = eigen.values();
        double least = noise * noise * Arrays.stream(squares).max().orElseThrow();
        return IntStream.range(0, squares.length)
                .filter(k -> squares[k] > least)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -squares[k]))
                .map(k -> {
                    checkpoint.run();
                    double[] vector = eigen.vector(k);
                    Rows.scale(vector, 1 / Math.sqrt(squares[k]));
                    return vector;
                })
                .toArray(double[][]::new);
    }

    private List<Harmonic> terms(double[][] gram) {
        List<Pole> poles = poles();
        double[][] starts = coordinatesOfStarts(poles, gram);
        double[][] late = hankel.product(1, 1, checkpoint);
        var terms = new ArrayList<Harmonic>();
        int row = 0;
        for (Pole pole : poles) {
            checkpoint.run();
            double start = 0;
            for (int end = row + pole.parts().size(); row < end; row++) {
                start += Rows.dot(starts[row], starts[row], 0);
            }
            terms.add(term(pole, start, late));
        }
        terms.sort(Comparator.comparingDouble(Harmonic::frequency));
        return List.copyOf(terms);
    }

    private List<Pole> poles() {
        var shift =
                new HessenbergForm(Rows.projection(basis, hankel.product(0, 1, checkpoint), checkpoint), checkpoint);
        var iteration = new InverseIteration(shift.rows());
        var poles = new ArrayList<Pole>();
        for (Complex value : HessenbergEigenvalues.of(shift.rows(), checkpoint)) {
            checkpoint.run();
            poles.add(new Pole(
                    value,
                    Arrays.stream(iteration.vector(value))
                            .limit(value.getImaginary() == 0 ? 1 : 2)
                            .map(shift::toOriginal)
                            .toList()));
        }
        return poles;
    }

    /** Expands the first Hankel column of each record in the parts of all poles. */
    private double[][] coordinatesOfStarts(List<Pole> poles, double[][] gram) {
        List<double[]> parts =
                poles.stream().flatMap(pole -> pole.parts().stream()).toList();
        int records = gram.length / hankel.columnsPerRecord();
        var vectors = new double[basis.length][basis.length];
        var starts = new double[basis.length][records];
        for (int row = 0; row < basis.length; row++) {
            for (int part = 0; part < basis.length; part++) {
                vectors[row][part] = parts.get(part)[row];
            }
            for (int record = 0; record < records; record++) {
                starts[row][record] = Rows.dot(basis[row], gram[record * hankel.columnsPerRecord()], 0);
            }
        }
        return RealLu.factorInPlace(vectors, checkpoint).solve(starts);
    }

    /** @param start the sum of the squares of its coordinates at the start of all records */
    private Harmonic term(Pole pole, double start, double[][] late) {
        double modulus = pole.value().abs();
        double[][] weights = {new double[late.length], new double[late.length]};
        double after = 0;
        for (int part = 0; part < pole.parts().size(); part++) {
            weights[part] = Rows.times(pole.parts().get(part), basis);
            after += Rows.dot(Rows.times(weights[part], late), weights[part], 0);
        }
        double overDelays = 0;
        for (int delay = 0; delay < hankel.delays(); delay++) {
            overDelays += Math.pow(modulus, 2 * delay);
        }
        return new Harmonic(
                pole.value().getArgument() / (2 * Math.PI * interval),
                -Math.log(modulus) / interval,
                Math.sqrt(start / overDelays),
                Math.sqrt(Math.abs(after - modulus * modulus)),
                new SampleFilter(weights[0], hankel.columnsPerRecord()),
                new SampleFilter(weights[1], hankel.columnsPerRecord()));
    }
}
