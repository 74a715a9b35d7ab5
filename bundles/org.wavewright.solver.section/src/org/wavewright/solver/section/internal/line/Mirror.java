package org.wavewright.solver.section.internal.line;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.physics.material.Substance;
import org.wavewright.physics.section.Edge;
import org.wavewright.physics.section.Part;
import org.wavewright.physics.section.Partition;

/**
 * The mirror symmetry of a cross-section, which its mesh does not have. Restoring it in the matrices keeps even and odd
 * modes apart, however weakly the lines are coupled.
 *
 * @param images of each signal conductor; itself if there is no symmetry
 */
record Mirror(int[] images) {
    private static final double SAME_PLACE = 1e-6;

    static Mirror of(Partition partition, int signals, double size) {
        int[] same = IntStream.range(0, signals).toArray();
        int[] images = same.clone();
        double twiceAxis = partition.frame().left() + partition.frame().right();
        for (Edge edge : signals > 1 ? partition.edges() : List.<Edge>of()) {
            for (double t : new double[] {0.01, 0.45, 0.99}) {
                double x = twiceAxis - edge.curve().x(t);
                double y = edge.curve().y(t);
                Optional<Edge> image = partition.edges().stream()
                        .filter(other -> other.curve().distanceTo(x, y) <= SAME_PLACE * size
                                && contents(partition, other).equals(contents(partition, edge)))
                        .findFirst();
                if (image.isEmpty() || signalOf(partition, edge) < 0 != signalOf(partition, image.get()) < 0) {
                    return new Mirror(same);
                } else if (signalOf(partition, edge) >= 0) {
                    images[signalOf(partition, edge)] = signalOf(partition, image.get());
                }
            }
        }
        return new Mirror(IntStream.of(same).allMatch(i -> images[images[i]] == i) ? images : same);
    }

    /** Whether there are two conductors, each the other's image. */
    boolean isPair() {
        return images.length == 2 && images[0] == 1;
    }

    /** Returns the mean of a matrix and its image. */
    ComplexMatrix restore(ComplexMatrix matrix) {
        ComplexMatrix sum = matrix.copy();
        for (int i = 0; i < images.length; i++) {
            for (int j = 0; j < images.length; j++) {
                sum.add(i, j, matrix.real(images[i], images[j]), matrix.imaginary(images[i], images[j]));
            }
        }
        return sum.times(0.5, 0);
    }

    private static Set<Substance> contents(Partition partition, Edge edge) {
        var substances = new HashSet<Substance>();
        IntStream.of(edge.left(), edge.right(), edge.sheet())
                .filter(part -> part >= 0)
                .forEach(part -> substances.add(partition.parts().get(part).substance()));
        return substances;
    }

    private static int signalOf(Partition partition, Edge edge) {
        int metal = partition.metalOf(edge);
        return metal < 0 ? Part.NONE : partition.parts().get(metal).conductor();
    }
}
