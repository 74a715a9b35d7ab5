package org.wavewright.solver.planar.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.run.MemoryBudget;
import org.wavewright.core.run.Steps;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.fill.Band;
import org.wavewright.solver.planar.internal.fill.BoxFill;
import org.wavewright.solver.planar.internal.fill.OpenFill;

/** A layout's equations at one refinement, and all that has been solved with them. */
final class Discretisation {
    /** Up to so many unknowns, frequencies are solved side by side. Beyond, one factorisation has all cores. */
    private static final int SIDE_BY_SIDE = 1500;

    private static final int MOST_AT_ONCE = 8;

    private final PortedLayout layout;
    private final Basis basis;
    private final Band band;
    private final PortSystem system;
    private final NavigableMap<Double, Sample> samples = new TreeMap<>();

    /** @throws NoSolutionException if it would not fit in memory */
    Discretisation(PortedLayout layout, Basis basis, Band band, IProgressMonitor monitor) {
        this.layout = layout;
        this.basis = basis;
        this.band = band;
        Runnable checkpoint = Steps.checkpoint(monitor);
        try (var reserved = reserve(monitor)) {
            system = layout.isBoxed()
                    ? new BoxSystem(layout, basis, band, checkpoint)
                    : new OpenSystem(layout, basis, band, checkpoint);
        }
    }

    /** About ten real matrices serve the band, and each frequency under way needs three complex ones. */
    static double bytes(PortedLayout layout, Basis basis, Band band) {
        double order = basis.size();
        double tables = layout.isBoxed()
                ? 24 * order * basis.mesh().strata().size() * harmonics(layout, band)
                : OpenFill.tableBytes(band, OpenSystem.reach(layout));
        return tables + order * order * (80 + 48 * atOnce(basis));
    }

    static double harmonics(PortedLayout layout, Band band) {
        return BoxFill.harmonics(layout.shapes().x().span(), layout.shapes().z().span(), band);
    }

    private static int atOnce(Basis basis) {
        return basis.size() > SIDE_BY_SIDE
                ? 1
                : Math.min(MOST_AT_ONCE, Runtime.getRuntime().availableProcessors());
    }

    private MemoryBudget.Reservation reserve(IProgressMonitor monitor) {
        String work = String.format(Locale.ROOT, "a mesh of %,d unknowns", basis.size());
        return MemoryBudget.shared().reserve(bytes(layout, basis, band), work, monitor::isCanceled);
    }

    Basis basis() {
        return basis;
    }

    /** By frequency. */
    NavigableMap<Double, Sample> samples() {
        return samples;
    }

    /** The largest change from the refinement below, in any sample so far. */
    double change() {
        return samples.values().stream().mapToDouble(Sample::change).max().orElse(0);
    }

    /** The {@link Sample#values} at each frequency. */
    double[][] solve(double[] frequencies, IProgressMonitor monitor) {
        double[] fresh = Arrays.stream(frequencies)
                .distinct()
                .filter(f -> !samples.containsKey(f))
                .toArray();
        SubMonitor progress = SubMonitor.convert(monitor, fresh.length);
        Runnable checkpoint = Steps.checkpoint(monitor);
        int batch = atOnce(basis) == 1 ? 1 : MOST_AT_ONCE;
        try (var reserved = reserve(monitor)) {
            for (int first = 0; first < fresh.length; first += batch) {
                double[] some = Arrays.copyOfRange(fresh, first, Math.min(fresh.length, first + batch));
                List<Sample> solved =
                        Steps.inParallel(some.length, i -> solve(some[i], checkpoint), progress.split(some.length));
                for (int i = 0; i < some.length; i++) {
                    samples.put(some[i], solved.get(i));
                }
            }
        }
        return Arrays.stream(frequencies)
                .mapToObj(f -> Objects.requireNonNull(samples.get(f)).values())
                .toArray(double[][]::new);
    }

    /** The unknowns when a wave arrives at the first port. */
    double[] currents(double frequency, IProgressMonitor monitor) {
        Runnable checkpoint = Steps.checkpoint(monitor);
        try (var reserved = reserve(monitor)) {
            return system.at(frequency, checkpoint)
                    .solve(basis.size(), checkpoint)
                    .drivenAtFirst();
        }
    }

    private Sample solve(double frequency, Runnable checkpoint) {
        try {
            PortSystem.Equations equations = system.at(frequency, checkpoint);
            return Sample.of(
                    layout,
                    frequency,
                    equations.solve(basis.size(), checkpoint),
                    equations.solve(basis.size(basis.refinement() - 1), checkpoint),
                    equations.waves());
        } catch (ArithmeticException singular) {
            throw new NoSolutionException(
                    "the equations are singular at " + Notation.format(frequency, "Hz", 6)
                            + ", where something without loss resonates",
                    singular);
        }
    }
}
