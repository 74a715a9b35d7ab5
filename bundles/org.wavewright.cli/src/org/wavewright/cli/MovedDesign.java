package org.wavewright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wavewright.model.Design;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.FileReference;
import org.wavewright.model.values.Values;

/** A design as it must read in another place. */
final class MovedDesign {
    private MovedDesign() {}

    /**
     * The text of the design with its overrides written in, and the files that it names reached from the new folder.
     *
     * @throws DesignException if the target exists and cannot be read, since it may hold work that is not saved elsewhere
     */
    static String text(Values values, Path target) throws IOException {
        if (Files.isRegularFile(target) && Files.size(target) > 0) {
            try {
                DesignFiles.read(target);
            } catch (DesignException e) {
                throw DesignException.inFile(
                        target.toString(),
                        0,
                        "it exists but cannot be read, so it is not overwritten; remove it first");
            }
        }
        Design design = values.design();
        design.getParameters().forEach(parameter -> parameter.setValue(values.expression(parameter)));
        FileReference.rebase(design, FileReference.homeOf(design), target);
        return DesignFiles.text(design);
    }
}
