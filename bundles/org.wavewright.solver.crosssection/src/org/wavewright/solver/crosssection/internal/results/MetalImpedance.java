package org.wavewright.solver.crosssection.internal.results;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.core.product.LineParameters;
import org.wavewright.solver.crosssection.internal.solve.Whitening;

/**
 * The resistance and internal reactance of the metal at any frequency, in ohm/m: W diag(factors) Wᵀ.
 *
 * <p>One conductor has Rdc x coth x, with x = (1 + j) Rskin / Rdc, as a plane conductor of finite thickness has (S.
 * Ramo, J. R. Whinnery and T. Van Duzer, Fields and Waves in Communication Electronics, chapter 3). That is causal and
 * passive, and exact both at direct current and under the full skin effect. For a bar it only interpolates between the
 * two. Several conductors have the same in each pattern of currents that makes both matrices diagonal. The planes are
 * infinitely thick, so the return has no resistance at direct current.
 */
public final class MetalImpedance {
    private static final double NEGLIGIBLE = 1e-3;

    private final RealMatrix shapes;
    /** For each pattern, Rskin at 1 Hz over Rdc. */
    private final double[] ratios;

    /** An undefined resistance counts as none. */
    public MetalImpedance(LineParameters line) {
        int count = line.signals().size();
        RealMatrix skin = line.resistance(1).orElseGet(() -> MatrixUtils.createRealMatrix(count, count));
        if (skin.getNorm() == 0) {
            shapes = skin;
            ratios = new double[count];
            return;
        }
        // A perfect conductor over a lossy ground has the skin effect at every frequency.
        RealMatrix direct = MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(line.metalLoss().orElseThrow().directResistances())
                        .map(resistance -> resistance > 0 ? resistance : NEGLIGIBLE * skin.getNorm())
                        .toArray());
        var whitening = new Whitening(direct);
        RealMatrix relative = whitening.apply(skin);
        double scale = relative.getNorm();
        var eigen = new EigenDecomposition(relative.scalarMultiply(1 / scale));
        ratios = Arrays.stream(eigen.getRealEigenvalues())
                .map(value -> scale * value)
                .toArray();
        shapes = MatrixUtils.createRealMatrix(count, count);
        for (int k = 0; k < ratios.length; k++) {
            shapes.setColumnVector(k, direct.operate(whitening.restore(eigen.getEigenvector(k))));
        }
    }

    /** Returns W, with a row for each conductor and a column for each factor; zero for a perfect metal. */
    public RealMatrix shapes() {
        return shapes.copy();
    }

    /** Returns the factors at a frequency in hertz, which may be zero. */
    public Complex[] factors(double frequency) {
        var factors = new Complex[ratios.length];
        for (int k = 0; k < ratios.length; k++) {
            double depths = ratios[k] * Math.sqrt(frequency);
            var x = new Complex(depths, depths);
            factors[k] = depths == 0 ? Complex.ONE : x.divide(x.tanh());
        }
        return factors;
    }
}
