package org.wavewright.solver.planar.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.solver.planar.internal.feed.FeedMode;
import org.wavewright.solver.planar.internal.feed.FeedWaves;
import org.wavewright.solver.planar.internal.fill.Nodes;
import org.wavewright.solver.planar.internal.fill.OpenFill;
import org.wavewright.solver.planar.internal.fill.Points;
import org.wavewright.solver.planar.internal.fill.SplitMatrix;
import org.wavewright.solver.planar.internal.medium.Phasor;

/**
 * Galerkin's equations at one frequency, in which each mode that leaves on a feed is one more unknown and one more test.
 *
 * <p>The test of a mode is cut in two. Its inner part lies in the mesh, clear of the tail, and is treated like any unknown. Its
 * outer part holds the tail, whose field on itself would be singular. But the endless line has no field on its own strips, so the
 * outer part is tested instead with what the layout's current differs from that line's by, and all of that lies ahead of s = 0.
 */
final class OpenEquations implements PortSystem.Equations {
    /** A mode of a feed, with its incoming wave at index 0 and its outgoing one at 1. */
    private static final class Mode {
        private final OpenFeed feed;
        private final FeedMode mode;
        private final int port;
        private final OpenFeed.Wave[] waves;

        /** The reaction of each unknown with the tail of each wave. */
        private final double[][] tails = new double[2][];

        /** The amplitudes of its test's inner part. */
        private final double[] inner;

        /** The reaction of its test's outer part with each unknown, outside the feed's own pieces. */
        private double[] outer = new double[0];

        /** The reaction of that part with what is not in the mesh, as [mode][wave]. */
        private final Phasor[][] beyond;

        Mode(OpenFeed feed, FeedMode mode, int port, int ports) {
            this.feed = feed;
            this.mode = mode;
            this.port = port;
            waves = new OpenFeed.Wave[] {feed.wave(mode, 1), feed.wave(mode, -1)};
            inner = waves[1].amplitudes().clone();
            feed.last.stream().forEach(unknown -> Arrays.fill(inner, 2 * unknown, 2 * unknown + 2, 0));
            beyond = new Phasor[ports][2];
        }
    }

    private final List<OpenFeed> feeds;
    private final List<FeedWaves> waves;
    private final SplitMatrix matrix;
    private final Map<Integer, double[]> drives;
    private final int ports;
    private final double frequency;
    private final List<Mode> modes = new ArrayList<>();

    /** @param drives of the lumped ports, by their index */
    OpenEquations(
            List<OpenFeed> feeds,
            List<FeedWaves> waves,
            SplitMatrix matrix,
            Map<Integer, double[]> drives,
            int ports,
            double frequency) {
        this.feeds = feeds;
        this.waves = waves;
        this.matrix = matrix;
        this.drives = drives;
        this.ports = ports;
        this.frequency = frequency;
        for (int f = 0; f < feeds.size(); f++) {
            List<Integer> own = feeds.get(f).feed.ports();
            for (int m = 0; m < own.size(); m++) {
                modes.add(new Mode(feeds.get(f), waves.get(f).modes().get(m), own.get(m), ports));
            }
        }
    }

    /** Finds all reactions in which a tail has a part. */
    void couple(OpenFill.Field field, Nodes nodes, Runnable checkpoint) {
        for (OpenFeed feed : feeds) {
            checkpoint.run();
            List<Mode> own = modes.stream().filter(mode -> mode.feed == feed).toList();
            double[][] tails = own.stream()
                    .flatMap(mode -> Arrays.stream(mode.waves).map(OpenFeed.Wave::behind))
                    .toArray(double[][]::new);
            double[][] fromTails = field.potentials(feed.behind.points(), tails, nodes.points());
            double[][] meshed = own.stream()
                    .map(mode -> nodes.sources(sum(mode.waves[1].amplitudes(), -1, mode.inner)))
                    .toArray(double[][]::new);
            double[][] fromMesh = field.potentials(nodes.points(), meshed, nodes.points());
            for (int m = 0; m < own.size(); m++) {
                own.get(m).tails[0] = nodes.reactions(fromTails[2 * m]);
                own.get(m).tails[1] = nodes.reactions(fromTails[2 * m + 1]);
                double[] outer = sum(fromMesh[m], 1, fromTails[2 * m + 1]);
                feed.elements.stream()
                        .forEach(e -> Arrays.fill(
                                outer, Points.PARTS * nodes.firstOf(e), Points.PARTS * nodes.firstOf(e + 1), 0));
                own.get(m).outer = nodes.reactions(outer);
            }
            double[][] leaving =
                    own.stream().map(mode -> mode.waves[1].behind()).toArray(double[][]::new);
            for (OpenFeed other : feeds) {
                Points points = (other == feed ? other.ahead : other.behind).points();
                double[][] first = field.potentials(nodes.points(), meshed, points);
                double[][] second = field.potentials(feed.behind.points(), leaving, points);
                for (int m = 0; m < own.size(); m++) {
                    testBeyond(own.get(m), other, sum(first[m], 1, second[m]));
                }
            }
        }
    }

    private void testBeyond(Mode test, OpenFeed feed, double[] potentials) {
        for (int m = 0; m < modes.size(); m++) {
            Mode source = modes.get(m);
            for (int wave = 0; wave < 2 && source.feed == feed; wave++) {
                test.beyond[m][wave] = feed == test.feed
                        ? Points.reaction(feed.ahead.sources(source.mode, 1 - 2 * wave), potentials)
                                .times(-1)
                        : Points.reaction(source.waves[wave].behind(), potentials);
            }
        }
    }

    @Override
    public List<FeedWaves> waves() {
        return waves;
    }

    @Override
    public PortStates solve(int unknowns, Runnable checkpoint) {
        int[] free = IntStream.range(0, unknowns)
                .filter(unknown -> feeds.stream().noneMatch(feed -> feed.bound.get(unknown)))
                .toArray();
        ComplexMatrix left = matrix.picked(free, modes.size());
        var right = new ComplexMatrix(left.rows(), ports);
        for (int m = 0; m < modes.size(); m++) {
            Mode mode = modes.get(m);
            for (int wave = 0; wave < 2; wave++) {
                double[] column = sum(matrix.times(mode.waves[wave].amplitudes(), unknowns), 1, mode.tails[wave]);
                for (int i = 0; i < free.length; i++) {
                    setSource(left, right, i, m, wave, new Phasor(column[2 * free[i]], column[2 * free[i] + 1]));
                }
            }
            setTest(left, right, free, m, unknowns);
        }
        drives.forEach((port, drive) -> {
            for (int i = 0; i < free.length; i++) {
                right.set(i, port, 0, 2 * Math.PI * frequency * drive[2 * free[i]]);
            }
        });
        return states(left.luInPlace(checkpoint).solve(right, checkpoint), free, unknowns);
    }

    private void setTest(ComplexMatrix left, ComplexMatrix right, int[] free, int index, int unknowns) {
        Mode test = modes.get(index);
        double[] row = sum(matrix.times(test.inner, unknowns), 1, test.outer);
        double[] inner = Arrays.copyOf(test.inner, 2 * unknowns);
        for (int i = 0; i < free.length; i++) {
            left.set(free.length + index, i, row[2 * free[i]], row[2 * free[i] + 1]);
        }
        for (int m = 0; m < modes.size(); m++) {
            for (int wave = 0; wave < 2; wave++) {
                Phasor reaction = Points.reaction(row, modes.get(m).waves[wave].amplitudes())
                        .plus(Points.reaction(inner, modes.get(m).tails[wave]))
                        .plus(test.beyond[m][wave]);
                setSource(left, right, free.length + index, m, wave, reaction);
            }
        }
    }

    /** The incoming wave is given, and the outgoing one is sought. */
    private void setSource(ComplexMatrix left, ComplexMatrix right, int row, int mode, int wave, Phasor reaction) {
        if (wave == 0) {
            right.set(row, modes.get(mode).port, -reaction.re(), -reaction.im());
        } else {
            left.set(row, left.columns() - modes.size() + mode, reaction.re(), reaction.im());
        }
    }

    private PortStates states(ComplexMatrix solution, int[] free, int unknowns) {
        var amplitudes = new ComplexMatrix(unknowns, ports);
        for (int k = 0; k < free.length * ports; k++) {
            int i = k % free.length;
            amplitudes.set(
                    free[i],
                    k / free.length,
                    solution.real(i, k / free.length),
                    solution.imaginary(i, k / free.length));
        }
        var incoming = new ComplexMatrix(modes.size(), ports);
        ComplexMatrix leaving = solution.block(free.length, 0, modes.size(), ports);
        for (int m = 0; m < modes.size(); m++) {
            incoming.set(m, modes.get(m).port, 1, 0);
            for (int wave = 0; wave < 2; wave++) {
                double[] own = Arrays.copyOf(modes.get(m).waves[wave].amplitudes(), 2 * unknowns);
                amplitudes = amplitudes.plus(ComplexMatrix.ofRows(unknowns, 1, own)
                        .times((wave == 0 ? incoming : leaving).block(m, 0, 1, ports)));
            }
        }
        var states = new PortStates(amplitudes);
        drives.forEach(states::setLumped);
        for (int f = 0, first = 0;
                f < feeds.size();
                first += feeds.get(f++).feed.ports().size()) {
            Feed feed = feeds.get(f).feed;
            // The unknown is the wave's current, which is minus its voltage wave.
            states.setFeed(
                    feed,
                    waves.get(f),
                    incoming.block(first, 0, feed.ports().size(), ports),
                    leaving.block(first, 0, feed.ports().size(), ports).times(-1, 0));
        }
        return states;
    }

    /** As long as the first. */
    private static double[] sum(double[] first, double factor, double[] second) {
        double[] sum = first.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * second[i];
        }
        return sum;
    }
}
