package org.wavewright.solver.crosssection.internal.mesh;

import java.util.Comparator;
import java.util.List;

/**
 * The dielectrics, with equal neighbours merged.
 *
 * @param interfaces rising heights at which the medium changes
 * @param media one more than there are interfaces, from the floor upwards
 * @param ceiling height of the upper plane; infinite if there is none
 */
public record Stack(List<Double> interfaces, List<Medium> media, double ceiling) {
    /** Returns the same planes with vacuum between them. */
    public Stack emptied() {
        return new Stack(List.of(), List.of(Medium.VACUUM), ceiling);
    }

    /** Returns the stack with the magnitude of each complex permittivity in its place. */
    public Stack withoutLoss() {
        return new Stack(
                interfaces,
                media.stream().map(each -> new Medium(each.magnitude(), 0)).toList(),
                ceiling);
    }

    public boolean isLayered() {
        return media.size() > 1;
    }

    public Medium above(double height) {
        return media.get(
                (int) interfaces.stream().filter(level -> level <= height).count());
    }

    /** Moves a height onto the nearest interface if it misses that by no more than the slack. */
    double snap(double height, double slack) {
        return interfaces.stream()
                .filter(level -> Math.abs(level - height) <= slack)
                .min(Comparator.comparingDouble(level -> Math.abs(level - height)))
                .orElse(height);
    }

    /** Returns the distance from a height to the nearest interface that is further than a given one; may be infinite. */
    double nearestBeyond(double height, double least) {
        return interfaces.stream()
                .mapToDouble(level -> Math.abs(level - height))
                .filter(distance -> distance > least)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns the largest complex permittivity over the smallest, in magnitude. */
    public double contrast() {
        var range = media.stream().mapToDouble(Medium::magnitude).summaryStatistics();
        return range.getMax() / range.getMin();
    }

    public double highestLossTangent() {
        return media.stream()
                .mapToDouble(medium -> medium.loss() / medium.permittivity())
                .max()
                .orElseThrow();
    }
}
