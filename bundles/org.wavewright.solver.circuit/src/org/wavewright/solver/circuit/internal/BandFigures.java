package org.wavewright.solver.circuit.internal;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavewright.core.result.Result;
import org.wavewright.network.Network;
import org.wavewright.solver.circuit.internal.nodal.CircuitResponse;

/**
 * The key figures of a two-port. Its band edges are the outermost crossings of −3 dB that the sweep shows, each narrowed
 * by solving again between the two points around it.
 */
final class BandFigures {
    private static final double EDGE_DECIBELS = -3;
    private static final int DIVISIONS = 12;
    private static final int ROUNDS = 3;

    private final Function<double[], CircuitResponse> solver;

    BandFigures(Function<double[], CircuitResponse> solver) {
        this.solver = solver;
    }

    void addTo(Result.Builder result, Network network) {
        double peak = IntStream.range(0, network.size())
                .mapToDouble(point -> decibels(network, point))
                .max()
                .orElseThrow();
        if (Double.isFinite(peak)) {
            result.figure("peak_s21_db", "Highest S21 in the sweep", peak, "dB");
        }
        OptionalDouble lower = edge(network, true, ROUNDS);
        OptionalDouble upper = edge(network, false, ROUNDS);
        lower.ifPresent(edge -> result.figure("lower_edge_hz", "Lower band edge (-3 dB)", edge, "Hz"));
        upper.ifPresent(edge -> result.figure("upper_edge_hz", "Upper band edge (-3 dB)", edge, "Hz"));
        if (lower.isPresent() && upper.isPresent()) {
            result.figure("bandwidth_hz", "Bandwidth", upper.getAsDouble() - lower.getAsDouble(), "Hz");
            double middle = (lower.getAsDouble() + upper.getAsDouble()) / 2;
            double delay = solver.apply(new double[] {middle}).delay(0, 1, 0);
            if (!Double.isNaN(delay)) {
                result.figure("midband_delay_s", "Delay midway between the edges", delay, "s");
            }
        }
    }

    private OptionalDouble edge(Network network, boolean lower, int rounds) {
        int step = lower ? 1 : -1;
        int start = lower ? 0 : network.size() - 1;
        int inside = start;
        while (inside >= 0 && inside < network.size() && decibels(network, inside) < EDGE_DECIBELS) {
            inside += step;
        }
        if (inside == start || inside < 0 || inside == network.size()) {
            return OptionalDouble.empty();
        }
        double from = network.frequency(inside - step);
        double to = network.frequency(inside);
        double below = network.s(inside - step, 1, 0).abs();
        double share = (Math.pow(10, EDGE_DECIBELS / 20) - below)
                / (network.s(inside, 1, 0).abs() - below);
        double estimate = from + share * (to - from);
        if (rounds == 0) {
            return OptionalDouble.of(estimate);
        }
        double[] finer = IntStream.rangeClosed(0, DIVISIONS)
                .mapToDouble(i -> i == DIVISIONS ? to : from + (to - from) * i / DIVISIONS)
                .sorted()
                .distinct()
                .toArray();
        return OptionalDouble.of(
                edge(solver.apply(finer).network(), lower, rounds - 1).orElse(estimate));
    }

    private static double decibels(Network network, int point) {
        return 20 * Math.log10(network.s(point, 1, 0).abs());
    }
}
