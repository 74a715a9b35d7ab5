package org.wavewright.solver.crosssection.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.product.Products;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.translation.LineAnalyses;
import org.wavewright.core.translation.MaterialUse;
import org.wavewright.model.Analysis;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionSettings;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.solver.crosssection.internal.design.SectionParts;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.solve.Discretisation;
import org.wavewright.solver.crosssection.internal.solve.SectionSolver;

/** Solves the cross-sections of a design. */
public final class BoundaryElementSolver implements Solver, MaterialUse {
    private static final int USUAL_PICTURES = 2;
    private static final int MOST_LOSS_ROWS = 1_000_000;

    @Override
    public EClass structureType() {
        return Literals.CROSS_SECTION;
    }

    @Override
    public Set<Effect> effects() {
        return Set.of(Effect.ANISOTROPY);
    }

    @Override
    public String method() {
        return SectionSolver.METHOD;
    }

    @Override
    public String title() {
        return "Quasi-TEM boundary elements on graded panels";
    }

    @Override
    public String source() {
        return "J. Shell, Equivalent circuit model of traveling-wave maser slow-wave structures (1991)";
    }

    @Override
    public Optional<EClass> settingsType() {
        return Optional.of(Literals.CROSS_SECTION_SETTINGS);
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        CrossSection section = values.target(analysis, Literals.ANALYSIS__STRUCTURE, CrossSection.class);
        SectionParts parts = SectionParts.read(section, values);
        if (parts.shapes().signals().isEmpty()
                && (section.getWidth() != null || !section.getParts().isEmpty())) {
            // The structure is sound, and may serve as a block.
            throw DesignException.at(
                    analysis,
                    Literals.ANALYSIS__METHOD,
                    Labels.of(section)
                            + " has no signal conductor; solve a hollow or dielectric guide with the method full-wave");
        }
        SectionGeometry geometry = parts.geometry();
        double[] frequencies = LineAnalyses.frequencies(analysis, values);
        if ((long) frequencies.length * geometry.signals().size() > MOST_LOSS_ROWS) {
            throw DesignException.at(
                    analysis, Literals.ANALYSIS__SWEEP, "frequencies times modes must not exceed " + MOST_LOSS_ROWS);
        }
        int pictures = analysis.getSettings() instanceof CrossSectionSettings settings
                ? values.count(settings, Literals.CROSS_SECTION_SETTINGS__PICTURES)
                : USUAL_PICTURES;
        return new Work(geometry, LineAnalyses.tolerance(analysis, values), frequencies, pictures);
    }

    private record Work(SectionGeometry geometry, double tolerance, double[] frequencies, int pictures)
            implements Computation {
        @Override
        public Result run(IProgressMonitor monitor) {
            SubMonitor progress = SubMonitor.convert(monitor, 5);
            LineParameters line = Products.line(geometry.shapes(), SectionSolver.METHOD)
                    .solve(LineParameters.Request.STATIC, tolerance, progress.split(4));
            Discretisation elements = Discretisation.of(geometry, 0);
            List<LossyMode> modes = LossyMode.of(line);
            double coupling = LossyMode.couplingError(line, modes);
            Result.Builder result = Result.builder(ErrorEstimate.of(
                            line.errorEstimate() + coupling,
                            "impedances and permittivities, from meshes of up to " + line.elements()
                                    + " panels; losses may have ten times as much"))
                    .warnings(line.warnings())
                    .omissions(Omissions.ofAnalysis(geometry, elements, line));
            if (coupling > tolerance) {
                result.warning("Dielectric loss couples the modes, which are listed with the patterns that they have"
                        + " without it. That adds " + Notation.number(100 * coupling, 2) + " % to the error estimate."
                        + " The matrices C, L, R and G, and a circuit block, are not affected.");
            }
            ModeTables.addTo(result, line, modes);
            ImpedanceFigures.addTo(result, line, modes);
            FieldMaps.of(geometry, elements, line, pictures, progress.split(1)).forEach(result::plot);
            Attenuation.addTo(result, geometry, line, modes, frequencies);
            return result.build();
        }

        @Override
        public boolean isQuick() {
            return Discretisation.of(geometry, 0).runTime(tolerance).isQuick();
        }

        @Override
        public Optional<String> costNotice() {
            return Discretisation.of(geometry, 0).runTime(tolerance).notice();
        }
    }
}
