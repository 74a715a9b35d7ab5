package org.wavewright.solver.circuit.internal.nodal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.circuit.internal.nodal.Bench.assertClose;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.wavewright.network.Network;
import org.wavewright.network.References;
import org.wavewright.network.SampledDelay;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.LineSection;

/** Laws that hold for every circuit, on seeded random ones with negative values and reactive terminations. */
class RandomCircuitTest {
    private static final String PORTS = "1 2 3";
    private static final References LOADS = (f, port) -> new Complex(30 + 20 * port + f / 1e8, (port - 1) * f / 5e7);

    private final Random random = new Random(5);

    @Test
    void losslessCircuitsAreReciprocalAndConservePower() {
        for (int trial = 0; trial < 60; trial++) {
            Network network =
                    circuit(false).solve(PORTS, LOADS, 0.7e9, 1.3e9, 2.9e9).network();
            for (int point = 0; point < network.size(); point++) {
                for (int column = 0; column < 3; column++) {
                    double power = 0;
                    for (int row = 0; row < 3; row++) {
                        power += Math.pow(network.s(point, row, column).abs(), 2);
                        assertClose(network.s(point, column, row), network.s(point, row, column), 1e-10);
                    }
                    assertEquals(1, power, 1e-10);
                }
            }
        }
    }

    @Test
    void theDelayIsTheSlopeOfThePhase() {
        for (int trial = 0; trial < 60; trial++) {
            var response = circuit(true).solve(PORTS, LOADS, 1e9 - 500, 1e9, 1e9 + 500);
            for (int entry = 0; entry < 9; entry++) {
                double sampled = new SampledDelay(response.network(), entry / 3, entry % 3).seconds()[1];
                assertEquals(sampled, response.delay(1, entry / 3, entry % 3), 1e-15 + 1e-6 * Math.abs(sampled));
            }
        }
    }

    @Test
    void aCircuitEqualsABlockOfItsOwnSamples() {
        for (int trial = 0; trial < 20; trial++) {
            var direct = circuit(true).solve(PORTS, LOADS, 1e9 - 500, 1e9, 1e9 + 500);
            var block =
                    new Bench().add(new Device.Block(direct.network()), PORTS).solve(PORTS, LOADS, 1e9);
            assertClose(direct.network().s(1, 2, 0), block.network().s(0, 2, 0), 1e-12);
            assertEquals(direct.delay(1, 2, 0), block.delay(0, 2, 0), 1e-14);
        }
    }

    @Test
    void aBlockIsInterpolatedButNeverExtrapolated() {
        var line = new Bench().line(60, 720, "1 2");
        double[] coarse =
                IntStream.rangeClosed(25, 50).mapToDouble(i -> i * 4e7).toArray();
        var block = new Bench().add(new Device.Block(line.solve("1 2", coarse).network()), "1 2");
        double[] between = {1e9, 1.01e9, 1.251e9, 1.5e9, 1.99e9};
        var exact = line.solve("1 2", between);
        var found = block.solve("1 2", between);
        for (int point = 0; point < between.length; point++) {
            assertClose(exact.network().s(point, 0, 0), found.network().s(point, 0, 0), 3e-3);
            assertClose(exact.network().s(point, 1, 0), found.network().s(point, 1, 0), 1e-3);
            assertEquals(exact.delay(point, 1, 0), found.delay(point, 1, 0), 0.01 * 2e-9);
        }
        assertEquals(List.of(), found.warnings());
        var error = assertThrows(IllegalArgumentException.class, () -> block.solve("1 2", 1.5e9, 2.1e9));
        assertTrue(error.getMessage().contains("cover 1 GHz to 2 GHz"));
        var sparse =
                new Bench().add(new Device.Block(line.solve("1 2", 1e9, 1.2e9).network()), "1 2");
        assertTrue(sparse.solve("1 2", 1.1e9).warnings().get(0).contains("more than 90 degrees"));
    }

    private Bench circuit(boolean lossy) {
        var bench = new Bench();
        int nodes = 4 + random.nextInt(12);
        for (int i = 1; i < 3 * nodes; i++) {
            int a = 1 + i % (nodes - 1);
            int b = i < nodes ? 1 + (i + 1) % (nodes - 1) : (a + 1 + random.nextInt(nodes - 1)) % nodes;
            double size = (0.3 + random.nextDouble()) * (random.nextInt(5) == 0 ? -1 : 1);
            var section = new LineSection(80 * size, 1e-9 * random.nextDouble(), lossy ? 3e-6 : 0, lossy ? 0.01 : 0);
            Device device =
                    switch (random.nextInt(lossy ? 6 : 5)) {
                        case 0 -> new Device.Inductor(1e-8 * size);
                        case 1 -> new Device.Capacitor(3e-12 * size);
                        case 2 -> new Device.Stub(section, random.nextBoolean());
                        case 3, 4 -> i == nodes && b > 0 ? new Device.Transformer(size) : new Device.Line(section);
                        default -> new Device.Resistor(100 * Math.abs(size));
                    };
            bench.add(device, a + " " + b + (device.terminals() == 4 ? " 0 0" : ""));
        }
        return bench;
    }
}
