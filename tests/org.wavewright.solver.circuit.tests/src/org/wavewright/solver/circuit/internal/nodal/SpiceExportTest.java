package org.wavewright.solver.circuit.internal.nodal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.wavewright.network.Network;
import org.wavewright.solver.circuit.internal.spice.SpiceWriter;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.LineSection;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

class SpiceExportTest {
    @Test
    void ngspiceFindsTheSameTransmissionThroughEveryKindOfPart() throws IOException, InterruptedException {
        Ngspice.require();
        Wiring shunt = new Bench().add(new Device.Capacitor(-0.4e-12), "1 0").wiring("1 1");
        var bench = new Bench()
                .line(70, 40, "1 A")
                .line(-250, 55, "1 a")
                .line(90, -20, "a A")
                .add(new Device.Stub(Bench.section(120, 25), true), "a 0")
                .add(new Device.Stub(Bench.section(30, 35), false), "A b")
                .add(new Device.Transformer(1.7), "b c 0 a")
                .add(new Device.Inductor(3e-9), "c d")
                .add(new Device.Line(Bench.section(60, 70)), "d e a 0")
                .add(new Device.Resistor(400), "d 0")
                .add(new Device.Resistor(0), "e f")
                .add(new Device.Copy(shunt), "f 2");
        Network own = bench.solve("1 2", 1e9, 1.5e9, 2e9).network();
        List<Complex> peer = Ngspice.run(bench.wiring("1 2"), 1e9, 2e9, 3).s21();
        for (int point = 0; point < own.size(); point++) {
            Bench.assertClose(peer.get(point), own.s(point, 1, 0), 1e-10);
        }
    }

    @Test
    void aLossyLineIsRefusedByName() {
        Wiring wiring = new Bench()
                .add(new Device.Line(new LineSection(50, 1e-9, 0, 0.01)), "1 2 0 0")
                .wiring("1 2");
        var error = assertThrows(IllegalArgumentException.class, () -> new SpiceWriter().define(wiring));
        assertTrue(error.getMessage().startsWith("P0 has a loss"));
    }
}
