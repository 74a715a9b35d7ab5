package org.wavewright.solver.crosssection;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.solver.crosssection.internal.mesh.Layout;
import org.wavewright.solver.crosssection.internal.mesh.LayoutBuilder;
import org.wavewright.solver.crosssection.internal.solve.Refinement;

/**
 * Finds the quasi-TEM parameters of a cross-section with Galerkin boundary elements on the conductors. The planes and
 * the layers, with their complex permittivities, are in the Green's function. Valid while the cross-section is small
 * against the wavelength.
 */
public final class SectionSolver {
    /** The usual tolerance, 0.1 %. */
    public static final double DEFAULT_TOLERANCE = 1e-3;

    /** The tightest tolerance that may be asked for. */
    public static final double TIGHTEST_TOLERANCE = 1e-5;

    /** The loosest tolerance that may be asked for. */
    public static final double LOOSEST_TOLERANCE = 0.1;

    private SectionSolver() {}

    /**
     * Refines the mesh until the error estimate is within the tolerance or the mesh reaches its limit; {@link
     * LineParameters#warnings()} tells of the latter.
     *
     * @param tolerance relative; see {@link LineParameters#errorEstimate()}
     * @throws org.wavewright.core.NoSolutionException if not even an estimate fits within the limit
     * @throws org.eclipse.core.runtime.OperationCanceledException if the monitor is cancelled
     */
    public static LineParameters solve(SectionGeometry geometry, double tolerance, IProgressMonitor monitor) {
        if (!(tolerance >= TIGHTEST_TOLERANCE && tolerance <= LOOSEST_TOLERANCE)) {
            throw new IllegalArgumentException("the tolerance must lie between 0.00001 and 0.1, but is " + tolerance);
        }
        var builder = new LayoutBuilder();
        geometry.layers().forEach(each -> builder.layer(each.thickness(), each.permittivity(), each.lossTangent()));
        geometry.conductors()
                .forEach(each ->
                        builder.conductor(each.left(), each.bottom(), each.right(), each.top(), each.grounded()));
        Layout layout = builder.build(geometry.covered(), geometry.conductivity());
        List<String> thin = IntStream.range(0, geometry.conductors().size())
                .filter(layout::isThin)
                .mapToObj(i -> geometry.conductors().get(i).name())
                .toList();
        return new LineParameters(geometry, Refinement.run(layout, tolerance, monitor), thin, tolerance);
    }
}
