package org.wavewright.solver.crosssection.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.RealMatrix;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.run.MemoryBudget;
import org.wavewright.core.run.RunTime;
import org.wavewright.core.run.Steps;
import org.wavewright.core.store.Store;
import org.wavewright.physics.material.Metal;
import org.wavewright.solver.crosssection.internal.curved.GaussRule;
import org.wavewright.solver.crosssection.internal.curved.Panels;
import org.wavewright.solver.crosssection.internal.curved.Stretch;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.shaped.Potentials;
import org.wavewright.solver.crosssection.internal.shaped.Recession;
import org.wavewright.solver.crosssection.internal.shaped.ShapedLayout;

/**
 * Polynomials on panels on every edge. Each level raises their order and grades them further into the corners, so the
 * error falls several times over from one to the next, and the step between two bounds what is left.
 */
public final class ShapedElements implements Discretisation {
    /** About 1.5 GB and a minute. */
    private static final int MOST_UNKNOWNS = 5500;
    /** The matrices of both parities and the copy that is factored. */
    private static final double BYTES_PER_ENTRY = 48;
    /** The frame and the rules of integration leave this much, whatever the level. */
    private static final double FLOOR = 3e-6;
    /** A step that is smaller than this share of the one before has been lucky. */
    private static final double LUCKY = 0.05;
    /** The two coarsest meshes can agree by chance too. */
    private static final double LEAST_FIRST_STEP = 2e-3;

    private static final double SECONDS_PER_ENTRY = 4e-7;
    private static final double SECONDS_PER_CUBED_ORDER = 3e-10;

    private final ShapedLayout layout;

    /** @param geometry whose dielectrics do not change with frequency */
    public ShapedElements(SectionGeometry geometry) {
        layout = new ShapedLayout(geometry);
    }

    @Override
    public Refinement.Result refine(double tolerance, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, "Solving the cross-section", Panels.LEVELS);
        int most = (int) Math.min(MOST_UNKNOWNS, Math.sqrt(MemoryBudget.shared().capacity() / BYTES_PER_ENTRY));
        if (layout.unknowns(1) > most) {
            throw new NoSolutionException("the cross-section needs at least " + layout.unknowns(1) + " unknowns, and "
                    + most + " fit; use fewer conductors or corners, mirror symmetry, or plain rectangles in layers");
        }
        Matrices best = solve(0, monitor);
        double step = LEAST_FIRST_STEP / LUCKY;
        double error = Double.POSITIVE_INFINITY;
        int level = 0;
        while (error > tolerance && level + 1 < Panels.LEVELS) {
            if (layout.unknowns(level + 1) > most) {
                if (most < MOST_UNKNOWNS) {
                    Store.doNotKeep();
                }
                break;
            }
            progress.setWorkRemaining(3).split(1).subTask(panels(++level) + " panels");
            Matrices finer = solve(level, monitor);
            double last = step;
            step = finer.relative(List.of(finer.minus(best)), isUniform(), highestLossTangent());
            error = Math.max(step, Double.isFinite(last) ? LUCKY * last : 0) + floor();
            best = finer;
        }
        if (!(error < 1)) {
            throw new NoSolutionException(Refinement.unresolved(panels(level)));
        }
        return new Refinement.Result(best, error, panels(level));
    }

    @Override
    public RunTime runTime(double tolerance) {
        int level = (int) Math.max(1, Math.min(Panels.LEVELS - 1, Math.round(-1.3 * Math.log10(tolerance) - 2)));
        double order = Math.min(MOST_UNKNOWNS, layout.unknowns(level));
        return new RunTime(
                order
                        * order
                        * (SECONDS_PER_ENTRY + layout.symmetry().parities().length * SECONDS_PER_CUBED_ORDER * order),
                "the cross-section needs some " + Math.round(order / 100) * 100
                        + " unknowns; fewer conductors or corners, mirror symmetry or a looser tolerance need fewer");
    }

    @Override
    public Metal metal() {
        return new Metal(layout.conductivity());
    }

    @Override
    public Optional<String> sharp() {
        return layout.sharp();
    }

    @Override
    public boolean isUniform() {
        return layout.uniformPermittivity().isPresent();
    }

    @Override
    public double[][][] potentials(List<double[]> patterns, double[] xs, double[] ys, IProgressMonitor monitor) {
        Runnable checkpoint = Steps.checkpoint(monitor);
        var field = new Potentials(layout, layout.panels(0), Panels.nodes(0), isUniform(), checkpoint);
        double[][][] volts = new double[patterns.size()][ys.length][xs.length];
        IntStream.range(0, ys.length).parallel().forEach(j -> {
            checkpoint.run();
            for (int i = 0; i < xs.length; i++) {
                double[] values = field.at(xs[i], ys[j], patterns);
                for (int pattern = 0; pattern < values.length; pattern++) {
                    volts[pattern][j][i] = values[pattern];
                }
            }
        });
        return volts;
    }

    /** The matrices on the mesh of one level. */
    public Matrices solve(int level, IProgressMonitor monitor) {
        Runnable checkpoint = Steps.checkpoint(monitor);
        List<Stretch> panels = layout.panels(level);
        GaussRule nodes = Panels.nodes(level);
        double bytes = BYTES_PER_ENTRY * Math.pow(layout.unknowns(level), 2);
        try (var reserved = MemoryBudget.shared().reserve(bytes, "the cross-section's mesh", monitor::isCanceled)) {
            RealMatrix vacuum = new Potentials(layout, panels, nodes, true, checkpoint).capacitance();
            RealMatrix recession = vacuum.scalarMultiply(0);
            if (layout.hasMetalLoss()) {
                var receded = new Recession(layout);
                recession = vacuum.subtract(
                                new Potentials(layout, receded.of(panels), nodes, true, checkpoint).capacitance())
                        .scalarMultiply(1 / receded.depth());
            }
            if (isUniform()) {
                Complex only = layout.uniformPermittivity().orElseThrow();
                return new Matrices(
                        vacuum.scalarMultiply(only.getReal()),
                        vacuum,
                        vacuum.scalarMultiply(Math.abs(only.getImaginary())),
                        recession);
            }
            var filled = new Potentials(layout, panels, nodes, false, checkpoint);
            return new Matrices(filled.capacitance(), vacuum, filled.loss(), recession);
        } catch (ArithmeticException singular) {
            throw new NoSolutionException(Refinement.unresolved(panels(level)), singular);
        }
    }

    private double floor() {
        return FLOOR + (layout.hasMetalLoss() ? Recession.STEP / Matrices.LOSS_ALLOWANCE : 0);
    }

    private int panels(int level) {
        return (layout.symmetry().isMirrored() ? 2 : 1) * layout.panels(level).size();
    }

    private double highestLossTangent() {
        return layout.permittivities().stream()
                .flatMap(each -> Stream.of(each.x(), each.y()))
                .mapToDouble(each -> -each.getImaginary() / each.getReal())
                .reduce(0, Math::max);
    }
}
