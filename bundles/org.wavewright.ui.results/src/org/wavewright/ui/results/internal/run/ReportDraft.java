package org.wavewright.ui.results.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.run.Outcome;
import org.wavewright.core.run.RunPlan;
import org.wavewright.editing.DesignCopies;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.report.Report;

/**
 * What a report is to hold. It is taken on the UI thread and completed on any other.
 *
 * @param design a copy that nothing changes
 * @param solved the outcomes that there are for it
 * @param unsolved analyses and studies of the copy, of which the quick and the stored ones join the report
 */
public record ReportDraft(Design design, List<Outcome> solved, List<Element> unsolved) {
    /** The whole design; or, if the chosen result is out of date, that alone and with the design as it was then. */
    public static ReportDraft of(Session session, Solution chosen) {
        if (session.chosen().filter(Runner::isUpToDate).isEmpty()) {
            return new ReportDraft(chosen.design(), List.of(chosen.outcome()), List.of());
        }
        Design design = DesignCopies.of(session.design().orElseThrow(), Design.class);
        List<Outcome> solved = session.runners().stream()
                .filter(runner -> runner.isUpToDate()
                        && (session.chosen().equals(Optional.of(runner))
                                || runner.compared().stream().allMatch(Runner::isUpToDate)))
                .map(ReportDraft::underPresentName)
                .toList();
        List<String> names = solved.stream().map(Outcome::name).toList();
        return new ReportDraft(
                design,
                solved,
                Session.subjectsOf(design).stream()
                        .filter(subject -> !names.contains(Labels.nameOf(subject)))
                        .toList());
    }

    /** Solves what is quick. The report's description names the analyses that it lacks, and why. */
    public Report complete() {
        Values values = Values.of(design);
        var outcomes = new ArrayList<>(solved);
        var omissions = new StringBuilder();
        for (Element subject : unsolved) {
            solve(subject, values, outcomes::add)
                    .filter(reason -> subject instanceof Analysis)
                    .ifPresent(reason -> omissions.append(" The analysis '" + Labels.nameOf(subject) + "' is left out: "
                            + reason.replaceFirst("[.]?$", ".")));
        }
        List<String> order =
                Session.subjectsOf(design).stream().map(Labels::nameOf).toList();
        outcomes.sort(Comparator.comparingInt(outcome -> order.indexOf(outcome.name())));
        Report report = Report.of(values, outcomes);
        return new Report(
                report.title(),
                (report.description() + omissions).strip(),
                report.parameters(),
                report.inputs(),
                report.views(),
                report.outcomes(),
                report.lossUnit());
    }

    /** Hands over the outcome, or returns why there is none. */
    private static Optional<String> solve(Element subject, Values values, Consumer<Outcome> outcomes) {
        try {
            SolveJob.check(subject, values);
            RunPlan plan = RunPlan.of(List.of(subject), values);
            if (!plan.isQuick()) {
                return Optional.of("it takes a while, and has not been run");
            }
            plan.run(new NullProgressMonitor()).forEach(outcomes);
            return Optional.empty();
        } catch (DesignException faulty) {
            return Optional.of(faulty.problems().get(0).message());
        } catch (NoSolutionException none) {
            return Optional.of(String.valueOf(none.getMessage()));
        }
    }

    private static Outcome underPresentName(Runner runner) {
        return runner.solution().orElseThrow().outcome().named(Labels.nameOf(runner.subject()));
    }
}
