package org.wavewright.solver.cavity.internal.tlm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.cavity.Tlm.region;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.cavity.Tlm;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.geometry.Filling;
import org.wavewright.solver.cavity.internal.geometry.Walls;
import org.wavewright.solver.cavity.internal.mesh.Mesh;
import org.wavewright.solver.cavity.internal.resonance.Pulse;

class SimulationTest {
    private static final double TOP = 20e9;
    private static final double WAVELENGTH = 0.015;
    private static final Walls WALLS = Walls.METAL.withHigh(1, Boundary.MAGNETIC);

    /** A lossy brick, a metal brick, and a sheet across each axis. */
    private static final Cavity CAVITY = new Cavity(
            0.012,
            0.008,
            0.008,
            List.of(new Filling(region(0, 4, 0, 4, 0, 8), new IsotropicDielectric(3, 0.01))),
            List.of(
                    region(8, 12, 0, 4, 0, 4),
                    region(4, 4, 4, 8, 0, 4),
                    region(4, 8, 4, 4, 4, 8),
                    region(8, 12, 4, 8, 4, 4)),
            WALLS);

    private static final Mesh GRADED = Tlm.graded(CAVITY, WAVELENGTH).mesh(2);

    /** A solution listens for about ten periods of the top frequency; these runs last 150. */
    @Test
    void aLosslessRunKeepsItsEnergyWithStubsAndWithout() {
        for (Mesh mesh : List.of(GRADED, Tlm.uniform(CAVITY, 1e-3, WAVELENGTH).mesh(1))) {
            Simulation simulation = struck(mesh, 0, 1);
            double energy = simulation.energy();

            simulation.advance(steps(mesh, 150), step -> 0);

            assertTrue(energy > 0);
            assertEquals(1, simulation.energy() / energy, 1e-5);
        }
    }

    @Test
    void aLossyRunLosesEnergy() {
        Simulation simulation = struck(GRADED, 2 * Math.PI * TOP, 1);
        double energy = simulation.energy();

        simulation.advance(steps(GRADED, 5), step -> 0);

        assertTrue(simulation.energy() < 0.99 * energy);
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBits() {
        Mesh mesh = Tlm.graded(CAVITY, WAVELENGTH).mesh(3);
        float[] alone = struck(mesh, 1e10, 1).electricField();

        for (int threads : new int[] {2, 3, 16}) {
            assertArrayEquals(alone, struck(mesh, 1e10, threads).electricField());
        }
    }

    private static long steps(Mesh mesh, int periods) {
        return Math.round(periods / TOP / TimeStep.of(mesh).seconds());
    }

    private static Simulation struck(Mesh mesh, double lossRate, int threads) {
        double[] pattern =
                new Random(1).doubles(Simulation.patternSize(mesh), -1, 1).toArray();
        var simulation = new Simulation(mesh, WALLS, lossRate, pattern, threads, updates -> {});
        var pulse = new Pulse(TOP, TimeStep.of(mesh).seconds());
        simulation.advance(pulse.steps(), pulse::current);
        return simulation;
    }
}
