package org.wavewright.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertCommandTest {
    private static final String NETLIST = Invocation.example("comb-x-band.ckt");

    @TempDir
    Path folder;

    @Test
    void aNetlistBecomesADesignWithTheSameResultAndItsOverrides() {
        Path design = folder.resolve("comb.wws");
        Invocation.ok("convert", NETLIST, design, "--set", "ZFING=37.2");

        assertEquals(csv(NETLIST, "--set", "ZFING=37.2").out(), csv(design).out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"comb.s2p", "comb.ts", "COMB.Z2P", "comb.y2p"})
    void complexTerminationsAreWrittenAsTheSameNetworkAgainst50Ohm(String name) {
        Path file = folder.resolve(name);
        assertTrue(Invocation.ok("convert", NETLIST, file).err().contains("against 50 ohm"));

        // At 7.86 GHz, as the same netlist gives it with no terminations.
        assertEquals(-10.84, csv(file, "--table", "response").numbers("s21_db")[68], 0.005);
    }

    @Test
    void aTouchstoneFileBecomesCsvOrADesignThatFindsItFromElsewhere() throws IOException {
        Path file = Files.writeString(folder.resolve("load.s1p"), "# MHz S RI R 75\n100 0.25 -0.5\n");
        Path design = Files.createDirectory(folder.resolve("designs")).resolve("load.wws");
        Invocation.ok("convert", file, folder.resolve("load.csv"));
        Invocation.ok("convert", file, design);

        assertEquals("frequency_hz,s1_1_re,s1_1_im", csv(file).header());
        assertArrayEquals(new double[] {-0.5}, csv(design).numbers("s1_1_im"));
        assertEquals(csv(file).out().lines().toList(), Files.readAllLines(folder.resolve("load.csv")));
    }

    @Test
    void aConversionThatFailsLeavesTheTargetAsItWas() throws IOException {
        Path deck = Files.writeString(folder.resolve("old.cir"), "kept");
        Path design = Files.writeString(folder.resolve("broken.wws"), "kept");
        Path cut = Files.writeString(folder.resolve("cut.s2p"), "# GHz S RI\n1 0 0 1 0 1 0 0 0\n2 0 0 1");

        Invocation.of("convert", Invocation.example("circuit_low_pass.wws"), deck)
                .assertFails(2, "S1 has a loss");
        Invocation.of("convert", NETLIST, design).assertFails(2, "not overwritten");
        Invocation.of("convert", cut, deck).assertFails(2, "cut.s2p:3:");
        Invocation.of("convert", NETLIST, folder.resolve("comb.s3p")).assertFails(2, ".s2p");
        Invocation.of("convert", NETLIST, folder.resolve("comb.xyz")).assertFails(2, ".cir (SPICE)");
        assertEquals(List.of("kept", "kept"), List.of(Files.readString(deck), Files.readString(design)));
    }

    @Test
    void aMeasurementIsNotReplacedUnderAnyOfItsNames() throws IOException {
        Path design = MeasuredFilter.write(folder, "filter.s2p");
        Path measured = folder.resolve("filter.s2p");
        for (Path name : List.of(
                measured,
                Files.createDirectory(folder.resolve("sub")).resolve("../filter.s2p"),
                Files.createSymbolicLink(folder.resolve("soft.csv"), measured),
                Files.createSymbolicLink(folder.resolve("here"), folder).resolve("filter.s2p"),
                Files.createLink(folder.resolve("hard.s2p"), measured))) {
            Invocation.of("convert", design, name).assertFails(2, name + ": this is the file of measurement 'bench'");
        }
        Invocation.of("convert", design, design).assertFails(2, "the input itself");

        assertEquals(MeasuredFilter.DATA, Files.readString(measured));
    }

    @Test
    void aDesignThatIsReplacedIsKeptAndAResultIsNot() throws IOException {
        Path design = MeasuredFilter.write(folder, "filter.s2p");
        String text = Files.readString(design);
        Path table = Files.writeString(folder.resolve("old.csv"), "old");

        assertTrue(Invocation.ok("convert", NETLIST, design).err().contains("kept as " + design + ".bak"));
        Invocation.ok("convert", NETLIST, table);

        assertEquals(text, Files.readString(folder.resolve("filter.wws.bak")));
        assertEquals(csv(NETLIST).out(), csv(design).out());
        assertTrue(
                Files.readString(table).startsWith("frequency_hz") && Files.notExists(folder.resolve("old.csv.bak")));
    }

    @Test
    void aDesignWrittenThroughALinkedFolderFindsItsMeasurement() throws IOException {
        Path design = MeasuredFilter.write(folder, "filter.s2p");
        Path link = Files.createSymbolicLink(folder.resolve("link"), Files.createDirectories(folder.resolve("a/b")));

        Invocation.ok("convert", design, link.resolve("copy.wws"));

        assertTrue(Files.readString(link.resolve("copy.wws")).contains("file=\"../../filter.s2p\""));
    }

    @Test
    void theReportOfANetlistHasTheSchematicOfEachNetwork() throws IOException {
        Invocation.ok("run", NETLIST, "--out", folder);

        assertTrue(Files.readString(folder.resolve("FINGER_schematic.svg")).contains(">55.5 Ω<"));
        assertTrue(Files.readString(folder.resolve("report.html"))
                .contains(Files.readString(folder.resolve("XCOMB_schematic.svg"))));
    }

    private static Invocation csv(Object... arguments) {
        return Invocation.ok(Stream.concat(Stream.of("run", "--format", "csv"), Stream.of(arguments))
                .toArray());
    }
}
