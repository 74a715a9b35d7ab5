package org.wavewright.solver.rod.internal.modes;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.solver.rod.internal.dispersion.Rod;
import org.wavewright.solver.rod.internal.dispersion.RodSection;
import org.wavewright.solver.rod.internal.modes.Cutoffs.Band;

/** A result other than a propagation constant, with a value from elsewhere and the way to compute ours. */
record ReferenceFigure(String title, String origin, double expected, DoubleSupplier ours) {
    private static final double LENGTH = 0.01;
    private static final String CLOSED_FORM = "Closed form";
    private static final String ONE_METHOD = "Mode matching";
    private static final String TWO_METHODS = "Both programs";

    /** The bare rod cuts off at V = 2.404826, 3.563783 and 3.831706; the first and the last are double roots. */
    static List<ReferenceFigure> cases() {
        return List.of(
                bareCutoff("TE01", 32.454088),
                bareCutoff("TM01", 32.454088),
                bareCutoff("HE21", 48.094684),
                bareCutoff("EH11", 51.710413),
                bareCutoff("HE12", 51.710413),
                new ReferenceFigure(
                        "Bare rod, w of HE11 at 10 GHz", ONE_METHOD, 1.1636969e-10, ReferenceFigure::weakDecay),
                coatedCutoff(0, 0, 25.311467),
                coatedCutoff(0, 1, 26.973842),
                coatedCutoff(1, 0, 40.599955),
                coatedCutoff(1, 1, 42.801931),
                new ReferenceFigure(
                        "Coated rod, start of the working range (GHz)",
                        TWO_METHODS,
                        18.704173,
                        () -> band().low() / 1e9),
                new ReferenceFigure(
                        "Coated rod, bandwidth (%)", ONE_METHOD, 73.84235, () -> 100 * band().relativeWidth()),
                phaseShift(1, 16.57738),
                phaseShift(-1, 38.17345),
                loss(1, 5.521040),
                loss(-1, 6.129771));
    }

    private static ReferenceFigure bareCutoff(String text, double gigahertz) {
        ModeName name = ModeName.parse(text).orElseThrow();
        DoubleSupplier ours = () -> cutoffs(Rods.BARE, name.azimuthal()).cutoffs().stream()
                .filter(cutoff -> cutoff.name().equals(name))
                .mapToDouble(cutoff -> cutoff.frequency() / 1e9)
                .findFirst()
                .orElseThrow();
        return new ReferenceFigure("Bare rod, cutoff of " + name + " (GHz)", CLOSED_FORM, gigahertz, ours);
    }

    private static ReferenceFigure coatedCutoff(int m, int rank, double gigahertz) {
        return new ReferenceFigure(
                "Coated rod, cutoff " + (rank + 1) + " of m = " + m + " (GHz)",
                ONE_METHOD,
                gigahertz,
                () -> cutoffs(Rods.COATED, m).cutoffs().get(rank).frequency() / 1e9);
    }

    private static ReferenceFigure phaseShift(int m, double degrees) {
        return new ReferenceFigure(
                "`rod_semiconductor`, 30 GHz, m = " + m + ", phase shift of 10 mm (deg)",
                TWO_METHODS,
                degrees,
                () -> Math.toDegrees(shift(m).over(LENGTH)));
    }

    private static ReferenceFigure loss(int m, double decibels) {
        return new ReferenceFigure(
                "`rod_semiconductor`, 30 GHz, m = " + m + ", loss of 10 mm (dB)",
                TWO_METHODS,
                decibels,
                () -> PhysicalConstants.DECIBELS_PER_NEPER * shift(m).mode().attenuation() * LENGTH);
    }

    private static Cutoffs cutoffs(Rod rod, int m) {
        return Cutoffs.find(rod, m, 30e9, new NullProgressMonitor());
    }

    private static Band band() {
        return cutoffs(Rods.COATED, 1).band().orElseThrow();
    }

    private static double weakDecay() {
        ModeSet set = ModeSet.search(
                RodSection.of(Rods.BARE, 10e9),
                1,
                new SearchLimits(1e-12, OptionalDouble.empty()),
                new NullProgressMonitor());
        return set.modes().get(0).logDecay().exp().getReal();
    }

    private static PhaseShift shift(int m) {
        RodSweep sweep = RodSweep.overFrequency(Rods.SEMICONDUCTOR, List.of(30e9));
        ModeSweep modes = ModeSweep.solve(sweep, m, SearchLimits.DEFAULT, new NullProgressMonitor());
        return PhaseShift.atEachPoint(sweep, modes, ModeName.HE11, SearchLimits.DEFAULT, new NullProgressMonitor())
                .get(0);
    }

    @Override
    public String toString() {
        return title;
    }
}
