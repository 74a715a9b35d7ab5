package org.wavewright.solver.planar.internal.between;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.block.BlockSettings;
import org.wavewright.core.product.BandSource;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.solver.planar.internal.network.LayoutProblem;
import org.wavewright.solver.planar.internal.network.LayoutSweep;

/**
 * A finite structure as a circuit's block. Its mesh waits for the sweep, whose top sets it.
 *
 * @param notes warnings about the input
 */
public record LayoutBlock(PlanarShapes shapes, double tolerance, List<String> notes) implements BandSource {
    /** A circuit's tolerance is meant for its lines, and would make a full-wave block very slow. */
    private static final double TIGHTEST_TOLERANCE = 2e-3;

    /** Ports are checked at a frequency that is low for any layout, in hertz. */
    private static final double TRIAL_FREQUENCY = 1e6;

    /** @throws DesignException if the input is wrong */
    public static LayoutBlock of(Structure structure, BlockSettings settings, Values values, List<String> notes) {
        var block = new LayoutBlock(
                PortsRun.shapesOf(structure, values),
                settings.tolerance(PortsRun.USUAL_TOLERANCE, TIGHTEST_TOLERANCE, PortsRun.LOOSEST_TOLERANCE),
                notes);
        try {
            block.trial();
        } catch (IllegalArgumentException unfit) {
            throw DesignException.at(structure, null, String.valueOf(unfit.getMessage()));
        }
        return block;
    }

    private LayoutProblem trial() {
        return LayoutProblem.of(shapes, TRIAL_FREQUENCY, TRIAL_FREQUENCY);
    }

    @Override
    public int ports() {
        return shapes.ports().size();
    }

    @Override
    public BandSolver within(double[] sweep, IProgressMonitor monitor) {
        LayoutProblem problem;
        try {
            problem = LayoutProblem.of(shapes, sweep[0], sweep[sweep.length - 1]);
        } catch (IllegalArgumentException unfit) {
            throw new NoSolutionException(String.valueOf(unfit.getMessage()), unfit);
        }
        var solved = new LayoutSweep(problem, sweep, tolerance, monitor);
        return (frequencies, inner) -> new BlockResponse(
                solved.network(frequencies, inner),
                solved.error(),
                Stream.concat(notes.stream(), solved.warnings().stream()).toList());
    }

    /** It has interpolated already, and only as closely as its own error deserves. */
    @Override
    public boolean isWorthInterpolating() {
        return false;
    }

    @Override
    public boolean boundsScattering() {
        return true;
    }

    @Override
    public boolean isQuick() {
        return false;
    }

    @Override
    public Optional<String> costNotice(int frequencies) {
        return trial().cost(frequencies, tolerance).notice().map(cost -> "at least " + cost);
    }

    @Override
    public List<String> omissions() {
        return trial().omissions();
    }
}
