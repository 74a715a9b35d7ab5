package org.wavewright.editing.goal;

import java.util.List;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Result;
import org.wavewright.core.run.RunPlan;
import org.wavewright.core.run.Solvers;
import org.wavewright.core.run.Task;
import org.wavewright.diagram.targets.Readout;
import org.wavewright.editing.DesignCopies;
import org.wavewright.editing.Edits;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;

/**
 * The figures of a {@link Readout}.
 *
 * @param reason why there are none, if so
 */
public record Glance(List<Figure> figures, String reason) {
    /** Copies the design, and returns the work, which may run on any thread. */
    public static Function<IProgressMonitor, Glance> prepare(Readout readout) {
        Analysis copy = new DesignCopies(readout.analysis()).counterpart(readout.analysis(), Analysis.class);
        return monitor -> {
            try {
                Task task = RunPlan.taskOf(copy, Values.of(Edits.designOf(copy)));
                if (task.costNotice().isPresent()) {
                    return new Glance(List.of(), "too slow to follow the edits");
                }
                Result result = task.run(monitor).result();
                return new Glance(
                        readout.figures().stream()
                                .flatMap(name -> result.figure(name).stream())
                                .toList(),
                        "");
            } catch (DesignException e) {
                return new Glance(List.of(), e.problems().get(0).message());
            } catch (NoSolutionException e) {
                return new Glance(List.of(), String.valueOf(e.getMessage()));
            }
        };
    }

    /** Whether the design has no analysis that gives the same figures as quickly. */
    public static boolean addsTo(Design design, Readout readout) {
        return design.getAnalyses().stream()
                .filter(other -> other.getStructure() == readout.analysis().getStructure())
                .noneMatch(other -> haveOneSolver(other, readout.analysis()));
    }

    private static boolean haveOneSolver(Analysis one, Analysis other) {
        try {
            return Solvers.of(one).method().equals(Solvers.of(other).method());
        } catch (DesignException unknownMethod) {
            return false;
        }
    }

    /** Such as "Impedance 50.12 Ω". */
    public static String text(Figure figure) {
        return figure.title() + " " + valueOf(figure);
    }

    public static String valueOf(Figure figure) {
        return Notation.format(figure.value(), figure.unit(), 4);
    }
}
