package org.wavewright.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.Outcome;
import org.wavewright.core.text.ReadableTable;

/** An outcome for a person at a terminal: key figures, one table, and how accurate they are. */
final class Summary {
    private static final String INDENT = "  ";
    private static final int MOST_ROWS = 40;
    private static final int WIDEST = 118;
    private static final int NARROWEST_COLUMN = 11;

    private Summary() {}

    /** @param whole whether the user asked for this table, and so gets all of it */
    static void print(Outcome outcome, Optional<Table> table, boolean whole, PrintWriter out) {
        Result result = outcome.result();
        out.println(Terminal.printable(outcome.name() + ": " + outcome.structure() + ", " + outcome.method()));
        var figures = new TextGrid(INDENT, false, false);
        result.figures().forEach(figure -> figures.row(figure.title(), figure.text()));
        figures.row("Error estimate", result.errorEstimate().text());
        String heading = "Not modelled";
        for (String omission : result.omissions()) {
            figures.row(heading, omission);
            heading = "";
        }
        figures.print(out);
        if (table.isPresent()) {
            out.println();
            print(table.get(), whole, out);
        }
        List<String> others = result.tables().stream()
                .filter(other -> !table.equals(Optional.of(other)))
                .map(Table::name)
                .toList();
        if (!others.isEmpty()) {
            out.println(Terminal.printable(INDENT + "Tables for --table: " + String.join(", ", others)));
        }
        out.println();
    }

    private static void print(Table table, boolean whole, PrintWriter out) {
        var readable = new ReadableTable(table);
        int columns = whole ? table.columns().size() : columnsThatFit(table);
        boolean[] numeric = new boolean[columns];
        for (int i = 0; i < columns; i++) {
            numeric[i] = table.columns().get(i).type() != Column.Type.TEXT;
        }
        var grid = new TextGrid(INDENT, numeric)
                .row(cells(columns, i -> table.columns().get(i).title()));
        if (IntStream.range(0, columns).anyMatch(i -> !readable.unit(i).isEmpty())) {
            grid.row(cells(columns, readable::unit));
        }
        int stride = whole ? 1 : Math.max(1, (table.rowCount() + MOST_ROWS - 1) / MOST_ROWS);
        for (int row = 0; row < table.rowCount(); row += stride) {
            int shown = row;
            grid.row(cells(columns, i -> readable.cell(shown, i)));
        }
        grid.print(out);
        if (stride > 1 || columns < table.columns().size()) {
            out.println(INDENT + "(" + (table.rowCount() + stride - 1) / stride + " of " + table.rowCount() + " rows, "
                    + columns + " of " + table.columns().size() + " columns; '--table " + table.name()
                    + "' shows all)");
        }
    }

    private static int columnsThatFit(Table table) {
        int width = 0;
        int count = 0;
        for (Column column : table.columns()) {
            width += Math.max(NARROWEST_COLUMN, column.title().length() + 2);
            count += width <= WIDEST || count == 0 ? 1 : 0;
        }
        return count;
    }

    private static String[] cells(int count, IntFunction<String> cell) {
        String[] cells = new String[count];
        Arrays.setAll(cells, cell);
        return cells;
    }
}
