package org.wavewright.core.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavewright.core.NoSolutionException;

class StoreTest {
    private record Answer(double[] numbers) {}

    private static final IProgressMonitor MONITOR = new NullProgressMonitor();

    @TempDir
    Path folder;

    private final AtomicInteger solutions = new AtomicInteger();
    private final List<String> notes = new ArrayList<>();

    @Test
    void quickWorkStaysInMemory() throws IOException {
        Store store = process();
        store.get(key(1), Answer.class, MONITOR, () -> answer(1));
        store.get(key(1), Answer.class, MONITOR, () -> answer(1));

        assertEquals(1, solutions.get());
        assertEquals(List.of(), files());
    }

    @Test
    void anotherProcessFindsWhatLasts() {
        lasting(process(), 1);

        assertEquals(1, lasting(process(), 1));
        assertEquals(1, solutions.get());
        assertEquals(2, lasting(process(), 2));
    }

    @Test
    void anEntryThatIsCutShortOrCorruptIsComputedAgain() throws IOException {
        lasting(process(), 1);
        Path entry = files().get(0);
        byte[] whole = Files.readAllBytes(entry);
        var random = new Random(5);
        for (int i = 0; i < 60; i++) {
            byte[] damaged = Arrays.copyOf(whole, i % 2 == 0 ? random.nextInt(whole.length) : whole.length);
            if (i % 2 == 1) {
                damaged[random.nextInt(i % 4 == 1 ? 100 : whole.length)] ^= (byte) (1 << random.nextInt(8));
            }
            Files.write(entry, damaged);

            assertEquals(1, lasting(process(), 1));
            assertEquals(i + 2, solutions.get());
            assertArrayEquals(whole, Files.readAllBytes(entry));
        }
    }

    @Test
    void theEntryOfAnotherKeyIsNeverTaken() throws IOException {
        lasting(process(), 1);
        Path first = files().get(0);
        lasting(process(), 2);
        Path second =
                files().stream().filter(file -> !file.equals(first)).findFirst().orElseThrow();
        Files.copy(first, second, StandardCopyOption.REPLACE_EXISTING);

        assertEquals(2, lasting(process(), 2));
    }

    @Test
    void theFolderIsBoundedAndKeepsWhatWasUsedLast() throws IOException {
        var bounded = new StoreFolder(folder, 100_000);
        Files.writeString(folder.resolve("thesis.result"), "not ours");
        for (int i = 0; i < 40; i++) {
            for (Path file : files()) {
                Files.setLastModifiedTime(
                        file,
                        FileTime.fromMillis(Files.getLastModifiedTime(file).toMillis() - 10_000));
            }
            var store = new Store(Optional.of(bounded), notes::add);
            lasting(store, 0);
            lasting(store, i);
            assertTrue(bounded.usage().bytes() <= 100_000);
        }
        assertEquals(40, solutions.get());

        process().clear();
        assertEquals(List.of(folder.resolve("thesis.result")), files());
    }

    @Test
    void aFolderThatCannotBeWrittenIsOneNote() throws IOException {
        Path inTheWay = Files.writeString(folder.resolve("file"), "");
        var store = new Store(Optional.of(new StoreFolder(inTheWay.resolve("store"), 1_000_000)), notes::add);

        assertEquals(1, lasting(store, 1));
        assertEquals(2, lasting(store, 2));
        assertEquals(1, notes.size());
        assertTrue(notes.get(0).contains(inTheWay.toString()), notes.get(0));
    }

    @Test
    void threadsThatWantTheSameValueComputeItOnce() throws Exception {
        Store store = process();
        var threads = Executors.newFixedThreadPool(8);
        for (var done : threads.invokeAll(IntStream.range(0, 200)
                .mapToObj(i -> (Callable<Boolean>) () -> lasting(store, i / 20) == i / 20)
                .toList())) {
            assertTrue(done.get());
        }
        threads.shutdown();

        assertEquals(10, solutions.get());
    }

    @Test
    void aThreadThatWaitsForAnotherCanBeCancelled() {
        Store store = process();
        var impatient = new NullProgressMonitor() {
            private int asked;

            @Override
            public boolean isCanceled() {
                return ++asked > 1;
            }
        };
        store.get(key(1), Answer.class, MONITOR, () -> {
            CompletableFuture.runAsync(() -> assertThrows(
                            OperationCanceledException.class,
                            () -> store.get(key(1), Answer.class, impatient, () -> answer(1))))
                    .join();
            return answer(1);
        });

        assertEquals(1, solutions.get());
    }

    @Test
    void aFailureIsTriedAgain() {
        Store store = process();
        assertThrows(
                NoSolutionException.class,
                () -> store.get(key(1), Answer.class, MONITOR, () -> {
                    throw new NoSolutionException("no");
                }));

        assertEquals(1, lasting(store, 1));
    }

    @Test
    void whatTheMachineLimitedIsNotKeptNorIsWhatRestsOnIt() {
        Store store = process();
        store.getLasting(
                key(1),
                Answer.class,
                MONITOR,
                () -> store.getLasting(key(2), Answer.class, MONITOR, () -> {
                    Store.doNotKeep();
                    return answer(2);
                }));

        assertEquals(Optional.empty(), store.find(key(1), Answer.class));
        assertEquals(Optional.empty(), store.find(key(2), Answer.class));
    }

    @Test
    void inputsThatAreNotDataMatchNothing() {
        Runnable opaque = () -> {};

        assertNotEquals(ContentKey.of(StoreTest.class, opaque), ContentKey.of(StoreTest.class, opaque));
    }

    @Test
    void memoryIsBounded() {
        var shelf = new MemoryShelf(10_000);
        IntStream.range(0, 20).forEach(i -> shelf.put(key(i), i, 1000));

        assertEquals(Optional.of(19), shelf.find(key(19)));
        assertEquals(Optional.empty(), shelf.find(key(9)));
    }

    /** A store with nothing in memory. */
    private Store process() {
        return new Store(Optional.of(new StoreFolder(folder, StoreFolder.USUAL_LIMIT)), notes::add);
    }

    private double lasting(Store store, int input) {
        return store.getLasting(key(input), Answer.class, MONITOR, () -> answer(input)).numbers[999];
    }

    private Answer answer(int input) {
        solutions.incrementAndGet();
        return new Answer(DoubleStream.generate(() -> input).limit(1000).toArray());
    }

    private static ContentKey key(int input) {
        return ContentKey.of(StoreTest.class, input);
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
