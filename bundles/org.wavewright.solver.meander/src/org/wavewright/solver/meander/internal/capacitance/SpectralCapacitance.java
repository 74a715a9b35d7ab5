package org.wavewright.solver.meander.internal.capacitance;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.wavewright.core.NoSolutionException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.numerics.Require;

/**
 * Converged capacitance at any phase, by Galerkin's method in the spectral domain.
 *
 * <p>The basis and the number of harmonics are chosen once, so that the curve can be differentiated. The method is
 * variational: the capacitance rises towards its limit as the basis grows. An instance remembers the phases it has
 * solved, and belongs to one thread.
 */
public final class SpectralCapacitance implements CapacitanceCurve {
    private static final int[] BASIS_SIZES = {8, 12, 16, 24, 32, 48, 64, 96, 128};
    private static final int MOST_HARMONICS = 200_000;

    /** Limit on harmonics × basis size², which keeps one phase to some tens of milliseconds. */
    private static final double MOST_WORK = 2e7;

    /** The harmonics that are left out stay this far below the tolerance. */
    private static final double TRUNCATION_SHARE = 1e-3;

    /** Beyond this the basis has not begun to converge, and the error estimate means nothing. */
    private static final double LARGEST_CREDIBLE_ERROR = 0.03;

    /** Phases closer than this, in radians, differ by rounding only, as φ and π − (π − φ) do. */
    private static final double PHASE_RESOLUTION = 1e-14;

    private final StripArray array;
    private final double tolerance;
    private final IProgressMonitor monitor;
    private final Map<Long, GalerkinSystem.Solution> solved = new HashMap<>();
    private final double truncationError;
    private final int harmonics;
    private final GalerkinSystem system;

    /**
     * Chooses the smallest basis that meets a tolerance, or else the largest that is affordable.
     *
     * @param tolerance wanted relative error of the capacitances; compare it with {@link #error()}
     * @param monitor is asked, at every phase, whether to cancel
     * @throws NoSolutionException if the proportions are too extreme for a credible answer
     */
    public SpectralCapacitance(StripArray array, double tolerance, IProgressMonitor monitor) {
        Require.positive("tolerance", tolerance);
        this.array = array;
        this.tolerance = tolerance;
        this.monitor = monitor;
        this.truncationError = Math.max(1e-14, Math.min(1e-9, TRUNCATION_SHARE * tolerance));
        this.harmonics = harmonicsFor(array, truncationError);
        this.system = chooseBasis(array, harmonics, tolerance, monitor);
    }

    /** Whether some hundreds of phases take less than a second. Thin layers and narrow gaps cost more. */
    public static boolean isQuick(StripArray array) {
        double thinnest = Math.min(array.substrateHeight(), array.airHeight());
        return array.pitch() < 300 * thinnest && array.width() < 500 * array.gap();
    }

    /** Guesses the time for one phase at the usual tolerance. The constants are fitted to runs on one core. */
    public static double secondsPerPhase(StripArray array) {
        double thinnest = Math.min(array.substrateHeight(), array.airHeight());
        double harmonics = Math.min(MOST_HARMONICS, harmonicsNeeded(thinnest / array.pitch(), 1e-9));
        double wanted = BASIS_SIZES[0] + 4 * Math.sqrt(array.width() / Math.min(array.gap(), thinnest));
        double size = Math.min(Math.min(wanted, BASIS_SIZES[BASIS_SIZES.length - 1]), Math.sqrt(MOST_WORK / harmonics));
        return 2e-9 * size * (harmonics * (size + 20) + size * size);
    }

    /** Returns a warning if the capacitances returned so far have missed the tolerance, else none. */
    public List<String> warnings() {
        return error() <= tolerance
                ? List.of()
                : List.of("the capacitances have converged only to " + Notation.number(error(), 1) + ", not to "
                        + Notation.number(tolerance, 2) + ": a gap or a layer is very thin beside the strips");
    }

    @Override
    public Capacitance at(double phase) {
        return solution(phase).capacitance();
    }

    /** Amplitude of the fundamental space harmonic of the potential in the plane of the strips, per volt on them. */
    public double fundamentalHarmonic(double phase) {
        return harmonic(phase);
    }

    /** The same of any space harmonic, given by its own phase per strip, which may be negative or beyond π. */
    public double harmonic(double phase) {
        double folded = Math.IEEEremainder(phase, 2 * Math.PI);
        return system.harmonic(solution(phase), folded < 0 ? -phase : phase);
    }

    /**
     * Estimates the relative error of the capacitances returned so far. It is the change from half the basis to the
     * whole, which exceeds the error whenever that falls at least as fast as 1/size. That holds once the basis
     * resolves the gap; until then, what the gap has still to add is counted too.
     */
    public double error() {
        double worst = solution(Math.PI).error();
        for (GalerkinSystem.Solution solution : solved.values()) {
            worst = Math.max(worst, solution.error());
        }
        return worst + truncationError + unresolvedGap();
    }

    /** Number of Chebyshev functions on a strip. */
    public int basisSize() {
        return system.size();
    }

    /** Number of space harmonics in the sums. */
    public int harmonicCount() {
        return 2 * harmonics + 1;
    }

    /** Near the edge, N Chebyshev functions resolve a distance of about w / N². */
    private static double sizeForGap(StripArray array) {
        return Math.sqrt(array.width() / array.gap()) / 2;
    }

    /** By the conformal map of strips in antiphase, Ca grows by 8/π for each factor of e by which the gap narrows. */
    private double unresolvedGap() {
        double missing = 16 / Math.PI * Math.max(0, Math.log(sizeForGap(array) / system.size()));
        Capacitance antiphase = at(Math.PI);
        return missing
                * Math.max(1 / antiphase.air(), (array.substrate().permittivity() + 1) / (2 * antiphase.dielectric()));
    }

    private GalerkinSystem.Solution solution(double phase) {
        Require.finite("phase (rad)", phase);
        checkCanceled(monitor);
        double folded = Math.abs(Math.IEEEremainder(phase, 2 * Math.PI));
        return solved.computeIfAbsent(Math.round(folded / PHASE_RESOLUTION), key -> system.solve(folded));
    }

    /** The terms fall as exp(−2βh), for the thinnest of the two layers, in pitches, and the reference depth. */
    private static double harmonicsNeeded(double thinnest, double truncationError) {
        return 1 - Math.log(truncationError) / (4 * Math.PI * Math.min(thinnest, ReferenceMatrix.DEPTH));
    }

    private static int harmonicsFor(StripArray array, double truncationError) {
        double thinnest = Math.min(array.substrateHeight(), array.airHeight()) / array.pitch();
        double needed = harmonicsNeeded(thinnest, truncationError);
        if (needed > MOST_HARMONICS) {
            throw new NoSolutionException(String.format(
                    Locale.ROOT,
                    "the %s is only %.2g of the pitch thick; this solver needs at least %.1g",
                    array.substrateHeight() < array.airHeight() ? "substrate" : "air above the strips",
                    thinnest,
                    thinnest * needed / MOST_HARMONICS));
        }
        return (int) Math.ceil(needed);
    }

    private static GalerkinSystem chooseBasis(
            StripArray array, int harmonics, double tolerance, IProgressMonitor monitor) {
        for (int step = 0; ; step++) {
            var system = new GalerkinSystem(array, BASIS_SIZES[step], harmonics);
            double error = 0;
            for (int quarter = 0; quarter <= 4; quarter++) {
                checkCanceled(monitor);
                error = Math.max(error, system.solve(quarter * Math.PI / 4).error());
            }
            boolean last = step + 1 == BASIS_SIZES.length || harmonics * Math.pow(BASIS_SIZES[step + 1], 2) > MOST_WORK;
            // Half the tolerance leaves room for the phases between those tried.
            if (error <= tolerance / 2 && system.size() >= sizeForGap(array) || last) {
                requireCredible(array, system, error);
                return system;
            }
        }
    }

    private static void requireCredible(StripArray array, GalerkinSystem system, double error) {
        if (error > LARGEST_CREDIBLE_ERROR) {
            throw new NoSolutionException(String.format(
                    Locale.ROOT,
                    "the capacitance still changes by %.0f %% with %d basis functions: the strips are %.3g times as wide"
                            + " as the gaps and %.3g times as wide as the substrate is thick",
                    100 * error,
                    system.size(),
                    array.width() / array.gap(),
                    array.width() / array.substrateHeight()));
        }
    }

    private static void checkCanceled(IProgressMonitor monitor) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }
}
