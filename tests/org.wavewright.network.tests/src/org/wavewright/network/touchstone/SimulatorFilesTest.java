package org.wavewright.network.touchstone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.network.Networks.assertClose;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.wavewright.network.Network;
import org.wavewright.network.Networks;
import org.wavewright.network.ParameterType;

/** Random networks, written as analysers and ADS write CITIfile and MDIF, come back as they were. */
class SimulatorFilesTest {
    private static final int TRIALS = 150;

    private final Random random = new Random(13);

    @Test
    void everyStateOfEveryCitiPackageIsRead() throws IOException {
        for (int trial = 0; trial < TRIALS; trial++) {
            var text = new StringBuilder(random.nextBoolean() ? "# Created today\n\n" : "");
            var expected = new ArrayList<Network>();
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                List<Network> states = states();
                text.append(citiPackage(states));
                expected.addAll(states);
            }
            assertRead(expected, text.toString());
        }
    }

    @Test
    void everyMdifStateIsRead() throws IOException {
        for (int trial = 0; trial < TRIALS; trial++) {
            List<Network> states = states();
            List<Dataset> read = assertRead(states, mdif(states));
            assertTrue(read.get(states.size() - 1).label().equalsIgnoreCase("lot = a b, Vg = " + (states.size() - 1)));
        }
    }

    /** Only a cut between two MDIF blocks leaves a sound file. */
    @Test
    void aFileThatIsCutAnywhereIsRefusedOrLosesWholeStates() {
        for (int trial = 0; trial < 4 * TRIALS; trial++) {
            List<Network> states = states();
            String whole = (trial % 2 == 0 ? mdif(states) : citiPackage(states)).strip();
            String cut = whole.substring(0, random.nextInt(whole.length()));
            try {
                List<Dataset> read = NetworkFormat.read("a", cut.getBytes(StandardCharsets.UTF_8));
                assertTrue(trial % 2 == 0 && read.size() < states.size(), cut);
                assertEquals(
                        states.get(0).size(),
                        read.get(read.size() - 1).network().size());
            } catch (TouchstoneException refused) {
                assertFalse(refused.reason().isBlank());
            }
        }
    }

    private List<Network> states() {
        int ports = random.nextInt(8) == 0 ? 11 : 1 + random.nextInt(4);
        Complex reference = random.nextBoolean() ? new Complex(50) : new Complex(30, 5);
        return Stream.generate(() -> Networks.random(random, ports, (f, port) -> reference))
                .limit(1 + random.nextInt(3))
                .toList();
    }

    private List<Dataset> assertRead(List<Network> expected, String text) throws IOException {
        String cased = random.nextBoolean() ? text : text.toLowerCase(Locale.ROOT);
        String ended = cased.replace("\n", pick("\n", "\r\n", "\r", " \n\n"));
        List<Dataset> read = NetworkFormat.read("mail.txt", ended.getBytes(pick("UTF-8", "UTF-16", "ISO-8859-1")));
        assertEquals(expected.size(), read.size(), text);
        for (int i = 0; i < read.size(); i++) {
            Networks.assertSameNetwork(expected.get(i), read.get(i).network());
            assertClose(expected.get(i).reference(0, 0), read.get(i).network().reference(0, 0), 1e-12);
            assertEquals(List.of(), read.get(i).notes());
        }
        return read;
    }

    private String citiPackage(List<Network> states) {
        Network first = states.get(0);
        String frequency = "VAR FREQ MAG 3\n";
        String frequencies = pick(
                "VAR_LIST_BEGIN\n1E9\n1500000000\n 2.25e+009\nVAR_LIST_END\n",
                "SEG_LIST_BEGIN\nSEG 1000000000 1500000000 2\nSEG 2.25E9 2.25E9 1\nSEG_LIST_END\n");
        String state = "VAR Vg MAG " + states.size() + "\n";
        String values = "SEG_LIST_BEGIN\nSEG 1 " + states.size() + " " + states.size() + "\nSEG_LIST_END\n";
        boolean frequencyFastest = random.nextBoolean();
        var head = new StringBuilder("CITIFILE A.01.01\n#NA VERSION HP8510B.05.00\nNAME DATA\nCOMMENT 25 °C\n")
                .append("CONSTANT TIME 1999 02 26 17 33 53.25\n")
                .append(frequencyFastest ? state + frequency : frequency + state);
        var arrays = new StringBuilder(frequencyFastest ? values + frequencies : frequencies + values);
        for (Column column : columns(first)) {
            String style = pick("RI", "MAGANGLE", "DBANGLE");
            head.append("DATA " + column.name() + " " + style + "\n");
            arrays.append("BEGIN\n");
            for (int i = 0; i < 3 * states.size(); i++) {
                Network network = states.get(frequencyFastest ? i / 3 : i % states.size());
                int point = frequencyFastest ? i % 3 : i / states.size();
                arrays.append(pair(column.of(network, point), style, pick(",", ", ", " , ")) + "\n");
            }
            arrays.append("END\n");
        }
        return head.append(arrays).toString();
    }

    private String mdif(List<Network> states) {
        var text = new StringBuilder("! Created today\nREM by a test\nVAR lot(string) = \"a b\"\n");
        for (int i = 0; i < states.size(); i++) {
            Network network = states.get(i);
            List<Column> columns = columns(network);
            boolean older = columns.stream().allMatch(column -> column.type == ParameterType.S && column.column >= 0);
            String style = older ? pick("RI", "MA", "DB") : "RI";
            text.append("VAR Vg" + pick("=", " = ", "(real) =   ") + i + "\n");
            text.append(older ? "BEGIN ACDATA\n# MHz S " + style + " R 50\n%F" : "BEGIN Sweep1.SP1.SP\n% freq(real)");
            for (Column column : columns) {
                String index = " n" + (column.row + 1) + (network.ports() > 9 ? "_" : "") + (column.column + 1);
                text.append(pick("", "", "\n%"));
                text.append(older ? index + "x" + index + "y" : " " + column.name() + "(complex)");
            }
            for (int point = 0; point < network.size(); point++) {
                text.append("\n" + network.frequency(point) / (older ? 1e6 : 1));
                for (Column column : columns) {
                    text.append(pick(" ", "\t", "\n  ") + pair(column.of(network, point), style, " "));
                }
            }
            text.append("\nEND\n");
        }
        return text.toString();
    }

    /** @param column negative for the reference of a port */
    private record Column(ParameterType type, int row, int column) {
        String name() {
            return column < 0 ? "PortZ[" + (row + 1) + "]" : type + "[" + (row + 1) + "," + (column + 1) + "]";
        }

        Complex of(Network network, int point) {
            if (column < 0) {
                return network.reference(point, row);
            }
            return type == ParameterType.S
                    ? network.s(point, row, column)
                    : network.matrix(type, point).orElseThrow()[row][column];
        }
    }

    /** In any order. */
    private List<Column> columns(Network network) {
        ParameterType type = network.ports() > 4 ? ParameterType.S : ParameterType.valueOf(pick("S", "S", "Y", "Z"));
        var columns = new ArrayList<Column>();
        for (int row = 0; row < network.ports(); row++) {
            for (int column = network.hasFixedRealReferences() ? 0 : -1; column < network.ports(); column++) {
                columns.add(new Column(type, row, column));
            }
        }
        Collections.shuffle(columns, random);
        return columns;
    }

    private static String pair(Complex value, String style, String separator) {
        if ("RI".equals(style)) {
            return value.getReal() + separator + value.getImaginary();
        }
        return (style.startsWith("DB") ? 20 * Math.log10(value.abs()) : value.abs())
                + separator
                + Math.toDegrees(value.getArgument());
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
