package org.wavewright.solver.section.internal.adapter;

import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.core.block.BlockProvider;
import org.wavewright.core.block.BlockSettings;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.product.FieldProvider;
import org.wavewright.core.product.ProductSource;
import org.wavewright.core.product.SampledField;
import org.wavewright.model.Analysis;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;

/** The results, block and field of any structure whose shapes are a cross-section. */
public abstract class FullWaveMethod implements Solver, BlockProvider, FieldProvider {
    static final String NAME = "full-wave";

    @Override
    public String method() {
        return NAME;
    }

    @Override
    public boolean isDefault() {
        return false;
    }

    @Override
    public String title() {
        return "Full wave: curved edge elements of rising order";
    }

    @Override
    public String source() {
        return "J.-F. Lee, D.-K. Sun and Z. J. Cendes, Full-wave analysis of dielectric waveguides using tangential vector"
                + " finite elements (1991)";
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        Structure structure = values.target(analysis, Literals.ANALYSIS__STRUCTURE, Structure.class);
        return SectionRun.of(analysis, Section.of(structure, values), values);
    }

    @Override
    public BlockSource prepare(Structure structure, BlockSettings settings, Values values) {
        return SectionBlock.of(Section.of(structure, values), settings);
    }

    @Override
    public ProductSource<SampledField.Request, SampledField> prepare(Structure structure, Values values) {
        return new FullWaveFields.Source(Section.of(structure, values));
    }
}
