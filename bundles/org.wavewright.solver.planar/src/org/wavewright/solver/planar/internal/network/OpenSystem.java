package org.wavewright.solver.planar.internal.network;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.feed.FeedTail;
import org.wavewright.solver.planar.internal.feed.FeedWaves;
import org.wavewright.solver.planar.internal.fill.Band;
import org.wavewright.solver.planar.internal.fill.Nodes;
import org.wavewright.solver.planar.internal.fill.OpenFill;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;
import org.wavewright.solver.planar.internal.mesh.Element;

/** A layout on layers without sides, between feeds that go on for ever. */
final class OpenSystem implements PortSystem {
    private final Band band;
    private final int ports;
    private final List<OpenFeed> feeds;
    private final Nodes nodes;
    private final OpenFill fill;
    private final Map<Integer, double[]> drives = new TreeMap<>();

    OpenSystem(PortedLayout layout, Basis basis, Band band, Runnable checkpoint) {
        this.band = band;
        ports = layout.ports();
        feeds = layout.feeds().stream()
                .map(feed -> new OpenFeed(feed, basis, band))
                .toList();
        nodes = new Nodes(
                basis, layout.mirror(), element -> Math.max(band.densest(), 1.5 / distanceToTails(layout, element)));
        fill = new OpenFill(basis, layout.mirror(), nodes, band, reach(layout), checkpoint);
        layout.lumped().forEach((port, source) -> drives.put(port, source.drive(basis, layout.mirror(), nodes)));
    }

    /** The largest distance between two points of the mesh or the tails, in metres. */
    static double reach(PortedLayout layout) {
        double step = layout.feeds().stream().mapToDouble(Feed::step).max().orElse(0);
        double tail = step > 0 ? (Feed.PIECES + 1) * step + FeedTail.RADIANS / layout.densest() : 0;
        return 1.05 * layout.extent().getDiameter() + 2 * tail;
    }

    private static double distanceToTails(PortedLayout layout, Element element) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Feed feed : layout.feeds()) {
            for (int corner = 0; corner < 4; corner++) {
                double inward = feed.axis().inward(element.shape().at(corner / 2, corner % 2));
                nearest = Math.min(nearest, Math.max(0, inward) + feed.step());
            }
        }
        return nearest;
    }

    @Override
    public Equations at(double frequency, Runnable checkpoint) {
        SpectralKernels kernels = band.kernels(frequency);
        List<FeedWaves> waves =
                feeds.stream().map(feed -> new FeedWaves(feed.section, kernels)).toList();
        OpenFill.Field field = fill.at(kernels);
        var equations = new OpenEquations(feeds, waves, field.matrix(checkpoint), drives, ports, frequency);
        equations.couple(field, nodes, checkpoint);
        return equations;
    }
}
