package org.wavewright.scene.schematic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import org.wavewright.model.layout.Position;
import org.wavewright.model.values.Values;
import org.wavewright.scene.Rect;

/** Stacks the links of a ladder in rows, the shortest in the lowest, and turns each to face its nodes. */
final class Rows {
    /**
     * A link in its row.
     *
     * @param symbol at x = 0 and at the height of its row, the lowest being at y = 0
     * @param gap the rank of the node after which it stands
     */
    record Seat(Symbol symbol, int gap) {}

    private final List<Seat> seats = new ArrayList<>();
    private final List<BitSet> taken = new ArrayList<>();

    Rows(Ladder ladder, Values values) {
        var rows = new TreeMap<Integer, List<Seat>>();
        ladder.links().stream()
                .sorted(Comparator.comparingInt(link -> link.last() - link.first()))
                .forEach(link -> rows.computeIfAbsent(take(link), row -> new ArrayList<>())
                        .add(seat(link, ladder, values)));
        int y = 0;
        double ceiling = 0;
        for (List<Seat> row : rows.values()) {
            Rect bounds = Symbol.around(
                    row.stream().map(seat -> seat.symbol().bounds()).toList());
            y -= seats.isEmpty() ? 0 : Spot.roundUp(bounds.bottom() - ceiling + 4);
            ceiling = bounds.top();
            for (Seat seat : row) {
                var place = new Position(0, y, seat.symbol().position().quarterTurns());
                seats.add(new Seat(Symbol.of(seat.symbol().element(), place, values), seat.gap()));
            }
        }
    }

    /** The lowest row first. */
    List<Seat> seats() {
        return seats;
    }

    /** Whether just one link passes from the node of a rank to those beyond. */
    boolean isNarrow(int gap) {
        return taken.stream().filter(row -> row.get(gap)).count() == 1;
    }

    private int take(Ladder.Link link) {
        int end = Math.max(link.last(), link.first() + 1);
        int row = 0;
        while (row < taken.size() && !taken.get(row).get(link.first(), end).isEmpty()) {
            row++;
        }
        if (row == taken.size()) {
            taken.add(new BitSet());
        }
        taken.get(row).set(link.first(), end);
        return row;
    }

    private static Seat seat(Ladder.Link link, Ladder ladder, Values values) {
        Symbol symbol = Symbol.of(link.part(), new Position(0, 0), values);
        if (side(symbol, -1, ladder).getAverage() > side(symbol, 1, ladder).getAverage()
                && side(symbol, 1, ladder).getCount() > 0) {
            symbol = Symbol.of(link.part(), new Position(0, 0, 2), values);
        }
        int lastOnTheLeft = side(symbol, -1, ladder).getMax();
        return new Seat(symbol, Math.max(link.first(), Math.min(lastOnTheLeft, link.last() - 1)));
    }

    /** The ranks of the nodes on the left (-1) or the right (1) of a symbol. */
    private static IntSummaryStatistics side(Symbol symbol, int side, Ladder ladder) {
        return symbol.pins().stream()
                .filter(pin -> pin.outward().x() == side && !pin.isGrounded())
                .mapToInt(pin -> ladder.rankOf(pin.node()))
                .summaryStatistics();
    }
}
