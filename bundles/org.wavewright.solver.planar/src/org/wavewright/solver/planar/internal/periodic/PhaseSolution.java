package org.wavewright.solver.planar.internal.periodic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavewright.solver.planar.internal.periodic.RootSearch.Root;

/**
 * The lowest waves of a sector at one phase.
 *
 * @param leaksAbove whether the search ended below the ceiling, because higher waves would leak
 */
record PhaseSolution(List<Refined> waves, boolean leaksAbove) {
    /** In radians. At 0 and π a wave may have no frequency, or meet its mirror image, so it is solved this far inside. */
    static final double INSET = 5e-3;

    /**
     * A wave at the finest refinement.
     *
     * @param coarser the same at the refinement before, if it was found there
     * @param frequencies at every refinement at which it was found, from the finest down
     */
    record Refined(CellWave fine, Optional<CellWave> coarser, double[] frequencies) {}

    /** Which waves are wanted: so many at most, and none above a frequency in hertz. */
    record Wanted(int count, double ceiling, Optional<BeamField> beam, List<Integer> orders) {}

    static double inside(double phase) {
        return Math.max(INSET, Math.min(Math.PI - INSET, phase));
    }

    static PhaseSolution of(PhasedCell cell, Wanted wanted) {
        double limit = cell.boundUpTo(wanted.ceiling);
        int finest = cell.cell.basis.refinement();
        List<RootSearch> searches = IntStream.rangeClosed(0, finest)
                .filter(refinement -> refinement == 0 || refinement >= finest - 2)
                .mapToObj(refinement -> new RootSearch(cell, refinement, limit))
                .toList();
        var found = new ArrayList<List<Root>>();
        for (int number = 1; found.size() < wanted.count; number++) {
            var roots = new ArrayList<Root>();
            Optional<Root> root = Optional.empty();
            for (RootSearch search : searches) {
                root = search.find(number, root);
                if (root.flatMap(Root::current).isPresent()) {
                    roots.add(0, root.get());
                } else {
                    roots.clear();
                }
            }
            if (root.isEmpty()) {
                break;
            } else if (!roots.isEmpty()) {
                found.add(roots);
            }
        }
        if (found.isEmpty()) {
            return new PhaseSolution(List.of(), limit < wanted.ceiling);
        }
        var analysis = new WaveAnalysis(cell, wanted.beam, wanted.orders);
        List<Refined> waves =
                found.stream().map(roots -> refined(analysis, roots)).toList();
        return new PhaseSolution(waves, limit < wanted.ceiling);
    }

    private static Refined refined(WaveAnalysis analysis, List<Root> roots) {
        List<CellWave> waves = roots.stream()
                .limit(2)
                .map(root -> analysis.of(root.frequency(), root.current().orElseThrow()))
                .toList();
        return new Refined(
                waves.get(0),
                waves.stream().skip(1).findFirst(),
                roots.stream().mapToDouble(Root::frequency).toArray());
    }
}
