package org.wavewright.core.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavewright.model.Design;
import org.wavewright.model.Parameter;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

class ResolvedInputsTest {
    private static final String LINE = """
            <parameter name="w" value="2 * half"/>
            <parameter name="half" value="0.5 m"/>
            <parameter name="unused" value="1"/>
            <dielectric name="board" library="alumina"/>
            <structure xsi:type="wave:CrossSection" name="line" description="first">
              <layer name="core" thickness="1 m" dielectric="board"/>
              <strip name="strip" width="w" on="core"/>
            </structure>
            <analysis name="static" structure="line" tolerance="0.1 %"/>
            """;

    @TempDir
    Path folder;

    @Test
    void spellingAndBystandersMakeNoDifference() {
        for (String[] change : new String[][] {
            {"2 * half", "1 m"},
            {"width=\"w\"", "width=\"100 cm\""},
            {"value=\"1\"", "value=\"2\""},
            {"first", "second"},
            {"static", "renamed"}
        }) {
            assertEquals(key(LINE), key(LINE.replace(change[0], change[1])), change[1]);
        }
    }

    @Test
    void whatCanChangeTheResultChangesTheKey() {
        for (String[] change : new String[][] {
            {"0.5 m", "0.5000000000000002 m"},
            {"alumina", "quartz"},
            {"0.1 %", "0.2 %"},
            {"tolerance=", "method=\"other\" tolerance="},
            {"on=\"core\"", "elevation=\"1 m\""},
            {"name=\"strip\"", "name=\"named in results\""},
            {"description=\"first\"", "covered=\"true\""},
            {"name=\"unused\" value=\"1\"", "name=\"temperature\" value=\"77 K\""}
        }) {
            assertNotEquals(key(LINE), key(LINE.replace(change[0], change[1])), change[1]);
        }
    }

    @Test
    void aSettingCountsAsTheSameValueInTheFileWould() {
        Values set = Values.of(Solve.parse(LINE), Map.of("half", "0.25 m"));

        assertEquals(key(LINE.replace("0.5 m", "0.25 m")), key(set));
    }

    @Test
    void whereAParameterIsSweptTheFormulasCount() {
        String swept = LINE.replace("%\"/>", "%\"><sweep variable=\"half\" values=\"1 m; 2 m\"/></analysis>");

        assertNotEquals(key(swept), key(swept.replace("2 * half", "half + 0.5 m")));
    }

    @Test
    void faultyDesignsHaveKeysOfTheirOwn() {
        assertNotEquals(key(LINE.replace("0.5 m", "1 +")), key(LINE.replace("0.5 m", "2 +")));
        assertNotEquals(key(LINE.replace("alumina", "cheese")), key(LINE));
    }

    @Test
    void aFileCountsByItsContentAndSelectorAndNotByItsTime() throws IOException {
        Path data = Files.writeString(folder.resolve("part.s1p"), "# GHz S RI R 50\n1 0.1 0\n");
        FileTime time = Files.getLastModifiedTime(data);
        Design design = DesignFiles.locate(Solve.parse("""
                <structure xsi:type="wave:TouchstoneNetwork" name="part" file="part.s1p"/>
                <analysis name="S" structure="part"/>
                """), folder.resolve("design.wws"));
        ContentKey before = key(Values.of(design));

        Files.setLastModifiedTime(data, FileTime.fromMillis(0));
        assertEquals(before, key(Values.of(design)));

        Parameter selector = WaveFactory.eINSTANCE.createParameter();
        selector.setName("part_dataset");
        selector.setValue("2");
        design.getParameters().add(selector);
        assertNotEquals(before, key(Values.of(design)));
        design.getParameters().clear();

        Files.setLastModifiedTime(Files.writeString(data, "# GHz S RI R 50\n1 0.2 0\n"), time);
        assertNotEquals(before, key(Values.of(design)));
    }

    private static ContentKey key(String body) {
        return key(Values.of(Solve.parse(body)));
    }

    private static ContentKey key(Values values) {
        return ResolvedInputs.of(values.design().getAnalyses().get(0), values).key(ResolvedInputsTest.class);
    }
}
