package org.wavewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.cli.Invocation.MEANDER;
import static org.wavewright.cli.Invocation.STRIPLINE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuneCommandTest {
    private static final String CSV = "--format=csv";

    @TempDir
    Path folder;

    /** Cohn's exact solution has 81.761 and 49.244 ohm for w = 1 mm and s = 0.25 mm. */
    @Test
    void findsCohnsDimensionsFromHisImpedances() {
        Invocation run = Invocation.ok(
                "tune",
                STRIPLINE,
                "--set=t=0",
                "--set=w=3 mm",
                "--set=s=1 mm",
                CSV,
                "--vary=w=0.1 mm:5 mm",
                "--vary=s=0.05 mm:2 mm",
                "--goal=impedance_ohm[mode=odd]=49.244",
                "--goal=impedance_ohm[mode=even]=81.761 ohm");
        assertEquals("parameter,value", run.header());
        assertEquals(1e-3, run.numbers("value")[0], 3e-6);
        assertEquals(0.25e-3, run.numbers("value")[1], 2e-6);
    }

    /** The band edge is c / (2 L sqrt(eps_eff)), and 4.47321 GHz at 13.6398 mm. */
    @Test
    void aGoalMayBeAKeyFigureWithAUnit() {
        Invocation run =
                Invocation.ok("tune", MEANDER, "--vary=length=5 mm:50 mm", "--goal=stop_band_lower_hz=3 GHz", CSV);
        assertEquals(13.6398e-3 * 4.47321 / 3, run.numbers("value")[0], 1e-7);
    }

    @Test
    void anUnreachableGoalGivesTheNearestValue() {
        Invocation run = Invocation.of(
                "tune", MEANDER, "--vary=length=13.6398 mm:20 mm", "--goal=stop_band_lower_hz=5 GHz", CSV);
        run.assertFails(1, "cannot be reached", "4.47321 GHz");
        assertEquals("", run.out());
    }

    /** An independent fit found 0.26 of the pitch of 2.5908 mm, and 1.9 % RMS. */
    @Test
    void fitsTheEndAllowanceToCourtneysPoints() {
        Invocation run = Invocation.ok("tune", MEANDER, "--analysis=fit_to_courtney", CSV);
        assertEquals(0.26, run.numbers("value")[0] / 2.5908e-3, 0.005);
        assertTrue(run.err().matches("(?s).*RMS residual: 1\\.(8[5-9]|9[0-4]).*"), run.err());
    }

    @Test
    void recoversAParameterFromACsvFile() throws IOException {
        List<String> lines = Invocation.ok("run", MEANDER, "--set=er=9", CSV)
                .out()
                .lines()
                .limit(18)
                .toList();
        Path file = Files.write(folder.resolve("measured.csv"), lines);
        Invocation run = Invocation.ok(
                "tune", MEANDER, "--vary=er=2:12", "--fit-to", file, "--curve=frequency_hz[branch=1]:phase_deg", CSV);
        assertEquals(9, run.numbers("value")[0], 1e-4);
    }

    /** A series resistor R between ports of 50 ohm has S11 = R / (R + 100) and S21 = 100 / (R + 100). */
    @Test
    void recoversAResistorFromATouchstoneFile() throws IOException {
        Path file = Files.writeString(
                folder.resolve("measured.s2p"), "# GHz S RI R 50\n1 .2 0 .8 0 .8 0 .2 0\n2 .2 0 .8 0 .8 0 .2 0\n");
        Path netlist = Files.writeString(folder.resolve("series.ckt"), """
                VAR
                  r = 70
                CKT
                  RES 1 2 R^r
                  DEF2P 1 2 series
                OUT
                  series DB[S21]
                FREQ
                  SWEEP 1 2 0.25
                """);
        Invocation run = Invocation.ok("tune", netlist, "--vary=r=1:200", "--fit-to", file, CSV);
        assertEquals(25, run.numbers("value")[0], 1e-4);
    }

    /** A stripline's effective permittivity is that of its filling. The two files have one name, in two folders. */
    @Test
    void recoversAPermittivityFromTwoLengthsOfLine() throws IOException {
        Path design = Files.writeString(folder.resolve("stripline.wws"), """
                <wave:Design xmlns:wave="urn:wavewright:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
                  <parameter name="er" value="3"/>
                  <dielectric name="filling" permittivity="er"/>
                  <structure xsi:type="wave:CrossSection" name="line" covered="true">
                    <layer name="lower" thickness="1 mm" dielectric="filling"/>
                    <layer name="upper" thickness="1 mm" dielectric="filling"/>
                    <strip name="strip" width="1 mm" on="lower"/>
                  </structure>
                  <analysis name="line" structure="line" method="full-wave" tolerance="1 %">
                    <sweep from="1 GHz" to="3 GHz" points="3"/>
                    <settings xsi:type="wave:CrossSectionSettings" pictures="0"/>
                  </analysis>
                </wave:Design>
                """);
        Invocation run = Invocation.ok("tune", design, "--vary=er=2:6", matchedLine(10, 4), matchedLine(30, 4), CSV);
        assertEquals(4, run.numbers("value")[0], 1e-3);
        Invocation.of("tune", design, "--vary=er=2:6", matchedLine(10, 4)).assertFails(2, "two measured lines");
    }

    private String matchedLine(int millimetres, double permittivity) throws IOException {
        var text = new StringBuilder("# GHz S MA R 50\n");
        for (int gigahertz = 1; gigahertz <= 3; gigahertz++) {
            double degrees = -360 * gigahertz * Math.sqrt(permittivity) * millimetres / 299.792458;
            text.append(gigahertz + " 0 0 1 " + degrees + " 1 " + degrees + " 0 0\n");
        }
        Path file = Files.createDirectories(folder.resolve("l=" + millimetres)).resolve("line.s2p");
        return "--fit-line=" + Files.writeString(file, text) + "=" + millimetres + " mm";
    }
}
