package org.wavewright.solver.crosssection.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.solver.crosssection.internal.mesh.Layout;
import org.wavewright.solver.crosssection.internal.mesh.PermittivityProfile;

/** Richardson extrapolation over the levels n of a mesh, whose error goes as 1 / n³. */
final class Extrapolation {
    /** Two extrapolations can agree by chance, so this share of the correction always counts as uncertain. */
    private static final double DISTRUST = 0.2;
    /** A film or a dense layer near a corner delays the asymptotic rate. */
    private static final double LAYERED_DISTRUST = 0.6;
    /** Truncation and quadrature leave this much, whatever the level. */
    private static final double FLOOR = 3e-6;

    private final PermittivityProfile stack;
    private final double floor;
    private final int leastLevels;
    private final List<Integer> levels = new ArrayList<>();
    private final List<Matrices> raw = new ArrayList<>();

    Extrapolation(Layout layout) {
        stack = layout.stack();
        // Films and the resistance grade the panels over decades, and the coarsest such mesh is erratic.
        leastLevels = stack.isLayered() || layout.hasMetalLoss() ? 4 : 3;
        floor = layout.hasMetalLoss()
                ? Math.max(FLOOR, RecessionStep.of(layout).error() / Matrices.LOSS_ALLOWANCE)
                : FLOOR;
    }

    /** Returns the part of the error that no finer mesh removes. */
    double floor() {
        return floor;
    }

    void add(int level, Matrices matrices) {
        levels.add(level);
        raw.add(matrices);
    }

    /** Returns whether there are two extrapolations to compare that can be trusted. */
    boolean isEstablished() {
        return raw.size() >= leastLevels;
    }

    /** Returns the best matrices; needs two levels. */
    Matrices best() {
        return upTo(raw.size() - 1);
    }

    /** Returns the estimated relative error of {@link #best()}; infinite if that is not physical. */
    double error() {
        Matrices best = best();
        Matrices step = best.minus(upTo(raw.size() - 2));
        double distrust = stack.isLayered() ? LAYERED_DISTRUST : DISTRUST;
        Matrices correction = best.minus(raw.get(raw.size() - 1)).times(isEstablished() ? distrust : 1);
        return best.relative(List.of(step, correction), !stack.isLayered(), stack.highestLossTangent()) + floor;
    }

    private Matrices upTo(int last) {
        if (last == 0) {
            return raw.get(0);
        }
        double gain = Math.pow((double) levels.get(last) / levels.get(last - 1), 3);
        return raw.get(last).plus(raw.get(last).minus(raw.get(last - 1)).times(1 / (gain - 1)));
    }
}
