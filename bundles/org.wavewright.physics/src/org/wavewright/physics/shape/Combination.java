package org.wavewright.physics.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wavewright.numerics.Require;

/**
 * The area that some profiles cover, less that of others. It is worked out only when chords are asked for, so curved
 * edges stay exact. It may be in several pieces. A ring is a disc less a disc.
 */
public record Combination(List<Profile> parts, List<Profile> cuts) implements Profile {
    /** The deviation, as a share of the size, with which an area or an extent is found. */
    private static final double FINE = 1e-7;

    public Combination {
        parts = List.copyOf(parts);
        cuts = List.copyOf(cuts);
        Require.atLeast("the number of parts", parts.size(), 1);
    }

    /** The same area as profiles that do not touch. One that is near no other stays as it is, as does a thin strip. */
    public static List<Profile> merge(List<Profile> profiles) {
        return subtract(profiles, List.of());
    }

    /** As {@link #merge}, less the area of some cuts. */
    public static List<Profile> subtract(List<Profile> profiles, List<Profile> cuts) {
        var pieces = new ArrayList<Profile>();
        List<Rectangle> cutBoxes = cuts.stream().map(Clusters::boxOf).toList();
        for (List<Profile> cluster : Clusters.of(profiles)) {
            Rectangle box = Clusters.boxOf(new Combination(cluster, List.of()));
            var near = new ArrayList<Profile>();
            for (int i = 0; i < cuts.size(); i++) {
                if (cutBoxes.get(i).area() > 0 && cutBoxes.get(i).distanceTo(box) == 0) {
                    near.add(cuts.get(i));
                }
            }
            var combination = new Combination(cluster, near);
            if (cluster.size() == 1 && near.isEmpty()) {
                pieces.addAll(cluster);
            } else if (box.area() == 0) {
                throw new IllegalArgumentException("a strip of no thickness cannot have holes");
            } else if (!combination.isCurved()) {
                pieces.addAll(Outline.piecesOf(combination.toGeometry(0)));
            } else if (near.isEmpty()
                    || !combination.toGeometry(1e-4 * box.width()).isEmpty()) {
                pieces.add(combination);
            }
        }
        return pieces;
    }

    @Override
    public boolean isCurved() {
        return parts.stream().anyMatch(Profile::isCurved) || cuts.stream().anyMatch(Profile::isCurved);
    }

    @Override
    public Span u() {
        return extent(Profile::u, box -> new Span(box.getMinX(), box.getMaxX()));
    }

    @Override
    public Span v() {
        return extent(Profile::v, box -> new Span(box.getMinY(), box.getMaxY()));
    }

    @Override
    public double area() {
        return finely().getArea();
    }

    @Override
    public boolean contains(double u, double v) {
        return parts.stream().anyMatch(part -> part.contains(u, v))
                && cuts.stream().noneMatch(cut -> cut.contains(u, v));
    }

    @Override
    public Geometry toGeometry(double deviation) {
        Geometry whole = Overlays.union(parts, deviation);
        return cuts.isEmpty() ? whole : Overlays.difference(whole, Overlays.union(cuts, deviation));
    }

    private Span extent(Function<Profile, Span> along, Function<Envelope, Span> ofBox) {
        Span whole = around(parts, along);
        if (cuts.isEmpty()) {
            return whole;
        }
        Span cut = around(cuts, along);
        return whole.low() < cut.low() && cut.high() < whole.high()
                ? whole
                : ofBox.apply(finely().getEnvelopeInternal());
    }

    private Geometry finely() {
        return toGeometry(FINE
                * Math.max(
                        around(parts, Profile::u).length(),
                        around(parts, Profile::v).length()));
    }

    private static Span around(List<Profile> profiles, Function<Profile, Span> along) {
        return profiles.stream()
                .map(along)
                .reduce((a, b) -> new Span(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())))
                .orElseThrow();
    }
}
