package org.wavewright.numerics.openblas;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * Unpacks this platform's OpenBLAS from its fragment into a cache, which any number of processes may share. A damaged
 * library would crash Java, so each is used only if a file beside it is named after its checksum.
 */
final class LibraryFiles {
    /** Each comes after those that it needs. A platform has only some of them, and GCC's own is the system's on Linux. */
    private static final List<String> NAMES = List.of(
            "libquadmath.so.0",
            "libgfortran.so.5",
            "libopenblas.so.0",
            "libgcc_s.1.1.dylib",
            "libquadmath.0.dylib",
            "libgfortran.5.dylib",
            "libopenblas.0.dylib",
            "libopenblas.dll");

    private static final String RELEASE = "/META-INF/maven/org.bytedeco/openblas/pom.properties";
    private static final String DRAFT = "draft-";
    private static final Duration ABANDONED = Duration.ofHours(1);

    private LibraryFiles() {}

    /** Returns the libraries, OpenBLAS itself last. */
    static List<Path> unpack(Path cache) throws IOException {
        String platform = platform(System.getProperty("os.name"), System.getProperty("os.arch"));
        URL release = LibraryFiles.class.getResource(RELEASE);
        List<Path> files = new ArrayList<>();
        for (String name : NAMES) {
            URL packed = LibraryFiles.class.getResource("/org/bytedeco/openblas/" + platform + "/" + name);
            if (packed != null && release != null) {
                String key = checksum(release.openStream()) + Integer.toHexString(platform.hashCode());
                files.add(provide(packed, cache.resolve("openblas-" + key).resolve(name)));
            }
        }
        if (files.isEmpty()) {
            throw new FileNotFoundException("the product has no OpenBLAS for " + platform);
        }
        // The launcher removes a folder that has long been out of use.
        files.get(0).getParent().toFile().setLastModified(System.currentTimeMillis());
        return files;
    }

    /** Returns the name that the binaries' publisher gives to a platform. */
    static String platform(String system, String architecture) {
        String name = system.toLowerCase(Locale.ROOT).replace(" ", "");
        String processor =
                switch (architecture) {
                    case "amd64" -> "x86_64";
                    case "aarch64" -> "arm64";
                    default -> architecture;
                };
        return (name.startsWith("windows") ? "windows" : name) + "-" + processor;
    }

    private static Path provide(URL packed, Path file) throws IOException {
        if (isIntact(file)) {
            return file;
        }
        removeAbandonedDrafts(Files.createDirectories(file.getParent()));
        Path draft = file.resolveSibling(DRAFT + UUID.randomUUID());
        try (var bytes = new CheckedInputStream(packed.openStream(), new CRC32())) {
            Files.copy(bytes, draft);
            draft.toFile().setExecutable(true, false);
            Files.write(seal(file, Long.toHexString(bytes.getChecksum().getValue())), new byte[0]);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException refused) {
            // Windows cannot replace a library that a quicker process has loaded.
            if (!isIntact(file)) {
                throw refused;
            }
        } finally {
            Files.deleteIfExists(draft);
        }
        return file;
    }

    private static boolean isIntact(Path file) {
        try {
            return Files.exists(seal(file, checksum(Files.newInputStream(file))));
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static Path seal(Path file, String checksum) {
        return file.resolveSibling(file.getFileName() + "." + checksum);
    }

    private static String checksum(InputStream source) throws IOException {
        try (var bytes = new CheckedInputStream(source, new CRC32())) {
            bytes.transferTo(OutputStream.nullOutputStream());
            return Long.toHexString(bytes.getChecksum().getValue());
        }
    }

    private static void removeAbandonedDrafts(Path folder) throws IOException {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFT + "*")) {
            for (Path draft : drafts) {
                if (System.currentTimeMillis() - draft.toFile().lastModified() > ABANDONED.toMillis()) {
                    draft.toFile().delete();
                }
            }
        }
    }
}
