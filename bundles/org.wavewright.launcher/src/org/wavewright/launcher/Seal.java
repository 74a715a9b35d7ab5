package org.wavewright.launcher;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;

/** A checksum of the names and contents in a folder, kept in that folder. It says that a saved state is whole. */
final class Seal {
    static final String FILE = "seal";

    private Seal() {}

    static void put(Path folder) throws IOException {
        Files.write(folder.resolve(FILE), checksum(folder));
    }

    static boolean isOn(Path folder) {
        return folder.resolve(FILE).toFile().exists();
    }

    static boolean isIntact(Path folder) {
        try (InputStream seal = new FileInputStream(folder.resolve(FILE).toFile())) {
            return Arrays.equals(seal.readAllBytes(), checksum(folder));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Of several processes that try this at once, only one is told that it succeeded. */
    static boolean remove(Path folder) {
        return folder.resolve(FILE).toFile().delete();
    }

    private static byte[] checksum(Path folder) throws IOException {
        var checksum = new CRC32();
        add(folder.toFile(), "", checksum, new byte[1 << 16]);
        return Long.toHexString(checksum.getValue()).getBytes(StandardCharsets.US_ASCII);
    }

    private static void add(File file, String path, CRC32 checksum, byte[] buffer) throws IOException {
        checksum.update(path.getBytes(StandardCharsets.UTF_8));
        String[] names = file.list();
        if (names == null) {
            try (InputStream bytes = new FileInputStream(file)) {
                for (int count = bytes.read(buffer); count > 0; count = bytes.read(buffer)) {
                    checksum.update(buffer, 0, count);
                }
            }
            return;
        }
        Arrays.sort(names);
        for (String name : names) {
            // On POSIX, to read and close the lock's file would release the lock.
            if (!path.isEmpty() || !(name.equals(FILE) || name.equals(FolderLock.FILE))) {
                add(new File(file, name), path + "/" + name, checksum, buffer);
            }
        }
    }
}
