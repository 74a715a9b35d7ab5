package org.wavewright.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;

/** The modes of a sweep, each under the one number that {@link ModeTracker} gives it. */
final class TrackedModes {
    private static final String RANK = "rank_at_point";

    /** More curves than this would be no picture. */
    private static final int MOST_CURVES = 24;

    private final SortedMap<Integer, ModeList> points;
    private final Map<Integer, int[]> numbers;
    /** The name of each mode where it first appears, by its group and number; none if it passes to other modes. */
    private final Map<String, String> names = new HashMap<>();

    TrackedModes(List<double[]> axes, SortedMap<Integer, ModeList> points) {
        this.points = points;
        numbers = ModeTracker.numbers(axes, points);
        boolean namesGoByRank = points.values().stream().anyMatch(ModeList::namesGoByRank);
        points.forEach((index, list) -> {
            for (int j = 0; j < list.modes().size(); j++) {
                String name = String.join(" ", list.modes().get(j).name());
                String first = names.getOrDefault(label(index, j), name);
                names.put(label(index, j), namesGoByRank && !first.equals(name) ? "" : first);
            }
        });
    }

    /** Adds the table of all rows and, if a mode's number is not always its rank, a warning that says so. */
    void addTo(Result.Builder result, Trial trial, Sampling sampling) {
        if (names.size() < 2) {
            return;
        }
        Table first = table(points.firstKey());
        Table.Builder all = Table.builder(
                Batch.TRACKED_MODES,
                first.title() + ", each mode followed through crossings",
                trial.withParameters(first.columns()));
        for (int index : points.keySet()) {
            Tally.addRows(sampling.point(index), table(index), all);
        }
        result.table(all.build());
        points.keySet().stream()
                .filter(this::isReordered)
                .findFirst()
                .ifPresent(index -> result.warning("modes change places, first at "
                        + trial.describe(sampling.point(index)) + "; the plots and the table '" + Batch.TRACKED_MODES
                        + "' follow each mode, but '" + first.name() + "' and the key figures go by rank"));
    }

    /** The table of one point with the tracked numbers, and then the solver's rank and the mode's name. */
    Table table(int index) {
        ModeList list = listAt(index);
        Table ranked = list.table();
        int mode = ranked.indexOf(ModeList.MODE);
        int width = ranked.columns().size();
        var columns = new ArrayList<>(ranked.columns());
        columns.set(mode, Column.integer(ModeList.MODE, "Mode").asKey());
        columns.add(new Column(RANK, "Rank", "", ranked.columns().get(mode).type(), false));
        if (!list.showsNames() && names.values().stream().anyMatch(name -> !name.isEmpty())) {
            columns.add(Column.text("name", "Name"));
        }
        int[] modeOf = new int[ranked.rowCount()];
        for (int j = 0; j < list.modes().size(); j++) {
            for (int row : list.modes().get(j).rows()) {
                if (row >= 0) {
                    modeOf[row] = j;
                }
            }
        }
        Table.Builder table = Table.builder(ranked.name(), ranked.title(), columns);
        // In the order of the numbers, so that every point lists its modes alike.
        IntStream.range(0, modeOf.length)
                .boxed()
                .sorted(Comparator.comparingInt(row -> number(index, modeOf[row])))
                .forEach(row -> {
                    @Nullable Object[] cells = Arrays.copyOf(ranked.row(row), columns.size());
                    cells[width] = cells[mode];
                    if (cells.length > width + 1) {
                        cells[width + 1] =
                                String.join(" ", list.modes().get(modeOf[row]).name());
                    }
                    cells[mode] = number(index, modeOf[row]);
                    table.row(cells);
                });
        return table.build();
    }

    /**
     * Gives the values of each point. From a short table that is every cell. From a long one it is what a mode has
     * once, such as its cutoff.
     */
    void observe(BiConsumer<Integer, Map<Observable, Double>> observer) {
        boolean everyCell = points.values().stream().allMatch(list -> Observable.isShort(list.table()));
        List<Column> columns = listAt(points.firstKey()).table().columns().stream()
                .filter(column -> ModeList.isValue(column) && (everyCell || isOneForEachMode(column)))
                .toList();
        // The study may vary the very frequency that is a key of the table.
        boolean keysStay = points.values().stream()
                        .filter(list -> list.table().rowCount() > 0)
                        .map(TrackedModes::sweptKeys)
                        .distinct()
                        .count()
                == 1;
        points.forEach((index, list) -> {
            var values = new LinkedHashMap<Observable, Double>();
            for (int j = 0; j < Math.min(MOST_CURVES, list.modes().size()); j++) {
                int[] rows = list.modes().get(j).rows();
                for (int step = 0; step < rows.length; step++) {
                    String place = !everyCell || rows[step] < 0
                            ? ""
                            : keysStay
                                    ? sweptLabel(list.table(), rows[step])
                                    : rows.length > 1 ? ", row " + (step + 1) : "";
                    if (rows[step] >= 0) {
                        Observable.addCells(list.table(), rows[step], columns, namedLabel(index, j) + place, values);
                    }
                }
            }
            observer.accept(index, values);
        });
    }

    private boolean isOneForEachMode(Column column) {
        return points.values().stream().allMatch(list -> list.modes().stream()
                .allMatch(mode -> Arrays.stream(mode.rows())
                                .filter(row -> row >= 0)
                                .mapToObj(row -> list.table().text(row, column.name()))
                                .distinct()
                                .count()
                        == 1));
    }

    private static Set<String> sweptKeys(ModeList list) {
        return IntStream.range(0, list.table().rowCount())
                .mapToObj(row -> ModeList.keys(list.table(), row, true))
                .collect(Collectors.toSet());
    }

    private static String sweptLabel(Table table, int row) {
        return IntStream.range(0, table.columns().size())
                .filter(i -> table.columns().get(i).key()
                        && table.columns().get(i).type() == Column.Type.NUMBER
                        && !table.isEmpty(row, i))
                .mapToObj(i -> ", " + table.label(row, i))
                .collect(Collectors.joining());
    }

    private boolean isReordered(int index) {
        List<ModeList.Mode> modes = listAt(index).modes();
        return IntStream.range(0, modes.size())
                .anyMatch(j -> number(index, j)
                        != modes.subList(0, j + 1).stream()
                                .filter(mode -> mode.group().equals(modes.get(j).group()))
                                .count());
    }

    private String namedLabel(int index, int place) {
        String label = label(index, place);
        String name = names.getOrDefault(label, "");
        return name.isEmpty() ? label : label + ": " + name;
    }

    private String label(int index, int place) {
        String group = listAt(index).modes().get(place).group();
        return (group.isEmpty() ? "" : group + ", ") + "Mode " + number(index, place);
    }

    private int number(int index, int place) {
        return Objects.requireNonNull(numbers.get(index))[place];
    }

    private ModeList listAt(int index) {
        return Objects.requireNonNull(points.get(index));
    }
}
