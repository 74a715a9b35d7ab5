package org.wavewright.launcher;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Tells other processes that a folder is in use. The system releases it however this process ends. Its file names the
 * machine that made the folder, because some cluster file systems show a lock on that machine alone.
 */
final class FolderLock implements Closeable {
    static final String FILE = "lock";

    /** Beyond the text, since Windows lets nobody write what is locked. */
    private static final long POSITION = 1 << 20;

    private final FileChannel channel;

    /** Opens the lock of a folder, and makes it if need be. */
    FolderLock(Path folder) throws IOException {
        channel = FileChannel.open(folder.resolve(FILE), CREATE, READ, WRITE);
    }

    static boolean isOfThisMachine(Path folder) {
        try {
            return Files.readString(folder.resolve(FILE)).equals(machine());
        } catch (IOException unknown) {
            return false;
        }
    }

    /** Joins the folder's users, unless it is being removed. */
    boolean share() throws IOException {
        if (!tryLock(true)) {
            return false;
        }
        if (channel.size() == 0) {
            channel.write(ByteBuffer.wrap(machine().getBytes(StandardCharsets.UTF_8)));
        }
        return true;
    }

    /** Keeps all others out, if the folder has no user. */
    boolean monopolise() {
        return tryLock(false);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private boolean tryLock(boolean shared) {
        try {
            return channel.tryLock(POSITION, 1, shared) != null;
        } catch (IOException | OverlappingFileLockException unknowable) {
            // On a file system without locks, anyone may use the folder and nobody may remove it.
            return shared;
        }
    }

    /** Asking the network for the name could take seconds. */
    private static String machine() throws IOException {
        Path linux = Path.of("/proc/sys/kernel/hostname");
        return Files.isReadable(linux)
                ? String.join("", Files.readAllLines(linux))
                : System.getenv().getOrDefault("COMPUTERNAME", "local");
    }
}
