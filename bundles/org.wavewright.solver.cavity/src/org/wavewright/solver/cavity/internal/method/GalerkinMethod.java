package org.wavewright.solver.cavity.internal.method;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.product.GuideResonances;
import org.wavewright.core.product.Products;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.Analysis;
import org.wavewright.model.FinLineCavity;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.input.Cavities;
import org.wavewright.solver.cavity.internal.input.Request;
import org.wavewright.solver.cavity.internal.output.ModeTables;
import org.wavewright.solver.cavity.internal.resonance.Wanted;

/** The resonances of a shorted fin line, from the spectral-domain solution of its cross-section. */
public final class GalerkinMethod extends CavityMethod {
    private static final double BAND_GROWTH = 1.25;

    @Override
    public EClass structureType() {
        return Literals.FIN_LINE_CAVITY;
    }

    @Override
    public String method() {
        return "galerkin";
    }

    @Override
    public String title() {
        return "Spectral-domain modes of the shorted line";
    }

    @Override
    public String source() {
        return "the fin line's spectral-domain method, for the cavities of " + HOEFER_AND_ROS;
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        var model = values.target(analysis, Literals.ANALYSIS__STRUCTURE, FinLineCavity.class);
        FinLineSection section = Cavities.section(model, values);
        double length = Cavities.length(model, values);
        Request request = Request.of(analysis, values);
        List<String> omissions = ModeTables.omissions(Cavity.of(section.shorted(length)));
        return monitor -> report(solve(section, length, request, monitor), request.wanted(), section.substrate())
                .omissions(omissions)
                .build();
    }

    private static GuideResonances solve(
            FinLineSection section, double length, Request request, IProgressMonitor monitor) {
        var guide = Products.guideResonances(section.shapes(Metal.PERFECT, 0), "spectral-domain");
        Wanted wanted = request.wanted();
        SubMonitor progress = SubMonitor.convert(monitor);
        double longest = Math.max(length, Math.max(section.width(), section.height()));
        double top = PhysicalConstants.SPEED_OF_LIGHT / (longest * Math.sqrt(section.densest()));
        double ceiling = wanted.count() == 0 ? wanted.highestFrequency() : Double.POSITIVE_INFINITY;
        // The band grows by steps, so that a mistaken highest frequency is refused before it costs much.
        while (true) {
            GuideResonances found = guide.solve(
                    new GuideResonances.Request(length, Math.min(top, ceiling)),
                    request.tolerance(),
                    progress.setWorkRemaining(4).split(1));
            ModeTables.requireFew(found.resonances().size(), wanted);
            if (wanted.count() == 0 ? top >= ceiling : found.resonances().size() >= wanted.count()) {
                return found;
            }
            top *= BAND_GROWTH;
        }
    }

    private static Result.Builder report(GuideResonances found, Wanted wanted, IsotropicDielectric substrate) {
        Table.Builder table = ModeTables.start(
                Column.integer("half_waves", "Half-waves along z"), Column.text("family", "Family of the guide mode"));
        int rank = 1;
        for (var mode : wanted.among(found.resonances(), GuideResonances.Resonance::frequency)) {
            table.row(rank++, mode.frequency(), mode.halfWaves(), mode.family());
        }
        ErrorEstimate estimate = ModeTables.withoutLoss(
                found.error().relative().orElseThrow(), substrate, found.error().basis());
        return ModeTables.result(table.build(), wanted, estimate, "Galerkin");
    }
}
