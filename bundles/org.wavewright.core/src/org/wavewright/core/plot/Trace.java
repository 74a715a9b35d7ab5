package org.wavewright.core.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.StringJoiner;
import org.wavewright.core.result.Table;

/**
 * One column of a table against another. The table need not be among those of the result, so a plot can have finer
 * points than the user asked for.
 *
 * @param label for the legend; may be empty
 * @param groupBy columns whose every combination of values makes a curve of its own
 */
public record Trace(Table table, String x, String y, String label, List<String> groupBy, Style style) {
    /** How the points are drawn. */
    public enum Style {
        LINE,
        DASHED,
        MARKERS,
        LINE_AND_MARKERS,
        BARS,
        /** An area that lies on those of the earlier such traces, which have the same values of x. */
        STACKED
    }

    /**
     * The points of one curve, in the order of the rows.
     *
     * @param y NaN where the curve has a gap, because a cell is empty or infinite
     */
    public record Curve(String label, double[] x, double[] y) {}

    public Trace {
        groupBy = List.copyOf(groupBy);
        table.indexOf(x);
        table.indexOf(y);
        groupBy.forEach(table::indexOf);
    }

    /** A single solid line with no label. */
    public static Trace of(Table table, String x, String y) {
        return new Trace(table, x, y, "", List.of(), Style.LINE);
    }

    public Trace labelled(String newLabel) {
        return new Trace(table, x, y, newLabel, groupBy, style);
    }

    public Trace groupedBy(String... columns) {
        return new Trace(table, x, y, label, List.of(columns), style);
    }

    public Trace styled(Style newStyle) {
        return new Trace(table, x, y, label, groupBy, newStyle);
    }

    /** The curves, in the order of their first rows. */
    public List<Curve> curves() {
        int xColumn = table.indexOf(x);
        int yColumn = table.indexOf(y);
        var groups = new LinkedHashMap<String, List<Integer>>();
        for (int row = 0; row < table.rowCount(); row++) {
            if (Double.isFinite(valueOrGap(row, xColumn))) {
                groups.computeIfAbsent(labelOf(row), key -> new ArrayList<>()).add(row);
            }
        }
        var curves = new ArrayList<Curve>();
        groups.forEach((name, rows) -> curves.add(new Curve(
                name,
                rows.stream().mapToDouble(row -> table.number(row, xColumn)).toArray(),
                rows.stream().mapToDouble(row -> valueOrGap(row, yColumn)).toArray())));
        return curves;
    }

    private double valueOrGap(int row, int column) {
        return table.isEmpty(row, column) || Double.isInfinite(table.number(row, column))
                ? Double.NaN
                : table.number(row, column);
    }

    private String labelOf(int row) {
        var parts = new StringJoiner(", ");
        if (!label.isEmpty()) {
            parts.add(label);
        }
        for (String name : groupBy) {
            int index = table.indexOf(name);
            if (!table.isEmpty(row, index)) {
                parts.add(table.label(row, index));
            }
        }
        return parts.toString();
    }
}
