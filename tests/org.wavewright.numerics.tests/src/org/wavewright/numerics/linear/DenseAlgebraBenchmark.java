package org.wavewright.numerics.linear;

import static org.wavewright.numerics.linear.TestMatrices.NEVER;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.wavewright.numerics.dense.Kernels;
import org.wavewright.numerics.openblas.DirectLu;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.Samples;
import org.wavewright.testing.benchmark.Stopwatch;

/** Complex LU against OpenBLAS called directly, and both back ends on the other operations. */
public final class DenseAlgebraBenchmark {
    private static final int ORDER = 2000;
    private static final int ROUNDS = 9;
    private static final double MOST_TIMES_THE_PEER = 1.5;
    /** These would hold OpenBLAS to an older processor's kernels or to fewer threads, and so flatter us. */
    private static final List<String> RESTRAINTS =
            List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE", "OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS");
    /** OpenBLAS's threads spin for a while after a call, and would take a core from what is timed next. */
    private static final long SETTLING_MILLIS = 200;

    private static final Stopwatch BRIEF = new Stopwatch(Duration.ofMillis(300), Duration.ofMillis(200), 3);

    private DenseAlgebraBenchmark() {}

    public static void main(String[] args) throws Exception {
        if (RESTRAINTS.stream().anyMatch(System.getenv()::containsKey)) {
            System.exit(runUnrestrained());
        }
        var figures = new Figures("Dense complex algebra");
        var random = new Random(1);
        for (int order : new int[] {4, 48}) {
            ComplexMatrix small = TestMatrices.random(random, order, order);
            figures.time(
                    "LU of order " + order + ", in Java", BRIEF.time(small::lu).wall());
        }
        long start = System.nanoTime();
        if (DenseBackEnd.whyNotNative().isPresent()) {
            figures.note("OpenBLAS", DenseBackEnd.whyNotNative().get());
            return;
        }
        figures.time("Loading OpenBLAS, once a process", Samples.of(List.of(1e-9 * (System.nanoTime() - start))));
        ComplexMatrix a = TestMatrices.random(random, ORDER, ORDER);
        againstThePeer(figures, a);

        ComplexMatrix large = a.block(0, 0, 1000, 1000);
        ComplexMatrix general = a.block(0, 0, 400, 400);
        ComplexMatrix hermitian = general.plus(general.adjoint());
        ComplexMatrix definite = general.times(general.adjoint()).plus(ComplexMatrix.identity(400));
        both(figures, "Product of order 1,000", kernels -> large.times(large, kernels, NEVER));
        both(figures, "LU of order 1,000 and 1,000 solutions", kernels -> new ComplexLu(large.copy(), kernels, NEVER)
                .solve(large));
        both(
                figures,
                "Hermitian eigensystem of order 400",
                kernels -> HermitianEigensystem.solve(hermitian, null, true, kernels, NEVER));
        both(
                figures,
                "Hermitian definite pair of order 400",
                kernels -> HermitianEigensystem.solve(hermitian, definite, true, kernels, NEVER));
        both(
                figures,
                "General eigensystem of order 400",
                kernels -> ComplexEigensystem.solve(general, true, kernels, NEVER));
    }

    /** The two take turns, so that a change in the machine's speed falls on both. */
    private static void againstThePeer(Figures figures, ComplexMatrix a) throws Exception {
        var peer = new DirectLu();
        List<Double> direct = new ArrayList<>();
        List<Double> ours = new ArrayList<>();
        for (int round = 0; round <= ROUNDS; round++) {
            direct.add(peer.seconds(ORDER, a.entries));
            Thread.sleep(SETTLING_MILLIS);
            ComplexMatrix copy = a.copy();
            long start = System.nanoTime();
            copy.luInPlace(NEVER);
            ours.add(1e-9 * (System.nanoTime() - start));
        }
        Samples theirs = Samples.of(direct.subList(1, direct.size()));
        Samples own = Samples.of(ours.subList(1, ours.size()));
        figures.time(
                "LU of order 2,000 by OpenBLAS's `zgetrf` alone, on all cores, with its " + peer.kernel() + " kernels",
                theirs);
        figures.time("The same by `luInPlace`, with scaling and copying", own);
        figures.atMost("Ours over OpenBLAS's", own.median() / theirs.median(), MOST_TIMES_THE_PEER, "");
        figures.time(
                "The same by `lu`, which keeps the matrix", BRIEF.time(a::lu).wall());
        var single = new ForkJoinPool(1);
        Callable<ComplexLu> lu = a::lu;
        figures.time(
                "`lu` on one core", BRIEF.time(() -> single.submit(lu).get()).wall());
        single.shutdown();
        figures.time(
                "`lu` in Java",
                BRIEF.time(() -> new ComplexLu(a.copy(), DenseBackEnd.JAVA, NEVER))
                        .wall());

        double[] x = a.column(0);
        a.lu().solveInPlace(x);
        x[0] -= 1;
        figures.atMost("Error of a known solution", new ComplexMatrix(ORDER, 1, x).norm(), 1e-10, "");
    }

    private static void both(Figures figures, String figure, Function<Kernels, ?> work) throws Exception {
        figures.time(
                figure, BRIEF.time(() -> work.apply(DenseBackEnd.forLarge())).wall());
        figures.time(
                figure + ", in Java",
                BRIEF.time(() -> work.apply(DenseBackEnd.JAVA)).wall());
    }

    private static int runUnrestrained() throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), DenseAlgebraBenchmark.class.getName()));
        var process = new ProcessBuilder(command).inheritIO();
        process.environment().keySet().removeAll(RESTRAINTS);
        return process.start().waitFor();
    }
}
