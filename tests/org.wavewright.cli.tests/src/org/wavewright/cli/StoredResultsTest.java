package org.wavewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavewright.core.result.Result;
import org.wavewright.core.store.Store;

class StoredResultsTest {
    private static final String CAVITY = Invocation.example("cavity_slab.wws");

    @TempDir
    Path folder;

    @BeforeEach
    void useTheFolder() {
        System.setProperty(Store.FOLDER_PROPERTY, folder.resolve("store").toString());
    }

    @AfterEach
    void leaveTheFolder() {
        System.clearProperty(Store.FOLDER_PROPERTY);
        Store.use(new Store(Optional.empty(), note -> {}));
    }

    @Test
    void outputIsTheSameWarmColdAndWithoutTheStore() throws IOException {
        Invocation without = Invocation.ok("run", CAVITY, "--format", "json", "--no-store");
        assertFalse(Files.exists(folder.resolve("store")));

        Invocation cold = Invocation.ok("run", CAVITY, "--format", "json", "--out", folder.resolve("cold"));
        long all = solutions();
        Invocation warm = Invocation.ok("run", CAVITY, "--format", "json", "--out", folder.resolve("warm"));

        assertTrue(solutions() < all, "the slow analysis was solved again");
        assertEquals(without.out(), cold.out());
        assertEquals(without.out(), warm.out());
        try (Stream<Path> files = Files.list(folder.resolve("cold"))) {
            for (Path file : files.filter(each -> !each.endsWith("report.html")).toList()) {
                assertEquals(
                        Files.readString(file),
                        Files.readString(folder.resolve("warm").resolve(file.getFileName())));
            }
        }

        Invocation.ok("run", CAVITY, "--format", "json", "--no-store");
        assertEquals(all, solutions());
    }

    @Test
    void aTuningComesBackWithItsProposalUntilTheStoreIsCleared() {
        Object[] tune = {"tune", Invocation.STRIPLINE, "--vary", "w=0.1 mm:3 mm", "--goal", "impedance_ohm[mode=odd]=50"
        };
        String first = Invocation.ok(tune).out();
        assertTrue(Invocation.ok("store").out().contains(" of at most 1,000 MB"));

        assertEquals(first, Invocation.ok(tune).out());
        assertEquals(0, solutions());
        assertTrue(Invocation.ok("store", "--clear").out().contains("0 results"));
    }

    @Test
    void aStoreThatCannotBeWrittenIsANote() throws IOException {
        Files.writeString(folder.resolve("store"), "a file");

        assertTrue(Invocation.ok("run", CAVITY)
                .err()
                .contains("note: results cannot be stored in " + folder.resolve("store")));
    }

    /** Each invocation has a store of its own, as a process does. */
    private static long solutions() {
        return Store.shared().timesComputed(Result.class);
    }
}
