package org.wavewright.solver.planar.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wavewright.numerics.Phasor;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.solver.planar.internal.feed.FeedMode;
import org.wavewright.solver.planar.internal.feed.FeedWaves;
import org.wavewright.solver.planar.internal.fill.Nodes;
import org.wavewright.solver.planar.internal.fill.OpenFill;
import org.wavewright.solver.planar.internal.fill.Points;
import org.wavewright.solver.planar.internal.fill.SplitMatrix;

/**
 * Galerkin's equations at one frequency, in which each mode that leaves on a feed is one more unknown and one more test.
 *
 * <p>The test of a mode is cut in two. Its inner part lies in the mesh, clear of the tail, and is treated like any unknown. Its
 * outer part holds the tail, whose field on itself would be singular. But the endless line has no field on its own strips, so the
 * outer part is tested instead with what the layout's current differs from that line's by, and all of that lies ahead of s = 0.
 *
 * <p>What then remains of each incoming wave's test corrects the outgoing one, which makes it stationary and S reciprocal
 * (W. Kohn's variational principle for scattering).
 */
final class OpenEquations implements PortSystem.Equations {
    private static final double LEAST_SHARE_LEFT = 0.03;
    private static final double SHARE_LEFT_IN_STEP = 0.3;

    /** The share of β by which a mode may outrun its radiation and still keep in step with it. */
    private static final double IN_STEP = 0.02;

    /** A mode of a feed, with its incoming wave at index 0 and its outgoing one at 1. */
    private static final class Mode {
        private final OpenFeed feed;
        private final FeedMode mode;
        private final int port;
        private final OpenFeed.Wave[] waves;

        /** The reaction of each unknown with the tail of each wave. */
        private final double[][] tails = new double[2][];

        /** The amplitudes of the inner part of each wave as a test. */
        private final double[][] inner = new double[2][];

        /** The reaction of its outer part with each unknown, outside the feed's own pieces. */
        private final double[][] outer = new double[2][];

        /** The reaction of that part with what is not in the mesh, as [test][mode][wave]. */
        private final Phasor[][][] beyond;

        Mode(OpenFeed feed, FeedMode mode, int port, int ports) {
            this.feed = feed;
            this.mode = mode;
            this.port = port;
            waves = new OpenFeed.Wave[] {feed.wave(mode, 1), feed.wave(mode, -1)};
            for (int wave = 0; wave < 2; wave++) {
                double[] own = waves[wave].amplitudes().clone();
                feed.last.stream().forEach(unknown -> Arrays.fill(own, 2 * unknown, 2 * unknown + 2, 0));
                inner[wave] = own;
            }
            beyond = new Phasor[2][ports][2];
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
            double[][] tails = new double[2 * own.size()][];
            double[][] meshed = new double[tails.length][];
            for (int k = 0; k < tails.length; k++) {
                Mode mode = own.get(k / 2);
                tails[k] = mode.waves[k % 2].behind();
                meshed[k] = nodes.sources(sum(mode.waves[k % 2].amplitudes(), -1, mode.inner[k % 2]));
            }
            double[][] fromTails = field.potentials(feed.behind.points(), tails, nodes.points());
            double[][] fromMesh = field.potentials(nodes.points(), meshed, nodes.points());
            for (int k = 0; k < tails.length; k++) {
                own.get(k / 2).tails[k % 2] = nodes.reactions(fromTails[k]);
                double[] outer = sum(fromMesh[k], 1, fromTails[k]);
                for (int e = feed.elements.nextSetBit(0); e >= 0; e = feed.elements.nextSetBit(e + 1)) {
                    Arrays.fill(outer, Points.PARTS * nodes.firstOf(e), Points.PARTS * nodes.firstOf(e + 1), 0);
                }
                own.get(k / 2).outer[k % 2] = nodes.reactions(outer);
            }
            for (OpenFeed other : feeds) {
                Points points = (other == feed ? other.ahead : other.behind).points();
                double[][] potentials = field.potentials(nodes.points(), meshed, points);
                double[][] more = field.potentials(feed.behind.points(), tails, points);
                Arrays.setAll(potentials, k -> sum(potentials[k], 1, more[k]));
                testBeyond(own, other, potentials);
            }
        }
    }

    /** @param potentials of the outer part of each test's two waves, on a feed's tail or ahead of their own */
    private void testBeyond(List<Mode> tests, OpenFeed feed, double[][] potentials) {
        boolean isOwn = feed == tests.get(0).feed;
        for (int m = 0; m < modes.size(); m++) {
            Mode source = modes.get(m);
            for (int wave = 0; wave < 2 && source.feed == feed; wave++) {
                double[] sources = isOwn ? feed.ahead.sources(source.mode, 1 - 2 * wave) : source.waves[wave].behind();
                for (int k = 0; k < potentials.length; k++) {
                    tests.get(k / 2).beyond[k % 2][m][wave] =
                            Points.reaction(sources, potentials[k]).times(isOwn ? -1 : 1);
                }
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
        var checkLeft = new ComplexMatrix(modes.size(), left.columns());
        var checkRight = new ComplexMatrix(modes.size(), ports);
        for (int m = 0; m < modes.size(); m++) {
            Mode mode = modes.get(m);
            for (int wave = 0; wave < 2; wave++) {
                double[] column = sum(matrix.times(mode.waves[wave].amplitudes(), unknowns), 1, mode.tails[wave]);
                for (int i = 0; i < free.length; i++) {
                    setSource(left, right, i, m, wave, new Phasor(column[2 * free[i]], column[2 * free[i] + 1]));
                }
            }
            setTest(left, right, free.length + m, mode, 1, free, unknowns);
            setTest(checkLeft, checkRight, m, mode, 0, free, unknowns);
        }
        drives.forEach((port, drive) -> {
            for (int i = 0; i < free.length; i++) {
                right.set(i, port, 0, 2 * Math.PI * frequency * drive[2 * free[i]]);
            }
        });
        ComplexMatrix solution = left.luInPlace(checkpoint).solve(right, checkpoint);
        ComplexMatrix excess = checkLeft.times(solution).minus(checkRight).times(0, -1 / (4 * Math.PI * frequency));
        solution.set(
                free.length,
                0,
                solution.block(free.length, 0, modes.size(), ports).minus(excess));
        return states(solution, free, unknowns, doubt(excess));
    }

    /**
     * What Kohn's correction leaves is a share of it, as found by lengthening the meshed feeds. It is largest on a line in
     * air, which keeps in step with the radiation along it.
     */
    private double doubt(ComplexMatrix correction) {
        double doubt = 0;
        for (int k = 0; k < modes.size() * modes.size(); k++) {
            FeedMode mode = modes.get(k / modes.size()).mode;
            double slip = mode.slip() / mode.beta().re();
            double size = Phasor.of(correction.get(k / modes.size(), modes.get(k % modes.size()).port))
                    .abs();
            doubt = Math.max(doubt, size * (LEAST_SHARE_LEFT + SHARE_LEFT_IN_STEP / (1 + Math.pow(slip / IN_STEP, 2))));
        }
        return doubt;
    }

    private void setTest(
            ComplexMatrix left, ComplexMatrix right, int row, Mode test, int own, int[] free, int unknowns) {
        double[] reactions = sum(matrix.times(test.inner[own], unknowns), 1, test.outer[own]);
        double[] inner = Arrays.copyOf(test.inner[own], 2 * unknowns);
        for (int i = 0; i < free.length; i++) {
            left.set(row, i, reactions[2 * free[i]], reactions[2 * free[i] + 1]);
        }
        for (int m = 0; m < modes.size(); m++) {
            for (int wave = 0; wave < 2; wave++) {
                Phasor reaction = Points.reaction(
                                reactions, modes.get(m).waves[wave].amplitudes())
                        .plus(Points.reaction(inner, modes.get(m).tails[wave]))
                        .plus(test.beyond[own][m][wave]);
                setSource(left, right, row, m, wave, reaction);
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

    private PortStates states(ComplexMatrix solution, int[] free, int unknowns, double doubt) {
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
        var states = new PortStates(amplitudes, doubt);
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
