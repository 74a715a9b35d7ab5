package org.wavewright.solver.crosssection;

import static org.wavewright.numerics.PhysicalConstants.EPSILON_0;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.wavewright.numerics.special.BesselSequence;
import org.wavewright.physics.stack.Layer;

/**
 * A second method for one thin strip on an interface of any stack, with complex permittivities. It has no panels: the
 * charge is a Chebyshev series with the exact edge singularity, and the integrals run along the real wavenumbers.
 */
final class SpectralStrip {
    private static final int TERMS = 20;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

    private SpectralStrip() {}

    /**
     * Returns C - j G / ω, in F/m. The layers that touch the strip must be thicker than a hundredth of its width.
     *
     * @param under how many layers lie under the strip
     */
    static Complex capacitance(List<Layer> layers, boolean covered, int under, double width) {
        boolean onTop = under == layers.size();
        double half = width / 2;
        double thinnest = Math.min(
                layers.get(under - 1).thickness(),
                onTop ? half : layers.get(under).thickness());
        Complex limit = permittivity(layers.get(under - 1))
                .add(onTop ? Complex.ONE : permittivity(layers.get(under)))
                .reciprocal();
        double[][] re = new double[TERMS][TERMS];
        double[][] im = new double[TERMS][TERMS];
        double[] bessel = new double[2 * TERMS];
        double from = 0;
        for (double to = 1e-13 / half; from < Math.max(10 / thinnest, 25 / half); to += Math.min(to, 2 / half)) {
            for (int point = 0; point < RULE.getNumberOfPoints(); point++) {
                double k = (from + to + (to - from) * RULE.getPoint(point)) / 2;
                double weight = RULE.getWeight(point) * (to - from) / (2 * k);
                Complex rest =
                        admittance(layers, covered, under, k).reciprocal().subtract(limit);
                BesselSequence.fill(k * half, bessel);
                for (int m = 0; m < TERMS; m++) {
                    for (int n = 0; n < TERMS; n++) {
                        re[m][n] += weight * bessel[2 * m] * bessel[2 * n] * rest.getReal();
                        im[m][n] += weight * bessel[2 * m] * bessel[2 * n] * rest.getImaginary();
                    }
                }
                re[0][0] += weight * Math.exp(-k * half) * limit.getReal();
                im[0][0] += weight * Math.exp(-k * half) * limit.getImaginary();
            }
            from = to;
        }
        // The integral of Jm Jn / k is 1 / 2m for equal even orders, and that of (J0² - exp(-k)) / k is ln 2.
        Complex[][] matrix = new Complex[TERMS][TERMS];
        for (int m = 0; m < TERMS; m++) {
            int row = m;
            Arrays.setAll(matrix[m], n -> new Complex(re[row][n], im[row][n]));
            matrix[m][m] = matrix[m][m].add(limit.multiply(m == 0 ? Math.log(2) : 0.25 / m));
        }
        return new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(matrix))
                .getSolver()
                .getInverse()
                .getEntry(0, 0)
                .multiply(Math.PI * EPSILON_0);
    }

    /** Returns the charge over k times the potential, in the plane of the strip. */
    private static Complex admittance(List<Layer> layers, boolean covered, int under, double k) {
        Complex down = Complex.ZERO;
        for (Layer layer : layers.subList(0, under)) {
            down = impedanceThrough(layer, down, k);
        }
        Complex up = covered ? Complex.ZERO : Complex.ONE;
        for (int i = layers.size() - 1; i >= under; i--) {
            up = impedanceThrough(layers.get(i), up, k);
        }
        return down.reciprocal().add(up.reciprocal());
    }

    private static Complex impedanceThrough(Layer layer, Complex load, double k) {
        double tanh = Math.tanh(k * layer.thickness());
        Complex own = permittivity(layer);
        return load.add(own.reciprocal().multiply(tanh))
                .divide(load.multiply(own).multiply(tanh).add(1));
    }

    private static Complex permittivity(Layer layer) {
        return new Complex(1, -layer.dielectric().lossTangent())
                .multiply(layer.dielectric().permittivity());
    }
}
