package org.wavewright.model.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;

/** Who owns a file, who may use it, and how many names it has. */
final class FileAccess {
    private FileAccess() {}

    /** What makes a new file readable by its owner alone. */
    static FileAttribute<?>[] ownerOnly(Path file) {
        return has(file, "posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
                }
                : new FileAttribute<?>[0];
    }

    /** Gives a file the owner, group and permissions of another. Returns false if this process may not. */
    static boolean copy(Path from, Path to) {
        try {
            if (!Files.getOwner(from).equals(Files.getOwner(to))) {
                Files.setOwner(to, Files.getOwner(from));
            }
            if (has(to, "posix")) {
                PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
                PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
                PosixFileAttributes present = view.readAttributes();
                if (!wanted.group().equals(present.group())) {
                    view.setGroup(wanted.group());
                }
                if (!wanted.permissions().equals(present.permissions())) {
                    view.setPermissions(wanted.permissions());
                }
            } else if (has(to, "acl")) {
                var wanted = Files.getFileAttributeView(from, AclFileAttributeView.class)
                        .getAcl();
                AclFileAttributeView view = Files.getFileAttributeView(to, AclFileAttributeView.class);
                if (!wanted.equals(view.getAcl())) {
                    view.setAcl(wanted);
                }
            }
            return true;
        } catch (IOException | UnsupportedOperationException refused) {
            return false;
        }
    }

    /** Whether the file has further names. Java cannot tell on Windows. */
    static boolean hasHardLinks(Path file) throws IOException {
        return has(file, "unix") && Files.getAttribute(file, "unix:nlink") instanceof Integer names && names > 1;
    }

    private static boolean has(Path file, String view) {
        return file.getFileSystem().supportedFileAttributeViews().contains(view);
    }
}
