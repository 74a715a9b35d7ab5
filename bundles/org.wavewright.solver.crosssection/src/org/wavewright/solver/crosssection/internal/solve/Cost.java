package org.wavewright.solver.crosssection.internal.solve;

import org.wavewright.core.run.RunTime;
import org.wavewright.solver.crosssection.internal.mesh.Layout;
import org.wavewright.solver.crosssection.internal.mesh.Mesher;

/** A guess at the work of a {@link Refinement}, from its coarsest mesh. The rates are fitted to runs on one core. */
final class Cost {
    private static final double USUAL_TOLERANCE = 1e-3;
    private static final double USUAL_LEVEL = 4.5;
    private static final double SECONDS_PER_CLOSED_FORM = 4e-8;
    private static final double SECONDS_PER_LAYERED_ENTRY = 4e-7;
    private static final double SECONDS_PER_CUBED_ORDER = 2e-10;
    /** All the coarser meshes together take about as long as the finest. */
    private static final double ALL_LEVELS = 2;

    private Cost() {}

    static RunTime of(Layout layout, double tolerance) {
        double level = Math.max(3, USUAL_LEVEL * Math.cbrt(USUAL_TOLERANCE / tolerance));
        double order =
                Math.min(level * new Mesher(layout).count(1), Refinement.mostPanels(layout, Refinement.MOST_ENTRIES));
        double square = order * order;
        double factoring = SECONDS_PER_CUBED_ORDER * order;
        double vacuum = VacuumPotentials.hasClosedForm(layout) ? SECONDS_PER_CLOSED_FORM : SECONDS_PER_LAYERED_ENTRY;
        double seconds = (layout.hasMetalLoss() ? 2 : 1) * square * (vacuum + factoring);
        if (layout.stack().isLayered()) {
            boolean complex = layout.stack().highestLossTangent() > 0;
            seconds += square * (SECONDS_PER_LAYERED_ENTRY + (complex ? 8 : 1) * factoring);
        }
        int parities = Parity.of(layout).size();
        return new RunTime(
                ALL_LEVELS * parities * seconds,
                "the cross-section needs some " + Math.round((int) (parities * order) / 100.0) * 100
                        + " panels; fewer or thin conductors, mirror symmetry or a looser tolerance need fewer");
    }
}
