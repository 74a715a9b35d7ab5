package org.wavewright.testing;

import java.util.Optional;
import org.wavewright.core.store.Store;

/** Counts work, with a store of its own that starts empty. */
public final class Computed implements AutoCloseable {
    private final Store store = new Store(Optional.empty(), note -> {});
    private final Store previous = Store.use(store);

    /** How many values of a type some work computes, as against finding them from earlier work. */
    public long count(Class<?> type, Runnable work) {
        long before = store.timesComputed(type);
        work.run();
        return store.timesComputed(type) - before;
    }

    @Override
    public void close() {
        Store.use(previous);
    }
}
