package org.wavewright.core.block;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavewright.core.measure.Comparison;
import org.wavewright.core.measure.MeasuredCurve;
import org.wavewright.core.measure.NetworkDifference;
import org.wavewright.core.measure.NetworkFiles;
import org.wavewright.core.measure.RowFilter;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.Measurement;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.network.References;

/** A Touchstone file to lay over a computed network. */
record MeasuredNetwork(String name, Network network, Problem origin) {
    /** With more ports, the key figures would crowd out all else; the table has every parameter. */
    private static final int MOST_PORTS_IN_FIGURES = 4;

    static MeasuredNetwork read(Measurement measurement, int ports, Values values) {
        Network network = NetworkFiles.read(measurement, Literals.MEASUREMENT__FILE, values);
        if (network.ports() != ports) {
            throw DesignException.at(
                    measurement,
                    Literals.MEASUREMENT__FILE,
                    "the file has " + network.ports() + " ports, but the structure has " + ports);
        }
        return new MeasuredNetwork(Labels.nameOf(measurement), network, Problem.at(measurement, null, ""));
    }

    /** Draws the part that lies within the sweep, against the same references, and tabulates the deviations. */
    void compare(Network computed, References references, Table response, NetworkPlots plots, Result.Builder result) {
        int[] points = IntStream.range(0, network.size())
                .filter(point -> network.frequency(point) >= computed.frequency(0)
                        && network.frequency(point) <= computed.frequency(computed.size() - 1))
                .toArray();
        if (points.length == 0) {
            result.warning("measurement '" + name + "' has no frequency within the sweep, and is not drawn");
            return;
        }
        if (points.length < network.size()) {
            result.warning((network.size() - points.length) + " of the " + network.size()
                    + " frequencies of measurement '" + name + "' lie outside the sweep and are not compared");
        }
        Network measured = subset(points).renormalized(references);
        boolean moved = !measured.reference(0, 0).equals(network.reference(points[0], 0));
        double[] delays = NetworkViews.sampledDelays(measured, " of measurement '" + name + "'", result);
        plots.add(
                measured,
                NetworkTables.response(measured, delays),
                moved ? name + " (renormalised)" : name,
                points.length > 1 ? Trace.Style.DASHED : Trace.Style.MARKERS);
        addDeviations(computed, measured, result);
    }

    /** The main parameter, S21 or a one-port's S11, has the table of every frequency and the plain names. */
    private void addDeviations(Network computed, Network measured, Result.Builder result) {
        int ports = measured.ports();
        NetworkEntry main = NetworkEntry.main(measured);
        String prefix = Comparison.tableName(name);
        Table.Builder byParameter = Table.builder(
                prefix + "_by_parameter",
                "Deviation of each parameter from " + name,
                Column.text("parameter", "Parameter").asKey(),
                Column.number("rms_db", "RMS", "dB"),
                Column.number("worst_db", "Worst", "dB"),
                Column.number("worst_difference", "Worst complex difference", ""));
        double[] differences = NetworkDifference.largest(computed, measured);
        for (int i = 0; i < ports * ports; i++) {
            var entry = new NetworkEntry(i / ports, i % ports);
            Result compared = Comparison.addTo(alone(computed, entry), decibels(measured, entry));
            Optional<Figure> rms = compared.figure(prefix + "_rms");
            Optional<Figure> worst = compared.figure(prefix + "_worst");
            byParameter.row(
                    entry.label(),
                    rms.map(Figure::value).orElse(null),
                    worst.map(Figure::value).orElse(null),
                    differences[i]);
            boolean isMain = entry.equals(main);
            String own = isMain ? prefix : Comparison.tableName(name + " " + entry.label());
            String subject = " deviation of " + entry.label() + " from " + name;
            if (isMain) {
                compared.table(prefix).ifPresent(result::table);
                result.warnings(compared.warnings());
            }
            if (isMain || ports <= 2) {
                rms.ifPresent(figure -> result.figure(own + "_rms", "RMS" + subject, figure.value(), figure.unit()));
            }
            if (isMain || ports <= MOST_PORTS_IN_FIGURES) {
                worst.ifPresent(
                        figure -> result.figure(own + "_worst", "Worst" + subject, figure.value(), figure.unit()));
            }
        }
        int at = IntStream.range(0, differences.length).reduce(0, (a, b) -> differences[b] > differences[a] ? b : a);
        result.table(byParameter.build())
                .figure(
                        prefix + "_complex",
                        "Worst complex difference from " + name + ", in "
                                + new NetworkEntry(at / ports, at % ports).label(),
                        differences[at],
                        "");
    }

    /** A result with the level of one parameter and nothing else. */
    private static Result alone(Network computed, NetworkEntry entry) {
        Table.Builder levels = Table.builder("levels", entry.label(), NetworkTables.FREQUENCY, entry.decibelColumn());
        for (int point = 0; point < computed.size(); point++) {
            levels.numbers(computed.frequency(point), entry.decibels(computed, point));
        }
        return Result.builder(ErrorEstimate.unknown("")).table(levels.build()).build();
    }

    private MeasuredCurve decibels(Network measured, NetworkEntry entry) {
        List<MeasuredCurve.Point> points = IntStream.range(0, measured.size())
                .filter(point -> Double.isFinite(entry.decibels(measured, point)))
                .mapToObj(point -> new MeasuredCurve.Point(
                        new Quantity(measured.frequency(point), Dimension.FREQUENCY),
                        Quantity.of(entry.decibels(measured, point))))
                .toList();
        return new MeasuredCurve(
                name,
                NetworkTables.FREQUENCY.name(),
                entry.decibelColumn().name(),
                RowFilter.parse(""),
                points,
                origin,
                List.of());
    }

    private Network subset(int[] points) {
        int ports = network.ports();
        NetworkBuilder builder = Network.builder(
                        Arrays.stream(points).mapToDouble(network::frequency).toArray(), ports)
                .waves(network.waves());
        for (int i = 0; i < points.length; i++) {
            for (int row = 0; row < ports; row++) {
                builder.reference(i, row, network.reference(points[i], row));
                for (int column = 0; column < ports; column++) {
                    builder.s(i, row, column, network.s(points[i], row, column));
                }
            }
        }
        return builder.build();
    }
}
