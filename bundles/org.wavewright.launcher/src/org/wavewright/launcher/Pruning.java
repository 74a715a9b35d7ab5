package org.wavewright.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Removes the launcher's old folders from the cache. It leaves those that a process uses, and all other files. */
final class Pruning {
    /** Each build, Java and set of add-ons has up to three: for commands, for the IDE and for classes. All share OpenBLAS. */
    static final int MOST_IDLE_FOLDERS = 9;

    private static final Duration UNUSED = Duration.ofDays(30);
    private static final Duration UNFINISHED = Duration.ofDays(1);

    /** Release 1, which may share the cache, wrote a state in {@code preparing-*} and neither locked nor sealed any. */
    private static final Pattern OURS = Pattern.compile("(command|ide|classes|openblas|preparing)-[0-9a-f]+(-[0-9]+)?");

    private record Idle(Path folder, Duration time) {}

    private Pruning() {}

    static void of(Path cache, Set<Path> held) {
        long now = System.currentTimeMillis();
        List<Idle> others = new ArrayList<>();
        for (Path folder : Folders.list(cache)) {
            if (!held.contains(folder)
                    && OURS.matcher(folder.toFile().getName()).matches()
                    && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                others.add(
                        new Idle(folder, Duration.ofMillis(now - folder.toFile().lastModified())));
            }
        }
        others.sort(Comparator.comparing(Idle::time));
        int kept = 0;
        for (Idle idle : others) {
            if (isDue(idle, kept >= MOST_IDLE_FOLDERS)) {
                removeUnlessInUse(idle.folder());
            } else {
                kept++;
            }
        }
    }

    /** Where a lock may not show, because another machine or release 1 made the folder, only age tells. */
    private static boolean isDue(Idle idle, boolean surplus) {
        Path folder = idle.folder();
        String name = folder.toFile().getName();
        boolean unfinished = name.startsWith("preparing-")
                || (!name.startsWith("classes-")
                        && !Seal.isOn(folder)
                        && Files.exists(folder.resolve(FolderLock.FILE)));
        return idle.time().compareTo(unfinished ? UNFINISHED : UNUSED) > 0
                || ((unfinished || surplus) && FolderLock.isOfThisMachine(folder));
    }

    private static void removeUnlessInUse(Path folder) {
        try (var lock = new FolderLock(folder)) {
            if (!lock.monopolise()) {
                return;
            }
            // First, so that a run which comes upon the remains does not take them for a state
            Seal.remove(folder);
        } catch (IOException refused) {
            return;
        }
        Folders.delete(folder);
    }
}
