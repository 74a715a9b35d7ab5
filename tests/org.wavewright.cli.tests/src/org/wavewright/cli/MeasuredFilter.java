package org.wavewright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small design with a measurement in a file. */
final class MeasuredFilter {
    /** A series resistor of 50 ohm between ports of 50 ohm: S11 = 1/3 and S21 = 2/3. */
    static final String DATA = """
            # GHz S RI R 50
            1 0.333333 0 0.666667 0 0.666667 0 0.333333 0
            2 0.333333 0 0.666667 0 0.666667 0 0.333333 0
            """;

    static final String POINTS = "frequency_hz,s21_db\n1e9,-3.522\n2e9,-3.522\n";

    private MeasuredFilter() {}

    /** Writes filter.wws and its measurement, which is Touchstone or CSV as its name says. Returns the design. */
    static Path write(Path folder, String measurement) throws IOException {
        boolean points = measurement.endsWith(".csv");
        Files.writeString(folder.resolve(measurement), points ? POINTS : DATA);
        return Files.writeString(folder.resolve("filter.wws"), """
                <wave:Design xmlns:wave="urn:wavewright:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
                  <parameter name="r" value="40 ohm"/>
                  <structure xsi:type="wave:Circuit" name="pad">
                    <port name="P1" node="in"/>
                    <port name="P2" node="out"/>
                    <part xsi:type="wave:Resistor" name="R1" nodes="in out" resistance="r"/>
                  </structure>
                  <analysis name="s" structure="pad">
                    <sweep from="1 GHz" to="2 GHz" points="3"/>
                    <measurement name="bench" file="%s" %s/>
                  </analysis>
                </wave:Design>
                """.formatted(
                        measurement, points ? "x=\"frequency_hz\" y=\"s21_db\"" : ""));
    }
}
