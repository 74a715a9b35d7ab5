package org.wavewright.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * An unpacked product, which may be read-only.
 *
 * @param home the folder that holds {@code plugins}
 * @param bundles the jars and folders to install
 * @param addOns the jars that users have added
 * @param cache a writable folder for what speeds up the next start
 */
record Installation(Path home, List<Path> bundles, List<Path> addOns, Path cache) {
    /** How the names of the system properties start that decide what resolves. Another user's state is private. */
    private static final List<String> DECISIVE_PROPERTIES =
            List.of("java.home", "java.version", "os.", "osgi.", "org.osgi.", "eclipse.", "equinox.", "user.name");

    /** Reads {@code wavewright.home} and {@code wavewright.cache}, which the start scripts set. */
    static Installation fromSystemProperties() throws IOException {
        Path home = Path.of(System.getProperty("wavewright.home", "")).toRealPath();
        if (home.resolve("plugins").toString().contains("!" + File.separator)) {
            throw new FileSystemException(
                    home.toString(), null, "Java cannot load from a folder whose name ends in '!'");
        }
        try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
            return new Installation(
                    home,
                    plugins.sorted().toList(),
                    AddOnFolders.ofThisProduct().jars(),
                    cache(System.getProperty("wavewright.cache", "")));
        }
    }

    /** Returns a name that changes with all that Equinox's saved state is known to depend on. */
    String key(Properties system) throws IOException {
        StringBuilder identity = new StringBuilder();
        for (String name : new TreeSet<>(system.stringPropertyNames())) {
            if (DECISIVE_PROPERTIES.stream().anyMatch(name::startsWith)) {
                identity.append(name).append('=').append(system.getProperty(name));
            }
        }
        for (Path bundle : Stream.concat(bundles.stream(), addOns.stream()).toList()) {
            identity.append(bundle)
                    .append(Files.getLastModifiedTime(bundle).toMillis())
                    .append(Files.size(bundle));
        }
        CRC32 checksum = new CRC32();
        checksum.update(identity.toString().getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(checksum.getValue());
    }

    private static Path cache(String wanted) throws IOException {
        if (!wanted.isEmpty() && Equinox.canUse(Path.of(wanted)) && Folders.makeWritable(Path.of(wanted))) {
            return Path.of(wanted).toAbsolutePath();
        }
        return Folders.deleteAtExit(Files.createTempDirectory("wavewright"));
    }
}
