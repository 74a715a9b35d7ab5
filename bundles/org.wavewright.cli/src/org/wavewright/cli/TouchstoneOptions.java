package org.wavewright.cli;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.result.Result;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.network.Network;
import org.wavewright.network.ParameterType;
import org.wavewright.network.touchstone.NumberStyle;
import org.wavewright.network.touchstone.Touchstone;
import org.wavewright.network.touchstone.TouchstoneFormat;
import picocli.CommandLine.Option;

/** The options that say how a Touchstone file is written. */
final class TouchstoneOptions {
    @Option(
            names = "--matrix",
            paramLabel = "S|Y|Z|H|G",
            order = 30,
            description = "The parameters in a Touchstone file; as its extension says if not given.")
    @Nullable
    ParameterType matrix;

    @Option(
            names = "--numbers",
            paramLabel = "RI|MA|DB",
            order = 31,
            description = "How they are written; RI if not given.")
    @Nullable
    NumberStyle numbers;

    @Option(names = "--reference", paramLabel = "OHMS", order = 32, description = "Renormalise to this resistance.")
    @Nullable
    Double reference;

    boolean isUsed() {
        return matrix != null || numbers != null || reference != null;
    }

    AtomicFiles.Content content(Result result, Path target, Terminal terminal) {
        Network solved = result.networks().values().stream()
                .findFirst()
                .orElseThrow(() -> DesignException.of("the analysis gives no network; convert it to CSV instead"));
        String name = String.valueOf(target.getFileName());
        if (Touchstone.portsOf(name).orElse(solved.ports()) != solved.ports()) {
            throw DesignException.inFile(
                    target.toString(),
                    0,
                    "the network has " + solved.ports() + " ports, so the name must end in ."
                            + Touchstone.extension(solved) + " or .ts");
        }
        TouchstoneFormat named = Touchstone.formatOf(name);
        ParameterType type = matrix;
        NumberStyle style = numbers;
        var format = new TouchstoneFormat(
                named.version(), type == null ? named.type() : type, style == null ? named.style() : style);
        Network network = renormalized(solved);
        Touchstone.changes(network, format).forEach(change -> terminal.tell("note: " + name + " " + change));
        if (result.networks().size() > 1) {
            terminal.tell("note: " + name + " holds only the first of the networks "
                    + String.join(", ", result.networks().keySet()));
        }
        return out -> Touchstone.write(network, format, out);
    }

    private Network renormalized(Network network) {
        Double ohms = reference;
        try {
            return ohms == null ? network : network.renormalized(ohms);
        } catch (IllegalArgumentException e) {
            throw DesignException.of("--reference: " + e.getMessage());
        }
    }
}
