package org.wavewright.solver.crosssection.internal.solve;

import java.util.Optional;
import org.wavewright.solver.crosssection.internal.mesh.Layout;
import org.wavewright.solver.crosssection.internal.mesh.Mesher;

/**
 * A guess at the work of a {@link Refinement}, from its coarsest mesh. The rates are fitted to runs on one core.
 *
 * @param panels in the finest mesh that is likely to be needed, mirror images included
 */
public record Cost(int panels, double seconds) {
    /** From this many seconds a run is announced. */
    public static final double LONG = 10;

    private static final double USUAL_TOLERANCE = 1e-3;
    private static final double USUAL_LEVEL = 4.5;
    private static final double SECONDS_PER_CLOSED_FORM = 4e-8;
    private static final double SECONDS_PER_LAYERED_ENTRY = 4e-7;
    private static final double SECONDS_PER_CUBED_ORDER = 2e-10;
    /** All the coarser meshes together take about as long as the finest. */
    private static final double ALL_LEVELS = 2;

    public static Cost of(Layout layout, double tolerance) {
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
        return new Cost((int) (parities * order), ALL_LEVELS * parities * seconds);
    }

    public boolean isQuick() {
        return seconds < 1;
    }

    public Optional<String> notice() {
        return seconds < LONG
                ? Optional.empty()
                : Optional.of(
                        inWords(seconds) + ", since the cross-section needs some " + Math.round(panels / 100.0) * 100
                                + " panels; fewer or thin conductors, mirror symmetry or a looser tolerance need fewer");
    }

    public static String inWords(double seconds) {
        return seconds < 100
                ? "about " + Math.round(seconds / 10) * 10 + " seconds"
                : "about " + Math.round(seconds / 60) + " minutes";
    }
}
