package org.wavewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.testing.Checkout;

class ArchitectureTest {
    private static final String SOLVER = "org\\.wavewright\\.solver\\.([a-z]+)";
    private static final Pattern ROW = Pattern.compile("\\| `([a-z.]+)` \\|[^|]*\\|([^|]*)\\|");

    @Test
    void theBundlesDependOnEachOtherAsTheManualSays() throws IOException {
        var documented = new TreeMap<String, Set<String>>();
        ROW.matcher(Files.readString(Checkout.root().resolve("docs/architecture.md")))
                .results()
                .forEach(row -> documented.put(row.group(1), names("`([a-z.]+)`", row.group(2))));

        var actual = new TreeMap<String, Set<String>>();
        try (var bundles = Files.newDirectoryStream(Checkout.root().resolve("bundles"), "org.wavewright.*")) {
            for (Path bundle : bundles) {
                try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
                    String required = new Manifest(in).getMainAttributes().getValue("Require-Bundle");
                    actual.put(
                            bundle.getFileName().toString().replace("org.wavewright.", ""),
                            names("org\\.wavewright\\.([a-z.]+)", String.valueOf(required)));
                }
            }
        }
        assertEquals(actual, documented);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bundles", "tests"})
    void noSolverSeesAnothersPackages(String folder) throws IOException {
        int checked = 0;
        try (var solvers = Files.newDirectoryStream(Checkout.root().resolve(folder), "org.wavewright.solver.*")) {
            for (Path solver : solvers) {
                try (InputStream in = Files.newInputStream(solver.resolve("META-INF/MANIFEST.MF"))) {
                    Attributes headers = new Manifest(in).getMainAttributes();
                    assertEquals(
                            names(SOLVER, solver.getFileName().toString()),
                            names(SOLVER, headers.values().toString()),
                            solver + " names another solver");
                    assertNull(headers.getValue("Export-Package"), solver + " exports packages");
                    checked++;
                }
            }
        }
        assertTrue(checked > 1);
    }

    private static Set<String> names(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(name -> name.group(1))
                .collect(Collectors.toSet());
    }
}
