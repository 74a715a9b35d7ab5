package org.wavewright.core.block;

import java.util.List;
import org.wavewright.model.Analysis;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;

/** Writes the structure of an analysis for another program. A bundle contributes it as an OSGi service of this type. */
public interface DesignExporter {
    /** The format in a word or two, such as "SPICE". */
    String title();

    /** The extensions of its files, in lower case and without the dot; the usual one first. */
    List<String> extensions();

    /**
     * The text of the file.
     *
     * @throws DesignException if the format cannot express the structure
     */
    String export(Analysis analysis, Values values);

    /** What {@link #export} drops or changes, for the user to read. */
    default List<String> notes(Analysis analysis, Values values) {
        return List.of();
    }
}
