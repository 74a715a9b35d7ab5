package org.wavewright.solver.crosssection.internal.solve;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.run.MemoryBudget;
import org.wavewright.core.run.Steps;
import org.wavewright.core.store.Store;
import org.wavewright.solver.crosssection.internal.mesh.Layout;
import org.wavewright.solver.crosssection.internal.mesh.Mesher;

/** Solves on finer and finer meshes until the extrapolated matrices meet the tolerance. */
public final class Refinement {
    private static final int[] LEVELS = {1, 2, 3, 4, 6, 8, 11, 16, 23, 32, 45, 64};
    /** Over all parities: about 2 GB and a minute. */
    static final double MOST_ENTRIES = 1.3e8;
    /** With the copies that are factored. */
    private static final double BYTES_PER_ENTRY = 18;

    /** When this many meshes in a row bring no gain, rounding has taken over. Cheap meshes are tried regardless. */
    private static final int MOST_STALLS = 2;

    private static final int CHEAP_PANELS = 600;
    /** An estimate that falls faster than this power of the level has been lucky. */
    private static final int FASTEST_ORDER = 5;

    /**
     * @param error the estimate for the matrices
     * @param panels in the finest mesh, mirror images included
     */
    public record Result(Matrices matrices, double error, int panels) {}

    private Refinement() {}

    public static Result run(Layout layout, double tolerance, IProgressMonitor monitor) {
        double entries = Math.min(MOST_ENTRIES, MemoryBudget.shared().capacity() / BYTES_PER_ENTRY);
        Result result = run(layout, tolerance, entries, monitor);
        if (entries < MOST_ENTRIES
                && result.error() > tolerance
                && 2 * result.panels() > Parity.of(layout).size() * mostPanels(layout, entries)) {
            // More memory might have given a finer mesh.
            Store.doNotKeep();
        }
        return result;
    }

    static Result run(Layout layout, double tolerance, double mostEntries, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, "Solving the cross-section", LEVELS.length);
        var mesher = new Mesher(layout);
        int parities = Parity.of(layout).size();
        int most = mostPanels(layout, mostEntries);
        if (mesher.count(LEVELS[1]) > most) {
            throw new NoSolutionException("the cross-section needs at least " + parities * mesher.count(LEVELS[1])
                    + " panels, and " + parities * most + " fit; use fewer conductors, or thin strips");
        }
        var extrapolation = new Extrapolation(layout);
        double goal = tolerance > extrapolation.floor() ? tolerance : 2 * extrapolation.floor();
        double least = Double.POSITIVE_INFINITY;
        int stalls = 0;
        double error = Double.POSITIVE_INFINITY;
        int panels = 0;
        for (int i = 0;
                i < LEVELS.length && error > goal && stalls < MOST_STALLS && mesher.count(LEVELS[i]) <= most;
                i++) {
            panels = parities * mesher.count(LEVELS[i]);
            progress.setWorkRemaining(3).split(1).subTask(panels + " panels");
            double bytes = BYTES_PER_ENTRY * entriesPerPanelSquared(layout) * Math.pow(mesher.count(LEVELS[i]), 2);
            try (var reserved = MemoryBudget.shared().reserve(bytes, "the cross-section's mesh", monitor::isCanceled)) {
                extrapolation.add(LEVELS[i], Matrices.solve(mesher.mesh(LEVELS[i]), Steps.checkpoint(monitor)));
            } catch (ArithmeticException singular) {
                throw new NoSolutionException(unresolved(panels), singular);
            }
            if (extrapolation.isEstablished()) {
                double gain = Math.pow((double) LEVELS[i] / LEVELS[i - 1], FASTEST_ORDER);
                error = Math.max(extrapolation.error(), Double.isFinite(error) ? error / gain : 0);
                stalls = error < least || panels < CHEAP_PANELS ? 0 : stalls + 1;
                least = Math.min(least, error);
            }
        }
        if (!extrapolation.isEstablished()) {
            error = extrapolation.error();
        }
        if (error >= 1) {
            throw new NoSolutionException(unresolved(panels));
        }
        return new Result(extrapolation.best(), error, panels);
    }

    /** Returns the most panels of one parity. */
    static int mostPanels(Layout layout, double mostEntries) {
        return (int) Math.sqrt(mostEntries / entriesPerPanelSquared(layout));
    }

    /** Each parity has its equations, and complex ones are solved as real ones of twice the order. */
    private static int entriesPerPanelSquared(Layout layout) {
        boolean complex = layout.stack().isLayered() && layout.stack().highestLossTangent() > 0;
        return Parity.of(layout).size() * (complex ? 4 : 1);
    }

    static String unresolved(int panels) {
        return "the cross-section gives no physical solution with " + panels
                + " panels; bring its smallest and largest dimensions, or its permittivities, closer together";
    }
}
