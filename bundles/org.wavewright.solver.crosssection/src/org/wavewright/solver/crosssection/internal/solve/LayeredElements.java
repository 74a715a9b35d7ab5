package org.wavewright.solver.crosssection.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.run.RunTime;
import org.wavewright.physics.material.Metal;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.mesh.Layout;
import org.wavewright.solver.crosssection.internal.mesh.LayoutBuilder;

/** Even charges on panels on rectangular conductors, with the planes and the layers in the Green's function. */
final class LayeredElements implements Discretisation {
    private final SectionGeometry geometry;
    private final Layout layout;

    LayeredElements(SectionGeometry geometry) {
        this.geometry = geometry;
        layout = LayoutBuilder.of(geometry);
    }

    @Override
    public Refinement.Result refine(double tolerance, IProgressMonitor monitor) {
        return Refinement.run(layout, tolerance, monitor);
    }

    @Override
    public RunTime runTime(double tolerance) {
        return Cost.of(layout, tolerance);
    }

    @Override
    public Metal metal() {
        return geometry.stack().metal().smooth();
    }

    @Override
    public Optional<String> sharp() {
        return IntStream.range(0, geometry.conductors().size())
                .filter(i -> metal().isLossy() && layout.isThin(i))
                .mapToObj(i -> geometry.metals().get(i).name())
                .findFirst();
    }

    @Override
    public boolean isUniform() {
        return !layout.stack().isLayered();
    }

    @Override
    public double[][][] potentials(List<double[]> patterns, double[] xs, double[] ys, IProgressMonitor monitor) {
        return new PotentialField(layout, patterns, monitor).sample(xs, ys);
    }
}
