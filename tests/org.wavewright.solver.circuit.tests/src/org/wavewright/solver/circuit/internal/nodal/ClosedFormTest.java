package org.wavewright.solver.circuit.internal.nodal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wavewright.solver.circuit.internal.nodal.Bench.assertClose;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.wavewright.network.Network;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.LineSection;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

class ClosedFormTest {
    /** S21 = 1 / (cos θ + 1.25 j sin θ), whose delay is 0.25 ns / 1.25 at 90° and 0.25 ns × 1.25 at 180° and at 0. */
    @Test
    void aLineOfTwiceTheImpedance() {
        var response = new Bench().line(100, 90, "1 2").solve("1 2", 0, 1e9, 2e9);
        assertClose(Complex.ONE, response.network().s(0, 1, 0), 1e-12);
        assertClose(new Complex(0, -0.8), response.network().s(1, 1, 0), 1e-15);
        assertClose(new Complex(-1), response.network().s(2, 1, 0), 1e-15);
        assertEquals(0.3125e-9, response.delay(0, 1, 0), 1e-20);
        assertEquals(0.2e-9, response.delay(1, 1, 0), 1e-23);
        assertEquals(0.3125e-9, response.delay(2, 1, 0), 1e-23);
        assertEquals(List.of(), response.warnings());
    }

    /** With g = 1, 2, 1: S21 = 1 / (1 + 2s + 2s² + s³), whose delay at cutoff is 2.5 / ω. */
    @Test
    void aButterworthFilterOfThirdOrder() {
        double omega = 2 * Math.PI * 1e9;
        var response = new Bench()
                .add(new Device.Capacitor(1 / (50 * omega)), "1 0")
                .add(new Device.Inductor(100 / omega), "1 2")
                .add(new Device.Capacitor(1 / (50 * omega)), "2 0")
                .solve("1 2", 1e9, 1e15);
        assertClose(new Complex(-0.5, -0.5), response.network().s(0, 1, 0), 1e-15);
        assertEquals(2.5 / omega, response.delay(0, 1, 0), 1e-23);
        assertEquals(1e-18, response.network().s(1, 1, 0).abs(), 1e-30);
    }

    /** Pozar, Microwave Engineering, section 7.3. */
    @Test
    void aWilkinsonDividerIsMatchedAndIsolated() {
        Network divider = new Bench()
                .line(50 * Math.sqrt(2), 90, "1 2")
                .line(50 * Math.sqrt(2), 90, "1 3")
                .add(new Device.Resistor(100), "2 3")
                .solve("1 2 3", 1e9)
                .network();
        assertClose(new Complex(0, -Math.sqrt(0.5)), divider.s(0, 2, 0), 1e-15);
        assertClose(Complex.ZERO, divider.s(0, 1, 1), 1e-15);
        assertClose(Complex.ZERO, divider.s(0, 2, 1), 1e-15);
    }

    @Test
    void aMatchedLineLosesWhatItsConductorTakes() {
        var line = new LineSection(50, 1e-9, 0.1 / Math.sqrt(1e9), 0);
        var response = new Bench().add(new Device.Line(line), "1 2 0 0").solve("1 2", 4e9);
        assertClose(new Complex(Math.exp(-0.2)), response.network().s(0, 1, 0), 1e-14);
        assertEquals(1e-9, response.delay(0, 1, 0), 1e-22);
    }

    @Test
    void aTransformerMatchesByTheSquareOfItsRatioThoughItsSecondaryFloats() {
        var response = new Bench()
                .add(new Device.Transformer(0.5), "1 a 0 b")
                .add(new Device.Resistor(200), "a b")
                .solve("1", 1e9);
        assertClose(Complex.ZERO, response.network().s(0, 0, 0), 1e-15);
    }

    /** The source's own inductance is the only reactance, so S21 has the phase of 1 / (100 + jωL). */
    @Test
    void theTerminationsAreInsideTheDerivative() {
        double inductance = 100 / (2 * Math.PI * 1e9);
        var response = new Bench()
                .add(new Device.Resistor(0), "1 2")
                .solve("1 2", (f, port) -> new Complex(50, port == 0 ? 2 * Math.PI * f * inductance : 0), 1e9);
        assertClose(new Complex(0.5, -0.5), response.network().s(0, 1, 0), 1e-15);
        assertEquals(inductance / 200, response.delay(0, 1, 0), 1e-19);
    }

    @Test
    void extremeValuesKeepTheirDigits() {
        var response = new Bench()
                .add(new Device.Capacitor(1000), "1 2")
                .add(new Device.Resistor(1e-12), "2 3")
                .add(new Device.Inductor(1e-24), "3 4")
                .add(new Device.Inductor(1e6), "4 0")
                .solve("1 4", 1e9);
        assertClose(Complex.ONE, response.network().s(0, 1, 0), 1e-13);
    }

    @Test
    void portsOfACopyMayShareANode() {
        Wiring shunt = new Bench().add(new Device.Resistor(25), "1 0").wiring("1 1");
        var response = new Bench().add(new Device.Copy(shunt), "a b").solve("a b", 1e9);
        assertClose(new Complex(0.5), response.network().s(0, 1, 0), 1e-15);
    }
}
