package org.wavewright.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.run.Outcome;
import org.wavewright.core.run.RunPlan;
import org.wavewright.core.run.Task;
import org.wavewright.model.Element;
import org.wavewright.model.Study;
import org.wavewright.model.TuneStudy;
import org.wavewright.model.values.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Solves the analyses of a file. */
@Command(description = "Solve a design, a netlist or a Touchstone file.")
final class RunCommand extends Subcommand {
    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    void run(Terminal terminal) throws IOException {
        Values values = input.open();
        List<Element> chosen = input.chosen(values.design());
        if (chosen.get(0) instanceof Study study && !(study instanceof TuneStudy)) {
            new BatchRun(output, terminal).run(study, new BatchOptions().execution(output), values);
        } else if (output.isOneTable()) {
            output.deliver(values, solveUntilTableIsFound(chosen, values, terminal), terminal);
        } else {
            solveAll(RunPlan.of(chosen, values), values, terminal);
        }
    }

    /** An analysis that fails does not take the results of the others with it. */
    private void solveAll(RunPlan plan, Values values, Terminal terminal) throws IOException {
        output.prepareFolder();
        plan.costNotices().forEach(terminal::note);
        var failures = new ArrayList<String>();
        List<Outcome> outcomes;
        try (var progress = new ProgressBar(terminal)) {
            outcomes = plan.run(progress, failure -> failures.add(String.valueOf(failure.getMessage())));
        }
        // CSV from a later analysis would be taken for that of the first.
        if (failures.isEmpty() || !outcomes.isEmpty() && output.format != OutputOptions.Format.CSV) {
            output.print(values, outcomes, terminal);
        }
        OutputOptions.warn(outcomes, terminal);
        if (!outcomes.isEmpty()) {
            output.write(values, outcomes, terminal);
        }
        if (!failures.isEmpty()) {
            throw new NoSolutionException(String.join("\n", failures));
        }
    }

    private List<Outcome> solveUntilTableIsFound(List<Element> chosen, Values values, Terminal terminal) {
        var passedOver = new ArrayList<Outcome>();
        for (Element element : chosen) {
            try (var progress = new ProgressBar(terminal)) {
                Task task = RunPlan.taskOf(element, values);
                task.costNotice().ifPresent(terminal::note);
                Outcome outcome = task.run(progress);
                if (output.isMetBy(outcome)) {
                    return List.of(outcome);
                }
                passedOver.add(outcome);
            }
        }
        return passedOver;
    }
}
