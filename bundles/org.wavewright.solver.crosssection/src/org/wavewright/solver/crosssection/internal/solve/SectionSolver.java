package org.wavewright.solver.crosssection.internal.solve;

import static org.wavewright.numerics.PhysicalConstants.MU_0;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.product.LineProvider;
import org.wavewright.core.product.ProductSource;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.mesh.Layout;
import org.wavewright.solver.crosssection.internal.mesh.LayoutBuilder;

/**
 * Finds the quasi-TEM parameters of a cross-section with Galerkin boundary elements on the conductors. The planes and
 * the layers, with their complex permittivities, are in the Green's function. Valid while the cross-section is small
 * against the wavelength.
 */
public final class SectionSolver implements LineProvider {
    public static final String METHOD = "boundary-elements";

    private static final double LEAST_SKIN_DEPTHS = 3;
    private static final double SYMMETRIC = 1e-6;

    @Override
    public String method() {
        return METHOD;
    }

    @Override
    public ProductSource<LineParameters.Request, LineParameters> prepare(SectionShapes shapes) {
        return new Source(new SectionGeometry(shapes));
    }

    private record Source(SectionGeometry geometry) implements ProductSource<LineParameters.Request, LineParameters> {
        @Override
        public LineParameters solve(LineParameters.Request request, double tolerance, IProgressMonitor monitor) {
            return SectionSolver.solve(geometry, tolerance, monitor);
        }

        @Override
        public boolean isQuick(LineParameters.Request request, double tolerance) {
            return Cost.of(LayoutBuilder.of(geometry), tolerance).isQuick();
        }
    }

    /**
     * Refines the mesh until the error estimate is within the tolerance or the mesh reaches its limit; {@link
     * LineParameters#warnings()} tells of the latter.
     *
     * @throws NoSolutionException if not even an estimate fits within the limit
     */
    public static LineParameters solve(SectionGeometry geometry, double tolerance, IProgressMonitor monitor) {
        if (!(tolerance >= TIGHTEST_TOLERANCE && tolerance <= LOOSEST_TOLERANCE)) {
            throw new IllegalArgumentException("the tolerance must lie between 0.00001 and 0.1, but is " + tolerance);
        }
        Layout layout = LayoutBuilder.of(geometry);
        Refinement.Result result = Refinement.run(layout, tolerance, monitor);
        Matrices matrices = result.matrices();
        RealMatrix capacitance = matrices.capacitance();
        RealMatrix inverse = new Whitening(matrices.vacuum()).inverse();
        RealMatrix inductance = inverse.scalarMultiply(1 / (SPEED_OF_LIGHT * SPEED_OF_LIGHT));
        RealMatrix slope =
                Whitening.symmetric(inductance.multiply(matrices.recession()).multiply(inverse));
        boolean isPair =
                inductance.getRowDimension() == 2 && hasEqualDiagonal(capacitance) && hasEqualDiagonal(inductance);
        Optional<String> sharp = IntStream.range(0, geometry.conductors().size())
                .filter(i -> geometry.stack().metal().isLossy() && layout.isThin(i))
                .mapToObj(i -> geometry.shapes().regions().get(i).name())
                .findFirst();
        return new LineParameters(
                geometry.shapes().signals().stream().map(Region::name).toList(),
                capacitance.getData(),
                matrices.vacuum().getData(),
                inductance.getData(),
                matrices.dielectricLoss().getData(),
                sharp.isPresent() ? Optional.empty() : Optional.of(metalLoss(geometry, slope)),
                isPair
                        ? LineModes.ofPair(capacitance, matrices.vacuum())
                        : LineModes.of(capacitance, matrices.vacuum()),
                isPair,
                result.error(),
                result.panels(),
                warnings(result, tolerance, sharp));
    }

    private static LineParameters.MetalLoss metalLoss(SectionGeometry geometry, RealMatrix slope) {
        Metal metal = geometry.stack().metal();
        if (!metal.isLossy()) {
            return new LineParameters.MetalLoss(metal, slope.getData(), new double[slope.getRowDimension()], 0);
        }
        double[] direct = geometry.signals().stream()
                .mapToDouble(each -> 1 / (metal.conductivity() * each.width() * each.height()))
                .toArray();
        double depth = geometry.conductors().stream()
                        .mapToDouble(each -> Math.min(each.height(), each.width()))
                        .min()
                        .orElseThrow()
                / LEAST_SKIN_DEPTHS;
        return new LineParameters.MetalLoss(
                metal, slope.getData(), direct, 1 / (Math.PI * MU_0 * metal.conductivity() * depth * depth));
    }

    /** @param sharp the name of a lossy conductor that has no thickness */
    private static List<String> warnings(Refinement.Result result, double tolerance, Optional<String> sharp) {
        List<String> warnings = new ArrayList<>();
        if (result.error() > tolerance) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The cross-section has not converged: with %d panels, the most that fit or help, the estimated error is"
                            + " %.2g %% against a tolerance of %.2g %%.",
                    result.panels(),
                    100 * result.error(),
                    100 * tolerance));
        }
        sharp.ifPresent(name ->
                warnings.add("The resistance is undefined and conductor loss is left out, because conductor '" + name
                        + "' has no thickness: the loss in a sharp edge is infinite. Give it its real thickness."));
        return warnings;
    }

    private static boolean hasEqualDiagonal(RealMatrix pair) {
        return Math.abs(pair.getEntry(0, 0) / pair.getEntry(1, 1) - 1) <= SYMMETRIC;
    }
}
