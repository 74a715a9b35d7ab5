import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/**
 * A bundle and its classes.
 *
 * @param filter the platforms that it is for, or null for all
 */
record BundleJar(String name, String version, String filter, List<ClassFile> classes) {
    static BundleJar read(Path file) throws IOException {
        try (var jar = new JarFile(file.toFile(), false)) {
            List<ClassFile> classes = new ArrayList<>();
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class") && !entry.getName().startsWith("META-INF/")) {
                    classes.add(ClassFile.read(jar.getInputStream(entry).readAllBytes()));
                }
            }
            Attributes headers = jar.getManifest().getMainAttributes();
            return new BundleJar(
                    headers.getValue("Bundle-SymbolicName").split(";")[0].strip(),
                    headers.getValue("Bundle-Version"),
                    headers.getValue("Eclipse-PlatformFilter"),
                    classes);
        }
    }

    /** Takes a platform such as {@code macosx/cocoa/aarch64}. */
    boolean isFor(String platform) {
        String[] parts = platform.split("/");
        try {
            return filter == null
                    || FrameworkUtil.createFilter(filter)
                            .matches(Map.of("osgi.os", parts[0], "osgi.ws", parts[1], "osgi.arch", parts[2]));
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(name + " has the invalid filter " + filter, e);
        }
    }

    boolean isSwt() {
        return name.startsWith("org.eclipse.swt");
    }
}
