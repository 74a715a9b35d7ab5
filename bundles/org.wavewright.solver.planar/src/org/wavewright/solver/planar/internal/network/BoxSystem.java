package org.wavewright.solver.planar.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.wavewright.numerics.Phasor;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.feed.FeedAxis;
import org.wavewright.solver.planar.internal.feed.FeedSection;
import org.wavewright.solver.planar.internal.feed.FeedWaves;
import org.wavewright.solver.planar.internal.feed.Strip;
import org.wavewright.solver.planar.internal.feed.WallSource;
import org.wavewright.solver.planar.internal.fill.Band;
import org.wavewright.solver.planar.internal.fill.BoxFill;
import org.wavewright.solver.planar.internal.fill.Nodes;
import org.wavewright.solver.planar.internal.fill.Points;
import org.wavewright.solver.planar.internal.fill.SplitMatrix;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;

/** A layout in a metal box, whose feeds are driven at the walls. */
final class BoxSystem implements PortSystem {
    private final PortedLayout layout;
    private final Band band;
    private final BoxFill fill;
    private final List<FeedSection> sections = new ArrayList<>();
    private final List<WallSource> sources = new ArrayList<>();

    /** As [port][unknown, part]. */
    private final double[][] drives;

    BoxSystem(PortedLayout layout, Basis basis, Band band, Runnable checkpoint) {
        this.layout = layout;
        this.band = band;
        Span x = layout.shapes().x().span();
        Span z = layout.shapes().z().span();
        fill = new BoxFill(basis, layout.mirror(), x, z, band, checkpoint);
        var nodes = new Nodes(basis, layout.mirror(), element -> 0);
        drives = new double[layout.ports()][];
        layout.lumped().forEach((port, source) -> drives[port] = source.drive(basis, layout.mirror(), nodes));
        for (Feed feed : layout.feeds()) {
            FeedSection section =
                    feed.section(basis.mesh(), Optional.of(feed.axis().axis() == Direction.Z ? x : z), band);
            var source = new WallSource(feed.step(), band.densest());
            for (int strip = 0; strip < feed.ports().size(); strip++) {
                drives[feed.ports().get(strip)] =
                        drive(feed.axis(), section.strips().get(strip), source, nodes);
            }
            sections.add(section);
            sources.add(source);
        }
    }

    private static double[] drive(FeedAxis axis, Strip strip, WallSource source, Nodes nodes) {
        Points points = nodes.points();
        double[] impressed = new double[Points.PARTS * points.count()];
        for (int p = 0; p < points.count(); p++) {
            var place = new Coordinate(points.x()[p], points.z()[p]);
            if (points.strata()[p] == strip.level() && strip.across().contains(axis.across(place))) {
                impressed[Points.PARTS * p + Points.partAlong(axis.axis())] =
                        axis.sense() * source.field(axis.inward(place));
            }
        }
        return nodes.reactions(impressed);
    }

    @Override
    public Equations at(double frequency, Runnable checkpoint) {
        SpectralKernels kernels = band.kernels(frequency);
        List<FeedWaves> waves = sections.stream()
                .map(section -> new FeedWaves(section, kernels))
                .toList();
        List<ComplexMatrix> excesses = IntStream.range(0, waves.size())
                .mapToObj(feed -> sources.get(feed).excess(waves.get(feed)))
                .toList();
        SplitMatrix matrix = fill.matrix(kernels, checkpoint);
        return new Equations() {
            @Override
            public List<FeedWaves> waves() {
                return waves;
            }

            @Override
            public PortStates solve(int unknowns, Runnable inner) {
                var right = new ComplexMatrix(unknowns, drives.length);
                for (int k = 0; k < unknowns * drives.length; k++) {
                    right.set(
                            k % unknowns,
                            k / unknowns,
                            0,
                            2 * Math.PI * frequency * drives[k / unknowns][2 * (k % unknowns)]);
                }
                var states = new PortStates(
                        matrix.picked(IntStream.range(0, unknowns).toArray(), 0)
                                .luInPlace(inner)
                                .solve(right, inner),
                        0);
                layout.lumped().keySet().forEach(port -> states.setLumped(port, drives[port]));
                for (int feed = 0; feed < waves.size(); feed++) {
                    removeSource(feed, waves.get(feed), excesses.get(feed), states);
                }
                return states;
            }
        };
    }

    private void removeSource(int index, FeedWaves waves, ComplexMatrix excess, PortStates states) {
        Feed feed = layout.feeds().get(index);
        int strips = feed.ports().size();
        var voltages = new ComplexMatrix(strips, drives.length);
        var currents = new ComplexMatrix(strips, drives.length);
        var launched = new ComplexMatrix(strips, strips);
        for (int strip = 0; strip < strips; strip++) {
            voltages.set(strip, feed.ports().get(strip), 1, 0);
            currents.set(strip, 0, states.reactions(drives[feed.ports().get(strip)]));
            Phasor share = sources.get(index).launched(waves.modes().get(strip).beta());
            launched.set(strip, strip, share.re(), share.im());
        }
        ComplexMatrix coupling = waves.currents().times(launched);
        ComplexMatrix sum = coupling.transposed().times(voltages);
        ComplexMatrix difference = coupling.lu().solve(currents.minus(excess.times(voltages)));
        states.setFeed(
                feed,
                waves,
                sum.plus(difference).times(0.5, 0),
                sum.minus(difference).times(0.5, 0));
    }
}
