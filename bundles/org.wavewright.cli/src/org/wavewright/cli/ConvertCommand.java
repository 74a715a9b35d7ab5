package org.wavewright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.wavewright.core.block.DesignExporter;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.Designs;
import org.wavewright.core.run.RunPlan;
import org.wavewright.core.text.Csv;
import org.wavewright.model.Analysis;
import org.wavewright.model.Element;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.io.InputFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Services;
import org.wavewright.model.support.Spelling;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.network.touchstone.Touchstone;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a file in another format. */
@Command(description = "Convert a Touchstone file, netlist or design to Touchstone, CSV, SPICE or a design.")
final class ConvertCommand extends Subcommand {
    @Mixin
    InputOptions input = new InputOptions();

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "Its extension chooses the format: .s2p, .y2p, .z2p and so on for Touchstone 1, .ts for"
                    + " Touchstone 2, .csv, .wws, or .cir for SPICE.")
    Path target = Path.of("");

    @Mixin
    TouchstoneOptions touchstone = new TouchstoneOptions();

    @Option(
            names = "--table",
            paramLabel = "NAME",
            order = 22,
            description = "The table for CSV; the first if not given.")
    String table = "";

    @Override
    void run(Terminal terminal) throws IOException {
        String name = String.valueOf(target.getFileName());
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        Values values = input.open();
        InputFiles inputs = new InputFiles().add(values.design());
        inputs.refuseAsOutput(target);
        if (touchstone.isUsed() && !Touchstone.isTouchstone(name) || !table.isEmpty() && !"csv".equals(extension)) {
            throw DesignException.of("--table applies only to CSV, and the other format options only to Touchstone");
        }
        AtomicFiles.Content content;
        if (Touchstone.isTouchstone(name)) {
            content = touchstone.content(solve(values, terminal), target, terminal);
        } else if ("csv".equals(extension)) {
            Table chosen = table(solve(values, terminal), terminal);
            content = out -> Csv.write(chosen, out);
        } else if (DesignFiles.EXTENSION.equals(extension)) {
            String text = MovedDesign.text(Designs.checked(values), target);
            content = out -> out.write(text);
        } else {
            DesignExporter exporter = exporter(extension);
            Analysis analysis = analysis(values, terminal);
            String text = exporter.export(analysis, values);
            exporter.notes(analysis, values).forEach(note -> terminal.tell("note: " + note));
            content = out -> out.write(text);
        }
        try {
            DesignBackup.keep(target, inputs, terminal);
            AtomicFiles.write(target, content);
        } catch (IllegalArgumentException e) {
            throw DesignException.inFile(target.toString(), 0, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new IOException("cannot write " + AtomicFiles.describe(e), e);
        }
    }

    private Analysis analysis(Values values, Terminal terminal) {
        List<Element> chosen = input.chosen(values.design());
        if (chosen.get(0) instanceof Analysis analysis) {
            if (chosen.size() > 1) {
                terminal.tell("note: only the first of the analyses " + String.join(", ", Labels.namesOf(chosen))
                        + " is converted; --analysis chooses another");
            }
            return analysis;
        }
        throw DesignException.of("'" + input.analysis + "' is a study; convert takes an analysis");
    }

    private Result solve(Values values, Terminal terminal) {
        Analysis analysis = analysis(values, terminal);
        Result result;
        try (var progress = new ProgressBar(terminal)) {
            result = RunPlan.taskOf(analysis, values).run(progress).result();
        }
        result.warnings().forEach(warning -> terminal.tell("warning: " + warning));
        return result;
    }

    private Table table(Result result, Terminal terminal) {
        List<String> names = result.tables().stream().map(Table::name).toList();
        if (table.isEmpty() && names.size() > 1) {
            terminal.tell("note: only the first of the tables " + String.join(", ", names)
                    + " is written; --table chooses another");
        }
        if ((table.isEmpty() ? names.get(0) : table).equals("s_parameters")
                && !result.networks().values().stream().allMatch(ConvertCommand::isAgainst50Ohm)) {
            terminal.tell(
                    "note: the S-parameters are not against 50 ohm, and the table does not state their references");
        }
        return result.table(table.isEmpty() ? names.get(0) : table)
                .orElseThrow(
                        () -> DesignException.of("there is no table '" + table + "'" + Spelling.hint(table, names)));
    }

    private static boolean isAgainst50Ohm(Network network) {
        return network.hasFixedRealReferences()
                && IntStream.range(0, network.ports())
                        .allMatch(port -> network.reference(0, port).getReal() == 50);
    }

    private DesignExporter exporter(String extension) {
        var formats =
                new StringJoiner(", ").add(".s2p and so on (Touchstone 1), .ts (Touchstone 2), .csv, .wws (design)");
        for (DesignExporter exporter : Services.all(DesignExporter.class)) {
            if (exporter.extensions().contains(extension)) {
                return exporter;
            }
            formats.add("." + exporter.extensions().get(0) + " (" + exporter.title() + ")");
        }
        throw DesignException.inFile(target.toString(), 0, "the extension names no format; use " + formats);
    }
}
