package org.wavewright.solver.tube.internal.design;

import java.util.Optional;
import org.wavewright.core.block.Sweeps;
import org.wavewright.core.product.BeamSection;
import org.wavewright.core.product.Products;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.Analysis;
import org.wavewright.model.Structure;
import org.wavewright.model.Sweep;
import org.wavewright.model.WavePackage;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.tube.SlowWaveAmplifier;
import org.wavewright.model.tube.TubePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Shapes;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.solver.tube.internal.band.BandSampler;

/** Reads what tubes and masers share. */
public final class AmplifierInput {
    private static final double USUAL_TOLERANCE = 1e-3;
    private static final int MOST_FREQUENCIES = 20_000;

    private AmplifierInput() {}

    public static Structure circuit(SlowWaveAmplifier amplifier, Values values) {
        Structure circuit = values.target(amplifier, Literals.SLOW_WAVE_AMPLIFIER__CIRCUIT, Structure.class);
        if (circuit instanceof SlowWaveAmplifier) {
            throw DesignException.at(
                    amplifier,
                    Literals.SLOW_WAVE_AMPLIFIER__CIRCUIT,
                    "the circuit must be a periodic structure, such as a meander line, but is " + Labels.of(circuit));
        }
        return circuit;
    }

    /** One period of the circuit, if it has shapes. An add-on's has none, nor has a line that is given by its impedances. */
    public static Optional<SolidShapes> cell(SlowWaveAmplifier amplifier, Values values) {
        Structure circuit = circuit(amplifier, values);
        try {
            return StructureShapes.cellOf(circuit, values).map(Shapes::toSolids);
        } catch (DesignException hasNone) {
            return Optional.empty();
        }
    }

    static BandSampler sampler(Analysis analysis, Optional<BeamSection> beam, int order, Values values) {
        SlowWaveAmplifier amplifier =
                values.target(analysis, WavePackage.Literals.ANALYSIS__STRUCTURE, SlowWaveAmplifier.class);
        Structure circuit = circuit(amplifier, values);
        String method = values.expression(amplifier, Literals.SLOW_WAVE_AMPLIFIER__CIRCUIT_METHOD);
        return new BandSampler(
                Products.dispersion(circuit, method, values),
                Labels.of(circuit),
                values.count(amplifier, Literals.SLOW_WAVE_AMPLIFIER__BRANCH),
                beam,
                order,
                values.find(analysis, WavePackage.Literals.ANALYSIS__TOLERANCE).orElse(USUAL_TOLERANCE));
    }

    /** Those of the sweep in hertz, or none. */
    static double[] frequencies(Analysis analysis, Values values) {
        Sweep sweep = analysis.getSweep();
        if (sweep == null) {
            return new double[0];
        }
        double[] frequencies = Sweeps.frequencies(sweep, values);
        if (frequencies.length > MOST_FREQUENCIES) {
            throw DesignException.at(
                    sweep,
                    null,
                    "it has " + frequencies.length + " frequencies; at most " + MOST_FREQUENCIES + " are solved");
        }
        return frequencies;
    }
}
