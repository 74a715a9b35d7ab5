package org.wavewright.model.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** One operation on a file. */
@FunctionalInterface
interface FileStep<T> {
    /** With pauses that double from 10 ms, these take 1.3 s. */
    int TRIES = 8;

    T run() throws IOException;

    /** Runs a step, and reports its failure as one of the file. */
    static <T> T of(Path file, FileStep<T> step) throws IOException {
        try {
            return step.run();
        } catch (IOException e) {
            throw AtomicFiles.failureOf(file, e);
        }
    }

    /** Tries again for a moment. On Windows a virus scanner, an indexer or a backup holds a new file briefly. */
    static <T> T retried(FileStep<T> step) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                return step.run();
            } catch (FileSystemException held) {
                if (attempt == TRIES || held instanceof NoSuchFileException) {
                    throw held;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5L << attempt));
            }
        }
    }
}
