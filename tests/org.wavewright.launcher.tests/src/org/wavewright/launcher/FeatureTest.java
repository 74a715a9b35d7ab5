package org.wavewright.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wavewright.testing.Checkout;

class FeatureTest {
    /** A bundle that is left out would build and pass its tests, yet be missing from the product. */
    @Test
    void everyBundleOfTheDefaultEditionIsShipped() throws IOException {
        String feature = Files.readString(Checkout.root().resolve("features/org.wavewright.feature/feature.xml"))
                + Files.readString(Checkout.root().resolve("features/org.wavewright.platform.feature/feature.xml"));
        try (Stream<Path> folders = Files.list(Checkout.root().resolve("bundles"))) {
            List<String> missing = folders.filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
                    .map(folder -> folder.getFileName().toString())
                    .filter(name -> !name.equals("org.wavewright.design") && !feature.contains('"' + name + '"'))
                    .toList();

            assertEquals(List.of(), missing, "add these to feature.xml");
        }
    }

    /** No manifest asks for a fragment, so only a feature can bring it into the product. */
    @Test
    void everyFragmentForAWindowSystemIsShipped() throws IOException {
        Path root = Checkout.root();
        String features = Files.readString(root.resolve("features/org.wavewright.swt.feature/feature.xml"))
                + Files.readString(root.resolve("features/org.wavewright.platform.feature/feature.xml"));
        List<String> fragments = Pattern.compile("<artifactId>([^<]*\\.(cocoa|gtk|win32)[^<]*)")
                .matcher(Files.readString(root.resolve("targetplatform/wavewright.target")))
                .results()
                .map(match -> match.group(1))
                .toList();

        assertTrue(fragments.contains("org.eclipse.e4.ui.workbench.renderers.swt.cocoa"));
        assertEquals(
                List.of(),
                fragments.stream()
                        .filter(name -> !features.contains('"' + name + '"'))
                        .toList());
    }
}
