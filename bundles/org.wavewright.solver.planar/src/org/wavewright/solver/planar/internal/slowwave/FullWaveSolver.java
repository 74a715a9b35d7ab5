package org.wavewright.solver.planar.internal.slowwave;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.core.block.BlockProvider;
import org.wavewright.core.block.BlockSettings;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.product.DispersionProvider;
import org.wavewright.core.product.ProductSource;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.Analysis;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.planar.PlanarPackage;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.Shapes;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.planar.internal.between.LayoutBlock;
import org.wavewright.solver.planar.internal.between.PortsRun;
import org.wavewright.solver.planar.internal.periodic.PeriodicLayout;

/** The Planar engine for one type of structure, which it knows only by its shapes. */
abstract class FullWaveSolver implements Solver, DispersionProvider, BlockProvider {
    /** What lies in one pitch, such as "strip". */
    abstract String unit();

    /** How many branches are found if the analysis does not say. */
    abstract int usualBranches();

    /** Warnings about attributes that are no part of the shapes, and so have no effect. */
    List<String> ignored(Structure structure, Values values) {
        return List.of();
    }

    @Override
    public String method() {
        return "full-wave";
    }

    @Override
    public String title() {
        return "Thin metal on layers in full wave, by the method of moments";
    }

    @Override
    public String source() {
        return "K. A. Michalski and J. R. Mosig, \"Multilayered media Green's functions in integral equation"
                + " formulations\", IEEE Trans. Antennas Propag. 45 (1997) 508";
    }

    @Override
    public boolean isDefault() {
        return false;
    }

    @Override
    public Optional<EClass> settingsType() {
        return Optional.of(PlanarPackage.Literals.PLANAR_SETTINGS);
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        Structure structure = values.target(analysis, Literals.ANALYSIS__STRUCTURE, Structure.class);
        Optional<Shapes> cell = StructureShapes.cellOf(structure, values);
        if (cell.isEmpty() || DispersionInput.isOverFrequency(analysis, values) && hasEnds(structure, values)) {
            return new PortsRun(analysis, values, ignored(structure, values));
        }
        CellSource source = sourceOf(structure, cell.get(), values);
        return DispersionRun.of(
                source, DispersionInput.of(analysis, values, source, usualBranches()), unit(), structure);
    }

    private static boolean hasEnds(Structure structure, Values values) {
        return !(StructureShapes.of(structure, values) instanceof PlanarShapes planar)
                || planar.z().low() != Boundary.PERIODIC;
    }

    @Override
    public BlockSource prepare(Structure structure, BlockSettings settings, Values values) {
        return LayoutBlock.of(structure, settings, values, ignored(structure, values));
    }

    @Override
    public ProductSource<Dispersion.Request, Dispersion> prepare(Structure structure, Values values) {
        Shapes cell = StructureShapes.cellOf(structure, values)
                .orElseThrow(() -> DesignException.at(structure, null, "it has no period, and so no dispersion"));
        return sourceOf(structure, cell, values);
    }

    private CellSource sourceOf(Structure structure, Shapes cell, Values values) {
        if (!(cell instanceof PlanarShapes planar)) {
            throw DesignException.at(
                    structure, null, "the full-wave method needs layers that are the same across the whole line");
        }
        try {
            return new CellSource(planar, new PeriodicLayout(planar), ignored(structure, values));
        } catch (IllegalArgumentException unfit) {
            throw DesignException.at(structure, null, String.valueOf(unfit.getMessage()));
        }
    }
}
