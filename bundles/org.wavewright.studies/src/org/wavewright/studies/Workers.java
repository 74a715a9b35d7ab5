package org.wavewright.studies;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/**
 * Threads that solve points. A solver's own parallel streams run on these too, so the count holds for all the work. A
 * point that runs out of memory beside others is tried again alone, and if that helps, fewer run together from then on.
 */
final class Workers implements AutoCloseable {
    private static final long CANCEL_POLL_MILLIS = 50;

    private record Job<T>(
            Supplier<T> work, Function<String, T> outOfMemory, CompletableFuture<T> result, boolean alone) {}

    private final ForkJoinPool pool;
    private final IProgressMonitor parent;
    /** Not the pool's own queue: the threads that it adds while a point waits for memory must not start more points. */
    private final Deque<Job<?>> waiting = new ArrayDeque<>();

    private int mostAtOnce;
    private int running;
    private boolean oneRunsAlone;
    private volatile boolean closed;

    /** Passes on a cancellation and nothing else, since progress monitors are not made for several threads. */
    private final IProgressMonitor monitor = new NullProgressMonitor() {
        @Override
        public boolean isCanceled() {
            return closed || parent.isCanceled();
        }
    };

    Workers(int threads, IProgressMonitor parent) {
        this.parent = parent;
        mostAtOnce = threads;
        pool = new ForkJoinPool(threads);
    }

    IProgressMonitor monitor() {
        return monitor;
    }

    /**
     * Starts some work. The supplier waits for its result and throws what it threw. A cancellation ends that wait even
     * if the work does not heed it.
     *
     * @param outOfMemory the result, from the reason, of work that runs out of memory even alone
     */
    synchronized <T> Supplier<T> start(Supplier<T> work, Function<String, T> outOfMemory) {
        var result = new CompletableFuture<T>();
        waiting.add(new Job<>(work, outOfMemory, result, false));
        dispatch();
        return () -> await(result);
    }

    /** Work must let such a failure through, to be tried again. */
    static boolean isOutOfMemory(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof OutOfMemoryError || cause != null && isOutOfMemory(cause);
    }

    @Override
    public synchronized void close() {
        closed = true;
        pool.shutdown();
    }

    private synchronized void dispatch() {
        while (!closed
                && !oneRunsAlone
                && !waiting.isEmpty()
                && running < (waiting.getFirst().alone ? 1 : mostAtOnce)) {
            Job<?> job = waiting.removeFirst();
            boolean alone = job.alone || mostAtOnce == 1;
            oneRunsAlone = alone;
            running++;
            pool.execute(() -> run(job, alone));
        }
    }

    private <T> void run(Job<T> job, boolean alone) {
        try {
            attempt(job, alone);
        } catch (RuntimeException | Error e) {
            job.result.completeExceptionally(e);
        } finally {
            synchronized (this) {
                running--;
                oneRunsAlone = false;
                dispatch();
            }
        }
    }

    private <T> void attempt(Job<T> job, boolean alone) {
        try {
            T result = job.work.get();
            synchronized (this) {
                mostAtOnce = job.alone ? Math.max(1, mostAtOnce - 1) : mostAtOnce;
            }
            job.result.complete(result);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!isOutOfMemory(e)) {
                throw e;
            } else if (alone) {
                job.result.complete(job.outOfMemory.apply("it needs more than the "
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB of memory that Java may use; allow more with, for example, WAVEWRIGHT_OPTS=-Xmx8g"));
            } else {
                synchronized (this) {
                    waiting.addFirst(new Job<>(job.work, job.outOfMemory, job.result, true));
                }
            }
        }
    }

    private <T> T await(CompletableFuture<T> result) {
        while (!monitor.isCanceled()) {
            try {
                return result.get(CANCEL_POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                // Time to look at the monitor.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
        throw new OperationCanceledException();
    }
}
