package org.wavewright.core.store;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The values that were used last, up to a number of bytes. They give way to any work that needs the memory. */
final class MemoryShelf {
    private record Entry(SoftReference<Object> value, long bytes) {}

    private final long capacity;
    private final Map<ContentKey, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
    private long used;

    MemoryShelf(long capacity) {
        this.capacity = capacity;
    }

    synchronized Optional<Object> find(ContentKey key) {
        Entry entry = entries.get(key);
        return entry == null ? Optional.empty() : Optional.ofNullable(entry.value.get());
    }

    /** @param bytes of the value */
    synchronized void put(ContentKey key, Object value, long bytes) {
        var entry = new Entry(new SoftReference<>(value), bytes + key.content().length);
        if (entry.bytes > capacity) {
            return;
        }
        Entry replaced = entries.put(key, entry);
        used += entry.bytes - (replaced == null ? 0 : replaced.bytes);
        for (Iterator<Entry> oldest = entries.values().iterator(); used > capacity; oldest.remove()) {
            used -= oldest.next().bytes;
        }
    }

    synchronized void clear() {
        entries.clear();
        used = 0;
    }
}
