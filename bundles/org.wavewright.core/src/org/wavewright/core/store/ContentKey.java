package org.wavewright.core.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.jdt.annotation.Nullable;

/** All that a value was computed from. Keys are compared whole, so two inputs can never be taken for each other. */
public final class ContentKey {
    private final Class<?> worker;
    private final byte[] content;
    private final int hash;

    private ContentKey(Class<?> worker, byte[] content) {
        this.worker = worker;
        this.content = content;
        hash = Arrays.hashCode(content);
    }

    /**
     * @param worker the class that does the work, which stands for its method and for the builds of its bundles
     * @param inputs as {@link DataWriter} takes them, the tolerance included. With any others the key equals no key.
     */
    public static ContentKey of(Class<?> worker, Object... inputs) {
        try {
            return new ContentKey(worker, DataWriter.bytesOf(List.of(worker.getName(), inputs)));
        } catch (DataWriter.NotDataException opaque) {
            byte[] unique = new byte[16];
            ThreadLocalRandom.current().nextBytes(unique);
            return new ContentKey(worker, unique);
        }
    }

    /** The key of the same worker with more inputs. */
    public ContentKey and(Object... more) {
        byte[] added = of(worker, more).content;
        return new ContentKey(
                worker,
                ByteBuffer.allocate(content.length + added.length)
                        .put(content)
                        .put(added)
                        .array());
    }

    /** The key with its builds, as a short text for comparing with other processes. */
    public String digest() {
        return Digests.of(DataWriter.bytesOf(List.of(builds(), Digests.of(content))))
                .substring(0, 24);
    }

    byte[] content() {
        return content;
    }

    /** The code cannot change within a process, so this is needed only beyond it. */
    String builds() {
        return Builds.behind(worker);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ContentKey key && worker == key.worker && Arrays.equals(content, key.content);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
