package org.wavewright.solver.tube.internal.drawing;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.DrawingTool;
import org.wavewright.diagram.Presenter;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.diagram.targets.Target;
import org.wavewright.diagram.targets.TargetAdvisor;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.Structure;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.support.Labels;
import org.wavewright.model.tube.SlowWaveAmplifier;
import org.wavewright.model.tube.TravellingWaveTube;
import org.wavewright.model.tube.TubePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.solver.tube.internal.design.AmplifierInput;
import org.wavewright.solver.tube.internal.design.TubeInput;

/** Draws tubes and masers, and offers synchronism as a target on the drawings of a tube's circuit. */
public final class AmplifierPresenter implements Presenter, TargetAdvisor {
    @Override
    public EClass structureType() {
        return Literals.SLOW_WAVE_AMPLIFIER;
    }

    @Override
    public List<Drawing> draw(Structure structure, Values values) {
        var amplifier = (SlowWaveAmplifier) structure;
        Optional<SolidShapes> cell = AmplifierInput.cell(amplifier, values);
        Drawing plan = new PlanView(amplifier, cell, values).drawing();
        return amplifier instanceof TravellingWaveTube tube
                ? List.of(plan, new SectionView(TubeInput.beam(tube, values), cell, values).drawing())
                : List.of(plan);
    }

    @Override
    public List<URL> templates() {
        return Template.filesOf(this, List.of("sheet_beam_tube", "round_beam_tube", "comb_maser"));
    }

    @Override
    public List<DrawingTool> tools(Structure structure) {
        return structure instanceof TravellingWaveTube tube ? TubeTools.of(tube) : List.of();
    }

    @Override
    public List<Target> targets(Structure drawn, DimensionLine.Binding dimension, Values values) {
        var targets = new ArrayList<Target>();
        for (Structure structure : values.design().getStructures()) {
            if (structure instanceof TravellingWaveTube tube && tube.getCircuit() == drawn) {
                Analysis analysis = analysisOf(tube, values.design());
                String name = "'" + Labels.nameOf(tube) + "'";
                targets.add(new Target("synchronism in tube " + name, analysis, "synchronism", "1"));
                targets.add(new Target(
                        "synchronism at the best voltage of tube " + name,
                        analysis,
                        "best_voltage_v",
                        values.expression(TubeInput.beam(tube, values), Literals.BEAM__VOLTAGE)));
            }
        }
        return targets;
    }

    private static Analysis analysisOf(TravellingWaveTube tube, Design design) {
        for (Analysis analysis : design.getAnalyses()) {
            if (analysis.getStructure() == tube) {
                return analysis;
            }
        }
        Analysis analysis = WaveFactory.eINSTANCE.createAnalysis();
        analysis.setName("synchronism");
        analysis.setStructure(tube);
        return analysis;
    }
}
