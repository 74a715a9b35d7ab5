package org.wavewright.solver.crosssection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.core.product.LineMode;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.product.LineProvider;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.stack.Layer;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.solve.Whitening;

/**
 * A random cross-section from the whole range that the solver accepts, solved and compared with a better result: films
 * and far walls, permittivities to 100,000, loss tangents to 30, and edges that all but meet each other or an interface.
 *
 * @param error the largest relative error of what the estimate promises, with a tenth of that of R and G
 * @param estimate what the solver claims
 */
record RandomSection(double error, double estimate, SectionGeometry geometry) {
    private static final double OMEGA = 2 * Math.PI;

    /** One thin strip, against {@link SpectralStrip}. */
    static RandomSection againstSecondMethod(int seed) {
        var random = new SplittableRandom(seed);
        List<Layer> layers = layers(random);
        boolean covered = layers.size() > 1 && random.nextBoolean();
        int under = random.nextInt(1, layers.size() + (covered ? 0 : 1));
        double thinnest = Math.min(
                layers.get(under - 1).thickness(),
                layers.get(Math.min(under, layers.size() - 1)).thickness());
        double width = thinnest * between(random, 1e-3, 50);
        double height = heightOf(layers, under);
        width = Math.max(width, 2e-8 * heightOf(layers, layers.size()));
        var geometry = Sections.geometryOf(
                layers, covered, List.of(Sections.conductorOf("strip", 0, height, width, 0, false)), Metal.PERFECT);
        LineParameters line = Sections.solve(geometry, between(random, 1e-5, 0.1));
        List<Layer> empty = layers.stream()
                .map(layer -> Sections.layerOf("", layer.thickness(), 1, 0))
                .toList();
        double vacuum = SpectralStrip.capacitance(empty, covered, under, width).getReal();
        Complex exact = SpectralStrip.capacitance(layers, covered, under, width);
        var ours = new Complex(
                line.capacitance().getEntry(0, 0), -line.conductance(1).getEntry(0, 0) / OMEGA);
        double error = ours.divide(exact).subtract(1).abs();
        double ofVacuum = Math.abs(line.vacuumCapacitance().getEntry(0, 0) / vacuum - 1);
        double ofRatio = ours.divide(exact)
                .multiply(vacuum / line.vacuumCapacitance().getEntry(0, 0))
                .subtract(1)
                .abs();
        return new RandomSection(Math.max(ofRatio, Math.max(error, ofVacuum)), line.errorEstimate(), geometry);
    }

    /** Up to three strips or bars, against a run whose estimate is a tenth as large, or as small as it can be. */
    static RandomSection againstTighterRun(int seed) {
        var random = new SplittableRandom(seed);
        SectionGeometry geometry = geometry(random);
        LineParameters line = Sections.solve(geometry, between(random, 3e-4, 0.1));
        LineParameters fine =
                Sections.solve(geometry, Math.max(LineProvider.TIGHTEST_TOLERANCE, line.errorEstimate() / 10));
        double error = Math.max(
                deviation(fine.capacitance(), line.capacitance(), fine.capacitance()),
                deviation(fine.vacuumCapacitance(), line.vacuumCapacitance(), fine.vacuumCapacitance()));
        double[] ours = permittivities(line);
        double[] better = permittivities(fine);
        for (int i = 0; i < ours.length; i++) {
            error = Math.max(error, Math.abs(ours[i] / better[i] - 1));
        }
        double lossTangent = geometry.stack().layers().stream()
                .mapToDouble(each -> each.dielectric().lossTangent())
                .max()
                .orElse(0);
        if (lossTangent > 0) {
            RealMatrix least = fine.capacitance().scalarMultiply(1e-3 * OMEGA * Math.min(1, lossTangent));
            error = Math.max(
                    error,
                    deviation(
                                    fine.conductance(1),
                                    line.conductance(1),
                                    fine.conductance(1).add(least))
                            / 10);
        }
        if (fine.lowestSkinFrequency() > 0) {
            RealMatrix resistance = fine.resistance(1).orElseThrow();
            error = Math.max(error, deviation(resistance, line.resistance(1).orElseThrow(), resistance) / 10);
        }
        return new RandomSection(error, line.errorEstimate(), geometry);
    }

    static SectionGeometry geometry(SplittableRandom random) {
        while (true) {
            List<Layer> layers = layers(random);
            boolean thick = random.nextBoolean();
            List<Region> conductors = new ArrayList<>();
            for (int count = random.nextInt(1, 4); conductors.size() < count; ) {
                conductors.add(conductor(random, layers, conductors, thick || random.nextInt(4) == 0));
            }
            try {
                return Sections.geometryOf(
                        layers,
                        random.nextBoolean(),
                        conductors,
                        random.nextBoolean() ? new Metal(Sections.COPPER) : Metal.PERFECT);
            } catch (IllegalArgumentException refused) {
                continue;
            }
        }
    }

    private static Region conductor(SplittableRandom random, List<Layer> layers, List<Region> others, boolean thick) {
        double width = Sections.MM * (random.nextBoolean() ? between(random, 0.1, 10) : between(random, 1e-3, 1e3));
        double thickness = thick ? width * between(random, random.nextBoolean() ? 1e-2 : 1e-8, 10) : 0;
        double level = heightOf(layers, random.nextInt(1, layers.size() + 1));
        double miss = random.nextBoolean() ? 0 : level * between(random, 1e-10, 1) * (random.nextBoolean() ? 1 : -1);
        double bottom = level + miss - (random.nextInt(4) == 0 ? thickness : 0);
        if (others.isEmpty()) {
            return Sections.conductorOf("first", 0, bottom, width, thickness, false);
        }
        var last = (Rectangle) others.get(others.size() - 1).profile();
        double gap = last.width() * (random.nextBoolean() ? between(random, 0.03, 3) : between(random, 2e-8, 1e3));
        boolean grounded = random.nextInt(3) == 0;
        return switch (random.nextInt(4)) {
            case 0 ->
                Sections.conductorOf("twin", last.right() + gap, last.bottom(), last.width(), last.height(), grounded);
            case 1 -> Sections.conductorOf("over", last.left() + miss, last.top() + gap, width, thickness, grounded);
            default -> Sections.conductorOf("beside", last.right() + gap, bottom, width, thickness, grounded);
        };
    }

    private static List<Layer> layers(SplittableRandom random) {
        List<Layer> layers = new ArrayList<>();
        boolean lossy = random.nextBoolean();
        for (int count = random.nextInt(1, 6); layers.size() < count; ) {
            double thickness = random.nextBoolean() ? between(random, 0.1, 3) : between(random, 1e-5, 1e3);
            double permittivity =
                    switch (random.nextInt(4)) {
                        case 0 -> 1;
                        case 1 -> Math.min(1e5, between(random, 1, 1e6));
                        default -> between(random, 1, 13);
                    };
            double lossTangent = lossy && random.nextBoolean() ? between(random, 1e-8, 30) : 0;
            layers.add(Sections.layerOf("", thickness * Sections.MM, permittivity, lossTangent));
        }
        return layers;
    }

    /** Returns the largest relative difference of the two quadratic forms over all patterns. */
    private static double deviation(RealMatrix better, RealMatrix ours, RealMatrix scale) {
        double[] extremes =
                new EigenDecomposition(new Whitening(scale).apply(ours.subtract(better))).getRealEigenvalues();
        return Arrays.stream(extremes).map(Math::abs).max().orElseThrow();
    }

    private static double[] permittivities(LineParameters line) {
        return line.modes().stream()
                .mapToDouble(LineMode::effectivePermittivity)
                .sorted()
                .toArray();
    }

    private static double heightOf(List<Layer> layers, int count) {
        return layers.stream().limit(count).mapToDouble(Layer::thickness).sum();
    }

    private static double between(SplittableRandom random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
