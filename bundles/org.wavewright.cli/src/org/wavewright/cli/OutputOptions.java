package org.wavewright.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.Outcome;
import org.wavewright.core.text.Csv;
import org.wavewright.core.text.LossUnit;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.io.InputFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.FilePaths;
import org.wavewright.model.support.FileReference;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Spelling;
import org.wavewright.model.values.Values;
import org.wavewright.report.OutputFolder;
import org.wavewright.report.Report;
import org.wavewright.studies.Batch;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say what to print and write, and the printing and writing itself. */
final class OutputOptions {
    enum Format {
        TABLE,
        CSV,
        JSON
    }

    @Option(names = "--table", paramLabel = "NAME", order = 22, description = "Print this table instead of the first.")
    String table = "";

    @Option(
            names = "--format",
            paramLabel = "table|csv|json",
            order = 23,
            description =
                    "A summary for a person (the default), one table as CSV, or everything as JSON. CSV and JSON are in SI units.")
    Format format = Format.TABLE;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 24,
            description =
                    "Also write report.html, every table as CSV, every plot and drawing as SVG, and networks as Touchstone.")
    @Nullable
    Path folder;

    @Option(
            names = "--loss-unit",
            paramLabel = "dB/m|dB/cm|dB/inch",
            order = 25,
            converter = LossUnitName.class,
            description = "The unit of loss in the summary, the report and the plots. CSV and JSON stay in dB/m.")
    LossUnit lossUnit = LossUnit.PER_METRE;

    private final InputFiles inputs = new InputFiles();

    @NonNullByDefault({})
    static final class LossUnitName implements ITypeConverter<LossUnit> {
        @Override
        public LossUnit convert(String typed) {
            return LossUnit.find(typed)
                    .orElseThrow(() -> new TypeConversionException("'" + typed + "' is not dB/m, dB/cm or dB/inch"));
        }
    }

    /** Notes the files that a design reads at present, so that no output replaces one. */
    void protect(Values values) {
        inputs.add(values.design());
    }

    /** Whether one table is all that will be seen. */
    boolean isOneTable() {
        return folder == null && (format == Format.CSV || !table.isEmpty());
    }

    /** Whether this outcome has the table to print. */
    boolean isMetBy(Outcome outcome) {
        return table.isEmpty() || outcome.result().table(table).isPresent();
    }

    /** Fails before any solving if the folder cannot be made. */
    void prepareFolder() throws IOException {
        Path target = folder;
        try {
            if (target != null) {
                Files.createDirectories(target);
                AtomicFiles.removeAbandonedDrafts(target);
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** The same for a study, whose rows and saved points have fixed names: it is refused if one of them is an input. */
    void prepareStudyFolder(Values values) throws IOException {
        Path target = folder;
        protect(values);
        if (target != null) {
            inputs.refuseAsOutput(target.resolve("rows.csv"));
            File[] saved =
                    target.resolve("points").toFile().listFiles((points, name) -> name.matches("\\p{XDigit}{16,}.*"));
            for (File file : saved == null ? new File[0] : saved) {
                // The copy of the design there may itself be run, and merge reads it.
                if (!FilePaths.real(file.toPath()).equals(FilePaths.real(FileReference.homeOf(values.design())))
                        || Files.isSymbolicLink(file.toPath())) {
                    inputs.refuseAsOutput(file.toPath());
                }
            }
        }
        prepareFolder();
    }

    /** Prints the outcomes and their warnings, and writes the folder. */
    void deliver(Values values, List<Outcome> outcomes, Terminal terminal) throws IOException {
        print(values, outcomes, terminal);
        warn(outcomes, terminal);
        write(values, outcomes, terminal);
    }

    void print(Values values, List<Outcome> outcomes, Terminal terminal) throws IOException {
        List<Outcome> shown = outcomes.stream().filter(this::isMetBy).toList();
        if (shown.isEmpty()) {
            var names = new LinkedHashSet<String>();
            outcomes.forEach(outcome -> outcome.result().tables().forEach(known -> names.add(known.name())));
            throw DesignException.at(
                    values.design(), null, "there is no table '" + table + "'" + Spelling.hint(table, names));
        }
        if (format == Format.CSV) {
            Csv.write(tableOf(shown.get(0)), terminal.out());
        } else if (format == Format.JSON) {
            new Json(terminal.out())
                    .print(
                            Labels.nameOf(values.design()),
                            shown,
                            each -> table.isEmpty() || each.name().equals(table));
        } else {
            for (Outcome outcome : shown) {
                // The rows of a tolerance study are random, and a sweep's modes go by rank; these say more.
                Table main = table.isEmpty()
                        ? outcome.result()
                                .table(Batch.STATISTICS)
                                .or(() -> outcome.result().table(Batch.TRACKED_MODES))
                                .orElse(tableOf(outcome))
                        : tableOf(outcome);
                boolean withTable = outcome == shown.get(0)
                        || !table.isEmpty()
                        || outcome.result().figures().isEmpty();
                Summary.print(
                        outcome.with(lossUnit.shown(outcome.result())),
                        withTable ? Optional.of(lossUnit.shown(main)) : Optional.empty(),
                        !table.isEmpty(),
                        terminal.out());
            }
        }
        terminal.out().flush();
    }

    /** Writes the folder, if one was asked for. */
    void write(Values values, List<Outcome> outcomes, Terminal terminal) throws IOException {
        Path target = folder;
        try {
            if (target != null) {
                protect(values);
                terminal.tell("Wrote "
                        + OutputFolder.write(
                                Report.of(values, outcomes).in(lossUnit),
                                target,
                                inputs,
                                warning -> terminal.tell("warning: " + warning)));
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private IOException unwritable(IOException cause) {
        return new IOException(
                cause instanceof FileSystemException
                        ? "cannot write to " + AtomicFiles.describe(cause)
                        : "cannot write to " + folder + ": " + AtomicFiles.reason(cause),
                cause);
    }

    static void warn(List<Outcome> outcomes, Terminal terminal) {
        for (Outcome outcome : outcomes) {
            outcome.result()
                    .warnings()
                    .forEach(warning -> terminal.tell("warning: " + outcome.name() + ": " + warning));
        }
    }

    private Table tableOf(Outcome outcome) {
        return outcome.result().table(table).orElse(outcome.result().tables().get(0));
    }
}
