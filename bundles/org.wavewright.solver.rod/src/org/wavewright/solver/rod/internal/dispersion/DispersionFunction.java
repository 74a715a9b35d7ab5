package org.wavewright.solver.rod.internal.dispersion;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.roots.LogAnalytic;
import org.wavewright.physics.material.MaterialTensors;
import org.wavewright.solver.rod.internal.dispersion.RodSection.Shell;

/**
 * The function of U = ln w whose zeros are the modes of one azimuthal index. It is the determinant of Plonis et al.
 * (Acta Phys. Pol. A 129, 414, 2016) for any number of layers, cleared of the zeros, poles and branch cuts that come
 * from the choice of partial waves. It is analytic for |Im U| &lt; &pi;/2, so its zeros can be counted.
 */
public final class DispersionFunction implements LogAnalytic {
    private static final double DETOUR_RADIUS = 1e-4;
    private static final double LOG_DECAY_AT_CUTOFF = Math.log(1e-12);

    private final RodSection section;
    private final int order;
    private final List<WaveEquation> equations;
    private final WaveEquation air;
    private final double phasePerDecay;

    /** Prepares the function for a section without singular media. A negative index is the mirror image of a positive. */
    public DispersionFunction(RodSection section, int azimuthalIndex) {
        this.section = section;
        order = Math.abs(azimuthalIndex);
        equations = section.shells().stream()
                .map(shell -> azimuthalIndex < 0 ? TensorTraits.mirrored(shell.medium()) : shell.medium())
                .map(medium -> WaveEquation.of(medium, Math.abs(azimuthalIndex)))
                .toList();
        air = WaveEquation.of(MaterialTensors.VACUUM, order);
        phasePerDecay = 2 * section.outerRadius()
                + section.shells().stream()
                        .mapToDouble(shell ->
                                (shell.outer() - shell.inner()) * TensorTraits.transverseSlopes(shell.medium()))
                        .sum();
    }

    @Override
    public Complex log(Complex logDecay) {
        MatchedWaves waves = match(logDecay, false);
        return waves.isNearlySingular() ? meanAround(logDecay) : waves.logDispersion();
    }

    /** At large w each partial wave adds a phase in proportion to w and to the thickness of its layer. */
    @Override
    public double safeStep(Complex logDecay) {
        return Math.PI / (phasePerDecay * Math.exp(logDecay.getReal()));
    }

    /** Returns the logarithm of a function that is zero when the frequency is a cutoff of a lossless rod. */
    public Complex logAtCutoff() {
        return match(new Complex(LOG_DECAY_AT_CUTOFF), order <= 1).logDispersion();
    }

    /** The singularity is removable, and an analytic function equals its mean on a circle. */
    private Complex meanAround(Complex logDecay) {
        Complex offset = new Complex(DETOUR_RADIUS, DETOUR_RADIUS);
        Complex reference = match(logDecay.add(offset), false).logDispersion();
        Complex sum = new Complex(1);
        for (int quarter = 1; quarter < 4; quarter++) {
            offset = new Complex(-offset.getImaginary(), offset.getReal());
            Complex log = match(logDecay.add(offset), false).logDispersion();
            sum = sum.add(log.subtract(reference).exp());
        }
        return sum.divide(4).log().add(reference);
    }

    MatchedWaves match(Complex logDecay, boolean atCutoff) {
        Complex decaySquared = logDecay.multiply(2).exp();
        Complex index = decaySquared.add(1).sqrt();
        List<Shell> shells = section.shells();
        MatchedWaves waves = new MatchedWaves(order, shells.size());
        waves.addCore(shells.get(0), equations.get(0).solve(index, decaySquared));
        for (int n = 1; n < shells.size(); n++) {
            waves.addLayer(n, shells.get(n), equations.get(n).solve(index, decaySquared));
        }
        if (atCutoff) {
            waves.addAirAtCutoff();
        } else {
            waves.addAir(section.outerRadius(), air.solve(index, decaySquared), index);
        }
        return waves;
    }
}
