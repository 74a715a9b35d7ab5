package org.wavewright.solver.tube.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.core.product.BeamSection;
import org.wavewright.model.Analysis;
import org.wavewright.model.WavePackage;
import org.wavewright.model.tube.TravellingWaveTube;
import org.wavewright.model.tube.TubePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.solver.tube.internal.band.BandSampler;
import org.wavewright.solver.tube.internal.pierce.Tube;
import org.wavewright.solver.tube.internal.result.TubeRun;

/** The small-signal gain of a travelling-wave tube, on any circuit that gives its dispersion. */
public final class TubeSolver implements Solver {
    @Override
    public EClass structureType() {
        return Literals.TRAVELLING_WAVE_TUBE;
    }

    @Override
    public String method() {
        return "pierce";
    }

    @Override
    public String title() {
        return "Small-signal gain of three waves, and the start of backward-wave oscillation";
    }

    @Override
    public String source() {
        return "J. R. Pierce, Traveling-Wave Tubes (1950); H. R. Johnson, Proc. IRE 43 (1955)";
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        TravellingWaveTube model =
                values.target(analysis, WavePackage.Literals.ANALYSIS__STRUCTURE, TravellingWaveTube.class);
        BeamSection section = TubeInput.section(TubeInput.beam(model, values), values);
        BandSampler sampler = AmplifierInput.sampler(
                analysis, Optional.of(section), values.count(model, Literals.TRAVELLING_WAVE_TUBE__HARMONIC), values);
        var warnings = new ArrayList<String>();
        Tube tube = TubeInput.read(model, values, warnings);
        return new TubeRun(
                tube,
                sampler,
                values.get(model, Literals.SLOW_WAVE_AMPLIFIER__FREQUENCY),
                AmplifierInput.frequencies(analysis, values),
                values.find(model, Literals.TRAVELLING_WAVE_TUBE__INPUT_POWER),
                List.copyOf(warnings));
    }
}
