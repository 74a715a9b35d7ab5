package org.wavewright.numerics.dense;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Shares work among the threads of the caller's pool. How it is cut depends on sizes alone, so no result depends on the
 * number of threads. Unlike a parallel stream it throws only when all tasks have ended, so that their memory can be freed.
 */
public final class Tiles {
    /** A checkpoint that never cancels. */
    public static final Runnable UNCHECKED = () -> {};

    private static final int NARROWEST = 16;
    private static final int WIDEST = 128;
    /** Complex multiplications that take well under a second, so that checkpoints are frequent enough. */
    private static final long MOST_WORK = 1_000_000_000;
    /** Fewer complex multiplications than this do not repay waking a thread. */
    private static final long LEAST_WORK = 50_000;

    /** Work on a range of columns or rows. */
    @FunctionalInterface
    public interface Range {
        void run(int from, int to);
    }

    private Tiles() {}

    /** Cuts a range into tiles, given the number of complex multiplications for each of its members. */
    public static void over(int count, long workEach, Runnable checkpoint, Range tile) {
        long widest = Math.max(NARROWEST, Math.min(WIDEST, MOST_WORK / Math.max(1, workEach)));
        long pairs = (count + 2 * widest - 1) / (2 * widest);
        int tiles = count <= NARROWEST || count * workEach < 2 * LEAST_WORK ? 1 : (int) (2 * pairs);
        inOrder(tiles, checkpoint, i -> tile.run((int) ((long) count * i / tiles), (int) (count * (i + 1L) / tiles)));
    }

    /** Starts the tasks in order, so one may wait for an earlier one. After a failure no more are started. */
    static void inOrder(int count, Runnable checkpoint, IntConsumer task) {
        if (count == 1) {
            checkpoint.run();
            task.accept(0);
            return;
        }
        var next = new AtomicInteger();
        var failure = new AtomicReference<@Nullable Throwable>();
        Runnable worker = () -> {
            try {
                while (failure.get() == null && next.get() < count) {
                    checkpoint.run();
                    int claimed = next.getAndIncrement();
                    if (claimed < count) {
                        task.accept(claimed);
                    }
                }
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
            }
        };
        ForkJoinTask.invokeAll(Stream.generate(() -> ForkJoinTask.adapt(worker))
                .limit(Math.min(count, threads()))
                .toList());
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
    }

    private static int threads() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        return pool == null || pool == ForkJoinPool.commonPool()
                ? Runtime.getRuntime().availableProcessors()
                : pool.getParallelism();
    }
}
