package org.wavewright.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.OperationCanceledException;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.store.Store;

/**
 * Shares the heap among work that runs side by side, such as the points of a study. Work reserves an estimate of its
 * bytes before it allocates them, and waits its turn if they are taken:
 *
 * <pre>{@code
 * try (var reserved = MemoryBudget.shared().reserve(bytes, "a mesh of 2,000,000 cells", monitor::isCanceled)) {
 *     ...
 * }
 * }</pre>
 *
 * Work that forks reserves for all its parts beforehand: a part on another thread would wait for its own parent.
 */
public final class MemoryBudget {
    /** The rest of the heap is for results, the model and the collector's own needs. */
    private static final MemoryBudget SHARED =
            new MemoryBudget(Runtime.getRuntime().maxMemory() / 4 * 3);

    private static final long CANCEL_POLL_MILLIS = 50;

    private final long capacity;
    private final List<Reservation> held = new ArrayList<>();
    /** In order of arrival, so that small work cannot keep large work waiting for ever. */
    private final List<Reservation> waiting = new ArrayList<>();

    /** @param capacity in bytes. Solvers use {@link #shared}. */
    public MemoryBudget(long capacity) {
        this.capacity = capacity;
    }

    /** The one budget of this process. */
    public static MemoryBudget shared() {
        return SHARED;
    }

    /** The most bytes that work can have, alone. Choose a mesh by this, so that a result never depends on its neighbours. */
    public long capacity() {
        return capacity;
    }

    /**
     * Waits until the bytes are free, and holds them until the reservation is closed. A thread may reserve again while
     * it holds some. If all holders then wait for each other, the first goes on beyond the budget.
     *
     * @param work what needs them, as the subject of a sentence
     * @throws NoSolutionException at once, if they would not fit even with no other work
     * @throws OperationCanceledException if the wait is cancelled
     */
    public Reservation reserve(double bytes, String work, BooleanSupplier cancelled) {
        if (!(bytes >= 0)) {
            throw new IllegalArgumentException(work + " cannot need " + bytes + " bytes");
        }
        var wanted = new Reservation((long) Math.ceil(bytes));
        synchronized (this) {
            double needed = bytes + heldBy(wanted.owner);
            if (needed > capacity) {
                Store.doNotKeep();
                throw new NoSolutionException(String.format(
                        Locale.ROOT,
                        "%s would need %,.0f MB of memory, and %,.0f MB can be had; allow more with, for example,"
                                + " WAVEWRIGHT_OPTS=-Xmx%.0fg",
                        work,
                        Math.ceil(needed / 1e6),
                        Math.floor(capacity / 1e6),
                        Math.ceil(1.5 * needed / 1e9)));
            }
            waiting.add(wanted);
            admit();
        }
        await(wanted, cancelled);
        return wanted;
    }

    /** A pool is told of the wait, and so lends this thread's core to the work that holds the memory. */
    private void await(Reservation wanted, BooleanSupplier cancelled) {
        try {
            ForkJoinPool.managedBlock(new ForkJoinPool.ManagedBlocker() {
                @Override
                public boolean isReleasable() {
                    return isHeld(wanted, 0) || cancelled.getAsBoolean();
                }

                @Override
                public boolean block() {
                    return isHeld(wanted, CANCEL_POLL_MILLIS)
                            || Thread.currentThread().isInterrupted();
                }
            });
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error e) {
            wanted.close();
            throw e;
        }
        if (!isHeld(wanted, 0)) {
            wanted.close();
            throw new OperationCanceledException();
        }
    }

    private synchronized boolean isHeld(Reservation wanted, long patienceMillis) {
        if (patienceMillis > 0 && !held.contains(wanted)) {
            try {
                wait(patienceMillis);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        return held.contains(wanted);
    }

    /** Holders pass the queue, since those in it may be waiting for them to finish. */
    private void admit() {
        boolean first = true;
        for (Reservation next : List.copyOf(waiting)) {
            long free = capacity - held.stream().mapToLong(each -> each.bytes).sum();
            boolean fits = next.bytes <= free;
            if (heldBy(next.owner) > 0 ? fits || allHoldersWait() : fits && first) {
                waiting.remove(next);
                held.add(next);
            } else {
                first = false;
            }
        }
        notifyAll();
    }

    private boolean allHoldersWait() {
        return held.stream().allMatch(holder -> waiting.stream().anyMatch(waiter -> waiter.owner == holder.owner));
    }

    private long heldBy(Thread thread) {
        return held.stream()
                .filter(each -> each.owner == thread)
                .mapToLong(each -> each.bytes)
                .sum();
    }

    /** Bytes that are held until it is closed. */
    public final class Reservation implements AutoCloseable {
        private final Thread owner = Thread.currentThread();
        private final long bytes;

        private Reservation(long bytes) {
            this.bytes = bytes;
        }

        @Override
        public void close() {
            synchronized (MemoryBudget.this) {
                held.remove(this);
                waiting.remove(this);
                admit();
            }
        }
    }
}
