package org.wavewright.solver.planar.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.product.SweptNetwork;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.run.MemoryBudget;
import org.wavewright.core.store.Store;
import org.wavewright.model.quantity.Notation;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.numerics.linear.DenseBackEnd;
import org.wavewright.numerics.rational.AdaptiveSampling;
import org.wavewright.numerics.rational.RationalPiece;
import org.wavewright.solver.planar.internal.basis.Basis;

/**
 * A layout's S-parameters over a band. The basis is refined until they change by less than the tolerance, and they are
 * interpolated between as few frequencies as that tolerance needs. It is for one thread at a time.
 */
public final class LayoutSweep {
    /** The line that feeds a port, with its power-current impedance in ohms, and β²/k0². */
    public record Line(Complex impedance, Complex permittivity) {}

    private static final int LAST_REFINEMENT = 6;

    /** No refinement goes beyond so many unknowns, at which a frequency takes some ten seconds. */
    private static final int MOST_BY_REFINING = 6000;

    /** Of the tolerance, for the interpolation. A stop band needs a good deal less than the whole. */
    private static final double SHARE_FOR_FIT = 0.05;

    private static final double LOOSEST_FIT = 1e-3;

    /** Ends a sampling that has shown its basis to be too coarse. */
    private static final class TooCoarseException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final LayoutProblem problem;
    private final double tolerance;
    private Discretisation current;
    private List<RationalPiece> pieces = List.of();

    /**
     * @param sweep in hertz and ascending, within the problem's band or below it
     * @param tolerance for any S-parameter, relative to the incident wave
     * @throws NoSolutionException if even the first basis does not fit in memory
     */
    public LayoutSweep(LayoutProblem problem, double[] sweep, double tolerance, IProgressMonitor monitor) {
        this.problem = problem;
        this.tolerance = tolerance;
        // OpenBLAS loads while the kernels are tabulated.
        ForkJoinPool.commonPool().execute(DenseBackEnd::whyNotNative);
        SubMonitor progress = SubMonitor.convert(monitor, 4);
        double[] wanted = Arrays.stream(sweep)
                .map(f -> Math.max(f, problem.floor()))
                .distinct()
                .toArray();
        current = discretise(firstRefinement(tolerance), progress);
        while (!covers(wanted, progress)) {
            current = discretise(current.basis().refinement() + 1, progress);
        }
    }

    static int firstRefinement(double tolerance) {
        return tolerance < 0.001 ? 3 : tolerance < 0.01 ? 2 : 1;
    }

    private Discretisation discretise(int refinement, SubMonitor progress) {
        return new Discretisation(
                problem.layout(),
                Basis.of(problem.mesh(), refinement),
                problem.band(),
                progress.setWorkRemaining(4).split(1));
    }

    private boolean covers(double[] wanted, SubMonitor progress) {
        double accuracy = Math.min(LOOSEST_FIT, SHARE_FOR_FIT * tolerance);
        Function<double[], double[][]> solve = frequencies -> {
            double[][] values =
                    current.solve(frequencies, progress.setWorkRemaining(5).split(1));
            if (current.change() > Math.max(tolerance - problem.leastError(), problem.leastError()) && canRefine()) {
                throw new TooCoarseException();
            }
            return values;
        };
        try {
            int stake = wanted.length < 20 ? 0 : wanted.length;
            pieces = AdaptiveSampling.cover(
                    solve, wanted, new AdaptiveSampling.Goal(accuracy, 5 * accuracy, (piece, f) -> 1, stake));
            solve.apply(Arrays.stream(wanted).filter(f -> pieceAt(f).isEmpty()).toArray());
            return true;
        } catch (TooCoarseException e) {
            return false;
        }
    }

    private boolean canRefine() {
        Basis finer = Basis.of(problem.mesh(), current.basis().refinement() + 1);
        if (finer.refinement() > LAST_REFINEMENT || finer.size() > MOST_BY_REFINING) {
            return false;
        }
        if (Discretisation.bytes(problem.layout(), finer, problem.band())
                > MemoryBudget.shared().capacity()) {
            Store.doNotKeep();
            return false;
        }
        return true;
    }

    private Optional<RationalPiece> pieceAt(double frequency) {
        return pieces.stream().filter(piece -> piece.covers(frequency)).findFirst();
    }

    /** The {@link Sample#values}. Below the lowest that can be solved, S is continued as the even and odd function that it is. */
    private double[][] valuesAt(double[] frequencies, IProgressMonitor monitor) {
        double floor = problem.floor();
        double[] solved =
                Arrays.stream(frequencies).map(f -> Math.max(f, floor)).toArray();
        current.solve(Arrays.stream(solved).filter(f -> pieceAt(f).isEmpty()).toArray(), monitor);
        double[][] values = new double[solved.length][];
        for (int point = 0; point < solved.length; point++) {
            double frequency = solved[point];
            values[point] = pieceAt(frequency)
                    .map(piece -> piece.function().at(frequency).values())
                    .orElseGet(() -> Objects.requireNonNull(current.samples().get(frequency))
                            .values())
                    .clone();
            for (int i = 1; i < values[point].length; i += 2) {
                values[point][i] *= frequencies[point] / frequency;
            }
        }
        return values;
    }

    /** Against {@link SweptNetwork#REFERENCE}, at ascending frequencies up to the top of the band. */
    public Network network(double[] frequencies, IProgressMonitor monitor) {
        int ports = problem.layout().ports();
        double[][] values = valuesAt(frequencies, monitor);
        NetworkBuilder network = Network.builder(frequencies, ports);
        for (int point = 0; point < values.length; point++) {
            for (int entry = 0; entry < ports * ports; entry++) {
                network.s(point, entry / ports, entry % ports, values[point][2 * entry], values[point][2 * entry + 1]);
            }
        }
        return network.build();
    }

    /** The feed of a port on an edge, at each frequency. */
    public List<Line> feed(int port, double[] frequencies, IProgressMonitor monitor) {
        int at = Sample.feedAt(problem.layout().ports(), port);
        return Arrays.stream(valuesAt(frequencies, monitor))
                .map(values -> new Line(
                        new Complex(values[at], values[at + 1]).multiply(SweptNetwork.REFERENCE / Sample.FEED_SCALE),
                        new Complex(values[at + 2], values[at + 3]).divide(Sample.FEED_SCALE)))
                .toList();
    }

    public Basis basis() {
        return current.basis();
    }

    /** The unknowns of the basis when a wave arrives at the first port, and the others are matched to the reference. */
    public double[] currents(double frequency, IProgressMonitor monitor) {
        return current.currents(Math.max(frequency, problem.floor()), monitor);
    }

    /** How many frequencies have been solved on the last basis. */
    public int solutions() {
        return current.samples().size();
    }

    /** The most by which any solution was not reciprocal or not passive. */
    public double defect() {
        return current.samples().values().stream()
                .mapToDouble(Sample::defect)
                .max()
                .orElse(0);
    }

    private double doubt() {
        return current.samples().values().stream()
                .mapToDouble(Sample::doubt)
                .max()
                .orElse(0);
    }

    /** The error of the solutions themselves. */
    private double reached() {
        return Math.max(current.change(), defect()) + doubt() + problem.leastError();
    }

    public ErrorEstimate error() {
        double fit = pieces.stream().mapToDouble(RationalPiece::error).max().orElse(0);
        return ErrorEstimate.of(
                reached() + fit,
                "any S-parameter, relative to the incident wave; from its change with the order of the basis, and checks"
                        + " of reciprocity and passivity");
    }

    public List<String> warnings() {
        List<String> warnings = problem.warnings();
        for (Feed feed : problem.layout().feeds()) {
            current.samples().entrySet().stream()
                    .filter(sample -> sample.getValue().leaking().contains(feed))
                    .findFirst()
                    .ifPresent(first -> warnings.add("At " + Notation.format(first.getKey(), "Hz", 3) + " the wave on "
                            + feed.label() + " is faster than one that the layers guide, and leaks into it. The ports"
                            + " ignore that, and the error estimate does not cover it. Side walls would stop it."));
        }
        double reached = reached();
        if (reached > tolerance) {
            warnings.add("The tolerance of " + Notation.number(100 * tolerance, 2) + " % was not reached with "
                    + String.format(Locale.ROOT, "%,d", basis().size()) + " unknowns: the S-parameters are good to "
                    + Notation.number(100 * reached, 2) + " %."
                    + (doubt() > current.change()
                            ? " Draw the feeds longer, since the layout radiates along them."
                            : ""));
        }
        return warnings;
    }
}
