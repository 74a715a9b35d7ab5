package org.wavewright.solver.planar.internal.slowwave;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.BeamSection;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.product.ProductSource;
import org.wavewright.core.run.RunTime;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.periodic.PeriodicLayout;
import org.wavewright.solver.planar.internal.periodic.PeriodicWaves;

/**
 * Gives the dispersion of a cell in full wave.
 *
 * @param warnings about the structure, which every result carries
 */
record CellSource(PlanarShapes shapes, PeriodicLayout layout, List<String> warnings)
        implements ProductSource<Dispersion.Request, Dispersion> {
    /** A little over the usual second, so that the curve of a plain meander follows a drag. */
    static final double QUICK_SECONDS = 1.5;

    @Override
    public Dispersion solve(Dispersion.Request request, double tolerance, IProgressMonitor monitor) {
        request.beam().flatMap(this::objectionTo).ifPresent(objection -> {
            throw new NoSolutionException(objection);
        });
        return dispersionOf(layout.solve(request, tolerance, monitor));
    }

    Dispersion dispersionOf(PeriodicWaves waves) {
        Dispersion own = waves.dispersion();
        return new Dispersion(
                own.pitch(),
                own.period(),
                own.branches(),
                own.error(),
                own.impedanceError(),
                Stream.concat(warnings.stream(), own.warnings().stream()).toList(),
                own.omissions());
    }

    Optional<String> objectionTo(BeamSection beam) {
        Span heights = Bounds.of(shapes.stack()).span();
        if (!heights.contains(beam.y() - beam.thickness() / 2) || !heights.contains(beam.y() + beam.thickness() / 2)) {
            return Optional.of("the beam, at a height of " + Notation.format(beam.y(), "m", 4)
                    + ", does not lie between the floor and the top");
        }
        Span across = shapes.x().span();
        boolean fits = across.contains(beam.x() - beam.width() / 2) && across.contains(beam.x() + beam.width() / 2);
        return fits ? Optional.empty() : Optional.of("the beam does not lie between the side walls");
    }

    @Override
    public boolean isQuick(Dispersion.Request request, double tolerance) {
        return cost(request, tolerance).seconds() < QUICK_SECONDS;
    }

    @Override
    public Optional<String> costNotice(Dispersion.Request request, double tolerance) {
        return cost(request, tolerance).notice();
    }

    private RunTime cost(Dispersion.Request request, double tolerance) {
        try {
            return layout.cost(request, tolerance);
        } catch (IllegalArgumentException refusedAtOnce) {
            return new RunTime(0, "it is refused");
        }
    }
}
