package org.wavewright.ui.results.internal.kept;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.wavewright.model.io.AtomicFiles;

/** What one workspace remembers of all designs, inside it or not. */
public final class DesignStates {
    private final Path folder;
    private final Path workspace;
    private final Consumer<String> notices;
    private final List<DesignState> states = new ArrayList<>();

    /** Reads the indices in a folder. One that cannot be read is left alone, and its design gets another. */
    public DesignStates(Path folder, Path workspace, Consumer<String> notices) {
        this.folder = folder;
        this.workspace = workspace;
        this.notices = notices;
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            Path own = folder.resolve(name);
            try {
                if (Files.exists(own.resolve(DesignState.INDEX))) {
                    states.add(DesignState.read(own, workspace, notices));
                }
            } catch (IOException e) {
                complain(own, AtomicFiles.reason(e));
            } catch (InvalidPathException e) {
                complain(own, "they are from another system");
            }
        }
    }

    /** The state of a design, which is new if there is none. */
    DesignState of(Path design) {
        Optional<DesignState> known = at(design).or(() -> states.stream()
                .filter(state -> state.hasMovedTo(design))
                .findFirst());
        if (known.isPresent()) {
            move(known.get(), design);
            return known.get();
        }
        var fresh = new DesignState(folder.resolve(UUID.randomUUID().toString()), workspace, design, notices);
        states.add(fresh);
        return fresh;
    }

    /** Whatever was remembered of the new place belongs to a file that has been replaced. */
    void move(DesignState state, Path place) {
        if (!state.file().equals(place)) {
            at(place).ifPresent(replaced -> {
                replaced.erase();
                states.remove(replaced);
            });
            state.moveTo(place);
        }
    }

    /**
     * Follows one change of the workspace.
     *
     * @param moves gives the new place for an old one
     * @param removed files and folders that are gone from the disk
     * @param written files that are new or have changed. A move by another program is a removal and a new file.
     */
    void follow(UnaryOperator<Path> moves, List<Path> removed, List<Path> written) {
        for (DesignState state : List.copyOf(states)) {
            Path place = moves.apply(state.file());
            if (!place.equals(state.file())) {
                move(state, place);
            } else if (written.contains(place)) {
                state.save();
            } else if (removed.stream().anyMatch(place::startsWith)) {
                written.stream()
                        .filter(other -> at(other).isEmpty() && state.hasMovedTo(other))
                        .findFirst()
                        .ifPresentOrElse(state::moveTo, state::awaitReturn);
            }
        }
    }

    private Optional<DesignState> at(Path design) {
        return states.stream().filter(state -> state.file().equals(design)).findFirst();
    }

    private void complain(Path own, String reason) {
        notices.accept(
                "the kept traces of a design cannot be read (" + reason + "), and are left as they are in " + own);
    }
}
