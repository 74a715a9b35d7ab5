package org.wavewright.solver.section.internal.modes;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.product.SampledField;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.numerics.sparse.ComplexVector;
import org.wavewright.solver.section.internal.element.Probe;

/** The peak field of a wave that carries 1 W, with perfect metal. */
public final class ModeField {
    private final Probe probe;
    private final ComplexVector e;
    private final ComplexVector u;
    private final ComplexVector phi;
    private final Complex gamma;
    private final Complex magnetic;

    /**
     * @param frequency in hertz, above zero and above the wave's cutoff
     * @param wave of any size and phase
     */
    public ModeField(Model model, double frequency, Wave wave) {
        Complex index = wave.value().sqrt();
        // The root of the unconjugated power also turns the transverse field real.
        Complex power = model.at(frequency).b(wave).multiply(index).divide(2 * PhysicalConstants.ETA_0);
        Wave unit = wave.times(power.sqrt().reciprocal());
        probe = new Probe(model.space());
        e = unit.e();
        u = unit.u();
        phi = unit.phi();
        gamma = index.multiply(new Complex(0, Model.wavenumber(frequency)));
        magnetic = new Complex(0, 2 * Math.PI * frequency * PhysicalConstants.MU_0);
    }

    /** The x, y and z components in V/m or A/m; none in metal, or where the field was not solved. */
    public Optional<List<Complex>> at(SampledField.Kind kind, double x, double y) {
        return probe.locate(x, y).map(place -> {
            if (kind == SampledField.Kind.ELECTRIC) {
                Probe.Value value = probe.at(place, e);
                return List.of(
                        value.x(), value.y(), probe.at(place, phi).scalar().multiply(gamma));
            }
            Probe.Value value = probe.at(place, u);
            Complex admittance = gamma.divide(magnetic);
            return List.of(
                    value.y().multiply(admittance).negate(),
                    value.x().multiply(admittance),
                    value.curl().divide(magnetic).negate());
        });
    }

    /** γ in 1/m. */
    public Complex gamma() {
        return gamma;
    }
}
