package org.wavewright.model.extension;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.WavePackage;
import org.wavewright.model.values.Values;

class ModelExtensionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"Structure", "Settings", "Medium", "Dielectric", "Element", "MeanderLine", "CrossSection"})
    void aClassWithoutCodeIsAnInstanceOfOursAndHasItsOwnAttribute(String base) throws IOException {
        var type = (EClass) ModelExtension.load(ecore(base, "Length")).getEClassifier("Coax");
        EObject coax = EcoreUtil.create(type);
        var bore = (EAttribute) type.getEStructuralFeature("bore");
        coax.eSet(bore, "2 mm");

        assertTrue(WavePackage.eINSTANCE.getEClassifier(base).getInstanceClass().isInstance(coax));
        assertEquals(2e-3, Values.of(WaveFactory.eINSTANCE.createDesign()).get(EcoreUtil.copy(coax), bore));
    }

    @Test
    void aMaterialThatIsGivenItsDefaultDoesNotTakeTheLibrarysValue() throws IOException {
        URL file = ecore("Dielectric", "Length\" defaultValueLiteral=\"0");
        var type = (EClass) ModelExtension.load(file).getEClassifier("Coax");
        EObject material = EcoreUtil.create(type);
        material.eSet(type.getEStructuralFeature("bore"), "0");

        assertTrue(material.eIsSet(type.getEStructuralFeature("bore")));
    }

    @ParameterizedTest
    @CsvSource({
        "Structure, Lenght, names the unknown type urn:wavewright:model:1#//Lenght",
        "Study, Length, makes Coax extend an abstract class",
        "<, Length, cannot be read"
    })
    void aFaultyFileIsExplained(String base, String attributeType, String complaint) throws IOException {
        URL file = ecore(base, attributeType);

        String message = assertThrows(IllegalArgumentException.class, () -> ModelExtension.load(file))
                .getMessage();
        assertTrue(message.contains("coax.ecore " + complaint), message);
    }

    private URL ecore(String base, String attributeType) throws IOException {
        String text = """
                <ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                    xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="coax" nsURI="urn:coax" nsPrefix="coax">
                  <eClassifiers xsi:type="ecore:EClass" name="Coax" eSuperTypes="urn:wavewright:model:1#//%s">
                    <eStructuralFeatures xsi:type="ecore:EAttribute" name="bore"
                        eType="ecore:EDataType urn:wavewright:model:1#//%s"/>
                  </eClassifiers>
                </ecore:EPackage>
                """.formatted(base, attributeType);
        return Files.writeString(folder.resolve("coax.ecore"), text).toUri().toURL();
    }
}
