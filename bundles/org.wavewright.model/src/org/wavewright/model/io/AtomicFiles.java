package org.wavewright.model.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Writes files so that a crash or a full disk leaves the old content whole. Links, owner, group and permissions are kept.
 * A failure to write is a {@link FileSystemException} that names the file; one of the content's own passes as it is.
 */
public final class AtomicFiles {
    /** Produces the text of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    @FunctionalInterface
    private interface Filling {
        void fill(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    /** Replaces or creates a file. */
    public static void write(Path file, byte[] bytes) throws IOException {
        replace(file, file, out -> out.write(bytes));
    }

    /** The same for text, streamed as UTF-8. */
    public static void write(Path file, Content content) throws IOException {
        replace(file, file, out -> {
            var text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.writeTo(text);
            text.flush();
        });
    }

    /** Replaces or creates a file with a copy of another, which is as private as that. */
    public static void copy(Path original, Path file) throws IOException {
        replace(file, original, out -> Files.copy(original, out));
    }

    /** Removes the drafts that killed processes have left in a folder. Every write does so for its own folder. */
    public static void removeAbandonedDrafts(Path folder) {
        Draft.removeAbandoned(folder);
    }

    /** Why a file could not be read or written, in words. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException inTheWay) {
            return "the file " + inTheWay.getFile() + " is in the way";
        } else if (failure instanceof NotDirectoryException) {
            return "it is not a folder";
        } else if (failure instanceof DirectoryNotEmptyException) {
            return "the folder is not empty";
        }
        return Objects.requireNonNullElse(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage(),
                "an input or output error");
    }

    /** The same, led by the file if the failure names one. */
    public static String describe(IOException failure) {
        return failure instanceof FileSystemException system && system.getFile() != null
                ? system.getFile() + ": " + reason(failure)
                : reason(failure);
    }

    /** A failure as one of this file. Java names none when the disk is full. */
    public static FileSystemException failureOf(Path file, IOException cause) {
        var failure = new FileSystemException(file.toString(), null, reason(cause));
        failure.initCause(cause);
        return failure;
    }

    private static void replace(Path file, Path model, Filling filling) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A pipe or a device takes the bytes as they come, and must stay what it is.
            try (OutputStream out = FileStep.of(file, () -> Files.newOutputStream(file, StandardOpenOption.WRITE))) {
                filling.fill(new NamedOutput(file, out));
            }
            return;
        }
        try (Draft draft = FileStep.of(file, () -> Draft.toReplace(file, model))) {
            filling.fill(new NamedOutput(file, draft.output()));
            FileStep.of(file, draft::commit);
        }
    }

    /** Names the file in every failure. */
    private static final class NamedOutput extends OutputStream {
        private final Path file;
        private final OutputStream out;

        NamedOutput(Path file, OutputStream out) {
            this.file = file;
            this.out = out;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value});
        }

        @Override
        @NonNullByDefault({})
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw failureOf(file, e);
            }
        }
    }
}
