package org.wavewright.solver.crosssection.internal.solve;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.run.RunTime;
import org.wavewright.physics.material.Metal;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;

/** One way of putting boundary elements on a cross-section. */
public interface Discretisation {
    /**
     * Separate rectangles in isotropic layers need panels on the conductors alone, since the Green's function of the
     * stack is known. Anything else has its interfaces and planes meshed too.
     *
     * @param frequency in hertz, at which the dielectrics are taken; 0 for their stated values
     */
    static Discretisation of(SectionGeometry geometry, double frequency) {
        SectionGeometry constant = geometry.at(frequency);
        return constant.isRectangular() ? new LayeredElements(constant) : new ShapedElements(constant);
    }

    /**
     * Refines until the estimate is within the tolerance or the mesh reaches its limit.
     *
     * @throws NoSolutionException if not even an estimate fits within the limit
     */
    Refinement.Result refine(double tolerance, IProgressMonitor monitor);

    RunTime runTime(double tolerance);

    /** The metal for whose skin depth {@link Matrices#recession} is; others recede in proportion to theirs. */
    Metal metal();

    /** The name of a lossy conductor that has no thickness. */
    Optional<String> sharp();

    /** Whether all the field is in one isotropic dielectric. */
    boolean isUniform();

    /**
     * Returns volts, indexed by pattern, y and x, to about 1 % of the applied voltage.
     *
     * @param patterns each with a voltage for every signal conductor
     * @param xs at least two evenly rising positions
     * @param ys rising heights between the planes
     */
    double[][][] potentials(List<double[]> patterns, double[] xs, double[] ys, IProgressMonitor monitor);
}
