package org.wavewright.core.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * The store on disk: a file for each entry, which any number of processes may read, replace and delete. A file holds
 * the format, the key, the builds, the value and a checksum of them all; one that does not fit is no entry.
 */
public final class StoreFolder {
    /** Unless {@code WAVEWRIGHT_STORE_MB} says otherwise. */
    public static final long USUAL_LIMIT = 1_000_000_000;

    private static final byte[] FORMAT = "Wavewright store 1\n".getBytes(StandardCharsets.US_ASCII);
    private static final long LARGEST_ENTRY = 500_000_000;
    private static final Duration ABANDONED = Duration.ofHours(1);

    /** The user may have named a folder that holds other things too. Only these are ever deleted. */
    private static final Pattern OWN_FILE = Pattern.compile("[0-9a-f]{16}\\.result(-[0-9a-f]+\\.part)?");

    /** How much the folder holds. */
    record Usage(int entries, long bytes) {}

    private record StoredFile(Path path, long bytes, FileTime used) {
        boolean isPart() {
            return path.toString().endsWith(".part");
        }
    }

    private final Path path;
    private final long limit;

    /** What may be written before the folder is measured again. Measuring at every entry would cost their square. */
    private long slack;

    /** @param limit in bytes; beyond it the entries that were used longest ago are deleted */
    public StoreFolder(Path path, long limit) {
        this.path = path;
        this.limit = limit;
    }

    public Path path() {
        return path;
    }

    /** For people, such as "12 results, 3.4 MB of at most 1,000 MB". */
    public String summary() throws IOException {
        Usage usage = usage();
        return String.format(
                Locale.ROOT,
                "%d result%s, %,.1f MB of at most %,d MB",
                usage.entries,
                usage.entries == 1 ? "" : "s",
                usage.bytes / 1e6,
                limit / 1_000_000);
    }

    Usage usage() throws IOException {
        List<StoredFile> files = files();
        return new Usage(
                (int) files.stream().filter(file -> !file.isPart()).count(),
                files.stream().mapToLong(StoredFile::bytes).sum());
    }

    void clear() throws IOException {
        for (StoredFile file : files()) {
            Files.deleteIfExists(file.path);
        }
    }

    <T> Optional<T> find(ContentKey key, Class<T> type) {
        Path file = fileOf(key);
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > 2 * LARGEST_ENTRY) {
                return Optional.empty();
            }
            T value = DataFrame.read(Files.readAllBytes(file), heading(key), type);
            // This fails in a store that may only be read, which is no reason to compute again.
            file.toFile().setLastModified(System.currentTimeMillis());
            return Optional.of(value);
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    /** The length of an entry, which is about the size of its value. */
    long sizeOf(ContentKey key) {
        return fileOf(key).toFile().length();
    }

    /** @param bytes about the size of the value; one that would displace much of the store is left out */
    void put(ContentKey key, Object value, long bytes) throws IOException {
        if (bytes > Math.min(limit / 2, LARGEST_ENTRY)) {
            return;
        }
        byte[] entry = DataFrame.bytesOf(heading(key), value);
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
        }
        // There is no need to wait for the disk, as a save does: what a crash cuts short fails its checksum.
        Path file = fileOf(key);
        Path part = path.resolve(file.getFileName() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            Files.write(part, entry);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
        keepWithinLimit(entry.length);
    }

    private synchronized void keepWithinLimit(long added) throws IOException {
        slack -= added;
        if (slack >= 0) {
            return;
        }
        List<StoredFile> files = files();
        files.sort(Comparator.comparing(StoredFile::used));
        long total = files.stream().mapToLong(StoredFile::bytes).sum();
        long wanted = total > limit ? limit - limit / 10 : limit;
        Instant longAgo = Instant.now().minus(ABANDONED);
        for (StoredFile file : files) {
            boolean unwanted = file.isPart() ? file.used.toInstant().isBefore(longAgo) : total > wanted;
            if (unwanted && (file.path.toFile().delete() || !Files.exists(file.path))) {
                total -= file.bytes;
            }
        }
        slack = Math.min(limit - total, limit / 10);
    }

    private List<StoredFile> files() throws IOException {
        var files = new ArrayList<StoredFile>();
        if (Files.isDirectory(path)) {
            try (DirectoryStream<Path> own =
                    Files.newDirectoryStream(path, file -> OWN_FILE.matcher(String.valueOf(file.getFileName()))
                            .matches())) {
                for (Path file : own) {
                    try {
                        var attributes = Files.readAttributes(file, BasicFileAttributes.class);
                        files.add(new StoredFile(file, attributes.size(), attributes.lastModifiedTime()));
                    } catch (NoSuchFileException gone) {
                        // Another process has just deleted it.
                    }
                }
            }
        }
        return files;
    }

    /** The name leaves out the builds, so that a new release writes over the entries of the old. */
    private Path fileOf(ContentKey key) {
        byte[] content = key.content();
        var second = new CRC32();
        second.update(content);
        return path.resolve(
                HexFormat.of().toHexDigits((long) DataFrame.checksum(content, content.length) << 32 | second.getValue())
                        + ".result");
    }

    private static byte[] heading(ContentKey key) {
        byte[] builds = DataWriter.bytesOf(key.builds());
        return ByteBuffer.allocate(FORMAT.length + builds.length + Integer.BYTES + key.content().length)
                .put(FORMAT)
                .put(builds)
                .putInt(key.content().length)
                .put(key.content())
                .array();
    }
}
