package org.wavewright.studies;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Table;

/**
 * Samples as bytes, for the journal. Numbers come back bit for bit. Stored journals must stay readable, so a new part goes
 * at the end, where an older record simply lacks it.
 */
final class SampleCodec {
    record Summary(int index, boolean solved) {}

    @FunctionalInterface
    private interface Writing<T> {
        void write(T item) throws IOException;
    }

    @FunctionalInterface
    private interface Reading<T> {
        T read() throws IOException;
    }

    private SampleCodec() {}

    static byte[] encode(Sample sample) throws IOException {
        var bytes = new ByteArrayOutputStream();
        var out = new DataOutputStream(bytes);
        out.writeInt(sample.index());
        writeList(out, sample.messages(), out::writeUTF);
        writeList(out, sample.solution().stream().toList(), solution -> {
            writeTable(out, solution.table());
            writeList(out, solution.figures(), figure -> {
                writeTexts(out, figure.name(), figure.title());
                out.writeDouble(figure.value());
                out.writeUTF(figure.unit());
            });
            out.writeDouble(solution.error().relative().orElse(-1));
            out.writeUTF(solution.error().basis());
            writeList(out, solution.plots(), hint -> {
                writeTexts(out, hint.name(), hint.title(), hint.x(), hint.y());
                writeList(out, hint.groupBy(), out::writeUTF);
                out.writeUTF(hint.where());
                out.writeBoolean(hint.logarithmicX());
                out.writeBoolean(hint.logarithmicY());
            });
            writeList(out, solution.omissions(), out::writeUTF);
            writeList(out, solution.modeTables(), table -> writeTable(out, table));
        });
        return bytes.toByteArray();
    }

    static Summary summaryOf(byte[] bytes) throws IOException {
        var in = new DataInputStream(new ByteArrayInputStream(bytes));
        int index = in.readInt();
        readList(in, in::readUTF);
        return new Summary(index, in.readInt() > 0);
    }

    static Sample decode(byte[] bytes, double[] at) throws IOException {
        var in = new DataInputStream(new ByteArrayInputStream(bytes));
        int index = in.readInt();
        List<String> messages = readList(in, in::readUTF);
        List<Sample.Solution> solution = readList(in, () -> {
            Table table = readTable(in);
            List<Figure> figures =
                    readList(in, () -> new Figure(in.readUTF(), in.readUTF(), in.readDouble(), in.readUTF()));
            double relative = in.readDouble();
            ErrorEstimate error =
                    relative < 0 ? ErrorEstimate.unknown(in.readUTF()) : ErrorEstimate.of(relative, in.readUTF());
            List<Sample.Hint> plots = readList(
                    in,
                    () -> new Sample.Hint(
                            in.readUTF(),
                            in.readUTF(),
                            in.readUTF(),
                            in.readUTF(),
                            readList(in, in::readUTF),
                            in.readUTF(),
                            in.readBoolean(),
                            in.readBoolean()));
            List<String> omissions = in.available() > 0 ? readList(in, in::readUTF) : List.of();
            List<Table> modeTables = in.available() > 0 ? readList(in, () -> readTable(in)) : List.of();
            return new Sample.Solution(table, figures, error, plots, omissions, modeTables);
        });
        return new Sample(index, at, solution.stream().findFirst(), messages);
    }

    private static void writeTable(DataOutputStream out, Table table) throws IOException {
        writeList(out, table.columns(), column -> {
            writeTexts(
                    out,
                    column.name(),
                    column.title(),
                    column.unit(),
                    column.type().name());
            out.writeBoolean(column.key());
        });
        writeTexts(out, table.name(), table.title());
        out.writeInt(table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            for (Object cell : table.row(row)) {
                out.writeBoolean(cell != null);
                if (cell instanceof Double number) {
                    out.writeDouble(number);
                } else if (cell instanceof String text) {
                    out.writeUTF(text);
                }
            }
        }
    }

    private static Table readTable(DataInputStream in) throws IOException {
        List<Column> columns = readList(
                in,
                () -> new Column(
                        in.readUTF(), in.readUTF(), in.readUTF(), Column.Type.valueOf(in.readUTF()), in.readBoolean()));
        Table.Builder table = Table.builder(in.readUTF(), in.readUTF(), columns);
        for (int left = in.readInt(); left > 0; left--) {
            @Nullable Object[] row = new @Nullable Object[columns.size()];
            for (int i = 0; i < row.length; i++) {
                if (in.readBoolean()) {
                    row[i] = columns.get(i).type() == Column.Type.TEXT ? in.readUTF() : Double.valueOf(in.readDouble());
                }
            }
            table.row(row);
        }
        return table.build();
    }

    private static void writeTexts(DataOutputStream out, String... texts) throws IOException {
        for (String text : texts) {
            out.writeUTF(text);
        }
    }

    private static <T> void writeList(DataOutputStream out, List<T> items, Writing<T> writing) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writing.write(item);
        }
    }

    private static <T> List<T> readList(DataInputStream in, Reading<T> reading) throws IOException {
        var items = new ArrayList<T>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(reading.read());
        }
        return items;
    }
}
