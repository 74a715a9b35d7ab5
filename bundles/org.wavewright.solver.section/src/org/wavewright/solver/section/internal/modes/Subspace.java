package org.wavewright.solver.section.internal.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.linear.ComplexEigensystem;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.numerics.sparse.ComplexVector;
import org.wavewright.solver.section.internal.element.Assembly;
import org.wavewright.solver.section.internal.element.Vectors;

/**
 * Finds some eigenvectors of an operator by Arnoldi's method in blocks. The space grows by the residuals of the wanted Ritz
 * vectors only (Y. Saad, <i>Numerical Methods for Large Eigenvalue Problems</i>, 2011, chapters 6 and 8).
 */
final class Subspace {
    /** A vector that loses more than this to those before it adds nothing. */
    private static final double INDEPENDENT = 1e-5;

    /** An operator. The image is the e of its pair, and u is carried along. */
    @FunctionalInterface
    interface Operator {
        /** @param weighted the vector times the metric */
        Assembly.Pair apply(ComplexVector vector, ComplexVector weighted);
    }

    /**
     * An approximate eigenvector, to which the operator has been applied once more.
     *
     * @param share of its squared length that lies among the vectors of the start
     */
    record Ritz(Complex value, Assembly.Pair image, double share, double residual) {}

    private final Operator operator;
    private final UnaryOperator<ComplexVector> metric;
    private final Runnable checkpoint;
    private final List<ComplexVector> basis = new ArrayList<>();
    private final List<ComplexVector> weighted = new ArrayList<>();
    private final List<ComplexVector> images = new ArrayList<>();
    private final List<ComplexVector> carried = new ArrayList<>();
    private ComplexMatrix projection = new ComplexMatrix(0, 0);

    /** @param metric real, symmetric and positive */
    Subspace(Operator operator, UnaryOperator<ComplexVector> metric, Runnable checkpoint) {
        this.operator = operator;
        this.metric = metric;
        this.checkpoint = checkpoint;
    }

    /**
     * Returns as many as there are vectors to start from, the best first.
     *
     * @param merit of a Ritz value and its share
     * @param tolerance for the residual, relative to the Ritz value
     */
    List<Ritz> solve(
            List<ComplexVector> start, ToDoubleBiFunction<Complex, Double> merit, double tolerance, int mostSteps) {
        start.forEach(vector -> add(vector.times(Complex.ONE), metric.apply(vector)));
        int count = basis.size();
        for (int step = 1; true; step++) {
            ComplexEigensystem system = ComplexEigensystem.of(project(), checkpoint);
            ComplexMatrix vectors = system.vectors();
            double[] shares = new double[basis.size()];
            Arrays.setAll(shares, k -> IntStream.range(0, count)
                    .mapToDouble(i -> Math.pow(vectors.get(i, k).abs(), 2))
                    .sum());
            List<Integer> wanted = IntStream.range(0, shares.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            k -> -merit.applyAsDouble(system.values().get(k), shares[k])))
                    .limit(count)
                    .toList();
            var unfinished = new ArrayList<ComplexVector[]>();
            var found = new ArrayList<ComplexVector>();
            double[] residuals = new double[count];
            for (int k : wanted) {
                Complex value = system.values().get(k);
                ComplexVector image = Vectors.combined(images, vectors, k);
                ComplexVector residual = Vectors.combined(basis, vectors, k)
                        .times(value.negate())
                        .add(Complex.ONE, image);
                ComplexVector weight = metric.apply(residual);
                residuals[found.size()] = length(residual, weight) / value.abs();
                if (residuals[found.size()] > tolerance) {
                    unfinished.add(new ComplexVector[] {residual, weight});
                }
                found.add(image);
            }
            if (step < mostSteps) {
                unfinished.forEach(residual -> add(residual[0], residual[1]));
            }
            if (basis.size() == shares.length) {
                return IntStream.range(0, count)
                        .mapToObj(i -> new Ritz(
                                system.values().get(wanted.get(i)),
                                new Assembly.Pair(found.get(i), Vectors.combined(carried, vectors, wanted.get(i))),
                                shares[wanted.get(i)],
                                residuals[i]))
                        .toList();
            }
        }
    }

    private void add(ComplexVector vector, ComplexVector weight) {
        checkpoint.run();
        double before = length(vector, weight);
        for (int i = 0; i < basis.size(); i++) {
            Complex overlap = weighted.get(i).conjugateDot(vector).negate();
            vector.add(overlap, basis.get(i));
            weight.add(overlap, weighted.get(i));
        }
        double after = length(vector, weight);
        if (after > INDEPENDENT * before) {
            basis.add(vector.times(new Complex(1 / after)));
            weighted.add(weight.times(new Complex(1 / after)));
        }
    }

    /** Applies the operator to the new vectors, side by side. */
    private ComplexMatrix project() {
        int known = projection.rows();
        List<Assembly.Pair> added = IntStream.range(known, basis.size())
                .parallel()
                .mapToObj(i -> operator.apply(basis.get(i), weighted.get(i)))
                .toList();
        added.forEach(image -> images.add(image.e()));
        added.forEach(image -> carried.add(image.u()));
        var grown = new ComplexMatrix(basis.size(), basis.size());
        grown.set(0, 0, projection);
        for (int j = 0; j < basis.size(); j++) {
            checkpoint.run();
            for (int i = j < known ? known : 0; i < basis.size(); i++) {
                grown.set(i, j, weighted.get(i).conjugateDot(images.get(j)));
            }
        }
        projection = grown;
        return grown;
    }

    private static double length(ComplexVector vector, ComplexVector weight) {
        return Math.sqrt(Math.abs(vector.conjugateDot(weight).getReal()));
    }
}
