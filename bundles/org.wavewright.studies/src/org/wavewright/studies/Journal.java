package org.wavewright.studies;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.io.DesignFiles;

/**
 * The finished points of a study, on disk, for resuming and merging. Each shard appends to a file of its own, named
 * after the study's fingerprint, so a changed design finds none. A record is its length, a checksum and a sample; one
 * that a kill cut short is dropped. A point may have several records, since one that failed is tried again.
 */
final class Journal implements Closeable {
    /** Inside the output folder. It also holds each study's design, as FINGERPRINT.wws. */
    static final String FOLDER = "points";

    private static final int HEADER_BYTES = 8;

    private final List<Path> files = new ArrayList<>();
    private final Map<Path, RandomAccessFile> open = new HashMap<>();
    /** For each point, its file counted from 1 (0 if it is unfinished) and its offset there. */
    private final int[] fileOf;

    private final long[] offsetOf;
    private final BitSet solved = new BitSet();
    private Optional<RandomAccessFile> own = Optional.empty();
    /** Where the last whole record of the own file ends. */
    private long end;

    private int shardCount = 1;

    private Journal(int points) {
        fileOf = new int[points];
        offsetOf = new long[points];
    }

    /** Keeps nothing. */
    static Journal none() {
        return new Journal(0);
    }

    /** Finds what any shard has finished in these output folders. */
    static Journal read(List<Path> folders, String fingerprint, int points) throws IOException {
        var journal = new Journal(points);
        for (Path folder : folders) {
            journal.scanFolder(folder.resolve(FOLDER), fingerprint);
        }
        return journal;
    }

    /** As {@link #read}, and ready to record more. */
    static Journal resume(Path folder, String fingerprint, int points, Shard shard) throws IOException {
        Path store = Files.createDirectories(folder.resolve(FOLDER));
        Path file = store.resolve(fingerprint + "-" + shard.number() + "-of-" + shard.count() + ".bin");
        var journal = new Journal(points);
        try {
            RandomAccessFile own = journal.open(file, "rw");
            // Before the file is measured, or what its last owner wrote in between would be cut off.
            if (!lock(own)) {
                throw new IOException("another process is running this share of the study in " + folder);
            }
            // Through the same handle, since closing another one would release a POSIX lock.
            journal.end = journal.scan(file, Channels.newInputStream(own.getChannel()), own.length());
            own.setLength(journal.end);
            journal.own = Optional.of(own);
            journal.scanFolder(store, fingerprint);
            return journal;
        } catch (IOException | RuntimeException e) {
            journal.close();
            throw e;
        }
    }

    /** Keeps the design for a merge, which takes the one with the latest date. */
    static void keepDesign(Path folder, String fingerprint, String text) throws IOException {
        Path store = Files.createDirectories(folder.resolve(FOLDER));
        AtomicFiles.write(store.resolve(fingerprint + "." + DesignFiles.EXTENSION), out -> out.write(text));
    }

    /** Whether this is the first run of a design that is already here under another fingerprint. */
    static boolean isSuperseding(Path folder, String fingerprint, String text) throws IOException {
        String own = fingerprint + "." + DesignFiles.EXTENSION;
        String[] names =
                folder.resolve(FOLDER).toFile().list((parent, name) -> name.endsWith("." + DesignFiles.EXTENSION));
        for (String name : names == null || List.of(names).contains(own) ? new String[0] : names) {
            if (Arrays.equals(
                    Files.readAllBytes(folder.resolve(FOLDER).resolve(name)), text.getBytes(StandardCharsets.UTF_8))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the point was solved or has failed. */
    boolean has(int index) {
        return index < fileOf.length && fileOf[index] > 0;
    }

    boolean isSolved(int index) {
        return solved.get(index);
    }

    /** Into how many shares the study was split. */
    int shardCount() {
        return shardCount;
    }

    /** @throws UncheckedIOException if the file cannot be read */
    synchronized Sample sample(int index, double[] at) {
        Path path = files.get(fileOf[index] - 1);
        try {
            RandomAccessFile file = open(path, "r");
            file.seek(offsetOf[index]);
            byte[] bytes = new byte[file.readInt()];
            file.readInt();
            file.readFully(bytes);
            return SampleCodec.decode(bytes, at);
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException("cannot read " + path + ": " + AtomicFiles.reason(e), e));
        }
    }

    /**
     * Records a sample, and returns it.
     *
     * @throws UncheckedIOException if the file cannot be written
     */
    Sample append(Sample sample) {
        try {
            if (own.isPresent()) {
                write(own.get(), SampleCodec.encode(sample));
            }
            return sample;
        } catch (IOException e) {
            throw new UncheckedIOException(
                    new IOException("cannot write to " + files.get(0) + ": " + AtomicFiles.reason(e), e));
        }
    }

    /** Over whatever a failed write has left. */
    private synchronized void write(RandomAccessFile file, byte[] bytes) throws IOException {
        ByteBuffer entry = ByteBuffer.allocate(HEADER_BYTES + bytes.length)
                .putInt(bytes.length)
                .putInt(checksum(bytes))
                .put(bytes);
        file.seek(end);
        file.write(entry.array());
        end += entry.capacity();
    }

    @Override
    public synchronized void close() throws IOException {
        for (RandomAccessFile file : open.values()) {
            file.close();
        }
    }

    private RandomAccessFile open(Path file, String mode) throws IOException {
        if (!open.containsKey(file)) {
            open.put(file, new RandomAccessFile(file.toFile(), mode));
        }
        return Objects.requireNonNull(open.get(file));
    }

    /** Locks a byte far beyond the records, since on Windows no other shard could read locked ones. */
    private static boolean lock(RandomAccessFile file) throws IOException {
        try {
            return file.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private void scanFolder(Path store, String fingerprint) throws IOException {
        Pattern name = Pattern.compile(fingerprint + "-\\d+-of-(\\d{1,7})\\.bin");
        String[] names = store.toFile().list();
        for (String each : names == null ? new String[0] : names) {
            Matcher shard = name.matcher(each);
            if (shard.matches()) {
                shardCount = Math.max(shardCount, Integer.parseInt(shard.group(1)));
                Path file = store.resolve(each);
                if (!files.contains(file)) {
                    try (InputStream in = Files.newInputStream(file)) {
                        scan(file, in, Files.size(file));
                    }
                }
            }
        }
    }

    /** Indexes the whole records of a file, and returns where the last ends. A damaged one is passed over. */
    private long scan(Path file, InputStream content, long size) throws IOException {
        files.add(file);
        var in = new DataInputStream(new BufferedInputStream(content));
        long whole = 0;
        try {
            long offset = 0;
            while (size - offset > HEADER_BYTES) {
                int length = in.readInt();
                int checksum = in.readInt();
                if (length < Integer.BYTES || length > size - offset - HEADER_BYTES) {
                    break;
                }
                byte[] bytes = in.readNBytes(length);
                if (checksum(bytes) == checksum) {
                    note(SampleCodec.summaryOf(bytes), offset);
                    whole = offset + HEADER_BYTES + length;
                }
                offset += HEADER_BYTES + length;
            }
        } catch (EOFException shortened) {
            // A shard that has just started has dropped the torn end of its file.
        }
        return whole;
    }

    private void note(SampleCodec.Summary record, long offset) {
        int index = record.index();
        if (index >= 0 && index < fileOf.length && !solved.get(index)) {
            fileOf[index] = files.size();
            offsetOf[index] = offset;
            solved.set(index, record.solved());
        }
    }

    private static int checksum(byte[] bytes) {
        var crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
