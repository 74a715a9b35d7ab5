package org.wavewright.solver.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.result.Result;
import org.wavewright.network.Network;
import org.wavewright.testing.Solve;

class LossyLineTest {
    /** From the chain matrix of the telegrapher's equations, with G = 0.5 ωC. */
    @Test
    void aWavelengthOfAbsorberDelaysAsWellAsAttenuates() {
        Complex through =
                network(Solve.named(Solve.regression("high_loss.wws"), "line")).s(0, 1, 0);

        assertEquals(-13.15, 20 * Math.log10(through.abs()), 0.005);
        assertEquals(-10.1, Math.toDegrees(through.getArgument()), 0.05);
    }

    @ParameterizedTest
    @CsvSource({"OpenStub, 0.002", "OpenStub, 0.8", "ShortedStub, 0.002", "ShortedStub, 0.8"})
    void aStubHasTheImpedanceOfTheTelegraphersEquations(String kind, double lossTangent) {
        Result result = Solve.first(Solve.design("""
                <structure xsi:type="wave:Circuit" name="c">
                  <port name="a" node="1"/>
                  <part xsi:type="wave:%s" name="S" nodes="1 0" impedance="70" angle="1 rad" frequency="1 GHz" lossTangent="%s"/>
                </structure>
                <analysis name="s" structure="c"><sweep values="1 GHz"/></analysis>
                """.formatted(kind, lossTangent)));
        var series = new Complex(0, 70);
        Complex shunt = new Complex(lossTangent, 1).divide(70);
        Complex tanh = series.multiply(shunt).sqrt().tanh();
        Complex input = series.divide(shunt).sqrt().multiply(kind.equals("OpenStub") ? tanh.reciprocal() : tanh);

        assertEquals(
                0,
                input.subtract(50)
                        .divide(input.add(50))
                        .subtract(network(result).s(0, 0, 0))
                        .abs(),
                1e-12);
    }

    private static Network network(Result result) {
        return result.networks().values().iterator().next();
    }
}
