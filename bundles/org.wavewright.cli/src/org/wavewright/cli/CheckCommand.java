package org.wavewright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wavewright.core.measure.MissingMeasurements;
import org.wavewright.core.run.Designs;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.values.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Validates files. */
@Command(description = "Validate files without solving them.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Designs, netlists or Touchstone files.")
    List<Path> files = new ArrayList<>();

    @Override
    void run(Terminal terminal) {
        var problems = new ArrayList<Problem>();
        for (Path file : files) {
            try {
                Values values = Designs.checked(Values.of(Designs.open(file)));
                MissingMeasurements.of(values.design()).forEach(warning -> terminal.tell("warning: " + warning));
                terminal.out().println(file + ": ok");
            } catch (DesignException e) {
                problems.addAll(e.problems());
            }
        }
        if (!problems.isEmpty()) {
            terminal.out().flush();
            throw new DesignException(problems);
        }
    }
}
