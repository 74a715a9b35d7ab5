package org.wavewright.model.io;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavewright.model.support.FilePaths;

/**
 * The next content of a file, in a hidden file beside it. Its writer holds a lock on it, which the system drops when the
 * process dies: that tells an abandoned draft from a live one.
 */
final class Draft implements Closeable {
    private static final String PREFIX = ".draft-";
    private static final Pattern NAME = Pattern.compile("\\.draft-\\p{XDigit}{1,16}(-\\p{XDigit}{1,8})?");

    /** Beyond any content, since on Windows a lock keeps readers out. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    /** Some cluster file systems show a lock only on its own machine, so the drafts of others are given this long. */
    private static final Duration PATIENCE = Duration.ofDays(7);

    private static final String MACHINE =
            "-" + Integer.toHexString(machineName().hashCode());

    /** Ours, by name. They are never probed: closing any channel of a file drops all the process's locks on it. */
    private static final Map<String, Path> LIVE = new ConcurrentHashMap<>();

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                for (Path draft : LIVE.values()) {
                    draft.toFile().delete();
                }
            }));
        } catch (IllegalStateException exiting) {
            // The next run removes what is left.
        }
    }

    private final Path target;
    private final String name;
    private final Path path;
    private final FileChannel channel;
    private boolean inPlace;

    private Draft(Path target, FileAttribute<?>[] permissions) throws IOException {
        this.target = target;
        name = PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + MACHINE;
        path = target.resolveSibling(name);
        LIVE.put(name, path);
        try {
            channel = FileChannel.open(path, Set.of(CREATE_NEW, READ, WRITE), permissions);
        } catch (IOException e) {
            LIVE.remove(name);
            throw e;
        }
    }

    /** Starts a draft that nobody can read who cannot read {@code model}, if that exists. */
    static Draft toReplace(Path file, Path model) throws IOException {
        Path target = FilePaths.real(file);
        boolean exists = Files.exists(target);
        if (Files.isSymbolicLink(target)) {
            throw new IOException("its symbolic links form a loop");
        } else if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        removeAbandoned(target.resolveSibling(""));
        boolean modelled = Files.exists(model);
        FileAttribute<?>[] permissions = modelled ? FileAccess.ownerOnly(target) : new FileAttribute<?>[0];
        boolean linked = exists && FileAccess.hasHardLinks(target);
        var draft = new Draft(target, permissions);
        for (int attempt = 1; !draft.claim() && attempt < FileStep.TRIES; attempt++) {
            draft.close();
            draft = new Draft(target, permissions);
        }
        draft.inPlace = modelled && !FileAccess.copy(model, draft.path) && exists || linked;
        return draft;
    }

    static void removeAbandoned(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*")) {
            for (Path file : files) {
                Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
                if (name.matches()
                        && !LIVE.containsKey(name.group())
                        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                        && (name.group(1) == null || MACHINE.equals(name.group(1)) || isOld(file))) {
                    removeUnlessLocked(file);
                }
            }
        } catch (IOException | DirectoryIteratorException unlisted) {
            // Tidying up is no reason to fail a save.
        }
    }

    OutputStream output() {
        return Channels.newOutputStream(channel);
    }

    /** Makes the draft the file's content, and returns the file. */
    Path commit() throws IOException {
        channel.force(true);
        if (!inPlace) {
            try {
                return FileStep.retried(() -> Files.move(path, target, StandardCopyOption.ATOMIC_MOVE));
            } catch (FileSystemException held) {
                // A file that another program keeps open, or that is mounted, may still be written.
                if (!Files.isRegularFile(target) || !Files.exists(path)) {
                    throw held;
                }
            }
        }
        overwrite();
        return target;
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(path);
        } finally {
            LIVE.remove(name);
        }
    }

    /**
     * Copies the draft into the file itself, which keeps its other names and an owner that a new file cannot be given.
     * The file grows first, so a full disk changes nothing. While the rest is copied, the draft has a name that is never
     * tidied away.
     */
    private void overwrite() throws IOException {
        try (FileChannel file = FileChannel.open(target, WRITE)) {
            long oldSize = file.size();
            long size = channel.size();
            Path recovery = path.resolveSibling(name.replace(PREFIX, "recovered-"));
            try {
                copy(oldSize, size, file);
                Files.move(path, recovery, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                file.truncate(oldSize);
                throw e;
            }
            try {
                copy(0, Math.min(oldSize, size), file);
                file.truncate(size).force(true);
            } catch (IOException e) {
                throw new IOException(AtomicFiles.reason(e) + "; the new content is in " + recovery, e);
            }
            Files.delete(recovery);
        }
    }

    private void copy(long from, long to, FileChannel file) throws IOException {
        for (long at = from; at < to; ) {
            at += channel.transferTo(at, to - at, file.position(at));
        }
    }

    /** False if another process took the draft for abandoned in the instant before it was locked. */
    private boolean claim() {
        try {
            return channel.tryLock(LOCKED_BYTE, 1, false) != null && Files.exists(path);
        } catch (IOException noLocks) {
            // Then nobody else gets a lock either, and the draft is left alone.
            return true;
        }
    }

    private static void removeUnlessLocked(Path file) {
        try (FileChannel probe = FileChannel.open(file, READ)) {
            if (probe.tryLock(LOCKED_BYTE, 1, true) != null) {
                Files.delete(file);
            }
        } catch (IOException | OverlappingFileLockException unknown) {
            // It may be in use.
        }
    }

    private static boolean isOld(Path file) {
        return System.currentTimeMillis() - file.toFile().lastModified() > PATIENCE.toMillis();
    }

    /** Without asking a name server, which can take seconds. */
    private static String machineName() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname"));
        } catch (IOException notLinux) {
            return System.getenv().getOrDefault("COMPUTERNAME", "");
        }
    }
}
