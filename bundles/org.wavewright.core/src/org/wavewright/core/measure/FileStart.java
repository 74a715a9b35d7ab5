package org.wavewright.core.measure;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wavewright.model.io.DecodedText;

/** The beginning of a file, by which its format is known. */
public final class FileStart {
    /** Room for the longest headings of comments that programs write. */
    private static final int BYTES = 256 << 10;

    private FileStart() {}

    /** The text in whatever encoding it has; empty if it cannot be read, which the reader of the whole will report. */
    public static String of(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A character that is cut in two must not hide the byte-order mark of UTF-8.
            return DecodedText.of(in.readNBytes(BYTES)).text().replaceFirst("^\u00ef\u00bb\u00bf", "");
        } catch (IOException unreadable) {
            return "";
        }
    }
}
