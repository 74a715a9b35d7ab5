package org.wavewright.solver.rod.internal.modes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.run.Steps;

/**
 * Every guided mode of one azimuthal index at every point of a sweep. Each point is searched afresh, so that no mode
 * that appears is missed; the modes are then followed from point to point to learn which is which.
 *
 * @param azimuthalIndex m
 * @param points in the order of the sweep
 */
public record ModeSweep(int azimuthalIndex, List<Point> points) {
    /**
     * The modes at one value of the swept variable.
     *
     * @param value of the variable
     * @param found the modes, by falling phase constant
     * @param branches one for each of those modes
     * @param lostModes how many of them could not be followed to the next point
     */
    public record Point(double value, ModeSet found, List<Branch> branches, int lostModes) {
        /** Returns the place of a named mode among those found, or -1. */
        public int placeOf(ModeName name) {
            return branches.stream().map(Branch::name).toList().indexOf(name);
        }

        /** Returns a named mode, if it is guided here. */
        public Optional<Mode> mode(ModeName name) {
            int place = placeOf(name);
            return place < 0 ? Optional.empty() : Optional.of(found.modes().get(place));
        }
    }

    /** Searches and follows, on all processors. */
    public static ModeSweep solve(RodSweep sweep, int azimuthalIndex, SearchLimits limits, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 2);
        List<Double> values = sweep.values();
        List<ModeSet> sets = Steps.inParallel(
                values.size(),
                point -> ModeSet.search(sweep.section(values.get(point)), azimuthalIndex, limits, progress),
                progress.split(1));
        List<int[]> links = Steps.inParallel(
                values.size() - 1,
                point -> ModeLinks.between(
                        sets.get(point), sets.get(point + 1), sweep.pathFrom(point), limits, progress),
                progress.split(1));
        List<List<Branch>> branches = new BranchNaming(sets, links).branches();
        List<Point> points = IntStream.range(0, values.size())
                .mapToObj(point -> new Point(
                        values.get(point),
                        sets.get(point),
                        branches.get(point),
                        point < links.size() ? lost(links.get(point)) : 0))
                .toList();
        return new ModeSweep(azimuthalIndex, points);
    }

    private static int lost(int[] links) {
        return (int) Arrays.stream(links).filter(link -> link == ModeLinks.LOST).count();
    }
}
