import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Takes a folder of the platforms' bundles, the product's folder of bundles, and the platforms to check. */
final class CheckLinkage {
    private CheckLinkage() {}

    public static void main(String[] args) throws IOException {
        Map<String, BundleJar> bundles = new TreeMap<>();
        for (String folder : List.of(args[1], args[0])) {
            try (Stream<Path> files = Files.list(Path.of(folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    BundleJar bundle = BundleJar.read(file);
                    bundles.put(bundle.name(), bundle);
                }
            }
        }
        List<String> platforms = List.of(args).subList(2, args.length);
        List<String> errors = new ArrayList<>(platforms.isEmpty() ? List.of("No platform was named.") : List.of());
        int links = 0;
        for (String platform : platforms) {
            List<BundleJar> shipped =
                    bundles.values().stream().filter(jar -> jar.isFor(platform)).toList();
            var linker = new Linker(shipped);
            links += linker.links();
            Stream.concat(strayReleases(shipped), linker.errors().stream())
                    .forEach(error -> errors.add(platform + ": " + error));
        }
        if (!errors.isEmpty()) {
            errors.forEach(System.err::println);
            System.exit(1);
        }
        System.out.println("SWT is of one release, and " + links + " links hold on " + platforms.size() + " platforms.");
    }

    /** Only swt.svg, which has no filter, is numbered apart from its host. */
    private static Stream<String> strayReleases(List<BundleJar> shipped) {
        String release = shipped.stream()
                .filter(jar -> jar.name().equals("org.eclipse.swt"))
                .findFirst()
                .orElseThrow()
                .version();
        return shipped.stream()
                .filter(jar -> jar.isSwt() && jar.filter() != null && !jar.version().equals(release))
                .map(jar -> jar.name() + " is " + jar.version() + ", but SWT is " + release);
    }
}
