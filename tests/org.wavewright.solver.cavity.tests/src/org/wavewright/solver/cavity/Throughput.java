package org.wavewright.solver.cavity;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.geometry.Walls;
import org.wavewright.solver.cavity.internal.mesh.Mesh;
import org.wavewright.solver.cavity.internal.tlm.Simulation;
import org.wavewright.testing.benchmark.Stopwatch;

/** What the time stepping alone costs, on meshes of the whole example fin-line cavity. */
record Throughput(double updatesPerSecond, double bytesPerCell) {
    private static final Cavity CAVITY = HoeferCavities.CASES.get(4).cavity();
    private static final double WAVELENGTH = 0.01;
    private static final int STEPS = 32;

    /** Prints the updates a second of one thread on the graded mesh. */
    public static void main(String[] arguments) throws Exception {
        System.out.println(of(graded(6), 1).updatesPerSecond);
    }

    static Mesh graded(int division) {
        return Tlm.graded(CAVITY, WAVELENGTH).mesh(division);
    }

    static Mesh cubic(double cell) {
        return Tlm.uniform(CAVITY, cell, WAVELENGTH).mesh(1);
    }

    static Throughput of(Mesh mesh, int threads) throws Exception {
        double[] pattern = new Random(1).doubles(Simulation.patternSize(mesh)).toArray();
        long before = heapInUse();
        var simulation = new Simulation(mesh, Walls.METAL, 0, pattern, threads, updates -> {});
        double bytes = heapInUse() - before;
        simulation.advance(2, step -> step == 0 ? 1 : -1);
        double seconds = Stopwatch.STANDARD
                .time(() -> {
                    simulation.advance(STEPS, step -> 0);
                    return simulation;
                })
                .seconds();
        return new Throughput(STEPS * mesh.cells() / seconds, bytes / mesh.cells());
    }

    /** Returns what {@link #main} prints in a JVM that may not make vector instructions. */
    static double withoutVectors() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-XX:+UseSerialGC",
                        "-XX:-UseSuperWord",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Throughput.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return Double.parseDouble(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
