package org.wavewright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.measure.MeasuredCurve;
import org.wavewright.core.run.Outcome;
import org.wavewright.core.run.RunPlan;
import org.wavewright.core.run.Task;
import org.wavewright.model.Goal;
import org.wavewright.model.Measurement;
import org.wavewright.model.Study;
import org.wavewright.model.TuneStudy;
import org.wavewright.model.Variation;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.materials.MaterialsFactory;
import org.wavewright.model.materials.MeasuredLine;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.values.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Tunes or fits parameters. */
@Command(description = "Find the parameter values that meet goals, or that fit measurements.")
final class TuneCommand extends StudyCommand {
    @Option(
            names = "--vary",
            paramLabel = "NAME=FROM:TO",
            order = 10,
            description =
                    "A parameter and its bounds: 'w=0.1 mm:5 mm'. May be repeated. Without it, the design's own tune study runs.")
    List<String> varied = new ArrayList<>();

    @Option(
            names = "--goal",
            paramLabel = "QUANTITY=TARGET",
            order = 11,
            description =
                    "A key figure, or a column with its row, and the value wanted: 'impedance_ohm[mode=odd]=50'. May be repeated.")
    List<String> goals = new ArrayList<>();

    @Option(names = "--fit", order = 12, description = "Fit the measurements that the analysis holds.")
    boolean fit;

    @Option(
            names = "--fit-to",
            paramLabel = "FILE",
            order = 13,
            description = "Fit this Touchstone or CSV file instead.")
    @Nullable
    Path measured;

    @Option(
            names = "--curve",
            paramLabel = "Y[KEY=VALUE]:X",
            order = 14,
            description = "For a CSV file, the columns measured and set: 'frequency_hz[branch=1]:phase_deg'.")
    String curve = "";

    @Option(
            names = "--fit-line",
            paramLabel = "FILE=LENGTH",
            order = 15,
            description = "Given twice: fit the Touchstone files of two lengths of the line, 'short.s2p=100 mm'.")
    List<String> lines = new ArrayList<>();

    @Override
    List<String> varied() {
        return varied;
    }

    @Override
    Study newStudy() {
        Study study = WaveFactory.eINSTANCE.createTuneStudy();
        study.setName("tune");
        return study;
    }

    @Override
    boolean describe(Variation variation, String text) {
        String[] ends = text.split(":", -1);
        variation.setFrom(ends[0]);
        variation.setTo(ends[ends.length - 1]);
        return ends.length == 2;
    }

    @Override
    String form() {
        return "NAME=FROM:TO, such as 'w=0.1 mm:5 mm'";
    }

    @Override
    void complete(Study study) {
        var tuning = (TuneStudy) study;
        Path file = measured;
        boolean hasFiles = file != null || !lines.isEmpty();
        if (!goals.isEmpty() || fit || hasFiles) {
            tuning.getGoals().clear();
            tuning.setFit(fit || hasFiles);
        }
        for (String option : goals) {
            Map.Entry<String, String> sides =
                    InputOptions.split("--goal", option, "QUANTITY=TARGET, such as 'impedance_ohm[mode=odd]=50'");
            Goal goal = from(WaveFactory.eINSTANCE.createGoal(), "--goal", option);
            goal.setQuantity(sides.getKey());
            goal.setTarget(sides.getValue());
            tuning.getGoals().add(goal);
        }
        if (hasFiles) {
            List<Measurement> measurements = tuning.getAnalysis().getMeasurements();
            measurements.clear();
            lines.forEach(option -> measurements.add(lineOf(option)));
            if (file != null) {
                measurements.add(measurementOf(file));
            }
        }
    }

    /** A file's name may hold an equals sign, and a length may not. */
    private Measurement lineOf(String option) {
        int equals = option.lastIndexOf('=');
        if (equals < 1) {
            throw DesignException.of("--fit-line '" + option + "' should be FILE=LENGTH, such as 'short.s2p=100 mm'");
        }
        Path file = Path.of(option.substring(0, equals).strip());
        MeasuredLine line = from(MaterialsFactory.eINSTANCE.createMeasuredLine(), "--fit-line", option);
        line.setName(String.valueOf(file.getFileName()));
        line.setFile(file.toAbsolutePath().toString());
        line.setLength(option.substring(equals + 1));
        return line;
    }

    @Override
    void run(Study study, Values values, Terminal terminal) throws IOException {
        Task task = RunPlan.taskOf(study, values);
        output.prepareFolder();
        task.costNotice().ifPresent(terminal::note);
        Outcome outcome;
        try (var progress = new ProgressBar(terminal)) {
            outcome = task.run(progress);
        }
        var tuned = new HashMap<String, Quantity>();
        outcome.proposal().forEach((name, expression) -> tuned.put(name, values.evaluate(expression)));
        output.deliver(values.with(tuned), List.of(outcome), terminal);
        if (output.format == OutputOptions.Format.CSV) {
            outcome.result().figures().stream()
                    .filter(figure ->
                            figure.name().equals("residual") || figure.name().startsWith("uncertainty_"))
                    .forEach(figure -> terminal.tell(figure.title() + ": " + figure.text()));
        }
    }

    private Measurement measurementOf(Path file) {
        Measurement measurement = from(WaveFactory.eINSTANCE.createMeasurement(), "--fit-to", file.toString());
        measurement.setName(String.valueOf(file.getFileName()));
        measurement.setFile(file.toAbsolutePath().toString());
        if (!MeasuredCurve.isNetwork(measurement)) {
            Matcher columns = Pattern.compile("([^\\[:]+)(?:\\[(.*)\\])?:(.+)").matcher(curve);
            if (!columns.matches()) {
                throw DesignException.of(
                        "a CSV file needs --curve Y[KEY=VALUE]:X, such as 'frequency_hz[branch=1]:phase_deg'");
            }
            measurement.setY(columns.group(1));
            measurement.setWhere(columns.group(2));
            measurement.setX(columns.group(3));
        }
        return measurement;
    }
}
