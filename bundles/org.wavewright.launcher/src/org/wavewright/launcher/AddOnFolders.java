package org.wavewright.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Where the bundles that users add are kept, each as a jar named after it.
 *
 * @param folders a jar in an earlier one hides its namesake in a later one
 * @param destination the one among them for a new add-on
 */
public record AddOnFolders(List<Path> folders, Path destination) {
    private static final String NAME = "addons";

    /** The folders of the running product. */
    public static AddOnFolders ofThisProduct() {
        return of(
                Path.of(System.getProperty("wavewright.home", "")),
                Path.of(System.getProperty("user.home")),
                System.getenv());
    }

    /** New add-ons go into the product, for all its users, or into the user's own folder if the product is read-only. */
    static AddOnFolders of(Path product, Path userHome, Map<String, String> environment) {
        Optional<Path> chosen = Folders.named(environment, "WAVEWRIGHT_ADDONS");
        if (chosen.isPresent()) {
            return new AddOnFolders(List.of(chosen.get()), chosen.get());
        }
        Path shared = product.toAbsolutePath().normalize().resolve(NAME);
        Path own = Folders.named(environment, "XDG_DATA_HOME")
                .or(() -> Folders.named(environment, "APPDATA"))
                .orElse(userHome.resolve(".local/share"))
                .resolve("wavewright")
                .resolve(NAME);
        boolean mayShare = Files.isWritable(Files.exists(shared) ? shared : product);
        return new AddOnFolders(List.of(own, shared), mayShare ? shared : own);
    }

    /** The location by which the framework knows the bundle of a jar. */
    public static String locationOf(Path jar) {
        return jar.toUri().toString();
    }

    /** The jars to load, by name. */
    public List<Path> jars() {
        Map<String, Path> jars = new TreeMap<>();
        for (Path folder : folders) {
            String[] names = folder.toFile().list();
            for (String name : names == null ? new String[0] : names) {
                if (name.endsWith(".jar") && Files.isRegularFile(folder.resolve(name))) {
                    jars.putIfAbsent(name, folder.resolve(name));
                }
            }
        }
        return List.copyOf(jars.values());
    }
}
