package org.wavewright.solver.rod.internal.input;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.wavewright.solver.rod.internal.dispersion.Rod;

/**
 * A rod at every value of a swept parameter. It is exact at the points of the sweep. Between them, where it only leads
 * the modes from one point to the next, it is interpolated in a table that is finer than a coarse sweep.
 */
final class RodFamily implements DoubleFunction<Rod> {
    private static final int FEWEST_INTERVALS = 32;

    private final NavigableMap<Double, Rod> table = new TreeMap<>();

    RodFamily(List<Double> points, DoubleFunction<Rod> reader) {
        points.forEach(point -> table.put(point, reader.apply(point)));
        List<Double> sorted = List.copyOf(table.keySet());
        int parts = FEWEST_INTERVALS / Math.max(1, sorted.size() - 1);
        for (int n = 1; n < sorted.size(); n++) {
            for (int part = 1; part < parts; part++) {
                double value = sorted.get(n - 1) + (sorted.get(n) - sorted.get(n - 1)) * part / parts;
                table.put(value, reader.apply(value));
            }
        }
    }

    @Override
    public Rod apply(double value) {
        Map.Entry<Double, Rod> below = table.floorEntry(value);
        Map.Entry<Double, Rod> above = table.higherEntry(value);
        if (below == null || above == null) {
            return (below == null ? table.firstEntry() : below).getValue();
        }
        double share = (value - below.getKey()) / (above.getKey() - below.getKey());
        return new RodInterpolation(share).between(below.getValue(), above.getValue());
    }
}
