package org.wavewright.core.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.network.NoisePoint;
import org.wavewright.network.WaveDefinition;

/**
 * How a class that is no record is written as one, and made from it again.
 *
 * @param <T> the class
 * @param <R> the record
 */
record PlainForm<T, R extends Record>(Class<T> type, Class<R> form, Function<T, R> flatten, Function<R, T> restore) {
    private static final List<PlainForm<?, ?>> ALL = List.of(
            new PlainForm<>(Table.class, TableData.class, TableData::of, TableData::table),
            new PlainForm<>(Result.class, ResultData.class, ResultData::of, ResultData::result),
            new PlainForm<>(Network.class, NetworkData.class, NetworkData::of, NetworkData::network),
            new PlainForm<>(
                    Complex.class,
                    ComplexData.class,
                    value -> new ComplexData(value.getReal(), value.getImaginary()),
                    data -> new Complex(data.real, data.imaginary)),
            new PlainForm<>(
                    RealMatrix.class,
                    MatrixData.class,
                    matrix -> new MatrixData(matrix.getData()),
                    data -> MatrixUtils.createRealMatrix(data.rows)),
            new PlainForm<>(
                    RealVector.class,
                    VectorData.class,
                    vector -> new VectorData(vector.toArray()),
                    data -> MatrixUtils.createRealVector(data.entries)));

    /** The form of a class or of one of its supertypes, if there is one. */
    static Optional<PlainForm<?, ?>> of(Class<?> type) {
        for (PlainForm<?, ?> candidate : ALL) {
            if (candidate.type.isAssignableFrom(type)) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    Record flattened(Object value) {
        return Objects.requireNonNull(flatten.apply(type.cast(value)));
    }

    Object restored(Object data) {
        return Objects.requireNonNull(restore.apply(form.cast(data)));
    }

    private record ComplexData(double real, double imaginary) {}

    private record MatrixData(double[][] rows) {}

    private record VectorData(double[] entries) {}

    /** @param cells row by row; NaN for an empty one, and for text its place in {@code texts} */
    private record TableData(String name, String title, List<Column> columns, double[] cells, List<String> texts) {
        static TableData of(Table table) {
            List<Column> columns = table.columns();
            double[] cells = new double[table.rowCount() * columns.size()];
            var texts = new LinkedHashMap<String, Integer>();
            for (int i = 0; i < cells.length; i++) {
                int row = i / columns.size();
                int column = i % columns.size();
                if (table.isEmpty(row, column)) {
                    cells[i] = Double.NaN;
                } else if (columns.get(column).type() == Column.Type.TEXT) {
                    cells[i] = texts.computeIfAbsent(table.text(row, column), text -> texts.size());
                } else {
                    cells[i] = table.number(row, column);
                }
            }
            return new TableData(table.name(), table.title(), columns, cells, List.copyOf(texts.keySet()));
        }

        Table table() {
            Table.Builder table = Table.builder(name, title, columns);
            @Nullable Object[] row = new @Nullable Object[columns.size()];
            for (int start = 0; start < cells.length; start += row.length) {
                for (int column = 0; column < row.length; column++) {
                    double cell = cells[start + column];
                    boolean text = columns.get(column).type() == Column.Type.TEXT;
                    row[column] = Double.isNaN(cell) ? null : text ? texts.get((int) cell) : Double.valueOf(cell);
                }
                table.row(row);
            }
            return table.build();
        }
    }

    private record ResultData(
            ErrorEstimate error,
            List<Table> tables,
            List<Figure> figures,
            List<Plot> plots,
            List<String> warnings,
            List<String> omissions,
            Map<String, Network> networks) {
        static ResultData of(Result result) {
            return new ResultData(
                    result.errorEstimate(),
                    result.tables(),
                    result.figures(),
                    result.plots(),
                    result.warnings(),
                    result.omissions(),
                    result.networks());
        }

        Result result() {
            Result.Builder result = Result.builder(error).warnings(warnings).omissions(omissions);
            tables.forEach(result::table);
            figures.forEach(result::figure);
            plots.forEach(result::plot);
            networks.forEach(result::network);
            return result.build();
        }
    }

    /** @param numbers for each frequency and port: its reference and then its row of S, as real and imaginary parts */
    private record NetworkData(
            double[] frequencies, int ports, double[] numbers, WaveDefinition waves, List<NoisePoint> noise) {
        static NetworkData of(Network network) {
            int ports = network.ports();
            double[] numbers = new double[2 * network.size() * ports * (ports + 1)];
            int at = 0;
            for (int point = 0; point < network.size(); point++) {
                for (int row = 0; row < ports; row++) {
                    numbers[at++] = network.reference(point, row).getReal();
                    numbers[at++] = network.reference(point, row).getImaginary();
                    for (int column = 0; column < ports; column++) {
                        numbers[at++] = network.real(point, row, column);
                        numbers[at++] = network.imaginary(point, row, column);
                    }
                }
            }
            return new NetworkData(network.frequencies(), ports, numbers, network.waves(), network.noise());
        }

        Network network() {
            NetworkBuilder network =
                    Network.builder(frequencies, ports).waves(waves).noise(noise);
            int at = 0;
            for (int point = 0; point < frequencies.length; point++) {
                for (int row = 0; row < ports; row++) {
                    network.reference(point, row, new Complex(numbers[at++], numbers[at++]));
                    for (int column = 0; column < ports; column++) {
                        network.s(point, row, column, numbers[at++], numbers[at++]);
                    }
                }
            }
            return network.build();
        }
    }
}
