package org.wavewright.solver.rod.internal.dispersion;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.physics.material.GyrotropicTensor;
import org.wavewright.physics.material.MaterialTensors;

/**
 * The waves of an anisotropic layer. (Ez, hz) is an eigenvector, and -y&sup2; the eigenvalue, of the matrix
 *
 * <pre>
 * A = ez (m+ m- / m - n^2 / e)     B = -j n mz tau
 * C = +j n ez tau                  D = mz (e+ e- / e - n^2 / m)
 * </pre>
 *
 * <p>where e and m are the diagonal elements of the permittivity and permeability, and tau is the sum of their
 * gyrations, each divided by its diagonal. The eigenvectors are scaled so that they pass smoothly into the TM and TE
 * waves as the bias vanishes.
 */
final class GyrotropicEquation implements WaveEquation {
    private static final Complex ZERO = new Complex(0);
    private static final Complex ONE = new Complex(1);
    private static final double SMALL_DETUNING = 1e-6;
    private static final double SMALL_INDEPENDENCE = 1e-3;

    private final GyrotropicTensor epsilon;
    private final GyrotropicTensor mu;
    private final Complex constantA;
    private final Complex slopeA;
    private final Complex constantD;
    private final Complex slopeD;
    private final Complex slopeB;
    private final Complex slopeC;
    private final Complex contrastPlus;
    private final Complex contrastMinus;
    private final Complex anisotropy;
    private final boolean coupled;

    GyrotropicEquation(MaterialTensors medium) {
        epsilon = medium.permittivity();
        mu = medium.permeability();
        Complex tau = mu.gyration().divide(mu.diagonal()).add(epsilon.gyration().divide(epsilon.diagonal()));
        coupled = tau.abs() > 1e-100;
        slopeA = epsilon.axial().divide(epsilon.diagonal());
        slopeD = mu.axial().divide(mu.diagonal());
        constantA = epsilon.axial().multiply(effective(mu)).subtract(slopeA);
        constantD = mu.axial().multiply(effective(epsilon)).subtract(slopeD);
        slopeB = mu.axial().multiply(tau).negate();
        slopeC = epsilon.axial().multiply(tau);
        contrastPlus = epsilon.plus().multiply(mu.plus()).subtract(1);
        contrastMinus = epsilon.minus().multiply(mu.minus()).subtract(1);
        anisotropy = slopeA.multiply(slopeD);
    }

    private static Complex effective(GyrotropicTensor tensor) {
        return tensor.plus().multiply(tensor.minus()).divide(tensor.diagonal());
    }

    @Override
    public LayerWaves solve(Complex index, Complex decaySquared) {
        Complex coupling = new Complex(-index.getImaginary(), index.getReal());
        Complex a = constantA.subtract(slopeA.multiply(decaySquared));
        Complex d = constantD.subtract(slopeD.multiply(decaySquared));
        Complex b = slopeB.multiply(coupling);
        Complex c = slopeC.multiply(coupling);
        Complex product = b.multiply(c);
        Complex mixing = coupled ? mixing(a.subtract(d).divide(2), product) : ZERO;
        Complex shift = product.multiply(mixing);
        Complex plus = nonZero(contrastPlus.subtract(decaySquared));
        Complex minus = nonZero(contrastMinus.subtract(decaySquared));

        // The smaller eigenvalue comes from the determinant, which factorises and so does not cancel.
        Complex determinant = anisotropy.multiply(plus).multiply(minus);
        Complex first = a.add(shift);
        Complex second = d.subtract(shift);
        if (size(first) >= size(second)) {
            second = determinant.divide(nonZero(first));
        } else {
            first = determinant.divide(second);
        }
        PartialWave one = wave(nonZero(first), ONE, c.multiply(mixing), coupling, plus, minus);
        PartialWave other = wave(second, b.multiply(mixing).negate(), ONE, coupling, plus, minus);
        Complex independence = shift.multiply(mixing).add(1);
        boolean nearlySingular = Math.min(size(plus), size(minus)) < SMALL_DETUNING * size(decaySquared)
                || size(independence) < SMALL_INDEPENDENCE;
        return new LayerWaves(
                List.of(one, other, one.decaying(), other.decaying()), plus, minus, independence, nearlySingular);
    }

    private static Complex mixing(Complex halfGap, Complex product) {
        Complex root = halfGap.multiply(halfGap).add(product).sqrt();
        boolean aligned = halfGap.getReal() * root.getReal() + halfGap.getImaginary() * root.getImaginary() >= 0;
        return (aligned ? halfGap.add(root) : halfGap.subtract(root)).reciprocal();
    }

    private PartialWave wave(
            Complex eigenvalue, Complex ez, Complex hz, Complex coupling, Complex plus, Complex minus) {
        Complex decay = eigenvalue.negate().sqrt();
        Complex above = decay.divide(plus).negate();
        Complex below = decay.divide(minus);
        Complex electric = coupling.multiply(ez);
        Complex magnetic = coupling.multiply(hz);
        return new PartialWave(
                decay,
                true,
                new WaveField(
                        ez,
                        hz,
                        mu.plus().multiply(hz).add(electric).multiply(above),
                        mu.minus().multiply(hz).subtract(electric).multiply(below),
                        magnetic.subtract(epsilon.plus().multiply(ez)).multiply(above),
                        magnetic.add(epsilon.minus().multiply(ez))
                                .multiply(below)
                                .negate()));
    }

    private static Complex nonZero(Complex value) {
        return size(value) == 0 ? new Complex(1e-30) : value;
    }

    private static double size(Complex value) {
        return Math.abs(value.getReal()) + Math.abs(value.getImaginary());
    }
}
