package org.wavewright.solver.meander.internal.result;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.core.translation.LineResults;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.line.SubstrateDispersion;
import org.wavewright.solver.meander.internal.capacitance.CapacitanceCurve;
import org.wavewright.solver.meander.internal.capacitance.StripArray;
import org.wavewright.solver.meander.internal.wave.Meander;

/** What the quasi-TEM model of a meander line leaves out, and from which frequency that matters. */
public final class ModelLimits {
    private ModelLimits() {}

    public static List<String> omissions(Meander meander) {
        List<String> omissions = new ArrayList<>();
        if (meander.array().substrate().permittivity() > 1) {
            omissions.add("dispersion of the strips on their substrate");
        }
        omissions.add(
                meander.endAllowance() == 0
                        ? "the links and corners"
                        : "the links and corners, beyond the end allowance");
        omissions.addAll(List.of("loss", "the thickness of the metal", "radiation"));
        return omissions;
    }

    /** @param highest the highest frequency of a result, in hertz */
    public static List<String> warnings(
            StripArray array, CapacitanceCurve capacitance, double highest, double errorEstimate) {
        // A wave mixes the phases φ and π - φ, so the middle stands for both. Its field falls as exp(-φ y / p).
        double middle = Math.PI / 2;
        var substrate = new SubstrateDispersion(
                Math.min(array.substrateHeight(), array.pitch() / middle),
                array.width(),
                array.substrate().permittivity(),
                1,
                capacitance.at(middle).effectivePermittivity());
        List<String> warnings = new ArrayList<>(LineResults.warnings(substrate, highest, errorEstimate));
        double limit = SPEED_OF_LIGHT
                / (4 * Math.sqrt(array.substrate().permittivity()) * Math.max(array.width(), array.substrateHeight()));
        if (highest > limit) {
            warnings.add(
                    "above " + Notation.format(limit, "Hz", 3)
                            + " the strip width or the substrate exceeds a quarter wavelength, and the quasi-TEM model does not hold");
        }
        return warnings;
    }
}
