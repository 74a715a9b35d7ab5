package org.wavewright.core.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.model.Analysis;
import org.wavewright.model.Element;
import org.wavewright.model.Study;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;

/** Some analyses and studies of a design, read and checked, with the analyses that they are compared with. */
public final class RunPlan {
    /** An index into {@link #tasks}, and those of the tasks whose curves join its plots. */
    private record Entry(int task, List<Integer> compared) {}

    private final List<Task> tasks = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();

    private RunPlan() {}

    /**
     * Reads the model, which is not needed afterwards.
     *
     * @param wanted analyses and studies
     * @throws DesignException if their input is wrong
     */
    public static RunPlan of(List<? extends Element> wanted, Values values) {
        var plan = new RunPlan();
        var indices = new HashMap<Element, Integer>();
        Function<Element, Integer> add = element -> {
            plan.tasks.add(taskOf(element, values));
            return plan.tasks.size() - 1;
        };
        for (Element element : wanted) {
            var entry = new Entry(indices.computeIfAbsent(element, add), new ArrayList<>());
            if (element instanceof Analysis analysis) {
                for (Analysis other : analysis.getCompareWith()) {
                    if (other != analysis) {
                        entry.compared.add(indices.computeIfAbsent(other, add));
                    }
                }
            }
            plan.entries.add(entry);
        }
        return plan;
    }

    /** As {@link #of}, for one element and with no comparison. */
    public static RunPlan alone(Element element, Values values) {
        var plan = new RunPlan();
        plan.tasks.add(taskOf(element, values));
        plan.entries.add(new Entry(0, List.of()));
        return plan;
    }

    /** One analysis or study alone, with no comparison. */
    public static Task taskOf(Element element, Values values) {
        return element instanceof Study study
                ? new StudyTask(study, values)
                : new AnalysisTask((Analysis) element, values);
    }

    /** Whether all of it is quick enough to repeat after every edit. */
    public boolean isQuick() {
        return tasks.stream().allMatch(Task::isQuick);
    }

    /** Whether all of it is in the store. */
    public boolean isStored() {
        return tasks.stream().allMatch(Task::isStored);
    }

    /** What to tell the user before the work starts, for each part that will be long. */
    public List<String> costNotices() {
        return tasks.stream().flatMap(task -> task.costNotice().stream()).toList();
    }

    /** Returns one outcome for each element wanted. Throws as {@link Task#run} does. */
    public List<Outcome> run(IProgressMonitor monitor) {
        return run(monitor, failure -> {
            throw failure;
        });
    }

    /** As {@link #run(IProgressMonitor)}, but what has no solution is passed to {@code failures} and left out. */
    public List<Outcome> run(IProgressMonitor monitor, Consumer<NoSolutionException> failures) {
        SubMonitor progress = SubMonitor.convert(monitor, tasks.size());
        var solved = new ArrayList<Optional<Outcome>>();
        for (Task task : tasks) {
            try {
                solved.add(Optional.of(task.run(progress.split(1, SubMonitor.SUPPRESS_NONE))));
            } catch (NoSolutionException e) {
                failures.accept(e);
                solved.add(Optional.empty());
            }
        }
        var outcomes = new ArrayList<Outcome>();
        for (Entry entry : entries) {
            List<Outcome> compared = entry.compared.stream()
                    .flatMap(other -> solved.get(other).stream())
                    .toList();
            solved.get(entry.task).ifPresent(own -> outcomes.add(PlotOverlay.of(own, compared)));
        }
        return outcomes;
    }
}
