package org.wavewright.solver.planar.internal.integral;

import java.util.Arrays;
import org.wavewright.solver.planar.internal.basis.Polynomials;
import org.wavewright.solver.planar.internal.mesh.Element;

/** The reactions between all the polynomials of two elements. */
final class PairIntegral {
    private final Element observer;
    private final Element source;
    private final Polynomials tested;
    private final RadialKernels kernels;
    private final Moments potentials;
    private final Rule sourceU;
    private final Rule sourceV;
    private final int scalars;
    private final int vectors;
    private final double[] kernelsHere;
    private double[][] row;

    /** As [kernel][observer's polynomial][source's polynomial]. */
    private final double[][][] blocks;

    PairIntegral(Element observer, Polynomials tested, Element source, Polynomials driven, RadialKernels kernels) {
        this.observer = observer;
        this.source = source;
        this.tested = tested;
        this.kernels = kernels;
        scalars = kernels.scalarCount();
        vectors = tested.carriesCurrent() && driven.carriesCurrent() ? kernels.vectorCount() : 0;
        potentials = new Moments(source.shape(), driven, scalars, vectors);
        sourceU = new Rule(source.u().squeeze(), driven.alongU());
        sourceV = new Rule(source.v().squeeze(), driven.alongV());
        kernelsHere = new double[scalars + kernels.vectorCount()];
        row = new double[scalars + vectors][0];
        blocks = new double[scalars + vectors][][];
        Arrays.setAll(
                blocks,
                k -> k < scalars
                        ? new double[tested.charges()][driven.charges()]
                        : new double[tested.currents()][driven.currents()]);
    }

    /**
     * @param gap as in {@link PairRules}
     * @param isSelf whether the two are one element, and the kernels singular
     */
    double[][][] integrate(double gap, boolean isSelf) {
        var rules = new PairRules(observer, source, kernels.wavenumber(), gap);
        var u = new Rule(observer.u().squeeze(), tested.alongU());
        var v = new Rule(observer.v().squeeze(), tested.alongV());
        rules.fillObserver(u, 0);
        rules.fillObserver(v, 1);
        boolean isFar = rules.fillSourceOnce(sourceU, sourceV);
        double[] place = new double[6];
        // The sums over v, as [kernel][direction][polynomial in v][source's polynomial].
        double[][][][] partial = new double[blocks.length][][][];
        Arrays.setAll(partial, k -> new double[k < scalars ? 1 : 2][v.order + 1][blocks[k][0].length]);
        for (int i = 0; i < u.count; i++) {
            for (int j = 0; j < v.count; j++) {
                observer.locate(u.u[i], v.u[j], place);
                if (!isFar) {
                    Foot foot = isSelf
                            ? Foot.at(source.shape(), u.position[i], v.position[j], place[0], place[1])
                            : Foot.of(source.shape(), place[0], place[1]);
                    rules.fillSource(sourceU, sourceV, foot, isSelf || foot.distance() < 1e-9 * foot.rateS());
                }
                findPotentials(place[0], place[1]);
                test(partial, place, v, j);
            }
            finishRow(partial, u, i);
        }
        return blocks;
    }

    private void findPotentials(double x, double z) {
        potentials.clear();
        if (row[0].length < sourceV.count) {
            row = new double[row.length][sourceV.u.length];
        }
        for (int i = 0; i < sourceU.count; i++) {
            potentials.startRow(sourceU, i, sourceV);
            evaluateRow(x, z);
            for (int k = 0; k < scalars; k++) {
                potentials.addScalar(k, row[k], sourceU, i, sourceV);
            }
            for (int k = 0; k < 2 * vectors; k++) {
                potentials.addVector(k / 2, k % 2, row[scalars + k / 2], sourceU, i, sourceV);
            }
        }
    }

    private void evaluateRow(double x, double z) {
        for (int j = 0; j < sourceV.count; j++) {
            double dx = potentials.x[j] - x;
            double dz = potentials.z[j] - z;
            kernels.evaluate(observer.stratum(), source.stratum(), Math.sqrt(dx * dx + dz * dz), kernelsHere);
            for (int k = 0; k < row.length; k++) {
                row[k][j] = kernelsHere[k];
            }
        }
    }

    private void test(double[][][][] partial, double[] place, Rule v, int point) {
        for (int k = 0; k < scalars; k++) {
            spread(partial[k][0], v.legendre, point, 1, potentials.scalar[k]);
        }
        for (int k = 0; k < vectors; k++) {
            for (int axis = 0; axis < 2; axis++) {
                spread(partial[scalars + k][0], v.legendre, point, place[2 + axis], potentials.vector[k][axis]);
                spread(partial[scalars + k][1], v.flux, point, place[4 + axis], potentials.vector[k][axis]);
            }
        }
    }

    private static void spread(double[][] sums, double[][] polynomials, int point, double factor, double[] values) {
        for (int j = 0; j < polynomials.length && factor != 0; j++) {
            addMultiple(sums[j], factor * polynomials[j][point], values);
        }
    }

    private void finishRow(double[][][][] partial, Rule u, int point) {
        for (int k = 0; k < blocks.length; k++) {
            for (int direction = 0; direction < partial[k].length; direction++) {
                double[][] inU = k >= scalars && direction == 0 ? u.flux : u.legendre;
                for (int j = 0; j < tested.alongV() + direction; j++) {
                    for (int i = 0; i < inU.length; i++) {
                        int index = k < scalars ? tested.charge(i, j) : tested.current(direction, i, j);
                        addMultiple(blocks[k][index], inU[i][point], partial[k][direction][j]);
                    }
                    Arrays.fill(partial[k][direction][j], 0);
                }
            }
        }
    }

    private static void addMultiple(double[] sums, double factor, double[] values) {
        for (int i = 0; i < values.length; i++) {
            sums[i] += factor * values[i];
        }
    }
}
