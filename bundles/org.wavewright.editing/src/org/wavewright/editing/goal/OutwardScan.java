package org.wavewright.editing.goal;

import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;

/**
 * Looks for a change of sign, from a start outwards in growing steps. The root that it brackets is a near one, and no
 * far and costly value is solved without need.
 */
final class OutwardScan {
    /** How far it goes each way, as a factor. */
    static final double WIDEST = 30;

    private static final double[] FACTORS = {1.2, 1.6, 2.5, 5, 12, WIDEST};

    /** How often the step to a value that cannot be solved is halved. */
    private static final int HALVINGS = 7;

    /** The values between which to look further. */
    record Interval(double from, double to) {}

    private final DoubleFunction<OptionalDouble> miss;
    private final double start;
    private final double size;
    private final NavigableMap<Double, Double> misses = new TreeMap<>();

    /**
     * @param miss the result less its target; nothing where there is no result
     * @param size the scale of the steps, if the start is zero
     */
    OutwardScan(DoubleFunction<OptionalDouble> miss, double start, double missAtStart, double size) {
        this.miss = miss;
        this.start = start;
        this.size = size;
        misses.put(start, missAtStart);
    }

    /** Goes first the way in which the miss falls. */
    Optional<Interval> bracket() {
        visit(valueAt(FACTORS[0], 1));
        int first = nearest() != start || change().isPresent() ? 1 : -1;
        walk(first);
        walk(-first);
        return change();
    }

    /** The value with the least miss so far. */
    double nearest() {
        return Collections.min(
                misses.keySet(),
                Comparator.comparingDouble((Double at) -> Math.abs(missAt(at)))
                        .thenComparingDouble(at -> Math.abs(at - start)));
    }

    double missAt(double at) {
        return Objects.requireNonNull(misses.get(at));
    }

    /** The neighbours of the nearest value; nothing if that is the last one that could be solved. */
    Optional<Interval> aroundNearest() {
        Double below = misses.lowerKey(nearest());
        Double above = misses.higherKey(nearest());
        return below == null || above == null ? Optional.empty() : Optional.of(new Interval(below, above));
    }

    /** All that could be solved. */
    Interval range() {
        return new Interval(misses.firstKey(), misses.lastKey());
    }

    /** The difference between the highest result and the lowest. */
    double spread() {
        return Collections.max(misses.values()) - Collections.min(misses.values());
    }

    private void walk(int direction) {
        double solved = start;
        for (int i = 0; i < FACTORS.length && change().isEmpty(); i++) {
            double next = valueAt(FACTORS[i], direction);
            if (!visit(next)) {
                approach(solved, next);
                return;
            }
            solved = next;
        }
    }

    private void approach(double solved, double failed) {
        double good = solved;
        double bad = failed;
        for (int i = 0; i < HALVINGS && change().isEmpty(); i++) {
            double middle = (good + bad) / 2;
            if (visit(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
    }

    private double valueAt(double factor, int direction) {
        return start == 0 ? direction * size * (factor - 1) / (WIDEST - 1) : start * Math.pow(factor, direction);
    }

    private boolean visit(double at) {
        if (!misses.containsKey(at)) {
            miss.apply(at).ifPresent(found -> misses.put(at, found));
        }
        return misses.containsKey(at);
    }

    private Optional<Interval> change() {
        return misses.headMap(misses.lastKey()).keySet().stream()
                .map(at -> new Interval(at, Objects.requireNonNull(misses.higherKey(at))))
                .filter(step -> missAt(step.from) * missAt(step.to) <= 0)
                .findFirst();
    }
}
