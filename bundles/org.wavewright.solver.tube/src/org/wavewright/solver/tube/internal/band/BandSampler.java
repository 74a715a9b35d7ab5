package org.wavewright.solver.tube.internal.band;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.BeamSection;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.product.ProductSource;

/**
 * Asks a circuit for one branch of its dispersion, with more points where they are needed. What it asks does not depend on
 * a beam's voltage or current, so the store answers when only those change.
 *
 * @param name of the circuit, for messages
 * @param beam over which impedances are averaged, if they are needed
 * @param order of the space harmonic that is amplified
 * @param tolerance relative
 */
public record BandSampler(
        ProductSource<Dispersion.Request, Dispersion> source,
        String name,
        int branch,
        Optional<BeamSection> beam,
        int order,
        double tolerance) {
    private static final int INTERVALS = 18;
    private static final double NEAREST_TO_EDGE = Math.toRadians(1);
    private static final int FEWEST_POINTS = 6;
    private static final int MOST_REFINEMENTS = 4;

    /** Backward harmonics are looked for this far on each side of the one that is amplified, and of the fundamental. */
    private static final int NEIGHBOURS = 3;

    /** A beam slips by the error of the phase velocity times some hundred radians, so that must be the smaller one. */
    private static final double VELOCITY_SHARE = 0.01;

    /** The orders of the space harmonics whose impedances are asked for. */
    public List<Integer> orders() {
        int farthest = Math.abs(order) + NEIGHBOURS;
        return IntStream.rangeClosed(-farthest, farthest).boxed().toList();
    }

    public boolean isQuick() {
        return source.isQuick(request(firstPhases()), tolerance);
    }

    public Optional<String> costNotice() {
        return source.costNotice(request(firstPhases()), tolerance);
    }

    /**
     * @param frequencies in hertz, at which the band must be accurate
     * @throws NoSolutionException if the circuit has no such branch, or no field at the beam
     */
    public Band solve(double[] frequencies, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 2 * MOST_REFINEMENTS + 1);
        Dispersion all = ask(firstPhases(), progress.split(MOST_REFINEMENTS));
        var points = new TreeMap<Double, Dispersion.Point>();
        addUsable(all, points);
        if (points.size() < FEWEST_POINTS) {
            throw new NoSolutionException(whyNone(all));
        }
        Band band = band(all, points);
        for (int round = 0; round < MOST_REFINEMENTS; round++) {
            double[] more = roughPhases(band, frequencies);
            if (more.length == 0) {
                break;
            }
            Dispersion added = ask(more, progress.split(1));
            addUsable(added, points);
            all = withWorseErrors(all, added);
            band = band(all, points);
        }
        return all.warnings().isEmpty() ? band : band(withWarningsFor(frequencies, band, all, progress), points);
    }

    /** A method's warnings are about all that it was asked for, so a quick one is asked again for the part that is used. */
    private Dispersion withWarningsFor(double[] frequencies, Band band, Dispersion all, SubMonitor progress) {
        double[] used = Arrays.stream(frequencies)
                .flatMap(frequency -> band.waves(frequency, order).stream().mapToDouble(CircuitWave::phase))
                .sorted()
                .toArray();
        if (used.length == 0) {
            return all;
        }
        double[] phases = DoubleStream.of(used[0], used[used.length / 2], used[used.length - 1])
                .distinct()
                .toArray();
        if (!source.isQuick(request(phases), tolerance)) {
            return all;
        }
        return new Dispersion(
                all.pitch(),
                all.period(),
                all.branches(),
                all.error(),
                all.impedanceError(),
                ask(phases, progress.split(1)).warnings(),
                all.omissions());
    }

    private static double[] firstPhases() {
        DoubleStream inner = IntStream.range(0, INTERVALS).mapToDouble(i -> Math.PI * (i + 0.5) / INTERVALS);
        return DoubleStream.concat(inner, DoubleStream.of(NEAREST_TO_EDGE, Math.PI - NEAREST_TO_EDGE))
                .sorted()
                .toArray();
    }

    private Dispersion.Request request(double[] phases) {
        Dispersion.Request request = Dispersion.Request.ofBranches(phases, branch);
        return beam.isPresent() ? request.withBeam(beam.get(), orders()) : request;
    }

    private Dispersion ask(double[] phases, IProgressMonitor monitor) {
        try {
            return source.solve(request(phases), tolerance, monitor);
        } catch (IllegalArgumentException refusal) {
            throw new NoSolutionException(name + ": " + refusal.getMessage(), refusal);
        }
    }

    private void addUsable(Dispersion dispersion, Map<Double, Dispersion.Point> points) {
        dispersion.branch(branch).stream()
                .flatMap(found -> found.points().stream())
                .filter(point -> point.groupVelocity() != 0 && Double.isFinite(point.groupVelocity()))
                .filter(point ->
                        beam.isEmpty() || point.interactionImpedance(order).isPresent())
                .forEach(point -> points.put(point.phase(), point));
    }

    private String whyNone(Dispersion dispersion) {
        if (dispersion.branch(branch).map(found -> found.points().size()).orElse(0) < FEWEST_POINTS || beam.isEmpty()) {
            return name + " has no branch " + branch + " that carries power, by this method";
        }
        return "the method for " + name + " gives no field at the beam; choose a full-wave one as the circuitMethod";
    }

    private Band band(Dispersion like, Map<Double, Dispersion.Point> points) {
        return new Band(new Dispersion(
                like.pitch(),
                like.period(),
                List.of(new Dispersion.Branch(branch, List.copyOf(points.values()))),
                like.error(),
                like.impedanceError(),
                like.warnings(),
                like.omissions()));
    }

    /** The warnings stay those of the first request, which spans the branch. */
    private static Dispersion withWorseErrors(Dispersion first, Dispersion next) {
        boolean worse =
                next.error().relative().orElse(0) > first.error().relative().orElse(0);
        return new Dispersion(
                first.pitch(),
                first.period(),
                first.branches(),
                worse ? next.error() : first.error(),
                DoubleStream.concat(first.impedanceError().stream(), next.impedanceError().stream())
                        .max(),
                first.warnings(),
                first.omissions());
    }

    /** Nothing is gained by interpolating much better than the points are known. */
    private double[] roughPhases(Band band, double[] frequencies) {
        double ofVelocity = Math.max(VELOCITY_SHARE * tolerance, band.frequencyError() / 2);
        double ofImpedance = Math.max(tolerance, band.impedanceError() / 2);
        var phases = new TreeSet<Double>();
        for (double frequency : frequencies) {
            band.waves(frequency, order).stream()
                    .flatMap(wave -> band.roughnessAround(wave).stream())
                    .filter(rough -> rough.frequency() > ofVelocity || rough.impedance() > ofImpedance)
                    .forEach(rough -> phases.add(rough.phase()));
        }
        return phases.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
