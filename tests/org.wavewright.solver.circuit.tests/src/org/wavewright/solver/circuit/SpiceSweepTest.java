package org.wavewright.solver.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.solver.circuit.internal.SpiceExporter;
import org.wavewright.solver.circuit.internal.nodal.Ngspice;
import org.wavewright.testing.Solve;

/** ngspice, given an exported deck, solves the same frequencies as we do and finds the same waves. */
class SpiceSweepTest {
    private static final int TRIALS = 60 * Integer.getInteger("trials", 1);

    /** The micro-ohms that break a loop, against 50 ohm and raised by a resonance. */
    private static final double WITH_LEAKS = 1e-5;

    private static final double WITHOUT_LEAKS = 1e-8;

    @ParameterizedTest
    @ValueSource(strings = {"list_sweep.wws", "log_sweep.wws", "two_points.ckt", "floating_at_dc.ckt"})
    void sweepsThatOneLinearCardCannotExpress(String name) throws IOException, InterruptedException {
        assertAgrees(Solve.regression(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"comb-x-band.ckt", "comb-s-band.ckt"})
    void shellsCircuitsWithTheirTerminations(String name) throws IOException, InterruptedException {
        assertAgrees(Solve.example(name));
    }

    @Test
    void randomCircuitsOverRandomSweeps() throws IOException, InterruptedException {
        var random = new Random(4);
        for (int trial = 0; trial < TRIALS; trial++) {
            assertAgrees(Solve.design(
                    circuit(random) + "<analysis name='a' structure='c'><sweep " + sweep(random) + "/></analysis>"));
        }
    }

    private static void assertAgrees(Values values) throws IOException, InterruptedException {
        Ngspice.require();
        String deck = new SpiceExporter().export(values.design().getAnalyses().get(0), values);
        Network own = Solve.first(values).networks().values().iterator().next();
        var peer = new ArrayList<>(Ngspice.voltages(deck).entrySet());
        assertEquals(own.size(), peer.size(), deck);
        double tolerance = deck.contains(" ohm in series") || deck.contains("rshunt") ? WITH_LEAKS : WITHOUT_LEAKS;
        for (int point = 0; point < own.size(); point++) {
            assertEquals(own.frequency(point), peer.get(point).getKey(), 1e-11 * own.frequency(point), deck);
            Complex source = own.reference(point, 0);
            for (int port = 0; port < own.ports(); port++) {
                Complex load = own.reference(point, port);
                Complex wave = peer.get(point)
                        .getValue()
                        .get(port)
                        .multiply(2 * Math.sqrt(source.getReal() * load.getReal()))
                        .divide(source.multiply(load))
                        .subtract(port == 0 ? source.conjugate().divide(source) : Complex.ZERO);
                assertEquals(
                        0,
                        wave.subtract(own.s(point, port, 0)).abs(),
                        tolerance,
                        own.frequency(point) + " Hz\n" + deck);
            }
        }
    }

    private static String sweep(Random random) {
        int points = 2 + random.nextInt(random.nextBoolean() ? 3 : 40);
        int decades = 1 + random.nextInt(4);
        double top = 1e9 * (1 + 3 * random.nextDouble());
        return switch (random.nextInt(6)) {
            case 0 -> "from='0 Hz' to='" + top + " Hz' points='" + points + "'";
            case 1 -> "from='" + top + " Hz' to='" + top * random.nextDouble() + " Hz' points='" + points + "'";
            case 2 -> "from='1 MHz' to='" + top + " Hz' points='" + points + "' scale='logarithmic'";
            case 3 ->
                "from='300 kHz' to='300e" + decades + " kHz' points='" + (decades * points + 1)
                        + "' scale='logarithmic'";
            case 4 -> "from='1 GHz' to='1.0001 GHz' step='" + 100.0 / points + " kHz'";
            default ->
                random.ints(points - 1, 0, 30)
                        .mapToObj(i -> 103 * i + " MHz")
                        .collect(Collectors.joining("; ", "values='", "'"));
        };
    }

    /** A chain through all nodes and more parts anywhere, so that at 0 Hz nodes float and shorts form loops. */
    private static String circuit(Random random) {
        int nodes = 4 + random.nextInt(4);
        var text = new StringBuilder("<termination name='t' kind='series' resistance='30' inductance='2 nH'/>"
                + "<structure xsi:type='wave:Circuit' name='c'>");
        for (int port = 1 + random.nextInt(3); port > 0; port--) {
            text.append("<port name='p" + port + "' node='" + port
                    + (random.nextBoolean() ? "'/>" : "' termination='t'/>"));
        }
        for (int i = 1, parts = nodes + random.nextInt(nodes); i < parts; i++) {
            int a = i < nodes - 1 ? i : 1 + random.nextInt(nodes - 1);
            int b = i < nodes - 1 ? i + 1 : (a + 1 + random.nextInt(nodes - 1)) % nodes;
            double size = 0.3 + random.nextDouble();
            String line =
                    "' impedance='" + 70 * size + "' angle='" + 200 * random.nextDouble() + " deg' frequency='1 GHz";
            String kind =
                    switch (random.nextInt(10)) {
                        case 0 -> "Resistor' resistance='" + (random.nextInt(3) == 0 ? 0 : 80 * size);
                        case 1, 2 -> "Inductor' inductance='" + 8 * size + " nH";
                        case 3, 4, 5 -> "Capacitor' capacitance='" + (random.nextInt(8) == 0 ? 0 : 3 * size) + " pF";
                        case 6 -> "TransmissionLine" + line;
                        case 7 -> "OpenStub" + line;
                        case 8 -> "ShortedStub" + line;
                        default -> "IdealTransformer' ratio='" + size;
                    };
            boolean floating = kind.matches("(Trans|Ideal).*") && b > 0 && random.nextInt(3) == 0;
            text.append("<part name='P" + i + "' nodes='" + a + " " + b + (floating ? " 0 r" + i : "")
                    + "' xsi:type='wave:" + kind + "'/>");
            if (floating) {
                text.append("<part name='R" + i + "' nodes='r" + i + " " + b
                        + "' xsi:type='wave:Resistor' resistance='90'/>");
            }
        }
        return text + "</structure>";
    }
}
