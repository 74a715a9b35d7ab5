package org.wavewright.solver.crosssection.internal.skin;

import static org.wavewright.numerics.PhysicalConstants.MU_0;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.ConductorImpedance;
import org.wavewright.core.product.ConductorImpedanceProvider;
import org.wavewright.core.product.ProductSource;
import org.wavewright.core.run.MemoryBudget;
import org.wavewright.core.run.RunTime;
import org.wavewright.core.run.Steps;
import org.wavewright.core.store.Store;
import org.wavewright.numerics.Require;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.crosssection.internal.curved.Panels;
import org.wavewright.solver.crosssection.internal.skin.SkinMesh.Sample;
import org.wavewright.solver.crosssection.internal.solve.SectionSolver;

/**
 * Finds the impedance of the metal at two or four frequencies a decade, by boundary elements inside and outside it, and joins
 * them with a {@link FosterFit}. A few of the frequencies choose the mesh.
 */
public final class SkinSolver implements ConductorImpedanceProvider {
    private static final int SAMPLES_PER_DECADE = 2;
    /** The fit leaves about this much, so no tighter tolerance is aimed at. */
    private static final double TIGHTEST = 1e-4;
    /** The mesh's share of the tolerance. */
    private static final double FOR_MESH = 0.7;

    /** The fit is poor towards the last sample, which therefore lies this far above the highest frequency. */
    private static final double BEYOND = 2.5;

    private static final int LEAST_DECADES = 4;
    /** Every so many samples are compared between two meshes. */
    private static final int CHECKED = 3;
    /** The |γ|² times area of the largest body at the first sample, where no current has begun to crowd. */
    private static final double EVEN_CURRENT = 0.03;

    /** Larger systems are factored on all cores, one at a time. */
    private static final int MOST_IN_PARALLEL = 500;

    private static final int CHEAP = 200;
    private static final int MOST_UNKNOWNS = 3000;
    private static final double BYTES_PER_ENTRY = 160;
    private static final double FLOOR = 1e-5;
    private static final int USUAL_LEVEL = 2;
    private static final double SECONDS_PER_SQUARED_ORDER = 4e-6;
    private static final double SECONDS_PER_CUBED_ORDER = 8e-9;

    @Override
    public String method() {
        return SectionSolver.METHOD;
    }

    @Override
    public Optional<ProductSource<ConductorImpedance.Request, ConductorImpedance>> prepare(SectionShapes section) {
        List<Boundary> sides = List.of(
                section.x().low(),
                section.x().high(),
                section.y().low(),
                section.y().high());
        boolean grounded = sides.contains(Boundary.ELECTRIC)
                || section.regions().stream()
                        .anyMatch(region -> region.substance() instanceof Metal && region.grounded());
        if (section.signals().isEmpty()
                || !grounded
                || sides.contains(Boundary.MAGNETIC)
                || sides.contains(Boundary.PERIODIC)) {
            return Optional.empty();
        }
        return Optional.of(new Source(section));
    }

    private record Source(SectionShapes shapes)
            implements ProductSource<ConductorImpedance.Request, ConductorImpedance> {
        @Override
        public ConductorImpedance solve(
                ConductorImpedance.Request request, double tolerance, IProgressMonitor monitor) {
            return SkinSolver.solve(shapes, request.highestFrequency(), tolerance, monitor);
        }

        @Override
        public boolean isQuick(ConductorImpedance.Request request, double tolerance) {
            return runTime(request).isQuick();
        }

        @Override
        public Optional<String> costNotice(ConductorImpedance.Request request, double tolerance) {
            return runTime(request).notice();
        }

        private RunTime runTime(ConductorImpedance.Request request) {
            int order = Math.min(
                    MOST_UNKNOWNS,
                    unknowns(new MetalLayout(shapes), USUAL_LEVEL, Math.max(1, request.highestFrequency())));
            return new RunTime(
                    (SECONDS_PER_SQUARED_ORDER + SECONDS_PER_CUBED_ORDER * order) * order * order,
                    "the current in the metal needs some " + Math.round(order / 100.0) * 100
                            + " unknowns; fewer conductors or corners, mirror symmetry or perfect metal need fewer");
        }
    }

    /**
     * @param highestFrequency in hertz
     * @throws NoSolutionException if not even an estimate fits within the limit on the mesh
     */
    public static ConductorImpedance solve(
            SectionShapes shapes, double highestFrequency, double wanted, IProgressMonitor monitor) {
        Require.atLeast("the highest frequency (Hz)", highestFrequency, 0);
        Require.positive("the tolerance", wanted);
        return solve(new MetalLayout(shapes), highestFrequency, Math.max(wanted, TIGHTEST), 0, monitor);
    }

    /** @param coarsest the level of the first mesh */
    private static ConductorImpedance solve(
            MetalLayout layout, double highestFrequency, double tolerance, int coarsest, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, "Solving the current in the metal", 2);
        double[] frequencies = frequencies(layout, highestFrequency);
        double top = frequencies.length == 0 ? 1 : frequencies[frequencies.length - 1] / BEYOND;
        double[] checked = IntStream.range(0, frequencies.length)
                .filter(n -> (frequencies.length - 1 - n) % CHECKED == 0)
                .mapToDouble(n -> frequencies[n])
                .toArray();
        int most = (int) Math.min(MOST_UNKNOWNS, Math.sqrt(MemoryBudget.shared().capacity() / BYTES_PER_ENTRY));
        if (unknowns(layout, 1, top) > most) {
            throw new NoSolutionException(
                    "the current in the metal needs at least " + unknowns(layout, 1, top) + " unknowns, and " + most
                            + " fit; use fewer conductors or corners, mirror symmetry or perfect metal");
        }
        SkinMesh mesh = new SkinMesh(layout, coarsest, top, Steps.checkpoint(monitor));
        List<Sample> samples = sample(mesh, checked, unknowns(layout, coarsest, top), progress.split(0));
        double error = Double.POSITIVE_INFINITY;
        int level = coarsest;
        while (error > FOR_MESH * tolerance && level + 1 < Panels.LEVELS && unknowns(layout, level + 1, top) <= most) {

            mesh = new SkinMesh(layout, ++level, top, Steps.checkpoint(monitor));
            List<Sample> finer = sample(
                    mesh,
                    checked,
                    unknowns(layout, level, top),
                    progress.setWorkRemaining(4).split(1));
            error = FLOOR;
            for (int n = 0; n < checked.length; n++) {
                error = Math.max(
                        error,
                        FittedImpedance.distance(
                                finer.get(n),
                                samples.get(n).resistance(),
                                samples.get(n).inductance(),
                                mesh));
            }
            samples = finer;
        }
        if (error > tolerance && most < MOST_UNKNOWNS) {
            Store.doNotKeep();
        }
        int order = unknowns(layout, level, top);
        double[] rest = Arrays.stream(frequencies)
                .filter(f -> Arrays.binarySearch(checked, f) < 0)
                .toArray();
        samples = merged(
                samples, sample(mesh, rest, order, progress.setWorkRemaining(3).split(2)));
        ConductorImpedance found = FittedImpedance.of(layout, mesh, samples, error, tolerance);
        if (found.errorEstimate() > tolerance && found.errorEstimate() > error / FOR_MESH) {
            double[] between = IntStream.range(1, frequencies.length)
                    .mapToDouble(n -> Math.sqrt(frequencies[n - 1] * frequencies[n]))
                    .toArray();
            found = FittedImpedance.of(
                    layout, mesh, merged(samples, sample(mesh, between, order, progress.split(1))), error, tolerance);
        }
        if (found.errorEstimate() > tolerance
                && level + 1 < Panels.LEVELS
                && unknowns(layout, level + 1, top) <= Math.min(most, CHEAP)) {
            // A mesh's error is not causal, so the fit misses it too.
            return solve(layout, highestFrequency, tolerance, level, progress.split(0));
        }
        if (!(found.errorEstimate() < 1)) {
            throw new NoSolutionException("the current in the metal has no physical solution; bring the cross-section's"
                    + " smallest and largest dimensions closer together");
        }
        return found;
    }

    private static List<Sample> merged(List<Sample> some, List<Sample> others) {
        return Stream.concat(some.stream(), others.stream())
                .sorted(Comparator.comparingDouble(Sample::frequency))
                .toList();
    }

    /** None if all the metal is perfect. */
    private static double[] frequencies(MetalLayout layout, double highest) {
        double conductance = Arrays.stream(layout.bodies())
                .mapToDouble(part -> layout.conductivity(part) * layout.area(part))
                .reduce(0, Math::max);
        if (conductance == 0) {
            return new double[0];
        }
        int first =
                (int) Math.floor(SAMPLES_PER_DECADE * Math.log10(EVEN_CURRENT / (2 * Math.PI * MU_0 * conductance)));
        int last = (int) Math.max(
                first + LEAST_DECADES * SAMPLES_PER_DECADE,
                Math.ceil(SAMPLES_PER_DECADE * Math.log10(BEYOND * highest)));
        return IntStream.rangeClosed(first, last)
                .mapToDouble(n -> Math.pow(10, (double) n / SAMPLES_PER_DECADE))
                .toArray();
    }

    private static List<Sample> sample(SkinMesh mesh, double[] frequencies, int unknowns, IProgressMonitor monitor) {
        double bytes = BYTES_PER_ENTRY * unknowns * unknowns;
        try (var reserved = MemoryBudget.shared().reserve(bytes, "the mesh of the metal", monitor::isCanceled)) {
            if (unknowns <= MOST_IN_PARALLEL) {
                return Steps.inParallel(frequencies.length, n -> mesh.at(frequencies[n]), monitor);
            }
            return Arrays.stream(frequencies).mapToObj(mesh::at).toList();
        }
    }

    private static int unknowns(MetalLayout layout, int level, double highestFrequency) {
        return layout.panels(level, highestFrequency).size()
                * Panels.nodes(level).count();
    }
}
