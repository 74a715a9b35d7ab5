package org.wavewright.solver.section.internal.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.wavewright.core.run.MemoryBudget;
import org.wavewright.core.run.Steps;
import org.wavewright.core.store.Store;
import org.wavewright.model.quantity.Notation;
import org.wavewright.numerics.sparse.FrontTree;
import org.wavewright.solver.section.internal.element.Assembly;
import org.wavewright.solver.section.internal.element.Space;
import org.wavewright.solver.section.internal.mesh.Domain;

/**
 * A solution at an order that was raised until it changed little enough.
 *
 * @param <T> what is solved
 * @param error relative
 */
public record OrderRefinement<T>(T solution, Model model, double error) {
    /** The usual tolerance, 0.1 %. */
    public static final double USUAL_TOLERANCE = 1e-3;

    /** The share of the tolerance that the fit over frequency may use. */
    public static final double SHARE_OF_FIT = 0.1;

    private static final int LOWEST_ORDER = 2;
    private static final int HIGHEST_ORDER = 8;

    /** About the error of the lowest order. No order is solved much more closely than it is right. */
    private static final double ROUGHEST = 0.02;

    /** An order leaves about a sixth of the error; this covers it if it leaves up to a quarter. */
    private static final double SHARE_OF_CHANGE = 1.0 / 3;

    /** The fields that the search for a mode and its stations hold at most. */
    private static final int FIELDS_PER_MODE = 50;

    /**
     * @param modes how many are solved, which tells the memory
     * @param solve on a model, to a tolerance
     * @param change between two solutions, relative
     * @param ownError what a solution knows to be wrong, whatever the order
     */
    public static <T extends @NonNull Object> OrderRefinement<T> of(
            Domain domain,
            int modes,
            double tolerance,
            BiFunction<Model, Double, T> solve,
            ToDoubleBiFunction<T, T> change,
            ToDoubleFunction<T> ownError,
            IProgressMonitor monitor) {
        Runnable checkpoint = Steps.checkpoint(monitor);
        OrderRefinement<T> last = null;
        int lowest = tolerance < USUAL_TOLERANCE / 2 ? LOWEST_ORDER + 1 : LOWEST_ORDER;
        for (int order = lowest; ; order++) {
            var space = new Space(domain.mesh(order, true), order);
            FrontTree tree = Assembly.treeOf(space);
            double fields = (double) FIELDS_PER_MODE * (modes + space.mesh().terminalCount()) * space.size();
            double bytes = 2 * space.bytes() + 2.0 * Double.BYTES * (1.5 * tree.entries() + fields);
            if (last != null
                    && order > lowest + 1
                    && bytes > MemoryBudget.shared().capacity()) {
                Store.doNotKeep();
                return last;
            }
            String work = "the full-wave solution of " + space.mesh().cells().size() + " elements";
            try (var reserved = MemoryBudget.shared().reserve(bytes, work, monitor::isCanceled)) {
                var model = new Model(domain, new Assembly(space, tree, checkpoint), checkpoint);
                double aim = Math.max(tolerance, ROUGHEST * Math.pow(0.1, order - LOWEST_ORDER));
                T solution = solve.apply(model, aim);
                double ofOrder = last == null
                        ? Double.POSITIVE_INFINITY
                        : SHARE_OF_CHANGE * change.applyAsDouble(last.solution, solution);
                double error = ofOrder + domain.frameError() + ownError.applyAsDouble(solution);
                boolean isFutile = aim == tolerance && ofOrder < SHARE_OF_FIT * error;

                boolean stalled = last != null && order > lowest + 2 && error > last.error;
                last = new OrderRefinement<>(solution, model, stalled ? 4 * error : error);
                if (error <= tolerance || order == HIGHEST_ORDER || stalled || isFutile) {
                    return last;
                }
            }
        }
    }

    /** How it was solved, for an error estimate. */
    public String basis() {
        return "from raising the order of " + model.space().mesh().cells().size() + " elements to "
                + model.space().order() + "; losses may have ten times as much";
    }

    /** The warnings on a whole error, and on a frequency in hertz at which a mode was in doubt. */
    public static List<String> warnings(double error, double tolerance, OptionalDouble doubt) {
        var warnings = new ArrayList<String>();
        if (error > tolerance) {
            warnings.add("The tolerance of " + Notation.number(100 * tolerance, 2) + " % was not met; the error may be "
                    + Notation.number(100 * error, 2) + " %.");
        }
        doubt.ifPresent(frequency -> warnings.add("Near " + Notation.format(frequency, "Hz", 3)
                + " a mode mixes with another, and may have been taken for it from there on."));
        return warnings;
    }
}
