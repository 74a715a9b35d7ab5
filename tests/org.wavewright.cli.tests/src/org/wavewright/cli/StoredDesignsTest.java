package org.wavewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.support.ModelPackages;
import org.wavewright.testing.Checkout;

/** Files of format version 1 must open, whole, in every release. Add to the folder, but never edit what is in it. */
class StoredDesignsTest {
    static List<Path> designs() throws IOException {
        try (Stream<Path> files = Files.list(Checkout.root().resolve("tests/org.wavewright.cli.tests/format-1"))) {
            return files.filter(file -> file.toString().endsWith(".wws"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("designs")
    void isValidAndIsSavedUnchanged(Path file) throws IOException {
        Invocation.ok("check", file);
        assertEquals(Files.readString(file), DesignFiles.text(DesignFiles.read(file)));
    }

    @Test
    void everyClassOfTheMetamodelIsInOne() throws IOException {
        var missing = new TreeSet<String>();
        for (EPackage ePackage : ModelPackages.own()) {
            for (EClassifier classifier : ePackage.getEClassifiers()) {
                if (classifier instanceof EClass type && !type.isAbstract()) {
                    missing.add(type.getName());
                }
            }
        }
        for (Path file : designs()) {
            DesignFiles.read(file)
                    .eResource()
                    .getAllContents()
                    .forEachRemaining(object -> missing.remove(object.eClass().getName()));
        }
        assertEquals(Set.of(), missing);
    }
}
