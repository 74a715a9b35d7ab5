package org.wavewright.solver.cavity.internal.resonance;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.store.Store;
import org.wavewright.solver.cavity.internal.geometry.Blocks;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.mesh.MeshFamily;
import org.wavewright.solver.cavity.internal.tlm.Simulation;

/** What a mesh will cost, worked out before any of it is allocated. */
record Budget(TlmSettings settings) {
    /** Larger meshes are run one at a time on all threads; smaller ones side by side, a thread each. */
    private static final double MOST_CELLS_SIDE_BY_SIDE = 100_000;

    /** The sources are spread over at most every second plane, three components each. */
    private static final int SOURCE_BYTES_PER_CELL = 6;

    private static final int FIELD_BYTES_PER_CELL = 12;

    /** No one mesh may take more cell updates: about a quarter of an hour on two cores. */
    private static final double MOST_UPDATES = 5e11;

    /** The third mesh, which extrapolation needs, has at least this many cells in each block. */
    private static final double FEWEST_CELLS_PER_BLOCK = 27;

    /** Refuses a cavity with so many planes that even cutting it into blocks would be unwise. */
    void requireRoomForBlocks(Cavity cavity) {
        double cells = FEWEST_CELLS_PER_BLOCK / 8;
        for (int axis = 0; axis < 3; axis++) {
            cells *= Blocks.planesOf(cavity, axis).length - 1;
        }
        require(noted(lackOfMemory(cells, cells * Simulation.MOST_BYTES_PER_CELL)));
    }

    /** Says why the member of a family with a given index does not fit in memory even one class at a time. */
    Optional<String> lackOfMemory(MeshFamily family, int index, List<SymmetryClass> classes) {
        double cells = family.cells(family.divisions().get(index));
        return lackOfMemory(cells, bytes(cells, index, classes));
    }

    /** Keeps what a lack of memory has shaped out of the store, since more memory would change it. */
    static Optional<String> noted(Optional<String> lackOfMemory) {
        lackOfMemory.ifPresent(reason -> Store.doNotKeep());
        return lackOfMemory;
    }

    /** Returns how many classes to run at once. Only the time depends on it. */
    int atOnce(double cells, int index, List<SymmetryClass> classes) {
        int wanted = runsSideBySide(cells) ? Math.min(classes.size(), settings.threads()) : 1;
        return wanted * bytes(cells, index, classes) <= settings.memory() ? wanted : 1;
    }

    /** Returns the memory that any one of some classes needs on the member of a family with a given index. */
    double bytes(double cells, int index, List<SymmetryClass> classes) {
        int samples =
                classes.stream().mapToInt(SymmetryClass::expectedSamples).max().orElse(0);
        double recorded = index == 0 || cells <= Level.MOST_CELLS_RECORDED ? samples * FIELD_BYTES_PER_CELL : 0;
        return cells * (Simulation.MOST_BYTES_PER_CELL + SOURCE_BYTES_PER_CELL + recorded);
    }

    /** Says why a mesh takes too long, if it does. */
    static Optional<String> lackOfTime(Level level, double updates) {
        return updates <= MOST_UPDATES
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "a mesh of %,d cells, the smallest %.3g mm, would take %.1e cell updates, and the limit is %.0e",
                        level.mesh().cells(),
                        level.mesh().smallestCell() * 1e3,
                        updates,
                        MOST_UPDATES));
    }

    static double updates(Level level, List<SymmetryClass> classes) {
        Pulse pulse = level.pulse();
        return level.mesh().cells()
                * classes.stream()
                        .mapToDouble(each -> (double) each.expectedRuns() * pulse.steps()
                                + (double) each.expectedSamples() * pulse.stepsPerSample())
                        .sum();
    }

    static boolean runsSideBySide(double cells) {
        return cells <= MOST_CELLS_SIDE_BY_SIDE;
    }

    /** Turns an obstacle into a refusal. */
    static void require(Optional<String> obstacle) {
        if (obstacle.isPresent()) {
            throw new NoSolutionException(obstacle.get()
                    + "; ask for fewer modes or larger cells, or leave out the smallest gaps and layers");
        }
    }

    private Optional<String> lackOfMemory(double cells, double bytes) {
        return bytes <= settings.memory()
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "a mesh of %,.0f cells would need %,.0f MB of memory, and %,.0f MB can be had",
                        cells,
                        Math.ceil(bytes / 1e6),
                        Math.floor(settings.memory() / 1e6)));
    }
}
