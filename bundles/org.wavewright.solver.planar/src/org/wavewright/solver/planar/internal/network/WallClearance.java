package org.wavewright.solver.planar.internal.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.shape.GeometricPort;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.feed.FeedAxis;
import org.wavewright.solver.planar.internal.mesh.Artwork;

/**
 * How far from the wall of a box the metal near one of its ports has its first corner. All lengths are in metres.
 *
 * @param reach of the field of the port's source
 * @param length of the box
 * @param clear from the port to a corner of any metal, which bounds the length of the source
 * @param straight up to a corner of the feed, or of metal that reaches the wall too. Within the reach, these spoil the
 *     cross-section that removes the source. Any other metal merely sees the wall, as it does in the housing.
 */
record WallClearance(GeometricPort.Edge edge, double reach, double length, double clear, double straight) {
    private static final double GROWTH = 4;

    /** @param feed all ports on that wall */
    static WallClearance of(
            GeometricPort.Edge edge,
            double reach,
            double length,
            List<GeometricPort.Edge> feed,
            FeedAxis axis,
            Artwork artwork) {
        double slack = 4 * artwork.tolerance();
        double clear = Double.POSITIVE_INFINITY;
        double straight = Double.POSITIVE_INFINITY;
        for (int stratum = 0; stratum < artwork.strata().size(); stratum++) {
            Geometry area = DouglasPeuckerSimplifier.simplify(artwork.area(stratum), artwork.tolerance());
            for (int piece = 0; piece < area.getNumGeometries(); piece++) {
                List<Coordinate> corners = List.of(area.getGeometryN(piece).getCoordinates());
                boolean reachesWall = corners.stream().anyMatch(corner -> axis.inward(corner) <= slack);
                for (Coordinate corner : corners) {
                    double inward = axis.inward(corner);
                    double across = axis.across(corner);
                    boolean isOnFeed = feed.stream().anyMatch(port -> isWithin(slack, port.across(), across));
                    if (isWithin(reach, edge.across(), across) && (inward > slack || !isOnFeed)) {
                        boolean spoils = reachesWall || isOnFeed;
                        double aside = Math.abs(across - PortedLayout.middle(edge.across()))
                                - edge.across().length() / 2;
                        clear = Math.min(clear, inward > slack ? Math.hypot(inward, spoils ? 0 : aside) : reach / 2);
                        // The far wall turns no mode into another, so what counts there is the image of the source.
                        double spoilt = inward > length - slack ? 2 * length : inward;
                        straight = spoils ? Math.min(straight, spoilt) : straight;
                    }
                }
            }
        }
        return new WallClearance(edge, reach, length, clear, straight);
    }

    private static boolean isWithin(double margin, Span span, double position) {
        return position > span.low() - margin && position < span.high() + margin;
    }

    /** Where the mesh is cut behind a source of some length, whose charge spreads over all distances up to the reach. */
    DoubleStream grading(double source) {
        double end = Math.min(length, Math.min(reach, straight)) / 2;
        return DoubleStream.iterate(GROWTH * source, inward -> inward < end, inward -> GROWTH * inward);
    }

    /**
     * The error in S from the source's field at the end of the straight part, at a wavenumber in rad/m. The law was found on
     * shorted striplines, whose factor is up to 0.45. Nearer than the reach there is the warning instead.
     */
    double residue(double wavenumber) {
        return 0.6 * Math.pow(wavenumber * reach / 2, 3) * Math.exp(-Math.PI * Math.max(1, straight / reach));
    }

    Optional<String> warning() {
        return straight >= reach
                ? Optional.empty()
                : Optional.of("The feed of port '" + edge.name() + "' should run straight for "
                        + Notation.format(reach, "m", 2) + " from the wall, with no other metal on the wall that near."
                        + " The port's own field reaches that far, so it is not wholly removed.");
    }
}
