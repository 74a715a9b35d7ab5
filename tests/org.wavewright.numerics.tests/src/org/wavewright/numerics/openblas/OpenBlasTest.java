package org.wavewright.numerics.openblas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavewright.numerics.linear.DenseBackEnd;

class OpenBlasTest {
    @TempDir
    Path cache;

    @BeforeEach
    void theProductHasABinary() {
        String platform = LibraryFiles.platform(System.getProperty("os.name"), System.getProperty("os.arch"));
        assumeFalse(platform.equals("windows-arm64"));
    }

    @Test
    void itLoads() {
        assertEquals(Optional.empty(), DenseBackEnd.whyNotNative());
    }

    @Test
    void platformsHaveThePublishersNames() {
        assertEquals("linux-arm64", LibraryFiles.platform("Linux", "aarch64"));
        assertEquals("macosx-x86_64", LibraryFiles.platform("Mac OS X", "x86_64"));
        assertEquals("windows-x86_64", LibraryFiles.platform("Windows Server 2022", "amd64"));
    }

    @Test
    void racingRunsUnpackOnceAndADamagedLibraryIsReplaced() throws Exception {
        Callable<List<Path>> unpack = () -> LibraryFiles.unpack(cache);
        var pool = Executors.newFixedThreadPool(2);
        List<Future<List<Path>>> runs = pool.invokeAll(List.of(unpack, unpack));
        pool.shutdown();
        assertEquals(runs.get(0).get(), runs.get(1).get());

        Path library = runs.get(0).get().get(0);
        FileTime longAgo = FileTime.fromMillis(0);
        Files.setLastModifiedTime(library, longAgo);
        unpack.call();
        assertEquals(longAgo, Files.getLastModifiedTime(library));

        byte[] bytes = Files.readAllBytes(library);
        byte middle = bytes[bytes.length / 2]++;
        Files.write(library, bytes);
        Path abandoned = Files.setLastModifiedTime(Files.createFile(library.resolveSibling("draft-1")), longAgo);
        Path inUse = Files.createFile(library.resolveSibling("draft-2"));
        unpack.call();
        assertEquals(middle, Files.readAllBytes(library)[bytes.length / 2]);
        assertFalse(Files.exists(abandoned));
        assertTrue(Files.exists(inUse));
    }

    @Test
    void aCacheThatCannotBeWrittenIsAFailureToLoad() throws IOException {
        Path file = Files.createFile(cache.resolve("file"));
        assertThrows(IOException.class, () -> LibraryFiles.unpack(file));
    }
}
