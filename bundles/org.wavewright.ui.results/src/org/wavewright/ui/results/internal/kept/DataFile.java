package org.wavewright.ui.results.internal.kept;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.eclipse.jdt.annotation.NonNull;
import org.wavewright.core.store.DataReader;
import org.wavewright.core.store.DataWriter;
import org.wavewright.model.io.AtomicFiles;

/**
 * A file of the format's name, one record and a checksum. Unlike the store's files these outlast a release, so a change
 * to any record in them, those of a result included, needs a new format and a way to read this one.
 */
final class DataFile {
    private static final byte[] FORMAT = "Wavewright kept traces 1\n".getBytes(StandardCharsets.US_ASCII);

    private DataFile() {}

    static <T> @NonNull T read(Path file, Class<T> type) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        int end = bytes.length - Integer.BYTES;
        if (end < FORMAT.length || !Arrays.equals(bytes, 0, FORMAT.length, FORMAT, 0, FORMAT.length)) {
            throw new IOException("it is damaged, or from a later release");
        } else if (ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
            throw new IOException("it is damaged");
        }
        return DataReader.read(ByteBuffer.wrap(bytes, FORMAT.length, end - FORMAT.length), type);
    }

    static void write(Path file, Record value) throws IOException {
        byte[] data = DataWriter.bytesOf(value);
        ByteBuffer bytes = ByteBuffer.allocate(FORMAT.length + data.length + Integer.BYTES);
        bytes.put(FORMAT).put(data).putInt(checksum(bytes.array(), bytes.position()));
        Files.createDirectories(file.getParent());
        AtomicFiles.write(file, bytes.array());
    }

    private static int checksum(byte[] bytes, int length) {
        var checksum = new CRC32C();
        checksum.update(bytes, 0, length);
        return (int) checksum.getValue();
    }
}
