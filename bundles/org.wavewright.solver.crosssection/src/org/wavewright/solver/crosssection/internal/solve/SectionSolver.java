package org.wavewright.solver.crosssection.internal.solve;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.product.LineProvider;
import org.wavewright.core.product.ProductSource;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.section.Curve;
import org.wavewright.physics.section.Outlines;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;

/**
 * Finds the quasi-TEM parameters of a cross-section with boundary elements and complex permittivities. Valid while the
 * cross-section is small against the wavelength.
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
            return SectionSolver.solve(geometry, Discretisation.of(geometry, request.frequency()), tolerance, monitor);
        }

        @Override
        public boolean isQuick(LineParameters.Request request, double tolerance) {
            return Discretisation.of(geometry, request.frequency())
                    .runTime(tolerance)
                    .isQuick();
        }
    }

    /**
     * Refines the mesh until the error estimate is within the tolerance or the mesh reaches its limit; {@link
     * LineParameters#warnings()} tells of the latter.
     *
     * @throws NoSolutionException if not even an estimate fits within the limit
     */
    public static LineParameters solve(SectionGeometry geometry, double tolerance, IProgressMonitor monitor) {
        return solve(geometry, Discretisation.of(geometry, 0), tolerance, monitor);
    }

    /** The same with elements of the caller's choice. */
    public static LineParameters solve(
            SectionGeometry geometry, Discretisation elements, double tolerance, IProgressMonitor monitor) {
        if (!(tolerance >= TIGHTEST_TOLERANCE && tolerance <= LOOSEST_TOLERANCE)) {
            throw new IllegalArgumentException("the tolerance must lie between 0.00001 and 0.1, but is " + tolerance);
        }
        Refinement.Result result = elements.refine(tolerance, monitor);
        Matrices matrices = result.matrices();
        RealMatrix capacitance = matrices.capacitance();
        RealMatrix inverse = new Whitening(matrices.vacuum()).inverse();
        RealMatrix inductance = inverse.scalarMultiply(1 / (SPEED_OF_LIGHT * SPEED_OF_LIGHT));
        RealMatrix slope =
                Whitening.symmetric(inductance.multiply(matrices.recession()).multiply(inverse));
        boolean isPair =
                inductance.getRowDimension() == 2 && hasEqualDiagonal(capacitance) && hasEqualDiagonal(inductance);
        Optional<String> sharp = elements.sharp();
        return new LineParameters(
                geometry.shapes().signals().stream().map(Region::name).toList(),
                capacitance.getData(),
                matrices.vacuum().getData(),
                inductance.getData(),
                matrices.dielectricLoss().getData(),
                sharp.isPresent() ? Optional.empty() : Optional.of(metalLoss(geometry, elements.metal(), slope)),
                isPair
                        ? LineModes.ofPair(capacitance, matrices.vacuum())
                        : LineModes.of(capacitance, matrices.vacuum()),
                isPair,
                result.error(),
                result.panels(),
                warnings(result, tolerance, sharp));
    }

    private static LineParameters.MetalLoss metalLoss(SectionGeometry geometry, Metal metal, RealMatrix slope) {
        double[] direct = geometry.shapes().signals().stream()
                .mapToDouble(each -> ((Metal) each.substance()).isLossy()
                        ? 1
                                / (((Metal) each.substance()).conductivity()
                                        * each.profile().area())
                        : 0)
                .toArray();
        double lowest = geometry.metals().stream()
                .mapToDouble(each -> ((Metal) each.substance()).isLossy()
                        ? Math.pow(
                                LEAST_SKIN_DEPTHS * ((Metal) each.substance()).skinDepth(1) / thickness(each.profile()),
                                2)
                        : 0)
                .filter(Double::isFinite)
                .reduce(0, Math::max);
        return new LineParameters.MetalLoss(metal, slope.getData(), direct, lowest);
    }

    /** That of a bar or a tube, and the radius of a wire. */
    private static double thickness(Profile profile) {
        return profile instanceof Rectangle box
                ? Math.min(box.width(), box.height())
                : 2
                        * profile.area()
                        / Outlines.of(profile).stream()
                                .mapToDouble(Curve::length)
                                .sum();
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
