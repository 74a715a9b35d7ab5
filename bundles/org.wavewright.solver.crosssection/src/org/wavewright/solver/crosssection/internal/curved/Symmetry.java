package org.wavewright.solver.crosssection.internal.curved;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavewright.physics.section.Curve;
import org.wavewright.physics.section.Edge;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.shape.Span;

/** Whether a partition is its own mirror image. If so, only its right half is meshed, for an even and an odd field. */
public final class Symmetry {
    private static final double ASYMMETRY = 1e-8;
    private static final double ROUNDING = 1e-14;
    private static final int UNKNOWN = -2;

    private final Partition partition;
    private final double centre;
    private final int[] partners;
    private final boolean mirrored;

    public Symmetry(Partition partition) {
        this.partition = partition;
        centre = partition.frame().left() + partition.frame().width() / 2;
        partners = new int[partition.parts().size()];
        Arrays.fill(partners, UNKNOWN);
        mirrored = partition.edges().stream().allMatch(this::hasImage) && partnersKeepToTheirSides();
    }

    /** The x of the mirror; NaN if there is none. */
    public double mirror() {
        return mirrored ? centre : Double.NaN;
    }

    public boolean isMirrored() {
        return mirrored;
    }

    /** The part that is another's image; without a mirror, itself. */
    public int partner(int part) {
        return mirrored && partners[part] != UNKNOWN ? partners[part] : part;
    }

    /** The parities that voltages on the conductors excite: 1 for even or no symmetry, and -1 for odd. */
    public int[] parities() {
        boolean swaps =
                IntStream.range(0, partners.length).anyMatch(part -> conductor(part) != conductor(partner(part)));
        return swaps ? new int[] {1, -1} : new int[] {1};
    }

    /** What a unit of charge or current on the meshed half of a part, in a field of one parity, adds to a conductor's. */
    public double weight(int part, int conductor, int parity) {
        return (conductor(part) == conductor ? 1 : 0)
                + (mirrored && conductor(partner(part)) == conductor ? parity : 0);
    }

    /** The voltage of that parity that 1 V on a conductor puts on the meshed half of a part. */
    public double drive(int part, int conductor, int parity) {
        return weight(part, conductor, parity) / (mirrored ? 2 : 1);
    }

    /** The values of a curve's parameter between which it is meshed; empty if none of it is. */
    Optional<Span> meshed(Curve curve) {
        if (mirrored && isImage(curve, curve.reversed())) {
            return Optional.of(curve.x1() > centre ? new Span(0.5, 1) : new Span(0, 0.5));
        }
        return !mirrored || curve.x(0.5) > centre ? Optional.of(new Span(0, 1)) : Optional.empty();
    }

    private int conductor(int part) {
        return partition.parts().get(part).conductor();
    }

    private boolean hasImage(Edge edge) {
        if (isImage(edge.curve(), edge.curve())) {
            return false;
        }
        for (Edge other : partition.edges()) {
            if (Math.abs(other.curve().y0()
                            + other.curve().y1()
                            - edge.curve().y0()
                            - edge.curve().y1())
                    > 2 * slack(edge.curve())) {
                continue;
            }
            for (Edge image : List.of(other, other.reversed())) {
                if (isImage(edge.curve(), image.curve())) {
                    return pair(edge.left(), image.right())
                            && pair(edge.right(), image.left())
                            && pair(edge.sheet(), image.sheet());
                }
            }
        }
        return false;
    }

    private boolean isImage(Curve curve, Curve other) {
        double slack = slack(curve);
        return Math.abs(curve.x0() + other.x0() - 2 * centre) <= slack
                && Math.abs(curve.x1() + other.x1() - 2 * centre) <= slack
                && Math.abs(curve.y0() - other.y0()) <= slack
                && Math.abs(curve.y1() - other.y1()) <= slack
                && Math.abs(curve.turn() + other.turn()) <= ASYMMETRY;
    }

    private double slack(Curve curve) {
        return ASYMMETRY * curve.chord() + ROUNDING * partition.frame().width();
    }

    private boolean pair(int part, int image) {
        if (!partition.isMetal(part) || !partition.isMetal(image)) {
            return part == image;
        }
        boolean alike = partition
                        .parts()
                        .get(part)
                        .substance()
                        .equals(partition.parts().get(image).substance())
                && conductor(part) < 0 == conductor(image) < 0
                && (partners[part] == UNKNOWN || partners[part] == image);
        partners[part] = image;
        return alike;
    }

    /** A part in several pieces could lie on both sides without being its own image. */
    private boolean partnersKeepToTheirSides() {
        var onTheRight = new BitSet();
        for (Edge edge : partition.edges()) {
            if (edge.curve().x(0.5) > centre) {
                IntStream.of(edge.left(), edge.right(), edge.sheet())
                        .filter(partition::isMetal)
                        .forEach(onTheRight::set);
            }
        }
        return onTheRight.stream().allMatch(part -> partners[part] == part || !onTheRight.get(partners[part]));
    }
}
