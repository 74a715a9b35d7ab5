package org.wavewright.solver.crosssection.internal.mesh;

import java.util.List;

/**
 * A cross-section centred on x = 0, with faces that were meant to lie in an interface put exactly there.
 *
 * @param conductors in the order of the geometry
 * @param signals the indices of those that are not grounded
 * @param centre the position in the geometry that has become x = 0
 * @param partners for each conductor the index of its mirror image in x = 0; empty if any has none
 * @param hasMetalLoss whether the metal is lossy and every conductor has the thickness that its resistance needs
 */
public record Layout(
        PermittivityProfile stack,
        List<Box> conductors,
        List<Integer> signals,
        double centre,
        List<Integer> partners,
        boolean hasMetalLoss) {
    /** Returns whether only the half at x > 0 is meshed. */
    public boolean isMirrored() {
        return !partners.isEmpty();
    }

    /** Returns whether a conductor is a strip of no thickness. */
    public boolean isThin(int conductor) {
        return conductors.get(conductor).height() == 0;
    }

    /** Returns half the width of all conductors together. */
    public double halfSpan() {
        return conductors.stream().mapToDouble(Box::right).max().orElseThrow();
    }

    /** Returns the height of the highest conductor or interface. */
    public double summit() {
        double metal = conductors.stream().mapToDouble(Box::top).max().orElseThrow();
        return stack.interfaces().stream().reduce(metal, Math::max);
    }

    /** Returns the distance from part of a conductor to the nearest plane or other conductor. */
    double clearance(Box part, int conductor) {
        double least = Math.min(part.bottom(), stack.ceiling() - part.top());
        for (int other = 0; other < conductors.size(); other++) {
            if (other != conductor) {
                least = Math.min(least, part.distanceTo(conductors.get(other)));
            }
        }
        return least;
    }

    /** Returns the largest ratio of a conductor's size to its clearance. */
    public double sizeOverGap() {
        double most = 0;
        for (int i = 0; i < conductors.size(); i++) {
            Box box = conductors.get(i);
            most = Math.max(most, Math.max(box.width(), box.height()) / clearance(box, i));
        }
        return most;
    }

    /** Returns the least width, thickness or clearance of any conductor. */
    public double smallestFeature() {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < conductors.size(); i++) {
            Box box = conductors.get(i);
            least = Math.min(least, Math.min(clearance(box, i), Math.min(box.width(), box.height())));
        }
        return least;
    }
}
