package org.wavewright.solver.cavity.internal.method;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.Analysis;
import org.wavewright.model.SlabCavity;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.input.Cavities;
import org.wavewright.solver.cavity.internal.input.Request;
import org.wavewright.solver.cavity.internal.output.ModeTables;
import org.wavewright.solver.cavity.internal.resonance.Wanted;
import org.wavewright.solver.cavity.internal.slab.CentredSlab;
import org.wavewright.solver.cavity.internal.slab.SlabMode;

/** The exact resonances of a box with a centred slab. */
public final class SlabMethod extends CavityMethod {
    @Override
    public EClass structureType() {
        return Literals.SLAB_CAVITY;
    }

    @Override
    public String method() {
        return "analytic";
    }

    @Override
    public String title() {
        return "Exact LSE and LSM modes";
    }

    @Override
    public String source() {
        return HOEFER_AND_ROS;
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        CentredSlab slab =
                Cavities.slab(values.target(analysis, Literals.ANALYSIS__STRUCTURE, SlabCavity.class), values);
        Wanted wanted = Request.of(analysis, values).wanted();
        return monitor -> solve(slab, wanted);
    }

    private static Result solve(CentredSlab slab, Wanted wanted) {
        List<SlabMode> modes = wanted.count() > 0
                ? slab.lowest(wanted.count())
                : slab.lowest(Wanted.MOST_MODES + 1, wanted.highestFrequency());
        ModeTables.requireFew(modes.size(), wanted);
        Table.Builder table =
                ModeTables.start(ModeTables.QUALITY, Column.text("name", "Name"), ModeTables.QUALITY_ERROR);
        int rank = 1;
        for (SlabMode mode : modes) {
            table.row(
                    rank++,
                    mode.frequency(),
                    mode.qualityFactor(),
                    mode.name(),
                    ModeTables.errorOf(mode.qualityFactor(), mode.qualityError()));
        }
        ErrorEstimate estimate =
                ModeTables.withoutLoss(CentredSlab.ACCURACY, slab.medium(), "in frequency, from the root finder");
        return ModeTables.result(table.build(), wanted, estimate, "Exact")
                .omissions(ModeTables.omissions(Cavity.of(slab.shapes())))
                .build();
    }
}
