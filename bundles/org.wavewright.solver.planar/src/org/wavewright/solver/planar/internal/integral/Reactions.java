package org.wavewright.solver.planar.internal.integral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.mesh.Element;

/**
 * The matrices of radial kernels between the unknowns of a basis. Pairs of elements that are congruent are integrated
 * once. Every core is used, and no digit depends on their number.
 */
public final class Reactions {
    private static final int BATCH = 64;

    private record Pair(int observer, int source, Image image, double gap) {}

    /** The same for pairs that a shift or a reflection in x or z makes equal. */
    private record Likeness(long[] numbers) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Likeness likeness && Arrays.equals(numbers, likeness.numbers);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(numbers);
        }
    }

    private final Basis basis;
    private final List<Element> elements;
    private final RadialKernels kernels;

    private Reactions(Basis basis, RadialKernels kernels) {
        this.basis = basis;
        this.kernels = kernels;
        elements = basis.mesh().elements();
    }

    /**
     * Returns a symmetric matrix for each kernel, the scalar ones first.
     *
     * @param images of the sources, which are summed; with each there must be its inverse
     */
    public static double[][][] of(Basis basis, RadialKernels kernels, List<Image> images, Runnable checkpoint) {
        return byCell(basis, kernels, images, checkpoint)[0];
    }

    /**
     * As {@link #of}, with matrices R_n for each distance n ≥ 0 in periodic cells. With a lag of θ from cell to cell, the
     * whole is R_0 + Σ (R_n exp(−jnθ) + R_nᵀ exp(jnθ)).
     */
    public static double[][][][] byCell(Basis basis, RadialKernels kernels, List<Image> images, Runnable checkpoint) {
        return new Reactions(basis, kernels).integrate(images, checkpoint);
    }

    private double[][][][] integrate(List<Image> images, Runnable checkpoint) {
        List<List<Pair>> groups = congruentPairs(images, checkpoint);
        int farthest = groups.stream()
                .flatMap(List::stream)
                .mapToInt(pair -> Math.abs(pair.image.cell()))
                .max()
                .orElse(0);
        var assembly = new Assembly(basis, kernels.scalarCount() + kernels.vectorCount(), farthest);
        for (int first = 0; first < groups.size(); first += BATCH) {
            List<List<Pair>> batch = groups.subList(first, Math.min(first + BATCH, groups.size()));
            double[][][][] blocks = new double[batch.size()][][][];
            IntStream.range(0, batch.size()).parallel().forEach(i -> {
                checkpoint.run();
                blocks[i] = integrate(batch.get(i).get(0));
            });
            for (int i = 0; i < blocks.length; i++) {
                for (Pair pair : batch.get(i)) {
                    add(assembly, pair, blocks[i]);
                }
            }
        }
        return assembly.matrices;
    }

    private List<List<Pair>> congruentPairs(List<Image> images, Runnable checkpoint) {
        var groups = new LinkedHashMap<Likeness, List<Pair>>();
        List<Envelope> boxes =
                elements.stream().map(element -> element.shape().box()).toList();
        // The smaller of two observes, because the source's rule adapts to each point and the observer's cannot.
        int[] bySize = IntStream.range(0, elements.size())
                .boxed()
                .sorted(Comparator.comparingLong(e -> rounded(boxes.get(e).getDiameter())))
                .mapToInt(Integer::intValue)
                .toArray();
        for (Image image : images) {
            for (int j = 0; j < bySize.length; j++) {
                checkpoint.run();
                Element source = image.of(elements.get(bySize[j]));
                Envelope box = source.shape().box();
                for (int i = 0; i <= j; i++) {
                    double gap = box.distance(boxes.get(bySize[i]));
                    if (gap < kernels.range()) {
                        groups.computeIfAbsent(likeness(bySize[i], bySize[j], source), key -> new ArrayList<>())
                                .add(new Pair(bySize[i], bySize[j], image, gap));
                    }
                }
            }
        }
        return List.copyOf(groups.values());
    }

    private Likeness likeness(int first, int second, Element source) {
        Element observer = elements.get(first);
        long[] numbers = new long[36];
        for (int axis = 0; axis < 2; axis++) {
            long sign = 0;
            for (int k = 1; k < 18; k++) {
                double origin = k == 9 ? observer.shape().coefficient(axis, 0) : 0;
                long number = rounded((k < 9 ? observer : source).shape().coefficient(axis, k % 9) - origin);
                sign = sign == 0 ? Long.signum(number) : sign;
                numbers[18 * axis + k] = sign * number;
            }
        }
        numbers[0] = kindOf(first);
        numbers[18] = kindOf(second);
        return new Likeness(numbers);
    }

    private long kindOf(int index) {
        Element element = elements.get(index);
        long squeezes =
                4L * element.u().squeeze().ordinal() + element.v().squeeze().ordinal();
        return squeezes << 48
                | (long) element.stratum() << 32
                | element.u().order() << 16
                | element.v().order();
    }

    private long rounded(double length) {
        return Math.round(length * 64 / basis.mesh().tolerance());
    }

    private double[][][] integrate(Pair pair) {
        Element observer = elements.get(pair.observer);
        Element source = pair.image.of(elements.get(pair.source));
        boolean isSelf = pair.observer == pair.source && pair.image.equals(Image.SELF);
        return new PairIntegral(
                        observer, basis.polynomials(pair.observer), source, basis.polynomials(pair.source), kernels)
                .integrate(pair.gap, isSelf);
    }

    private void add(Assembly assembly, Pair pair, double[][][] blocks) {
        // An element meets its own images twice: directly, and as the transpose of the inverse image.
        double factor = pair.image.factor() * (pair.observer == pair.source ? 0.5 : 1);
        for (int k = 0; k < blocks.length; k++) {
            boolean isScalar = k < kernels.scalarCount();
            assembly.add(
                    k,
                    isScalar ? basis.scalars(pair.observer) : basis.vectors(pair.observer),
                    isScalar ? basis.scalars(pair.source) : basis.vectors(pair.source),
                    pair.image.cell(),
                    factor,
                    blocks[k]);
        }
    }
}
