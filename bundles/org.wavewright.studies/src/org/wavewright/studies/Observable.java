package org.wavewright.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Table;

/**
 * One number that a study follows from point to point: a key figure, or a cell of a short table.
 *
 * @param title no part of its identity, since it may quote a value that the study varies, as in "Impedance at 10 GHz"
 * @param row which row of the table it stands in, such as "odd"; empty for a key figure
 */
record Observable(String name, String title, String unit, String row) {
    /** A table with more rows is a curve rather than a list of values. */
    private static final int MOST_ROWS = 12;

    /** Whether the cells of this table are followed one by one. */
    static boolean isShort(Table table) {
        return table.rowCount() <= MOST_ROWS;
    }

    /** The finite values of a short table, column by column. */
    static Map<Observable, Double> cellsOf(Table table) {
        var values = new LinkedHashMap<Observable, Double>();
        List<String> labels = rowLabels(table);
        for (Column column : table.columns()) {
            for (int row = 0; row < labels.size() && ModeList.isValue(column); row++) {
                addCells(table, row, List.of(column), labels.get(row), values);
            }
        }
        return values;
    }

    /** Adds the finite values in some columns of a row. */
    static void addCells(Table table, int row, List<Column> columns, String label, Map<Observable, Double> values) {
        for (Column column : columns) {
            int index = table.indexOf(column.name());
            if (!table.isEmpty(row, index) && Double.isFinite(table.number(row, index))) {
                values.put(
                        new Observable(column.name(), column.title(), column.unit(), label), table.number(row, index));
            }
        }
    }

    /** The finite key figures. */
    static Map<Observable, Double> of(List<Figure> figures) {
        var values = new LinkedHashMap<Observable, Double>();
        figures.stream()
                .filter(figure -> Double.isFinite(figure.value()))
                .forEach(figure -> values.put(of(figure), figure.value()));
        return values;
    }

    static Observable of(Figure figure) {
        return new Observable(figure.name(), figure.title(), figure.unit(), "");
    }

    /** Names the rows of a short table by their keys. */
    static List<String> rowLabels(Table table) {
        var labels = new ArrayList<String>();
        for (int row = 0; row < table.rowCount() && isShort(table); row++) {
            var label = new StringJoiner(", ").setEmptyValue("row " + (row + 1));
            for (int i = 0; i < table.columns().size(); i++) {
                if (table.columns().get(i).key() && !table.isEmpty(row, i)) {
                    label.add(table.label(row, i));
                }
            }
            labels.add(label.toString());
        }
        return labels;
    }

    String label() {
        return row.isEmpty() ? title : title + " (" + row + ")";
    }

    /** The same, with only those words of its title that begin another's too. */
    Observable titledAlso(String other) {
        int shared = Arrays.mismatch(title.split(" "), other.split(" "));
        if (shared <= 0) {
            return this;
        }
        String start = String.join(" ", Arrays.copyOf(title.split(" "), shared));
        return new Observable(name, start.replaceFirst(",?( (at|of|for|from|in))?$", ""), unit, row);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Observable that && name.equals(that.name) && row.equals(that.row);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + row.hashCode();
    }
}
