package org.wavewright.core.block;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.SmithPlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.network.Network;

/** Collects the curves of one or more networks into plots of magnitude, phase and delay, and a Smith chart. */
final class NetworkPlots {
    private static final int MOST_CURVES = 8;

    /** How far the magnitude axis reaches below the highest curve, in decibels, so that a null does not squash all. */
    private static final double DYNAMIC_RANGE = 120;

    /** Below this level, in decibels, some solvers give only rounding, whose phase would be drawn as noise. */
    private static final double FAINTEST_PHASE = -260;

    private static final double ROUNDING = 1e-9;

    private final List<NetworkEntry> entries = new ArrayList<>();
    private final NetworkEntry main;
    private final boolean logarithmic;
    private final List<Trace> magnitudes = new ArrayList<>();
    private final List<Trace> phases = new ArrayList<>();
    private final List<Trace> delays = new ArrayList<>();
    private final List<Trace> reflections = new ArrayList<>();
    private double highest = Double.NEGATIVE_INFINITY;
    private double lowest = Double.POSITIVE_INFINITY;

    /** Shows what leaves each port when the first is driven, and for a two-port whatever else differs from that. */
    NetworkPlots(Network network) {
        main = NetworkEntry.main(network);
        logarithmic = isLogarithmic(network);
        for (int row = 0; row < Math.min(network.ports(), MOST_CURVES); row++) {
            entries.add(new NetworkEntry(row, 0));
        }
        for (int row = 0; network.ports() == 2 && row < 2; row++) {
            if (differsFromMirror(network, row)) {
                entries.add(new NetworkEntry(row, 1));
            }
        }
    }

    /** @param source names the network in the legend; empty for the computed one */
    void add(Network network, Table response, String source, Trace.Style style) {
        String suffix = source.isEmpty() ? "" : ", " + source;
        String frequency = NetworkTables.FREQUENCY.name();
        for (NetworkEntry entry : entries) {
            Table curve = curve(network, entry);
            String label = entry.label() + suffix;
            magnitudes.add(new Trace(curve, frequency, entry.decibelColumn().name(), label, List.of(), style));
            if (entry.row() == entry.column()) {
                reflections.add(new Trace(curve, "re", "im", label, List.of(), style));
            }
        }
        String label = main.label() + suffix;
        phases.add(new Trace(phase(network), frequency, main.phaseColumn().name(), label, List.of(), style));
        delays.add(new Trace(response, frequency, NetworkTables.DELAY.name(), label, List.of(), style));
    }

    void addTo(Result.Builder result) {
        Axis x = logarithmic ? Axis.of(NetworkTables.FREQUENCY).asLogarithmic() : Axis.of(NetworkTables.FREQUENCY);
        Axis decibels = Axis.of("Magnitude", "dB");
        if (lowest < highest - DYNAMIC_RANGE) {
            decibels = decibels.from(10 * Math.ceil((highest - DYNAMIC_RANGE) / 10));
        }
        if (Math.abs(highest - lowest) < ROUNDING) {
            // A lossless one-port's 0 dB must not be drawn as magnified rounding.
            decibels = decibels.from(Math.rint(highest) - 1).to(Math.rint(highest) + 1);
        }
        Axis degrees = Axis.of("Phase", "deg").from(-180).to(180);
        result.plot(new LinePlot("magnitude", "Magnitude", x, decibels, magnitudes, List.of()))
                .plot(new LinePlot("phase", "Phase", x, degrees, phases, List.of()))
                .plot(new LinePlot("delay", "Group delay", x, Axis.of(NetworkTables.DELAY), delays, List.of()))
                .plot(new SmithPlot("smith", "Smith chart", reflections));
    }

    private Table curve(Network network, NetworkEntry entry) {
        Table.Builder table = Table.builder(
                "curve",
                entry.label(),
                NetworkTables.FREQUENCY,
                entry.decibelColumn(),
                Column.number("re", "Re " + entry.label(), ""),
                Column.number("im", "Im " + entry.label(), ""));
        for (int point = 0; point < network.size(); point++) {
            double decibels = entry.decibels(network, point);
            if (Double.isFinite(decibels)) {
                highest = Math.max(highest, decibels);
                lowest = Math.min(lowest, decibels);
            }
            Complex value = network.s(point, entry.row(), entry.column());
            table.numbers(network.frequency(point), decibels, value.getReal(), value.getImaginary());
        }
        return table.build();
    }

    private Table phase(Network network) {
        Table.Builder table = Table.builder("phase", "Phase", NetworkTables.FREQUENCY, main.phaseColumn());
        for (int point = 0; point < network.size(); point++) {
            boolean faint = main.decibels(network, point) < FAINTEST_PHASE;
            table.row(network.frequency(point), faint ? OptionalDouble.empty() : main.degrees(network, point));
        }
        return table.build();
    }

    /** A file does not say how it was swept, but equal ratios over a decade or more do. They may have been rounded. */
    private static boolean isLogarithmic(Network network) {
        int steps = network.size() - 1;
        double span = Math.log(network.frequency(steps) / network.frequency(0));
        return steps > 2
                && Double.isFinite(span)
                && span > 0.99 * Math.log(10)
                && IntStream.range(0, steps)
                        .allMatch(i ->
                                Math.abs(Math.log(network.frequency(i + 1) / network.frequency(i)) * steps / span - 1)
                                        < 0.25);
    }

    private static boolean differsFromMirror(Network network, int row) {
        return IntStream.range(0, network.size())
                .anyMatch(point -> network.s(point, row, 1)
                                .subtract(network.s(point, 1 - row, 0))
                                .abs()
                        > ROUNDING);
    }
}
