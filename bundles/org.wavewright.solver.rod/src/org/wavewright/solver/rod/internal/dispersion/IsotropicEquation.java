package org.wavewright.solver.rod.internal.dispersion;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.physics.material.MaterialTensors;

/**
 * The waves of an isotropic layer. As n&sup2; nears &epsilon;&mu;, the pure TM and TE waves of m &gt; 0 become parallel,
 * and in air that is so for every weakly guided mode. So the TM wave takes as much of the TE wave as cancels its largest
 * component exactly, which leaves the determinant as it is.
 */
final class IsotropicEquation implements WaveEquation {
    private static final Complex ZERO = new Complex(0);
    private static final Complex ONE = new Complex(1);
    private static final Complex NEARLY_ZERO = new Complex(1e-30);

    private final Complex permittivity;
    private final Complex permeability;
    private final Complex inversePermeability;
    private final Complex contrast;
    private final boolean symmetric;

    IsotropicEquation(MaterialTensors medium, int order) {
        permittivity = medium.permittivity().axial();
        permeability = medium.permeability().axial();
        inversePermeability = permeability.reciprocal();
        contrast = permittivity.multiply(permeability).subtract(1);
        symmetric = order == 0;
    }

    @Override
    public LayerWaves solve(Complex index, Complex decaySquared) {
        Complex detuning = contrast.subtract(decaySquared);
        if (detuning.getReal() == 0 && detuning.getImaginary() == 0) {
            detuning = NEARLY_ZERO;
        }
        Complex decay = detuning.negate().sqrt();
        Complex inverse = decay.reciprocal();
        Complex coupling = new Complex(-index.getImaginary(), index.getReal());
        Complex cross = coupling.multiply(inverse);
        Complex magnetic = permeability.multiply(inverse);
        Complex electric = permittivity.multiply(inverse);
        PartialWave te =
                new PartialWave(decay, true, new WaveField(ZERO, ONE, magnetic, magnetic.negate(), cross, cross));
        List<PartialWave> waves;
        if (symmetric) {
            PartialWave tm =
                    new PartialWave(decay, true, new WaveField(ONE, ZERO, cross, cross, electric.negate(), electric));
            waves = List.of(tm, te, tm.decaying(), te.decaying());
        } else {
            Complex share = coupling.multiply(inversePermeability);
            Complex large = share.multiply(cross).subtract(electric);
            Complex small = decay.multiply(inversePermeability);
            WaveField regular = new WaveField(ONE, share, cross.multiply(2), ZERO, large, small.negate());
            WaveField decaying = new WaveField(ONE, share.negate(), ZERO, cross.multiply(-2), small.negate(), large);
            waves = List.of(
                    new PartialWave(decay, true, regular), te, new PartialWave(decay, false, decaying), te.decaying());
        }
        return new LayerWaves(waves, detuning, detuning, ONE, false);
    }
}
