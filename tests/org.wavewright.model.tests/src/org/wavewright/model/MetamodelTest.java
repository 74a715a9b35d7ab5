package org.wavewright.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.ModelPackages;
import org.wavewright.testing.Checkout;

class MetamodelTest {
    @Test
    void everyClassFeatureAndChoiceIsDocumented() {
        var undocumented = new ArrayList<String>();
        EcoreUtil.getAllContents(ModelPackages.own()).forEachRemaining(part -> {
            if (part instanceof ENamedElement named
                    && Labels.documentation(named).isBlank()) {
                undocumented.add(named.getName());
            }
        });

        assertEquals(List.of(), undocumented);
    }

    @Test
    void everyReferenceCanBeSavedByName() {
        EcoreUtil.getAllContents(ModelPackages.own()).forEachRemaining(part -> {
            if (part instanceof EReference reference && !reference.isContainment()) {
                assertTrue(Literals.ELEMENT.isSuperTypeOf(reference.getEReferenceType()), reference.getName());
            }
        });
    }

    @Test
    void everyEcoreFileIsRegisteredAndIsNoApi() throws IOException {
        Path bundle = Checkout.root().resolve("bundles/org.wavewright.model");
        String manifest = Files.readString(bundle.resolve("META-INF/MANIFEST.MF"));
        String plugin = Files.readString(bundle.resolve("plugin.xml"));
        List<EPackage> own = ModelPackages.own();
        assertEquals(
                bundle.resolve("model").toFile().list((folder, name) -> name.endsWith(".ecore")).length, own.size());
        for (EPackage ePackage : own.subList(1, own.size())) {
            Class<?> generated = ePackage.getClass().getInterfaces()[0];
            String export = generated.getPackageName() + ";x-internal:=true";
            String entry = "<package uri=\"" + ePackage.getNsURI() + "\" class=\"" + generated.getName() + "\"/>";
            assertTrue(manifest.contains(export), "the manifest needs " + export);
            assertTrue(plugin.contains(entry), "plugin.xml needs " + entry);
        }
    }

    @Test
    void everyClassIsNamedInTheOneNamespace() {
        EcoreUtil.getAllContents(ModelPackages.own()).forEachRemaining(part -> {
            if (part instanceof EClass type) {
                assertEquals(WavePackage.eINSTANCE, ModelPackages.naming(type));
                assertEquals(Optional.of(type), ModelPackages.ownClass(type.getName()));
            }
        });
    }

    /** An add-on's compiler copies these numbers into it. They are those of release 1. */
    @Test
    void classesAndFeaturesKeepTheirNumbers() {
        assertEquals(69, Literals.DELAY_LINE_SECTION.getClassifierID());
        assertEquals(10, Literals.DESIGN__STUDIES.getFeatureID());
        assertEquals(7, Literals.CROSS_SECTION__STRIPS.getFeatureID());
        assertEquals(4, Literals.STRUCTURE.getFeatureCount());
        assertEquals(0, Literals.SETTINGS.getFeatureCount());
    }
}
