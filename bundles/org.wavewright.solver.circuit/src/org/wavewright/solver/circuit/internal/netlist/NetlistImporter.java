package org.wavewright.solver.circuit.internal.netlist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.wavewright.core.DesignImporter;
import org.wavewright.model.Design;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.io.DecodedText;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.problem.DesignException;

/** Opens a netlist as a design. Its variables become parameters, and each of its networks a circuit. */
public final class NetlistImporter implements DesignImporter {
    /** The largest netlist that is read, in bytes. */
    static final int MAX_BYTES = 16 << 20;

    @Override
    public String title() {
        return "EEsof netlist (.ckt)";
    }

    @Override
    public boolean accepts(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".ckt");
    }

    @Override
    public boolean recognizes(String start) {
        return NetlistReader.recognizes(start);
    }

    @Override
    public Design read(Path file) {
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw DesignException.inFile(
                        file.toString(), 1, "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
            }
            return parse(DecodedText.of(Files.readAllBytes(file)).text(), file);
        } catch (IOException e) {
            throw DesignException.inFile(file.toString(), 0, AtomicFiles.reason(e));
        }
    }

    /** Reads a text as if it stood in the given file. */
    public static Design parse(String text, Path file) {
        Design design = WaveFactory.eINSTANCE.createDesign();
        design.setName(String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.ckt$", ""));
        new NetlistReader(design, file.toString()).read(text);
        return DesignFiles.locate(design, file);
    }
}
