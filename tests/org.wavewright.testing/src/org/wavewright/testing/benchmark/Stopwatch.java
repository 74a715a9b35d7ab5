package org.wavewright.testing.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.wavewright.core.store.Store;

/**
 * Times code in this JVM once the compiler has warmed to it.
 *
 * <p>A task returns what it computed, and the stopwatch keeps that, so the work cannot be removed as dead code. Quick
 * tasks are repeated within a sample until the clock's resolution no longer matters.
 *
 * @param warmUp how long to run a task before measuring; it runs at least once
 * @param measurement how long to measure
 * @param minimumSamples how many samples to take even if that takes longer
 */
public record Stopwatch(Duration warmUp, Duration measurement, int minimumSamples) {
    static {
        // Work that is timed is repeated, and must be done each time.
        Store.use(Store.none());
    }

    /** For tasks of up to a few hundred milliseconds. */
    public static final Stopwatch STANDARD = new Stopwatch(Duration.ofSeconds(2), Duration.ofSeconds(2), 11);

    /** For tasks of seconds, whose first run warms them up. */
    public static final Stopwatch SLOW = new Stopwatch(Duration.ofSeconds(1), Duration.ZERO, 3);

    private static final long SHORTEST_SAMPLE_NANOS = 2_000_000;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    @SuppressWarnings("unused")
    private static volatile Object sink;

    /** Returns the time of one call of the task. */
    public Timing time(Callable<?> task) throws Exception {
        int batch = 1;
        long warm = System.nanoTime() + warmUp.toNanos();
        do {
            if (repeat(task, batch) < SHORTEST_SAMPLE_NANOS) {
                batch *= 2;
            }
        } while (System.nanoTime() < warm);

        System.gc();
        List<Double> wall = new ArrayList<>();
        List<Double> cpu = new ArrayList<>();
        long end = System.nanoTime() + measurement.toNanos();
        while (wall.size() < minimumSamples || System.nanoTime() < end) {
            long cpuBefore = THREADS.getCurrentThreadCpuTime();
            long nanos = repeat(task, batch);
            cpu.add(1e-9 * (THREADS.getCurrentThreadCpuTime() - cpuBefore) / batch);
            wall.add(1e-9 * nanos / batch);
        }
        return new Timing(Samples.of(wall), Samples.of(cpu));
    }

    private static long repeat(Callable<?> task, int times) throws Exception {
        long start = System.nanoTime();
        for (int i = 0; i < times; i++) {
            sink = task.call();
        }
        return System.nanoTime() - start;
    }
}
