package org.wavewright.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AtomicFilesTest {
    @TempDir
    Path folder;

    @Test
    void aPrivateFileItsDraftAndItsCopyStayPrivate() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));

        AtomicFiles.write(file, out -> {
            assertEquals(2, names().size());
            for (String name : names()) {
                assertEquals("rw-r-----", permissions(folder.resolve(name)));
            }
            out.write("new");
        });
        AtomicFiles.copy(file, folder.resolve("b"));

        assertEquals("new", Files.readString(folder.resolve("b")));
        assertEquals(List.of("rw-r-----", "rw-r-----"), List.of(permissions(file), permissions(folder.resolve("b"))));
    }

    @Test
    void aNewFileHasTheUsualPermissions() throws IOException {
        write(folder.resolve("a"), "new");

        assertEquals(permissions(Files.createFile(folder.resolve("b"))), permissions(folder.resolve("a")));
    }

    @Test
    void ownerAndGroupAreKept() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
        Files.setAttribute(file, "unix:uid", 4321);
        Files.setAttribute(file, "unix:gid", 8765);

        write(file, "new");

        assertEquals(4321, Files.getAttribute(file, "unix:uid"));
        assertEquals(8765, Files.getAttribute(file, "unix:gid"));
    }

    @Test
    void aChainOfLinksToAMissingFileIsFollowedAndALoopRefused() throws IOException {
        Files.createDirectory(folder.resolve("store"));
        Path inner = Files.createSymbolicLink(folder.resolve("store/link"), Path.of("a"));
        Path outer = Files.createSymbolicLink(folder.resolve("link"), Path.of("store/link"));
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));

        write(outer, "new");
        assertThrows(IOException.class, () -> write(loop, "new"));

        assertEquals("new", Files.readString(folder.resolve("store/a")));
        assertTrue(Files.isSymbolicLink(inner) && Files.isSymbolicLink(outer) && Files.isSymbolicLink(loop));
    }

    @Test
    void everyHardLinkSeesTheNewContentAndNoneAFailedOne() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Path other = Files.createLink(folder.resolve("b"), file);

        for (String text : List.of("longer than before", "", "short")) {
            write(file, text);
            assertEquals(text, Files.readString(other));
        }
        assertThrows(
                IOException.class,
                () -> AtomicFiles.write(file, out -> {
                    out.append("half").flush();
                    throw new IOException();
                }));

        assertEquals("short", Files.readString(other));
        assertEquals(Set.of("a", "b"), names());
    }

    @Test
    void onlyAbandonedDraftsAreRemoved() throws IOException {
        Files.createFile(folder.resolve(".draft-dead"));
        Files.createFile(folder.resolve(".draft-notes"));
        Files.createFile(folder.resolve(".draft-1-0e15e"));
        Files.setLastModifiedTime(Files.createFile(folder.resolve(".draft-2-0e15e")), FileTime.fromMillis(0));
        try (var live =
                FileChannel.open(folder.resolve(".draft-3"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            live.lock();
            AtomicFiles.write(folder.resolve("outer"), out -> write(folder.resolve("inner"), "new"));
        }

        assertEquals(Set.of(".draft-notes", ".draft-1-0e15e", ".draft-3", "outer", "inner"), names());
    }

    @Test
    void aFileThatIsHeldForAMomentIsTriedAgain() throws IOException {
        var tries = new AtomicInteger();

        assertEquals(3, FileStep.retried(() -> {
            if (tries.incrementAndGet() < 3) {
                throw new AccessDeniedException("held");
            }
            return tries.get();
        }));
    }

    @Test
    void aFailureNamesTheFileAndNotItsDraft() {
        Path file = folder.resolve("absent/a");

        assertEquals(
                file + ": no such file or folder",
                assertThrows(IOException.class, () -> write(file, "new")).getMessage());
        assertTrue(assertThrows(IOException.class, () -> write(folder, "new"))
                .getMessage()
                .startsWith(folder + ": "));
    }

    private static void write(Path file, String text) throws IOException {
        AtomicFiles.write(file, out -> out.write(text));
    }

    private Set<String> names() {
        return Set.of(folder.toFile().list());
    }

    private static String permissions(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }
}
