package org.wavewright.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each {@link Cache} stands for a process. releng/check-start tries real ones. */
class CacheTest {
    private static final String NAME = "command-1a";

    @TempDir
    Path root;

    @Test
    void aPublishedStateIsFoundByItsNameAlone() throws IOException {
        Path state = published(NAME);

        try (var cache = new Cache(root)) {
            assertEquals(Optional.of(state), cache.share(NAME));
            assertEquals(Optional.empty(), cache.share("command-1"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"changed", "cut", "deleted", "renamed", "added", "unsealed", "torn seal"})
    void aDamagedStateIsNotUsedButRemoved(String damage) throws IOException {
        Path state = published(NAME);
        Path file = state.resolve("osgi/wiring");
        switch (damage) {
            case "changed" -> Files.writeString(file, "abd");
            case "cut" -> Files.writeString(file, "ab");
            case "deleted" -> Files.delete(file);
            case "renamed" -> Files.move(file, file.resolveSibling("other"));
            case "added" -> Files.createFile(file.resolveSibling("other"));
            case "unsealed" -> Files.delete(state.resolve(Seal.FILE));
            default -> Files.writeString(state.resolve(Seal.FILE), "");
        }

        try (var cache = new Cache(root)) {
            assertEquals(Optional.empty(), cache.share(NAME));
        }
        assertEquals(List.of(), pruned());
    }

    @Test
    void aStateThatIsBeingWrittenIsNeitherOfferedNorRemoved() throws IOException {
        Path state = published(NAME);

        try (var writer = new Cache(root);
                var other = new Cache(root)) {
            assertEquals(Optional.of(state), writer.take(NAME));
            assertEquals(Optional.empty(), other.take(NAME));
            assertEquals(List.of(state), pruned());
        }
        assertEquals(List.of(), pruned(), "its writer has ended without sealing it");
    }

    @Test
    void ofTwoEqualStatesTheFirstIsKept() throws IOException {
        Path first = published(NAME);
        published(NAME);

        assertEquals(List.of(first), pruned());
    }

    @Test
    void anOldStateGoesUnlessItIsInUse() throws IOException {
        Path recent = aged(published("command-2"), 29);
        Path old = published(NAME);

        try (var user = new Cache(root)) {
            user.share(NAME);
            aged(old, 31);
            assertEquals(List.of(old, recent), pruned());
        }
        assertEquals(List.of(recent), pruned());
    }

    @Test
    void useKeepsAStateYoung() throws IOException {
        Path state = aged(published(NAME), 31);
        try (var user = new Cache(root)) {
            user.share(NAME);
        }

        assertEquals(List.of(state), pruned());
    }

    @Test
    void onlyTheLatestIdleStatesAreKept() throws IOException {
        List<Path> states = new ArrayList<>();
        for (int days = 0; days < Pruning.MOST_IDLE_FOLDERS + 3; days++) {
            states.add(aged(published("ide-" + (10 + days)), days));
        }

        assertEquals(states.subList(0, Pruning.MOST_IDLE_FOLDERS), pruned());
    }

    @Test
    void whereALockMayNotShowOnlyAgeTells() throws IOException {
        Path remote = Files.createDirectory(root.resolve("command-1-1"));
        Files.writeString(remote.resolve(FolderLock.FILE), "another node");
        Path preparing = Files.createDirectory(root.resolve("preparing-123"));
        Path unlocked = aged(Files.createDirectory(root.resolve("ide-c5654f7e")), 2);
        assertEquals(List.of(remote, unlocked, preparing), pruned());

        aged(remote, 2);
        aged(preparing, 2);
        aged(unlocked, 31);
        assertEquals(List.of(), pruned());
    }

    @Test
    void whatIsNotTheLaunchersStays() throws IOException {
        Path maven = aged(Files.createDirectory(root.resolve("apache-maven-3.9.16")), 400);
        Path notes = aged(Files.createDirectory(root.resolve("ide-notes")), 400);
        Path file = aged(Files.createFile(root.resolve("preparing-1")), 400);

        assertEquals(List.of(maven, notes, file), pruned());
    }

    @Test
    void theIdesSettingsOutlastItsState() throws IOException {
        Path old = published("ide-1");
        Files.writeString(Files.createDirectory(old.resolve(".settings")).resolve("ide.prefs"), "recent");
        IdeSettings.keep(old);
        Folders.delete(old);
        assertFalse(Files.exists(old));

        Path next = published("ide-2");
        IdeSettings.restore(next);

        assertEquals("recent", Files.readString(next.resolve(".settings/ide.prefs")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"java.home", "java.version", "os.version", "os.arch", "osgi.nl", "user.name"})
    void anotherSystemHasItsOwnState(String property) throws IOException {
        var installation = new Installation(root, List.of(), List.of(), root);
        var system = new Properties();
        String usual = installation.key(system);

        system.setProperty("user.dir", "elsewhere");
        assertEquals(usual, installation.key(system));
        system.setProperty(property, "other");
        assertNotEquals(usual, installation.key(system));
    }

    private Path published(String name) throws IOException {
        try (var cache = new Cache(root)) {
            Path state = cache.create(name);
            Files.writeString(Files.createDirectory(state.resolve("osgi")).resolve("wiring"), "abc");
            cache.publish(name, state);
            assertTrue(Files.isDirectory(state));
            return state;
        }
    }

    private static Path aged(Path path, int days) throws IOException {
        return Files.setLastModifiedTime(path, FileTime.from(Instant.now().minus(Duration.ofDays(days))));
    }

    private List<Path> pruned() {
        try (var cache = new Cache(root)) {
            cache.prune();
        }
        return Folders.list(root);
    }
}
