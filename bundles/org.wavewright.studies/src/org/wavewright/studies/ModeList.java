package org.wavewright.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;

/**
 * The modes of one solution, with all that tells them apart. A solver lists them by rank, in a key column "mode", so two
 * that cross swap numbers.
 *
 * @param named the names of all modes that the result knows, in its table or not
 */
record ModeList(Table table, List<Mode> modes, List<Set<String>> named) {
    static final String MODE = "mode";

    /** Columns that say which mode a row is. They may stand in another table whose one key is the mode. */
    private static final List<String> NAMING = List.of("name", "family", "symmetry", "type", "half_waves");

    /** Where the rank changes along the solver's own sweep, this column tells which rows are one mode. */
    private static final String BRANCH = "branch";

    /** The table that gives each mode's voltages on the conductors. */
    private static final String PATTERNS = "patterns";

    private static final String ALPHA = "alpha_np_per_m";
    private static final String BETA = "beta_rad_per_m";
    private static final double STRONGLY_DAMPED = 0.05;

    private static final int MOST_ROWS_COMPARED = 8;

    /**
     * One mode.
     *
     * @param group its other keys, such as "m 1"; modes of different groups are never the same
     * @param rank as the solver writes it
     * @param rows its row at each step of the solver's own sweep; -1 where it has none
     * @param name the words of its naming columns
     * @param remark its other texts, which may change from point to point
     * @param values the numbers of some of its rows; NaN where it has none
     */
    record Mode(
            String group, String rank, int[] rows, Set<String> name, String remark, double[] values, double[] pattern) {
        /** A name gains or loses words as the structure gains or loses a symmetry. */
        boolean mayBeCalled(Set<String> other) {
            return name.containsAll(other) || other.containsAll(name);
        }
    }

    /**
     * A solver that lists branches names its modes by rank, as HE11, EH11, HE12. Such a name stays with a mode while
     * the losses are small, since modes of one symmetry then repel each other. Strongly damped ones cross.
     */
    boolean namesGoByRank() {
        return table.columnNames().containsAll(List.of(BRANCH, ALPHA, BETA))
                && IntStream.range(0, table.rowCount())
                        .filter(row ->
                                !table.isEmpty(row, table.indexOf(ALPHA)) && !table.isEmpty(row, table.indexOf(BETA)))
                        .anyMatch(row -> Math.abs(table.number(row, ALPHA))
                                > STRONGLY_DAMPED * Math.abs(table.number(row, BETA)));
    }

    /** Whether the table itself says which mode each row is. */
    boolean showsNames() {
        return NAMING.stream().anyMatch(table::has);
    }

    static boolean hasModes(Table table) {
        return table.has(MODE) && table.column(MODE).key();
    }

    /** Whether the modes are known by rank. The one mode of a line with one conductor is not. */
    static boolean isRanked(Table table) {
        return hasModes(table) && (table.column(MODE).type() == Column.Type.INTEGER || ranksSeveral(table));
    }

    /** Whether some mode is numbered 2 or more, rather than called "odd". */
    static boolean ranksSeveral(Table table) {
        return hasModes(table)
                && IntStream.range(0, table.rowCount())
                        .anyMatch(row -> table.text(row, MODE).matches("(?!1$)\\d+"));
    }

    /** The tables of a result that say more about the modes of one of them. */
    static List<Table> describing(Table table, Result result) {
        return result.tables().stream()
                .filter(other -> hasModes(table) && hasModes(other))
                .filter(other -> other.name().equals(PATTERNS)
                        || other != table
                                && other.columns().stream().filter(Column::key).count() == 1
                                && NAMING.stream().anyMatch(other::has))
                .toList();
    }

    /** @param describing as {@link #describing} finds them */
    static ModeList of(Table table, List<Table> describing) {
        var steps = new LinkedHashMap<String, Integer>();
        var rowsOfModes = new LinkedHashMap<List<String>, Map<Integer, Integer>>();
        for (int row = 0; row < table.rowCount(); row++) {
            int step = steps.computeIfAbsent(keys(table, row, true), key -> steps.size());
            rowsOfModes
                    .computeIfAbsent(
                            List.of(keys(table, row, false), table.text(row, table.has(BRANCH) ? BRANCH : MODE)),
                            key -> new LinkedHashMap<>())
                    .put(step, row);
        }
        var modes = new ArrayList<Mode>();
        var named = new ArrayList<Set<String>>();
        for (Map<Integer, Integer> rowAt : rowsOfModes.values()) {
            int[] rows = IntStream.range(0, steps.size())
                    .map(step -> rowAt.getOrDefault(step, -1))
                    .toArray();
            modes.add(mode(table, rowAt.values().iterator().next(), rows, describing));
        }
        modes.forEach(mode -> named.add(mode.name));
        for (Table other : describing) {
            for (int row = 0; row < other.rowCount() && !other.name().equals(PATTERNS); row++) {
                named.add(nameOf(other, row));
            }
        }
        return new ModeList(
                table,
                modes,
                named.stream().filter(name -> !name.isEmpty()).distinct().toList());
    }

    /** The row's keys but for the mode: the swept ones, such as its frequency, or else the others. */
    static String keys(Table table, int row, boolean swept) {
        var keys = new StringJoiner(", ");
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.columns().get(i);
            if (column.key()
                    && !column.name().equals(MODE)
                    && (column.type() == Column.Type.NUMBER) == swept
                    && !table.isEmpty(row, i)) {
                keys.add(swept ? table.text(row, i) : table.label(row, i));
            }
        }
        return keys.toString();
    }

    /** Whether a column holds a result, as opposed to a key or a text. */
    static boolean isValue(Column column) {
        return column.type() == Column.Type.NUMBER && !column.key();
    }

    private static Mode mode(Table table, int first, int[] rows, List<Table> describing) {
        String rank = table.text(first, MODE);
        Set<String> name = nameOf(table, first);
        double[] pattern = {};
        for (Table other : describing) {
            int[] own = IntStream.range(0, other.rowCount())
                    .filter(row -> other.text(row, MODE).equals(rank))
                    .toArray();
            if (other.name().equals(PATTERNS)) {
                pattern = numbers(other, own, valueColumns(other).limit(1).toArray());
            } else if (own.length > 0) {
                name.addAll(nameOf(other, own[0]));
            }
        }
        String remark = table.columns().stream()
                .filter(column -> column.type() == Column.Type.TEXT && !column.key() && !NAMING.contains(column.name()))
                .map(column -> table.text(first, column.name()))
                .collect(Collectors.joining(" "));
        // Even a name that goes by rank tells TE from TM.
        remark += name.stream()
                .filter(word -> word.matches("T[EM].*"))
                .map(word -> word.substring(0, 2))
                .collect(Collectors.joining());
        int count = Math.min(MOST_ROWS_COMPARED, rows.length);
        int[] compared = IntStream.range(0, count)
                .map(i -> rows[i * (rows.length - 1) / Math.max(1, count - 1)])
                .toArray();
        return new Mode(
                keys(table, first, false),
                rank,
                rows,
                name,
                remark,
                numbers(table, compared, valueColumns(table).toArray()),
                pattern);
    }

    private static Set<String> nameOf(Table table, int row) {
        var words = new LinkedHashSet<String>();
        for (String column : NAMING) {
            if (table.has(column) && !table.isEmpty(row, table.indexOf(column))) {
                String text = table.label(row, table.indexOf(column));
                words.addAll(
                        table.column(column).type() == Column.Type.TEXT ? List.of(text.split("\\s+")) : List.of(text));
            }
        }
        words.removeAll(List.of("", "none"));
        return words;
    }

    /** An error estimate does not vary smoothly, and so says nothing of which mode it belongs to. */
    private static IntStream valueColumns(Table table) {
        return IntStream.range(0, table.columns().size())
                .filter(i -> isValue(table.columns().get(i))
                        && !table.columns().get(i).name().contains("error"));
    }

    private static double[] numbers(Table table, int[] rows, int[] columns) {
        double[] numbers = new double[rows.length * columns.length];
        Arrays.setAll(numbers, i -> {
            int row = rows[i / columns.length];
            int column = columns[i % columns.length];
            return row < 0 || table.isEmpty(row, column) || Double.isInfinite(table.number(row, column))
                    ? Double.NaN
                    : table.number(row, column);
        });
        return numbers;
    }
}
