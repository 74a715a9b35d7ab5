package org.wavewright.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.testing.Checkout;

class OdesignTest {
    private static String text() throws IOException {
        return Files.readString(
                Checkout.root().resolve("bundles/org.wavewright.design/description/wavewright.odesign"));
    }

    @Test
    void allThatItNamesExistsAndEveryClassIsShown() throws Exception {
        assertEquals(List.of(), Odesign.faultsOf(text()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            model::Termination | model::Load | no class model::Load
            model::Goal | model::Limit | no mapping shows Goal
            stackup::Stackup| model::Limit | no mapping shows Stackup
            urn:wavewright:stackup#/| urn:other#/  | no metamodel for stackup::Stackup
            feature:ports | feature:layers | no feature layers in Structure
            inputLabelExpression="feature:name" | inputLabelExpression="feature:value" | no feature value in
            service:hasStack | service:hasLayers | no one service for service:hasLayers
            service:rename(arg0) | service:rename | no one service for service:rename
            service:sourceView.wire | service:fromView.wire | no variable fromView
            WireServices | CableServices | no service class
            resistor.svg | rheostat.svg | no icon
            name="Pin3" | name="Third" | nothing at
            var:self | aql:self | not feature:, var: or service:
            """)
    void aFaultIsFound(String sound, String faulty, String expected) throws Exception {
        List<String> faults = Odesign.faultsOf(text().replace(sound, faulty));

        assertTrue(faults.stream().anyMatch(fault -> fault.startsWith(expected)), faults.toString());
    }
}
