package org.wavewright.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Gives each mode one number over the whole grid of a sweep. It walks the grid in rising order of every parameter, and
 * matches each point with the nearest one behind it, whose modes are carried forward along their slopes.
 */
final class ModeTracker {
    /** @param slopes of its values along each parameter; empty while unknown */
    private record Track(int number, double[][] slopes) {}

    private record Visit(ModeList list, int[] place, List<Track> tracks) {}

    /** The how-manieth mode of its name and group. */
    private record Identity(String group, Set<String> name, long ordinal) {}

    private final List<double[]> axes;
    /** For each parameter, the indices of its values in rising order. */
    private final List<int[]> orders;

    private final Map<Integer, Visit> visits = new HashMap<>();
    private final Map<Identity, Integer> known = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private Optional<Visit> last = Optional.empty();

    private ModeTracker(List<double[]> axes) {
        this.axes = axes;
        orders = axes.stream()
                .map(values -> IntStream.range(0, values.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> values[i]))
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toList();
    }

    /**
     * The numbers of each point's modes, from 1 within each group.
     *
     * @param axes the values of each parameter; the last changes fastest
     * @param points those that were solved, by index
     */
    static Map<Integer, int[]> numbers(List<double[]> axes, Map<Integer, ModeList> points) {
        var tracker = new ModeTracker(axes);
        int size = axes.stream().mapToInt(values -> values.length).reduce(1, Math::multiplyExact);
        for (int step = 0; step < size; step++) {
            int[] place = tracker.placeOf(step);
            ModeList list = points.get(tracker.indexOf(place));
            if (list != null) {
                tracker.visit(list, place);
            }
        }
        var numbers = new HashMap<Integer, int[]>();
        tracker.visits.forEach((index, visit) ->
                numbers.put(index, visit.tracks.stream().mapToInt(Track::number).toArray()));
        return numbers;
    }

    private void visit(ModeList list, int[] place) {
        int axis = axes.size();
        Optional<Visit> behind = Optional.empty();
        while (behind.isEmpty() && --axis >= 0) {
            behind = behind(place, axis);
        }
        var tracks = new HashMap<Integer, Track>();
        if (behind.isPresent()) {
            follow(behind.get(), list, axis, valueAt(place, axis) - valueAt(behind.get().place, axis), tracks);
        } else {
            last.ifPresent(other -> follow(other, list, 0, 0, tracks));
        }
        var all = new ArrayList<Track>();
        for (int j = 0; j < list.modes().size(); j++) {
            Track track = tracks.get(j);
            if (track == null) {
                track = new Track(numberOfNewcomer(list, j, tracks), new double[axes.size()][0]);
                tracks.put(j, track);
            }
            all.add(track);
        }
        for (int j = 0; j < all.size(); j++) {
            known.put(identity(list, j), all.get(j).number);
        }
        var visit = new Visit(list, place, all);
        visits.put(indexOf(place), visit);
        last = Optional.of(visit);
    }

    private void follow(Visit from, ModeList list, int axis, double step, Map<Integer, Track> tracks) {
        var expected = new ArrayList<double[]>();
        for (int i = 0; i < from.tracks.size(); i++) {
            double[] slope = from.tracks.get(i).slopes[axis];
            double[] own = from.list.modes().get(i).values();
            double[] values = slope.length == 0 ? own : own.clone();
            for (int k = 0; k < Math.min(values.length, slope.length); k++) {
                values[k] += Double.isNaN(slope[k]) ? 0 : slope[k] * step;
            }
            expected.add(values);
        }
        int[] places = ModeMatch.of(from.list, expected, list);
        for (int j = 0; j < places.length; j++) {
            if (places[j] >= 0) {
                Track old = from.tracks.get(places[j]);
                double[] before = from.list.modes().get(places[j]).values();
                double[] now = list.modes().get(j).values();
                double[][] slopes = old.slopes.clone();
                if (step != 0) {
                    slopes[axis] = IntStream.range(0, Math.min(before.length, now.length))
                            .mapToDouble(k -> (now[k] - before[k]) / step)
                            .toArray();
                    // The next line of the grid starts from that point, and so has a slope for its first step.
                    old.slopes[axis] = slopes[axis];
                }
                tracks.put(j, new Track(old.number, slopes));
            }
        }
    }

    /** A mode that comes back, or that another line of the grid has met, has its number already. */
    private int numberOfNewcomer(ModeList list, int place, Map<Integer, Track> tracks) {
        String group = list.modes().get(place).group();
        int earlier = known.getOrDefault(identity(list, place), 0);
        boolean taken = tracks.entrySet().stream()
                .anyMatch(other -> other.getValue().number == earlier
                        && list.modes().get(other.getKey()).group().equals(group));
        if (earlier > 0 && !taken) {
            return earlier;
        }
        int next = counts.getOrDefault(group, 0) + 1;
        counts.put(group, next);
        return next;
    }

    private static Identity identity(ModeList list, int place) {
        ModeList.Mode mode = list.modes().get(place);
        long ordinal = list.modes().subList(0, place).stream()
                .filter(other ->
                        other.group().equals(mode.group()) && other.name().equals(mode.name()))
                .count();
        return new Identity(mode.group(), mode.name(), ordinal);
    }

    /** The nearest solved point with a lower value of one parameter. */
    private Optional<Visit> behind(int[] place, int axis) {
        int[] other = place.clone();
        while (--other[axis] >= 0) {
            Visit visit = visits.get(indexOf(other));
            if (visit != null) {
                return Optional.of(visit);
            }
        }
        return Optional.empty();
    }

    private int[] placeOf(int step) {
        int[] place = new int[axes.size()];
        int rest = step;
        for (int axis = place.length - 1; axis >= 0; axis--) {
            place[axis] = rest % axes.get(axis).length;
            rest /= axes.get(axis).length;
        }
        return place;
    }

    private int indexOf(int[] place) {
        int index = 0;
        for (int axis = 0; axis < place.length; axis++) {
            index = index * axes.get(axis).length + orders.get(axis)[place[axis]];
        }
        return index;
    }

    private double valueAt(int[] place, int axis) {
        return axes.get(axis)[orders.get(axis)[place[axis]]];
    }
}
