package org.wavewright.model.support;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Compares and relates paths as the system follows them, whether or not the files exist. */
public final class FilePaths {
    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    private FilePaths() {}

    /** Where a path leads, through every symbolic link, even one whose target is missing. */
    public static Path real(Path path) {
        return real(path.toAbsolutePath(), MOST_LINKS);
    }

    /** Whether two paths lead to one file, by any spelling or link. */
    public static boolean isSame(Path one, Path other) {
        try {
            return real(one).equals(real(other)) || Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    /** How a design in a folder names a file: by a relative path where there is one. */
    public static String nameFrom(Path folder, Path file) {
        Path name = relative(
                folder.toAbsolutePath().normalize(), file.toAbsolutePath().normalize());
        if (!real(folder.resolve(name)).equals(real(file))) {
            // From a folder that is a link, ".." does not lead back.
            name = relative(real(folder), real(file));
        }
        return name.toString().replace(File.separatorChar, '/');
    }

    /** The folder that holds a file. */
    public static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    }

    private static Path relative(Path from, Path to) {
        return Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    }

    private static Path real(Path path, int links) {
        try {
            if (Files.exists(path)) {
                return path.toRealPath();
            } else if (links > 0 && Files.isSymbolicLink(path)) {
                return real(path.resolveSibling(Files.readSymbolicLink(path)), links - 1);
            }
        } catch (IOException unreadable) {
            return path;
        }
        Path folder = path.getParent();
        return folder == null
                ? path
                : real(folder, links).resolve(path.getFileName()).normalize();
    }
}
