package org.wavewright.editing.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;

/**
 * A number of a result that can be aimed at.
 *
 * @param probe how a goal names it
 * @param present its title and its value now
 */
public record ResultQuantity(String probe, Figure present) {
    /** A table with more rows is a curve, for which one row stands as a pattern to edit. */
    private static final int MOST_ROWS = 6;

    /** The key figures, and then cells of the main table. */
    public static List<ResultQuantity> allIn(Result result) {
        var all = new ArrayList<ResultQuantity>();
        result.figures().forEach(figure -> all.add(new ResultQuantity(figure.name(), figure)));
        Table table = result.tables().get(0);
        if (table.rowCount() > MOST_ROWS) {
            addRow(table, table.rowCount() / 2, all);
        } else {
            IntStream.range(0, table.rowCount()).forEach(row -> addRow(table, row, all));
        }
        return all;
    }

    /** Such as "Impedance: 48.3 Ω". */
    public String text() {
        return present.title() + ": " + Notation.format(present.value(), present.unit(), 4);
    }

    private static void addRow(Table table, int row, List<ResultQuantity> all) {
        var conditions = new StringJoiner(", ", "[", "]").setEmptyValue("");
        var label = new StringJoiner(", ", " (", ")").setEmptyValue("");
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.columns().get(i);
            if (column.key() && !table.isEmpty(row, i)) {
                conditions.add(column.name() + "="
                        + (column.unit().equals("Hz")
                                ? Notation.format(table.number(row, i), "Hz", 12)
                                : table.text(row, i)));
                label.add(table.label(row, i));
            }
        }
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.columns().get(i);
            if (!column.key() && column.type() == Column.Type.NUMBER && !table.isEmpty(row, i)) {
                all.add(new ResultQuantity(
                        column.name() + conditions,
                        new Figure(column.name(), column.title() + label, table.number(row, i), column.unit())));
            }
        }
    }
}
