package org.wavewright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.io.InputFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.FilePaths;

/** Keeps a design that is about to be replaced. Unlike a result, it cannot be computed again. */
final class DesignBackup {
    private DesignBackup() {}

    /** Copies the target to TARGET.bak if it is a design, or a link to one. */
    static void keep(Path target, InputFiles inputs, Terminal terminal) throws IOException {
        if (!Files.isRegularFile(target)
                || Files.size(target) == 0
                || !isDesign(target) && !isDesign(FilePaths.real(target))) {
            return;
        }
        Path backup = target.resolveSibling(target.getFileName() + ".bak");
        inputs.refuseAsOutput(backup);
        if (FilePaths.isSame(backup, target)) {
            throw DesignException.inFile(
                    backup.toString(), 0, "this is a link to " + target + ", and so cannot keep it");
        }
        AtomicFiles.copy(target, backup);
        terminal.note("the design that was in " + target + " is kept as " + backup);
    }

    private static boolean isDesign(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + DesignFiles.EXTENSION);
    }
}
