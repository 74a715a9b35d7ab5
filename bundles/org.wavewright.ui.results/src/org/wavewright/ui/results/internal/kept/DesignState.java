package org.wavewright.ui.results.internal.kept;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.wavewright.core.store.DataWriter;
import org.wavewright.core.store.Digests;
import org.wavewright.model.io.AtomicFiles;

/**
 * The folder of one design, which all its editors share: a small index, and a file for each kept trace. A trace is
 * written once under a new name and never again, so none that cannot be read is overwritten.
 */
final class DesignState {
    static final String INDEX = "index";

    private static final Pattern TRACE_NAME = Pattern.compile("[0-9a-f-]+\\.trace");

    /**
     * @param file the design's, relative to the workspace if it lies there
     * @param digest of that file, by which it is found again after another program has moved it
     */
    record Index(String file, String digest, List<Subject.Entry> subjects) {}

    final List<Subject> subjects = new ArrayList<>();

    /** Of the editors that show it. */
    final List<Runnable> listeners = new ArrayList<>();

    private final Path folder;
    private final Path workspace;
    private final Consumer<String> notices;
    private final Map<String, Optional<KeptTrace>> loaded = new HashMap<>();
    private Optional<Index> saved = Optional.empty();
    private Path file;
    private String digest = "";

    DesignState(Path folder, Path workspace, Path file, Consumer<String> notices) {
        this.folder = folder;
        this.workspace = workspace;
        this.file = file;
        this.notices = notices;
    }

    static DesignState read(Path folder, Path workspace, Consumer<String> notices) throws IOException {
        Index index = DataFile.read(folder.resolve(INDEX), Index.class);
        if (!index.subjects.stream()
                .flatMap(entry -> entry.traces().stream())
                .allMatch(TRACE_NAME.asMatchPredicate())) {
            throw new IOException("it is damaged");
        }
        var state = new DesignState(folder, workspace, workspace.resolve(index.file), notices);
        index.subjects.forEach(entry -> state.subjects.add(Subject.of(entry)));
        state.digest = index.digest;
        state.saved = Optional.of(index);
        return state;
    }

    Path file() {
        return file;
    }

    void moveTo(Path place) {
        file = place;
        save();
    }

    /** Whether it has traces, and its design is gone from its place and is this file, byte for byte. */
    boolean hasMovedTo(Path other) {
        return hasTraces() && !Files.exists(file) && digestOf(other).equals(Optional.of(digest));
    }

    /** Those that can be read. */
    List<KeptTrace> tracesOf(Subject subject) {
        return subject.traces.stream().flatMap(name -> trace(name).stream()).toList();
    }

    void keep(Subject subject, KeptTrace trace) {
        byte[] data = DataWriter.bytesOf(trace);
        if (tracesOf(subject).stream().anyMatch(earlier -> Arrays.equals(data, DataWriter.bytesOf(earlier)))) {
            return;
        }
        String name = UUID.randomUUID() + ".trace";
        loaded.put(name, Optional.of(trace));
        subject.traces.add(name);
        try {
            DataFile.write(folder.resolve(name), trace);
        } catch (IOException e) {
            complain(e);
        }
        save();
        listeners.forEach(Runnable::run);
    }

    /** Deletes the traces that the user has seen. One that cannot be read stays. */
    void forget(Subject subject) {
        delete(subject.traces.stream().filter(name -> trace(name).isPresent()).toList());
    }

    /** Keeps only the traces of a design that is gone: a switch of branches removes it and brings it back. */
    void awaitReturn() {
        subjects.forEach(subject -> subject.chosen = false);
        save();
    }

    /** Deletes everything. */
    void erase() {
        awaitReturn();
        delete(subjects.stream().flatMap(subject -> subject.traces.stream()).toList());
    }

    /** Writes the index if it has changed. A design of which there is nothing to remember has no folder. */
    void save() {
        try {
            if (hasTraces() || subjects.stream().skip(1).anyMatch(subject -> subject.chosen)) {
                digest = hasTraces() ? digestOf(file).orElse(digest) : "";
                var index = new Index(
                        (file.startsWith(workspace) ? workspace.relativize(file) : file).toString(),
                        digest,
                        subjects.stream()
                                .filter(subject -> subject.present || !subject.traces.isEmpty())
                                .map(Subject::entry)
                                .toList());
                if (!saved.equals(Optional.of(index))) {
                    DataFile.write(folder.resolve(INDEX), index);
                    saved = Optional.of(index);
                }
            } else if (saved.isPresent()) {
                Files.deleteIfExists(folder.resolve(INDEX));
                saved = Optional.empty();
                folder.toFile().delete();
            }
        } catch (IOException e) {
            complain(e);
        }
    }

    private void delete(List<String> names) {
        for (String name : names) {
            subjects.forEach(subject -> subject.traces.remove(name));
            loaded.remove(name);
            try {
                Files.deleteIfExists(folder.resolve(name));
            } catch (IOException e) {
                complain(e);
            }
        }
        save();
        listeners.forEach(Runnable::run);
    }

    private boolean hasTraces() {
        return subjects.stream().anyMatch(subject -> !subject.traces.isEmpty());
    }

    private Optional<KeptTrace> trace(String name) {
        return loaded.computeIfAbsent(name, unread -> {
            try {
                return Optional.of(DataFile.read(folder.resolve(name), KeptTrace.class));
            } catch (IOException e) {
                notices.accept("a kept trace of " + file.getFileName() + " cannot be read (" + AtomicFiles.reason(e)
                        + "), and is left as it is in " + folder.resolve(name));
                return Optional.empty();
            }
        });
    }

    private void complain(IOException failure) {
        notices.accept("kept traces cannot be saved in " + folder.getParent() + " (" + AtomicFiles.reason(failure)
                + "), and last only until the IDE closes");
    }

    private static Optional<String> digestOf(Path design) {
        try {
            return Optional.of(Digests.of(design));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
