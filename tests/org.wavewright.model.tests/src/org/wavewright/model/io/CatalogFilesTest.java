package org.wavewright.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;

class CatalogFilesTest {
    @TempDir
    Path folder;

    private List<String> entries(String body) throws IOException {
        Path file = Files.writeString(folder.resolve("catalog.wws"), """
                <wave:Design xmlns:wave="urn:wavewright:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
                %s
                </wave:Design>
                """.formatted(body));
        return Labels.namesOf(
                CatalogFiles.checked(CatalogFiles.materialsIn(file.toUri().toURL())));
    }

    @Test
    void anEntryOfAnyKindMayUseTheTemperatureAndLeaveValuesToTheDesign() throws IOException {
        assertEquals(List.of("glass", "garnet", "brass"), entries("""
                <dielectric name="glass" permittivity="table(temperature; 200 K; 4; 400 K; 5)" source="A guess"/>
                <medium xsi:type="wave:SaturatedFerrite" name="garnet" saturation="0.18 T"/>
                <conductor name="brass" conductivity="1.5e7 S/m"/>"""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<dielectric permittivity='4'/> | name is missing",
                "<dielectric name='a' permittivity='0.5'/> | at least 1",
                "<parameter name='er' value='4'/><dielectric name='a' permittivity='er'/> | er",
                "<dielectric name='a' library='PTFE'/> | only quantities, not library",
                "<medium xsi:type='wave:SaturatedFerrite' name='a' bias='1 T'/> | leave bias to the design",
                "<medium xsi:type='wave:Semiconductor' name='a'><carrier/></medium> | only quantities, not carriers"
            })
    void anEntryThatWouldNotReachADesignWholeIsRefused(String body, String complaint) {
        String message =
                assertThrows(DesignException.class, () -> entries(body)).getMessage();

        assertTrue(message.contains("catalog.wws:2: ") && message.contains(complaint), message);
    }
}
