package org.wavewright.solver.rod.internal.modes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.wavewright.solver.rod.internal.dispersion.TensorTraits;

/**
 * Numbers and names the modes of a sweep. Both are carried along the links, but the names start afresh beyond a
 * resonance, which leaves the branches in another order: HE11 is then the dominant mode on either side.
 *
 * @param sets the modes at each point
 * @param links from each point to the next
 */
record BranchNaming(List<ModeSet> sets, List<int[]> links) {
    /** Returns the branch of every mode at every point. */
    List<List<Branch>> branches() {
        List<List<ModeName>> names = names();
        List<List<Branch>> branches = new ArrayList<>();
        int count = 0;
        for (int point = 0; point < sets.size(); point++) {
            Map<Integer, Branch> carried = point == 0 ? Map.of() : forwards(point - 1, branches.get(point - 1));
            List<Branch> here = new ArrayList<>();
            for (ModeName name : names.get(point)) {
                Branch earlier = carried.get(here.size());
                here.add(new Branch(earlier == null ? ++count : earlier.number(), name));
            }
            branches.add(List.copyOf(here));
        }
        return branches;
    }

    private List<List<ModeName>> names() {
        List<List<ModeName>> names = new ArrayList<>(Collections.nCopies(sets.size(), List.<ModeName>of()));
        int point = 0;
        while (point < sets.size()) {
            int last = point;
            if (point == 0 || (isOutsideResonance(point) && !isOutsideResonance(point - 1))) {
                last = anchor(point);
                names.set(last, complete(last, Map.of()));
                for (int earlier = last - 1; earlier >= point; earlier--) {
                    names.set(earlier, complete(earlier, backwards(earlier, names.get(earlier + 1))));
                }
            } else {
                names.set(point, complete(point, forwards(point - 1, names.get(point - 1))));
            }
            point = last + 1;
        }
        return names;
    }

    private boolean isOutsideResonance(int point) {
        return sets.get(point).section().all(TensorTraits::hasPositiveDiagonal);
    }

    /** Returns the first point of a stretch at which no surface wave can upset the order of the modes. */
    private int anchor(int start) {
        return IntStream.range(start, sets.size())
                .takeWhile(this::isOutsideResonance)
                .filter(point -> sets.get(point).section().all(TensorTraits::isDefinite))
                .findFirst()
                .orElse(start);
    }

    /** Moves what the modes of a point have to their places at the next. */
    private <T> Map<Integer, T> forwards(int point, List<T> here) {
        int[] link = links.get(point);
        Map<Integer, T> carried = new HashMap<>();
        IntStream.range(0, link.length).filter(n -> link[n] >= 0).forEach(n -> carried.put(link[n], here.get(n)));
        return carried;
    }

    private Map<Integer, ModeName> backwards(int point, List<ModeName> next) {
        int[] link = links.get(point);
        Map<Integer, ModeName> carried = new HashMap<>();
        IntStream.range(0, link.length).filter(n -> link[n] >= 0).forEach(n -> carried.put(n, next.get(link[n])));
        return carried;
    }

    private List<ModeName> complete(int point, Map<Integer, ModeName> carried) {
        Set<ModeName> taken = new HashSet<>(carried.values());
        List<ModeName> names = new ArrayList<>();
        for (Mode mode : sets.get(point).modes()) {
            ModeName known = carried.get(names.size());
            ModeName name = known == null ? ModeName.firstFree(mode, taken) : known;
            taken.add(name);
            names.add(name);
        }
        return names;
    }
}
