package org.wavewright.numerics.dense;

import java.util.ArrayList;
import java.util.List;

/**
 * LU with partial pivoting by panels of columns (Golub and Van Loan, chapter 3), for either back end. Each panel is
 * factorised as soon as it is up to date, while other threads still apply the one before, so no core waits for it.
 */
public final class BlockedLu {
    private final int order;
    private final int width;
    private final double[] matrix;
    private final RowScaling scaling;
    private final int[] pivots;
    private final LuWorkspace workspace;
    /** For each panel, how many of its stages are done. */
    private final int[] progress;

    /** Stage 0 loads a panel, and stage s applies panel s − 1 to it. Panel p is factorised at the end of its stage p. */
    private record Task(int panel, int stage) {}

    private BlockedLu(double[] matrix, RowScaling scaling, int[] pivots, LuWorkspace workspace) {
        this.matrix = matrix;
        this.scaling = scaling;
        this.pivots = pivots;
        this.workspace = workspace;
        order = pivots.length;
        width = workspace.panelWidth();
        progress = new int[(order + width - 1) / width];
    }

    /** Overwrites a matrix with the factors of its scaled rows, and fills in the row that each step exchanges. */
    public static void factorise(
            double[] matrix, RowScaling scaling, int[] pivots, Kernels kernels, Runnable checkpoint) {
        try (LuWorkspace workspace = kernels.luWorkspace(pivots.length)) {
            new BlockedLu(matrix, scaling, pivots, workspace).run(checkpoint);
        }
    }

    private void run(Runnable checkpoint) {
        List<Task> tasks = new ArrayList<>();
        for (int stage = 0; stage < progress.length; stage++) {
            for (int panel = stage; panel < progress.length; panel++) {
                tasks.add(new Task(panel, stage));
            }
        }
        Tiles.inOrder(tasks.size(), checkpoint, i -> perform(tasks.get(i)));
        Tiles.over(order, order, checkpoint, this::store);
    }

    private void perform(Task task) {
        int left = task.panel * width;
        int right = Math.min(left + width, order);
        try {
            if (task.stage == 0) {
                load(left, right);
            } else {
                awaitInputs(task);
                workspace.update((task.stage - 1) * width, task.stage * width, left, right, pivots);
            }
            if (task.stage == task.panel) {
                workspace.factorise(left, right, pivots);
            }
        } finally {
            finish(task);
        }
    }

    private void load(int left, int right) {
        double[] values = new double[2 * order];
        for (int column = left; column < right; column++) {
            scaling.apply(matrix, 2 * column * order, values, 0);
            workspace.put(column, values);
        }
    }

    /** The exchanges of later panels reach a column only here, since other threads were reading it. */
    private void store(int left, int right) {
        for (int column = left; column < right; column++) {
            workspace.get(column, matrix);
            for (int k = (column / width + 1) * width; k < order; k++) {
                Interleaved.swap(matrix, 2 * (column * order + k), 2 * (column * order + pivots[k]));
            }
        }
    }

    private synchronized void awaitInputs(Task task) {
        boolean interrupted = false;
        while (progress[task.panel] < task.stage || progress[task.stage - 1] < task.stage) {
            try {
                wait();
            } catch (InterruptedException notForUs) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void finish(Task task) {
        progress[task.panel]++;
        notifyAll();
    }
}
