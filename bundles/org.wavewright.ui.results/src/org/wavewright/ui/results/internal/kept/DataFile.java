package org.wavewright.ui.results.internal.kept;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNull;
import org.wavewright.core.store.DataFrame;
import org.wavewright.model.io.AtomicFiles;

/**
 * A file of the format's name, one record and a checksum. Unlike the store's files these outlast a release, so a change
 * to any record in them, those of a result included, needs a new format and a way to read this one.
 */
final class DataFile {
    private static final byte[] FORMAT = "Wavewright kept traces 1\n".getBytes(StandardCharsets.US_ASCII);

    private DataFile() {}

    static <T> @NonNull T read(Path file, Class<T> type) throws IOException {
        return DataFrame.read(Files.readAllBytes(file), FORMAT, type);
    }

    static void write(Path file, Record value) throws IOException {
        Files.createDirectories(file.getParent());
        AtomicFiles.write(file, DataFrame.bytesOf(FORMAT, value));
    }
}
