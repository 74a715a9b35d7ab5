package org.wavewright.core;

import java.nio.file.Path;
import org.wavewright.model.Design;
import org.wavewright.model.problem.DesignException;

/** Reads a foreign file as a design. A bundle contributes it as an OSGi service of this type. */
public interface DesignImporter {
    /** The kind of file in a few words, such as "EEsof netlist (.ckt)". */
    String title();

    /** Whether it reads files of this name. The name counts only if no importer {@linkplain #recognizes knows} the content. */
    boolean accepts(String fileName);

    /** Whether a file that starts with this text is of its format, whatever its name. */
    default boolean recognizes(String start) {
        return false;
    }

    /**
     * Reads a file into a design with at least one analysis.
     *
     * @throws DesignException naming the file, the line and the cause
     */
    Design read(Path file);
}
