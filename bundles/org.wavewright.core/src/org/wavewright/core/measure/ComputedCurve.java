package org.wavewright.core.measure;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Table;
import org.wavewright.model.expression.ExpressionException;

/** One curve of a result table, read between its rows. */
final class ComputedCurve {
    /** A cubic through the nearest points: local, so that a pole or a jump spoils only its own neighbourhood. */
    private static final int STENCIL = 4;

    private final double[] xs;
    private final double[] ys;
    private final boolean wraps;

    /** @param xs rising */
    ComputedCurve(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
        wraps = false;
    }

    /** @throws ExpressionException if the rows hold more than one curve */
    ComputedCurve(Table table, List<Integer> rows, String x, String y) {
        int xColumn = table.indexOf(x);
        int yColumn = table.indexOf(y);
        var points = new TreeMap<Double, Double>();
        for (int row : rows) {
            if (!table.isEmpty(row, xColumn)
                    && !table.isEmpty(row, yColumn)
                    && Double.isFinite(table.number(row, yColumn))) {
                if (points.containsKey(table.number(row, xColumn))) {
                    throw new ExpressionException(ambiguity(table, rows, y, x));
                }
                points.put(table.number(row, xColumn), table.number(row, yColumn));
            }
        }
        xs = points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        ys = points.values().stream().mapToDouble(Double::doubleValue).toArray();
        wraps = isWrappedPhase(y);
    }

    /** Whether a column is the phase of an S-parameter, which jumps from −180° to 180°. */
    static boolean isWrappedPhase(String column) {
        return column.matches("s[\\d_]+_deg");
    }

    /** Tells the user which conditions would single out a row or curve. */
    static String ambiguity(Table table, List<Integer> rows, String y, String except) {
        var example = new StringJoiner(",").setEmptyValue("COLUMN=VALUE");
        for (Column column : table.columns()) {
            if (column.key()
                    && !column.name().equals(except)
                    && rows.stream()
                                    .map(row -> table.text(row, column.name()))
                                    .distinct()
                                    .count()
                            > 1) {
                example.add(column.name() + "=" + table.text(rows.get(0), column.name()));
            }
        }
        return y + " has several values; choose one by a condition such as " + example;
    }

    /** The value at x; nothing outside the computed range. */
    OptionalDouble at(double x) {
        double slack = 1e-9 * Math.abs(x);
        if (xs.length == 0 || x < xs[0] - slack || x > xs[xs.length - 1] + slack) {
            return OptionalDouble.empty();
        }
        int found = Arrays.binarySearch(xs, x);
        if (found >= 0) {
            return OptionalDouble.of(ys[found]);
        }
        int count = Math.min(STENCIL, xs.length);
        int first = Math.max(0, Math.min(xs.length - count, -found - 1 - STENCIL / 2));
        double sum = 0;
        double y = ys[first];
        for (int i = first; i < first + count; i++) {
            y = wraps ? y + Math.IEEEremainder(ys[i] - y, 360) : ys[i];
            double term = y;
            for (int j = first; j < first + count; j++) {
                term *= j == i ? 1 : (x - xs[j]) / (xs[i] - xs[j]);
            }
            sum += term;
        }
        return OptionalDouble.of(wraps ? Math.IEEEremainder(sum, 360) : sum);
    }
}
