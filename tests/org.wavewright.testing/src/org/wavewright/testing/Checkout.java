package org.wavewright.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Where tests and benchmarks find the files of the checkout that they were built from. */
public final class Checkout {
    private static final String ROOT_PROPERTY = "wavewright.root";

    private Checkout() {}

    /** Returns the top folder: as the build names it, or else, as in a launch from Eclipse, above the working folder. */
    public static Path root() {
        String named = System.getProperty(ROOT_PROPERTY);
        if (named != null) {
            return Path.of(named).toAbsolutePath().normalize();
        }
        for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve("targetplatform"))) {
                return folder;
            }
        }
        throw new IllegalStateException("set the system property " + ROOT_PROPERTY + " to the checkout's top folder");
    }

    /** Returns the folder of example designs. */
    public static Path examples() {
        return root().resolve("examples");
    }

    /** Returns an example by its file name, such as {@code meander.wws}. */
    public static Path example(String name) {
        return examples().resolve(name);
    }

    /** Returns one of the small inputs that once gave a wrong result or message, such as {@code high_loss.wws}. */
    public static Path regression(String name) {
        return root().resolve("tests/org.wavewright.testing/regressions").resolve(name);
    }

    /**
     * Returns a file or folder in {@code ../shared}, where other people's test files may lie beside the checkout.
     * A test that needs one skips itself when it is absent.
     */
    public static Optional<Path> shared(String relativePath) {
        return Optional.of(root().resolveSibling("shared").resolve(relativePath))
                .filter(Files::exists);
    }
}
