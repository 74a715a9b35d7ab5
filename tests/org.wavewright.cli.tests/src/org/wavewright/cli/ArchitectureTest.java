package org.wavewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.Solver;
import org.wavewright.core.block.BlockProvider;
import org.wavewright.core.product.DispersionProvider;
import org.wavewright.core.product.FieldProvider;
import org.wavewright.core.translation.ShapeProvider;
import org.wavewright.diagram.Presenter;
import org.wavewright.model.support.Services;
import org.wavewright.testing.Checkout;

class ArchitectureTest {
    private static final String SOLVER = "org\\.wavewright\\.solver\\.([a-z]+)";
    private static final Pattern COMPONENT =
            Pattern.compile("class=\"([\\w.]+)\"/>\\s*<property name=\"" + Services.SERVES + "\" value=\"(\\w+)\"");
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

    @Test
    void aComponentNamesTheClassThatItServes() throws IOException {
        var served = new TreeMap<String, String>();
        BiConsumer<Object, EClass> note =
                (service, type) -> served.put(service.getClass().getName(), type.getName());
        Services.all(Solver.class).forEach(each -> note.accept(each, each.structureType()));
        Services.all(Presenter.class).forEach(each -> note.accept(each, each.structureType()));
        Services.all(ShapeProvider.class).forEach(each -> note.accept(each, each.structureType()));
        Services.all(BlockProvider.class).forEach(each -> note.accept(each, each.structureType()));
        Services.all(DispersionProvider.class).forEach(each -> note.accept(each, each.structureType()));
        Services.all(FieldProvider.class).forEach(each -> note.accept(each, each.structureType()));
        var declared = new TreeMap<String, String>();
        try (Stream<Path> files = Files.find(Checkout.root().resolve("bundles"), 3, (file, kind) -> file.getParent()
                .endsWith("OSGI-INF"))) {
            for (Path file : files.toList()) {
                COMPONENT
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(found -> declared.put(found.group(1), found.group(2)));
            }
        }
        assertFalse(declared.isEmpty());
        served.keySet().retainAll(declared.keySet());
        assertEquals(served, declared);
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
