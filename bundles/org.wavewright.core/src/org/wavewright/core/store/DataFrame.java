package org.wavewright.core.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.eclipse.jdt.annotation.NonNull;

/** The bytes of a file of plain data: a heading, the value, and a checksum of both. */
public final class DataFrame {
    private DataFrame() {}

    public static byte[] bytesOf(byte[] heading, Object value) {
        byte[] data = DataWriter.bytesOf(value);
        ByteBuffer bytes = ByteBuffer.allocate(heading.length + data.length + Integer.BYTES);
        return bytes.put(heading)
                .put(data)
                .putInt(checksum(bytes.array(), bytes.position()))
                .array();
    }

    /** @throws IOException if the heading is another, or the bytes are damaged */
    public static <T> @NonNull T read(byte[] bytes, byte[] heading, Class<T> type) throws IOException {
        int end = bytes.length - Integer.BYTES;
        if (end < heading.length || !Arrays.equals(bytes, 0, heading.length, heading, 0, heading.length)) {
            throw new IOException("it is damaged, or from a later release");
        } else if (ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
            throw new IOException("it is damaged");
        }
        return DataReader.read(ByteBuffer.wrap(bytes, heading.length, end - heading.length), type);
    }

    static int checksum(byte[] bytes, int length) {
        var checksum = new CRC32C();
        checksum.update(bytes, 0, length);
        return (int) checksum.getValue();
    }
}
