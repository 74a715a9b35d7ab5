package org.wavewright.solver.crosssection.internal.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.stack.LayerStack;

/**
 * The permittivity of a stack against height, with equal neighbours merged and the sky included.
 *
 * @param interfaces rising heights at which the medium changes
 * @param media one more than there are interfaces, from the floor upwards
 * @param ceiling height of the upper plane; infinite if there is none
 */
public record PermittivityProfile(List<Double> interfaces, List<IsotropicDielectric> media, double ceiling) {
    static PermittivityProfile of(LayerStack stack) {
        List<Double> interfaces = new ArrayList<>();
        List<IsotropicDielectric> media = new ArrayList<>();
        int count = stack.layers().size();
        double height = 0;
        for (int i = 0; i < count + (stack.isCovered() ? 0 : 1); i++) {
            IsotropicDielectric medium = i < count ? stack.layers().get(i).dielectric() : IsotropicDielectric.VACUUM;
            if (i == 0) {
                media.add(medium);
            } else if (!media.get(media.size() - 1).equals(medium)) {
                interfaces.add(height);
                media.add(medium);
            }
            height += i < count ? stack.layers().get(i).thickness() : 0;
        }
        return new PermittivityProfile(
                List.copyOf(interfaces), List.copyOf(media), stack.isCovered() ? height : Double.POSITIVE_INFINITY);
    }

    /** Returns the same planes with vacuum between them. */
    public PermittivityProfile emptied() {
        return new PermittivityProfile(List.of(), List.of(IsotropicDielectric.VACUUM), ceiling);
    }

    /** Returns the stack with the magnitude of each complex permittivity in its place. */
    public PermittivityProfile withoutLoss() {
        return new PermittivityProfile(
                interfaces,
                media.stream()
                        .map(each -> new IsotropicDielectric(magnitude(each), 0))
                        .toList(),
                ceiling);
    }

    public boolean isLayered() {
        return media.size() > 1;
    }

    public IsotropicDielectric above(double height) {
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
        var range = media.stream().mapToDouble(PermittivityProfile::magnitude).summaryStatistics();
        return range.getMax() / range.getMin();
    }

    public double highestLossTangent() {
        return media.stream()
                .mapToDouble(IsotropicDielectric::lossTangent)
                .max()
                .orElseThrow();
    }

    private static double magnitude(IsotropicDielectric medium) {
        return Math.hypot(medium.permittivity(), medium.lossFactor());
    }
}
