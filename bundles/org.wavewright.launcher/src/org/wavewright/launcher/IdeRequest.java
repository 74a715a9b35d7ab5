package org.wavewright.launcher;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** The arguments of {@code ide [FILE] [--workspace DIR] [--no-store]}, with absolute paths. */
record IdeRequest(Optional<Path> file, Optional<Path> workspace, boolean noStore) {
    private static final String WORKSPACE = "--workspace";
    private static final String NO_STORE = "--no-store";

    /** Returns nothing for any other arguments: the command-line application gives the help or explains the fault. */
    static Optional<IdeRequest> parse(List<String> arguments) {
        Iterator<String> rest = arguments.iterator();
        if (!rest.hasNext() || !rest.next().equals("ide")) {
            return Optional.empty();
        }
        Optional<Path> file = Optional.empty();
        Optional<Path> workspace = Optional.empty();
        boolean noStore = false;
        while (rest.hasNext()) {
            String argument = rest.next();
            if (argument.equals(WORKSPACE) && rest.hasNext()) {
                workspace = absolute(rest.next());
            } else if (argument.startsWith(WORKSPACE + "=")) {
                workspace = absolute(argument.substring(WORKSPACE.length() + 1));
            } else if (argument.equals(NO_STORE)) {
                noStore = true;
            } else if (!argument.startsWith("-") && file.isEmpty()) {
                file = absolute(argument);
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(new IdeRequest(file, workspace, noStore));
    }

    /** The arguments for a restart in a workspace, which restores its editors itself. */
    String[] restartIn(String folder) {
        return noStore ? new String[] {"ide", WORKSPACE, folder, NO_STORE} : new String[] {"ide", WORKSPACE, folder};
    }

    private static Optional<Path> absolute(String path) {
        return Optional.of(Path.of(path).toAbsolutePath().normalize());
    }
}
