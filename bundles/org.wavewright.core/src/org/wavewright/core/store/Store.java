package org.wavewright.core.store;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.NonNull;
import org.wavewright.model.io.AtomicFiles;

/**
 * Values by their {@link ContentKey}: in memory, and on disk too if they were slow to compute. Losing any of it costs
 * only time. Callers share the values, and so must not change them.
 */
public final class Store {
    /** The system property in which the launcher names the folder. Without it there is only memory. */
    public static final String FOLDER_PROPERTY = "wavewright.store";

    /** Quicker work is not worth a file. */
    private static final Duration SLOW = Duration.ofMillis(700);

    private static final long MEMORY_BYTES =
            Math.min(128_000_000, Runtime.getRuntime().maxMemory() / 16);
    private static final long CANCEL_POLL_MILLIS = 50;

    /** Counts the calls of {@link #doNotKeep}. */
    private static final AtomicInteger OBJECTIONS = new AtomicInteger();

    private static volatile Store shared =
            new Store(usualFolder(), note -> ILog.of(Store.class).info(note));

    private final MemoryShelf memory;
    private final boolean longLived;
    private final Optional<StoreFolder> folder;
    private final Consumer<String> notes;
    private final Map<ContentKey, CountDownLatch> underWay = new ConcurrentHashMap<>();
    private final Map<String, LongAdder> computed = new ConcurrentHashMap<>();
    private final AtomicBoolean complained = new AtomicBoolean();

    /** @param notes is told, once, if the folder cannot be written */
    public Store(Optional<StoreFolder> folder, Consumer<String> notes) {
        this(MEMORY_BYTES, true, folder, notes);
    }

    private Store(long memoryBytes, boolean longLived, Optional<StoreFolder> folder, Consumer<String> notes) {
        memory = new MemoryShelf(memoryBytes);
        this.longLived = longLived;
        this.folder = folder;
        this.notes = notes;
    }

    /** For a process that ends with its command, and so asks for no analysis twice. */
    public static Store forOneCommand(Optional<StoreFolder> folder, Consumer<String> notes) {
        return new Store(MEMORY_BYTES, false, folder, notes);
    }

    /** One that keeps nothing, not even in memory, for measuring how long work takes. */
    public static Store none() {
        return new Store(0, false, Optional.empty(), note -> {});
    }

    /** The store of this process. */
    public static Store shared() {
        return shared;
    }

    /** Makes a store that of this process, and returns the one that was. */
    public static Store use(Store store) {
        Store previous = shared;
        shared = store;
        return previous;
    }

    /** The folder that the launcher names, with the limit that the environment gives. */
    public static Optional<StoreFolder> usualFolder() {
        String megabytes =
                System.getenv().getOrDefault("WAVEWRIGHT_STORE_MB", "").strip();
        long limit = megabytes.matches("[0-9]{1,12}") ? Long.parseLong(megabytes) * 1_000_000 : StoreFolder.USUAL_LIMIT;
        return Optional.ofNullable(System.getProperty(FOLDER_PROPERTY))
                .filter(name -> !name.isEmpty())
                .map(name -> new StoreFolder(Path.of(name), limit));
    }

    /**
     * Says that something being computed depends on more than its key, as a mesh that memory has limited does. Work on
     * any thread may rest on it, so nothing that is under way is kept.
     */
    public static void doNotKeep() {
        OBJECTIONS.incrementAndGet();
    }

    public Optional<StoreFolder> folder() {
        return folder;
    }

    /** Whether a result that is too quick for the disk may be asked for again, as after an undo. */
    public boolean isLongLived() {
        return longLived;
    }

    /** The value, if it is stored. */
    public <T> Optional<T> find(ContentKey key, Class<T> type) {
        Optional<T> found = memory.find(key).filter(type::isInstance).map(type::cast);
        if (found.isEmpty() && folder.isPresent()) {
            found = folder.get().find(key, type);
            if (found.isPresent()) {
                memory.put(
                        key, Objects.requireNonNull(found.get()), folder.get().sizeOf(key));
            }
        }
        return found;
    }

    /**
     * Returns the stored value, or does the work and stores that. If another thread is at the same work, this one waits
     * for it. A failure is not stored.
     *
     * @param type a record, or another type that {@link DataWriter} takes
     * @throws OperationCanceledException if the monitor is cancelled
     */
    public <T> @NonNull T get(ContentKey key, Class<T> type, IProgressMonitor monitor, Supplier<@NonNull T> work) {
        return get(key, type, SLOW, monitor, work);
    }

    /** As {@link #get}, for work that the IDE would not repeat unasked, which goes to disk however long it takes. */
    public <T> @NonNull T getLasting(
            ContentKey key, Class<T> type, IProgressMonitor monitor, Supplier<@NonNull T> work) {
        return get(key, type, Duration.ZERO, monitor, work);
    }

    /** How many values of a type have been computed, as against found. */
    public long timesComputed(Class<?> type) {
        LongAdder count = computed.get(type.getName());
        return count == null ? 0 : count.sum();
    }

    /** Forgets everything, on disk too. */
    public void clear() throws IOException {
        memory.clear();
        if (folder.isPresent()) {
            folder.get().clear();
        }
    }

    private <T> @NonNull T get(
            ContentKey key, Class<T> type, Duration slow, IProgressMonitor monitor, Supplier<@NonNull T> work) {
        var turn = new CountDownLatch(1);
        awaitTurn(key, turn, monitor);
        try {
            Optional<T> found = find(key, type);
            if (found.isPresent()) {
                return Objects.requireNonNull(found.get());
            }
            int objections = OBJECTIONS.get();
            long start = System.nanoTime();
            @NonNull T value = work.get();
            computed.computeIfAbsent(type.getName(), name -> new LongAdder()).increment();
            if (objections == OBJECTIONS.get() && !monitor.isCanceled()) {
                keep(key, value, System.nanoTime() - start >= slow.toNanos());
            }
            return value;
        } finally {
            underWay.remove(key, turn);
            turn.countDown();
        }
    }

    private void awaitTurn(ContentKey key, CountDownLatch turn, IProgressMonitor monitor) {
        while (!monitor.isCanceled()) {
            CountDownLatch ahead = underWay.putIfAbsent(key, turn);
            if (ahead == null) {
                return;
            }
            try {
                ahead.await(CANCEL_POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            }
        }
        throw new OperationCanceledException();
    }

    private void keep(ContentKey key, Object value, boolean onDisk) {
        long bytes = DataWriter.sizeOf(value);
        memory.put(key, value, bytes);
        if (onDisk && folder.isPresent()) {
            try {
                folder.get().put(key, value, bytes);
            } catch (IOException e) {
                if (!complained.getAndSet(true)) {
                    notes.accept("results cannot be stored in " + folder.get().path() + " (" + AtomicFiles.reason(e)
                            + "), and will be computed again next time; WAVEWRIGHT_STORE names another folder");
                }
            }
        }
    }
}
