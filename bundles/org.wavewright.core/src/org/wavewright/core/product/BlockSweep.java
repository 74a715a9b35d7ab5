package org.wavewright.core.product;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.product.BandSource.BandSolver;
import org.wavewright.core.product.NetworkSampler.Request;
import org.wavewright.core.store.ContentKey;
import org.wavewright.core.store.Store;

/**
 * One run's use of a block: at the frequencies of a sweep, and then between them, as in a search for band edges. What
 * is stored depends on the sweep alone, so it serves whatever surrounds the block.
 */
public final class BlockSweep {
    private static final double USUAL_ACCURACY = 1e-9;
    private static final double FINEST_ACCURACY = 1e-11;
    private static final double SHARE_OF_TOLERANCE = 1e-3;

    /** About what a search for two band edges would solve. */
    private static final int SEARCH_COST = 240;

    /** Of the direct cost of a long sweep, the share that may be lost in trying to interpolate. */
    private static final double SHARE_AT_STAKE = 0.25;

    private final StoredBlock block;
    private final double[] frequencies;
    private final double lowest;
    private final int stake;
    private final Map<Integer, SweptNetwork> byStake = new HashMap<>();
    private @Nullable BandSolver direct;

    /** The arguments are those of a {@link Request}. */
    public BlockSweep(StoredBlock block, double[] frequencies, double lowest) {
        this.block = block;
        this.frequencies = frequencies;
        this.lowest = lowest;
        int cost = SweptNetwork.SOLUTIONS_PER_FREQUENCY * frequencies.length;
        stake = block.isWorthInterpolating() ? (int) Math.min(cost, Math.max(SEARCH_COST, SHARE_AT_STAKE * cost)) : 0;
    }

    /** Whether {@link #solve} has nothing to compute. */
    public boolean isStored() {
        return Store.shared().find(key(request(stake)), SweptNetwork.class).isPresent();
    }

    /** The network at the frequencies of the sweep. */
    public synchronized SweptNetwork solve(IProgressMonitor monitor) {
        return solve(stake, monitor);
    }

    /** The network at any ascending frequencies up to the end of the sweep. */
    public synchronized SweptNetwork solveAt(double[] others, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 4);
        SweptNetwork known = solve(stake, progress.split(1));
        if (!known.answers(others) && stake > 0 && stake < SEARCH_COST && others[0] >= lowest) {
            // A sweep that was too short to be worth interpolating is so once it is searched.
            known = solve(SEARCH_COST, progress.split(1));
        }
        if (known.answers(others)) {
            return known;
        }
        double[] points = SweptNetwork.withNeighbours(others);
        if (!(block.source() instanceof BandSource source)) {
            return SweptNetwork.of(block.solve(points, progress.split(2)));
        }
        BandSolver solver = direct;
        if (solver == null) {
            solver = open(source, progress.split(1));
            direct = solver;
        }
        return SweptNetwork.of(solver.solve(points, progress.split(1)));
    }

    private SweptNetwork solve(int solutions, IProgressMonitor monitor) {
        return byStake.computeIfAbsent(solutions, unused -> {
            Request request = request(solutions);
            return Store.shared().get(key(request), SweptNetwork.class, monitor, () -> compute(request, monitor));
        });
    }

    private SweptNetwork compute(Request request, IProgressMonitor monitor) {
        if (!(block.source() instanceof BandSource source)) {
            return SweptNetwork.of(block.source().solve(SweptNetwork.withNeighbours(frequencies), monitor));
        }
        SubMonitor progress = SubMonitor.convert(monitor, 2);
        return NetworkSampler.sweep(open(source, progress.split(1)), request, progress.split(1));
    }

    private BandSolver open(BandSource source, IProgressMonitor monitor) {
        return source.within(SweptNetwork.withNeighbours(frequencies), monitor);
    }

    private Request request(int solutions) {
        double accuracy =
                Math.min(USUAL_ACCURACY, SHARE_OF_TOLERANCE * block.tolerance().orElse(1));
        return new Request(frequencies, lowest, Math.max(FINEST_ACCURACY, accuracy), solutions);
    }

    private ContentKey key(Request request) {
        return block.inputs().and(SweptNetwork.class.getName(), request);
    }
}
