package org.wavewright.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.NoSolutionException;
import org.wavewright.model.Study;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
    private final NullProgressMonitor monitor = new NullProgressMonitor();

    @Test
    void pointsThatRunOutOfMemoryTogetherAreSolvedAlone() {
        var together = new Phaser(3);
        var attempts = new AtomicInteger();
        var running = new AtomicInteger();
        Supplier<String> point = () -> {
            int company = running.getAndIncrement();
            try {
                if (attempts.incrementAndGet() <= 3) {
                    together.arriveAndAwaitAdvance();
                    throw new NoSolutionException("no room", new OutOfMemoryError());
                }
                return "beside " + company;
            } finally {
                running.decrementAndGet();
            }
        };
        try (var workers = new Workers(3, monitor)) {
            List<Supplier<String>> results = Stream.generate(() -> workers.start(point, reason -> reason))
                    .limit(3)
                    .toList();
            results.forEach(result -> assertEquals("beside 0", result.get()));
        }
        assertEquals(6, attempts.get());
    }

    @Test
    void aPointThatRunsOutOfMemoryAloneFailsWithAdvice() {
        var attempts = new AtomicInteger();
        Supplier<String> point = () -> {
            attempts.incrementAndGet();
            throw new OutOfMemoryError();
        };
        try (var workers = new Workers(2, monitor)) {
            assertTrue(workers.start(point, reason -> reason).get().contains("-Xmx"));
        }
        assertEquals(2, attempts.get());
    }

    @Test
    void cancellingDoesNotWaitForAPointThatIgnoresIt() {
        var release = new CompletableFuture<String>();
        try (var workers = new Workers(1, monitor)) {
            Supplier<String> result = workers.start(
                    () -> {
                        monitor.setCanceled(true);
                        return release.join();
                    },
                    reason -> reason);
            assertThrows(OperationCanceledException.class, result::get);
        } finally {
            release.complete("");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"widths", "fit_to_courtney"})
    void aStudyStopsWhenItIsCancelled(String name) {
        Values values = Solve.example("meander.wws");
        Study study = values.design().getStudies().stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        var cancelling = new NullProgressMonitor() {
            @Override
            public void worked(int work) {
                setCanceled(true);
            }
        };
        assertThrows(
                OperationCanceledException.class,
                () -> new Studies().taskOf(study, values).run(cancelling));
    }
}
