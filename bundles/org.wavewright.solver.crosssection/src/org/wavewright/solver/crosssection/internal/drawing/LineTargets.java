package org.wavewright.solver.crosssection.internal.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.diagram.targets.Readout;
import org.wavewright.diagram.targets.Target;
import org.wavewright.model.Analysis;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionSettings;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.solver.crosssection.internal.design.CrossSectionShapes;
import org.wavewright.solver.crosssection.internal.solve.SectionSolver;

/** The impedances that lines are usually made to, by the static solver, which answers in milliseconds. */
final class LineTargets {
    private static final List<String> FIGURES =
            List.of("impedance_ohm", "differential_impedance_ohm", "eps_eff", "common_impedance_ohm");

    private LineTargets() {}

    static List<Target> of(CrossSection section, Values values) {
        Analysis analysis = staticAnalysis(section);
        int signals = ((SectionShapes) new CrossSectionShapes().shapes(section, values))
                .signals()
                .size();
        if (signals == 1) {
            return ohms(analysis, "impedance_ohm", "", 50, 75);
        }
        return signals == 2 ? ohms(analysis, "differential_impedance_ohm", " differential", 100, 90, 85) : List.of();
    }

    static Readout readout(CrossSection section) {
        return new Readout(staticAnalysis(section), FIGURES);
    }

    private static List<Target> ohms(Analysis analysis, String figure, String kind, int... impedances) {
        return IntStream.of(impedances)
                .mapToObj(ohms -> new Target(ohms + " Ω" + kind, analysis, figure, ohms + " ohm"))
                .toList();
    }

    private static Analysis staticAnalysis(CrossSection section) {
        CrossSectionSettings settings = WaveFactory.eINSTANCE.createCrossSectionSettings();
        settings.setPictures("0");
        Analysis analysis = WaveFactory.eINSTANCE.createAnalysis();
        analysis.setName("quasi-static");
        analysis.setDescription("Quasi-static figures, without dispersion or the inductance inside the metal");
        analysis.setStructure(section);
        analysis.setMethod(SectionSolver.METHOD);
        analysis.setSettings(settings);
        return analysis;
    }
}
