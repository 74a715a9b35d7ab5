package org.wavewright.solver.planar.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavewright.physics.shape.GeometricPort;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.feed.FeedAxis;
import org.wavewright.solver.planar.internal.feed.FeedSection;
import org.wavewright.solver.planar.internal.feed.Strip;
import org.wavewright.solver.planar.internal.fill.Band;
import org.wavewright.solver.planar.internal.fill.Sheet;
import org.wavewright.solver.planar.internal.mesh.Element;
import org.wavewright.solver.planar.internal.mesh.Mesh;

/**
 * The ports on edges that face one way. Their strips are one line of several conductors.
 *
 * @param ports their indices in the layout's list
 * @param step in metres: in the open the length of a meshed piece of the feed, and in a box that of its source
 */
record Feed(FeedAxis axis, List<Integer> ports, List<GeometricPort.Edge> edges, double step) {
    /** In the open, so many steps behind s = 0 are meshed and carry nothing but the modes. */
    static final int PIECES = 3;

    /** The s of a strip's reference plane. */
    double reference(int strip) {
        return axis.inward(edges.get(strip).position()) + edges.get(strip).shift();
    }

    /** The strip that an element lies on, or −1. */
    int stripOf(Element element, List<Strip> strips) {
        double across = axis.across(element.shape().at(0.5, 0.5));
        for (int strip = 0; strip < strips.size(); strip++) {
            if (strips.get(strip).level() == element.stratum()
                    && strips.get(strip).across().contains(across)) {
                return strip;
            }
        }
        return -1;
    }

    /** The s of an element's centre. */
    double inward(Element element) {
        return axis.inward(element.shape().at(0.5, 0.5));
    }

    /** @param walls to its left and right, if there are any */
    FeedSection section(Mesh mesh, Optional<Span> walls, Band band) {
        var strips = new ArrayList<Strip>();
        for (GeometricPort.Edge edge : edges) {
            int level = PortedLayout.levelAt(mesh.strata(), edge.edge().y().low());
            strips.add(new Strip(edge.across(), level, mesh.strata().get(level).low()));
        }
        List<Sheet> sheets = IntStream.range(0, strips.size())
                .mapToObj(strip -> mesh.elements().stream()
                        .filter(element -> stripOf(element, strips) == strip)
                        .min(Comparator.comparingDouble(this::inward))
                        .orElseThrow())
                .map(element -> Sheet.of(element, mesh, band.highest()))
                .toList();
        return new FeedSection(strips, sheets, walls, band.medium().at(band.highest()));
    }

    /** Such as "the feed of port 'in'". */
    String label() {
        return "the feed of port "
                + edges.stream().map(edge -> "'" + edge.name() + "'").collect(Collectors.joining(", "));
    }
}
