package org.wavewright.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The saved states of Equinox, each in a folder of its own. Any number of processes may use the cache at once.
 *
 * <p>A state is used only while its {@link Seal} is intact. Whoever writes a state has it alone, and seals it when done.
 * A state that does not fit is never mended: it loses its seal, another is made beside it, and it is removed once
 * nobody holds its {@link FolderLock}.
 */
final class Cache implements Closeable {
    private final Path root;
    private final Map<Path, FolderLock> held = new HashMap<>();

    Cache(Path root) {
        this.root = root;
    }

    /** Returns a whole state of this name to read, if there is one. */
    Optional<Path> share(String name) {
        for (Path state : Folders.list(root)) {
            if (state.toFile().getName().startsWith(name + "-") && Seal.isOn(state) && hold(state)) {
                if (Seal.isIntact(state)) {
                    return Optional.of(state);
                }
                discard(state);
            }
        }
        return Optional.empty();
    }

    /** Returns a whole state of this name to write, if there is one. No other process gets it until it is sealed. */
    Optional<Path> take(String name) {
        Optional<Path> state = share(name);
        return state.isPresent() && Seal.remove(state.get()) ? state : Optional.empty();
    }

    /** Returns an empty state of this name to write. */
    Path create(String name) throws IOException {
        Path state = Files.createTempDirectory(root, name + "-");
        hold(state);
        return state;
    }

    /** Offers a state that has been written to later runs, unless another run was quicker, and lets go of it. */
    void publish(String name, Path state) {
        try {
            if (share(name).isEmpty()) {
                Seal.put(state);
            }
        } catch (IOException full) {
            // The next run makes it again.
        }
        release(state);
    }

    /** Lets go of a state, and keeps later runs from using it. */
    void discard(Path state) {
        Seal.remove(state);
        release(state);
    }

    /** Keeps a folder from being pruned while this is open, and tells whether that succeeded. */
    boolean hold(Path folder) {
        if (held.containsKey(folder)) {
            return true;
        }
        try {
            var lock = new FolderLock(folder);
            held.put(folder, lock);
            if (lock.share()) {
                folder.toFile().setLastModified(System.currentTimeMillis());
                return true;
            }
        } catch (IOException refused) {
            // It is another user's, or has just been removed.
        }
        release(folder);
        return false;
    }

    /** Removes the folders that are abandoned or out of use. */
    void prune() {
        Pruning.of(root, held.keySet());
    }

    @Override
    public void close() {
        List.copyOf(held.keySet()).forEach(this::release);
    }

    private void release(Path folder) {
        FolderLock lock = held.remove(folder);
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException lost) {
            // The system releases it when this process ends.
        }
    }
}
