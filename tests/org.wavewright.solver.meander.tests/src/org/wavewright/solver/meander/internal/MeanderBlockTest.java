package org.wavewright.solver.meander.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.store.Store;
import org.wavewright.network.Network;
import org.wavewright.testing.Solve;

class MeanderBlockTest {
    /**
     * Two more strips add one unit cell, so cos(2 phi) follows from the chain matrices of three long lines, whatever
     * their ends do. The frequencies are the reference values of branch 1 at those phases.
     */
    @ParameterizedTest
    @CsvSource({"30, 1.123265e9", "60, 2.010023e9", "120, 3.333184e9"})
    void aLongLineCarriesTheWaveOfTheEndlessOne(double degrees, double frequency) {
        Complex shorter = solve(38, frequency).s(0, 1, 0).reciprocal();
        Complex middle = solve(40, frequency).s(0, 1, 0).reciprocal();
        Complex longer = solve(42, frequency).s(0, 1, 0).reciprocal();
        assertEquals(
                Math.cos(Math.toRadians(2 * degrees)),
                shorter.add(longer).divide(middle).getReal() / 2,
                1e-3);
    }

    @Test
    void otherFrequenciesSolveNoFieldAgain() {
        var block = new MeanderBlock.Source(CarterExample.LINE, 5, 3e-6, List.of());
        block.solve(new double[] {1e9}, new NullProgressMonitor());
        long solved = Store.shared().timesComputed(MeanderBlock.Capacitances.class);
        block.solve(new double[] {2e9, 3e9}, new NullProgressMonitor());

        assertEquals(solved, Store.shared().timesComputed(MeanderBlock.Capacitances.class));
    }

    @Test
    void littleGetsThroughTheStopBand() {
        assertTrue(solve(40, 5e9).s(0, 1, 0).abs() < 1e-3);
    }

    @Test
    void inACircuitItIsReciprocalAndKeepsItsPower() {
        Network network =
                Solve.first(Solve.design("""
                <dielectric name="board" permittivity="6.5"/>
                <structure xsi:type="wave:MeanderLine" name="line" substrate="board" stripWidth="1 mm" gap="1 mm"
                    stripLength="14 mm" substrateHeight="1.5 mm" topHeight="4 mm"/>
                <structure xsi:type="wave:Circuit" name="circuit">
                  <port name="in" node="a"/>
                  <port name="out" node="b"/>
                  <part xsi:type="wave:StructureBlock" name="strips" nodes="a b" structure="line" conductors="7"/>
                </structure>
                <analysis name="s" structure="circuit"><sweep from="1 GHz" to="8 GHz" points="8"/></analysis>
                """)).networks().values().iterator().next();
        for (int i = 0; i < 8; i++) {
            assertEquals(0, network.s(i, 1, 0).subtract(network.s(i, 0, 1)).abs(), 1e-9);
            assertEquals(
                    1, Math.hypot(network.s(i, 0, 0).abs(), network.s(i, 1, 0).abs()), 1e-9);
        }
    }

    private static Network solve(int strips, double frequency) {
        return new MeanderBlock.Source(CarterExample.LINE, strips, GalerkinSolver.USUAL_TOLERANCE, List.of())
                .solve(new double[] {frequency}, new NullProgressMonitor())
                .network();
    }
}
