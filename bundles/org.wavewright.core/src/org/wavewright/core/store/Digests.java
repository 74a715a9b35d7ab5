package org.wavewright.core.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** SHA-256 digests, in hexadecimal. */
public final class Digests {
    private static final long ALWAYS_READ_BYTES = 1 << 20;

    /** Within this time of a change, another may leave the file's times as they are. */
    private static final Duration COARSEST_CLOCK = Duration.ofSeconds(3);

    private record Remembered(Map<String, Object> attributes, String digest) {}

    /** The IDE asks at every move of the mouse, which is too often to read a large file. */
    private static final Map<Path, Remembered> LARGE_FILES = new ConcurrentHashMap<>();

    private Digests() {}

    static String of(byte[] bytes) {
        return HexFormat.of().formatHex(sha256().digest(bytes));
    }

    /** Of a file as it is now, whatever its date says. */
    public static String of(Path file) throws IOException {
        if (Files.size(file) <= ALWAYS_READ_BYTES) {
            return read(file);
        }
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        Map<String, Object> attributes =
                Files.readAttributes(file, unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime");
        Remembered known = LARGE_FILES.get(file);
        if (known != null && known.attributes.equals(attributes)) {
            return known.digest;
        }
        Instant settled = Instant.now().minus(COARSEST_CLOCK);
        String digest = read(file);
        if (attributes.values().stream()
                .noneMatch(value ->
                        value instanceof FileTime time && time.toInstant().isAfter(settled))) {
            LARGE_FILES.put(file, new Remembered(attributes, digest));
        }
        return digest;
    }

    private static String read(Path file) throws IOException {
        MessageDigest digest = sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
