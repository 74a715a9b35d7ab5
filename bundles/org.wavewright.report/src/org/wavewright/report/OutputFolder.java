package org.wavewright.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.Outcome;
import org.wavewright.core.text.Csv;
import org.wavewright.core.text.LossUnit;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.io.InputFiles;
import org.wavewright.network.Network;
import org.wavewright.network.touchstone.Touchstone;

/** Writes a report as files, each named after its analysis or structure and then after its own name. */
public final class OutputFolder {
    private static final String PAGE = "report.html";

    private final Path folder;
    private final InputFiles inputs;
    private final Consumer<String> warnings;
    private final FileNames names = new FileNames();
    private final Pictures pictures = new Pictures();

    private OutputFolder(Path folder, InputFiles inputs, Consumer<String> warnings) {
        this.inputs = inputs;
        this.warnings = warnings;
        this.folder = folder;
    }

    /**
     * Writes every table as CSV, every plot and drawing as SVG, networks as Touchstone, and report.html. The folder is
     * created if need be. Files of the same names are replaced whole; others are left alone.
     *
     * @param inputs are never replaced: the output takes the next free name, and {@code warnings} is told
     * @return the path of report.html
     * @throws IOException also, after all else is written, if the plots could not be drawn for lack of fonts
     */
    public static Path write(Report report, Path folder, InputFiles inputs, Consumer<String> warnings)
            throws IOException {
        Files.createDirectories(folder);
        var output = new OutputFolder(folder, inputs, warnings);
        for (Outcome outcome : report.outcomes()) {
            output.write(outcome, report.lossUnit());
        }
        for (Report.View view : report.views()) {
            output.writeSvg(view.structure(), view.name(), view.svg());
        }
        Path page = output.spared(folder.resolve(PAGE), () -> output.names.next("wavewright", "report", "html"));
        AtomicFiles.write(page, HtmlReport.of(report, output.pictures).getBytes(StandardCharsets.UTF_8));
        if (output.pictures.lackedFonts()) {
            throw new IOException(Pictures.NO_FONTS + " (all but the plots is written)");
        }
        return page;
    }

    private void write(Outcome outcome, LossUnit lossUnit) throws IOException {
        for (Table table : outcome.result().tables()) {
            AtomicFiles.write(file(outcome.name(), table.name(), "csv"), out -> Csv.write(table, out));
        }
        for (Map.Entry<String, Network> entry : outcome.result().networks().entrySet()) {
            Network network = entry.getValue();
            AtomicFiles.write(
                    file(outcome.name(), entry.getKey(), Touchstone.extension(network)),
                    out -> Touchstone.write(network, out));
        }
        for (Plot plot : outcome.result().plots()) {
            Optional<String> svg = pictures.of(lossUnit.shown(plot));
            if (svg.isPresent()) {
                writeSvg(outcome.name(), plot.name(), svg.get());
            }
        }
    }

    private void writeSvg(String owner, String name, String svg) throws IOException {
        AtomicFiles.write(file(owner, name, "svg"), svg.getBytes(StandardCharsets.UTF_8));
    }

    private Path file(String owner, String name, String extension) {
        Supplier<String> next = () -> names.next(owner, name, extension);
        return spared(folder.resolve(next.get()), next);
    }

    private Path spared(Path wanted, Supplier<String> otherNames) {
        Path file = wanted;
        while (inputs.roleOf(file).isPresent()) {
            file = folder.resolve(otherNames.get());
        }
        if (!file.equals(wanted)) {
            warnings.accept(wanted + " is " + inputs.roleOf(wanted).orElse("an input") + ", so the result is in "
                    + file.getFileName());
        }
        return file;
    }
}
