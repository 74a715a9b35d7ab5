package org.wavewright.solver.crosssection.internal.block;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.block.BlockProvider;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.block.BlockSettings;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.product.BandSource;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.product.LineProvider;
import org.wavewright.core.product.ProductProvider;
import org.wavewright.core.product.ProductSource;
import org.wavewright.core.product.Products;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.run.RunTime;
import org.wavewright.core.translation.MaterialUse;
import org.wavewright.model.CrossSection;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.solver.crosssection.internal.design.SectionParts;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.results.FrequencyRange;
import org.wavewright.solver.crosssection.internal.results.Omissions;
import org.wavewright.solver.crosssection.internal.solve.Discretisation;
import org.wavewright.solver.crosssection.internal.solve.SectionSolver;

/** Offers a length of N signal conductors as a 2N-port. */
public final class CrossSectionBlock implements BlockProvider, ProductProvider, MaterialUse {
    private static final int MOST_QUICK_CONDUCTORS = 8;
    /** For one frequency; fitted to runs on one core. */
    private static final double SECONDS_PER_CUBED_COUNT = 1e-7;

    @Override
    public Set<Effect> effects() {
        return Set.of(Effect.ANISOTROPY);
    }

    @Override
    public String method() {
        return SectionSolver.METHOD;
    }

    @Override
    public EClass structureType() {
        return Literals.CROSS_SECTION;
    }

    @Override
    public BlockSource prepare(Structure structure, BlockSettings settings, Values values) {
        return new Source(
                SectionParts.read((CrossSection) structure, values).geometry(),
                settings.length(),
                settings.tolerance(
                        LineProvider.DEFAULT_TOLERANCE,
                        LineProvider.TIGHTEST_TOLERANCE,
                        LineProvider.LOOSEST_TOLERANCE));
    }

    private record Source(SectionGeometry geometry, double length, double tolerance) implements BandSource {
        @Override
        public int ports() {
            return 2 * geometry.signals().size();
        }

        /** A frequency is costly only with many conductors, and then so is the fit. */
        @Override
        public boolean isWorthInterpolating() {
            return false;
        }

        @Override
        public BandSolver within(double[] sweep, IProgressMonitor monitor) {
            LineParameters line = field().solve(LineParameters.Request.STATIC, tolerance, monitor);
            List<String> warnings = new ArrayList<>(line.warnings());
            warnings.addAll(FrequencyRange.warnings(geometry, line, sweep));
            var uniform = new UniformLine(line);
            return (frequencies, inner) -> new BlockResponse(
                    uniform.network(length, frequencies, inner),
                    ErrorEstimate.of(line.errorEstimate(), "impedances and speeds of a cross-section"),
                    warnings);
        }

        @Override
        public boolean isQuick() {
            return geometry.signals().size() <= MOST_QUICK_CONDUCTORS
                    && field().isQuick(LineParameters.Request.STATIC, tolerance);
        }

        @Override
        public Optional<String> costNotice(int frequencies) {
            int count = geometry.signals().size();
            var network = new RunTime(
                    SECONDS_PER_CUBED_COUNT * Math.pow(count, 3) * frequencies,
                    count + " coupled conductors are solved at " + frequencies + " frequencies");
            return network.plus(Discretisation.of(geometry, 0).runTime(tolerance))
                    .notice();
        }

        @Override
        public List<String> omissions() {
            return Omissions.ofBlock(geometry);
        }

        private ProductSource<LineParameters.Request, LineParameters> field() {
            return Products.line(geometry.shapes(), SectionSolver.METHOD);
        }
    }
}
