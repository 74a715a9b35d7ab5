package org.wavewright.solver.planar.internal.slowwave;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.product.Dispersion.Branch;
import org.wavewright.core.product.Dispersion.Point;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;
import org.wavewright.numerics.PhysicalConstants;

/** The tables, plots and key figures of a dispersion. */
final class DispersionTables {
    private static final Column BRANCH = Column.integer("branch", "Branch").asKey();
    private static final Column FREQUENCY = Column.number("frequency_hz", "Frequency", "Hz");
    private static final Column PHASE_VELOCITY = Column.number("vp_over_c", "Phase velocity / c", "");
    private static final Column GROUP_VELOCITY = Column.number("vg_over_c", "Group velocity / c", "");
    private static final Column ATTENUATION = Column.number("attenuation_db_per_m", "Attenuation", "dB/m");
    private static final Column QUALITY = Column.number("unloaded_q", "Unloaded Q", "");
    private static final Column IMPEDANCE = Column.number("pierce_impedance_ohm", "Pierce impedance", "ohm");

    /** The delay rises steeply at the ends of a band; its plot ends at this many times its least value. */
    private static final double PLOT_RANGE = 6;

    private static final int FEWEST_FOR_A_CURVE = 10;

    private final Dispersion dispersion;
    private final Dispersion.Request request;
    private final String unit;
    private final Column phase;
    private final Column delay;

    DispersionTables(Dispersion dispersion, Dispersion.Request request, String unit) {
        this.dispersion = dispersion;
        this.request = request;
        this.unit = unit;
        phase = Column.number("phase_deg", "Phase per " + unit, "deg").asKey();
        delay = Column.number("group_delay_per_" + unit + "_s", "Delay per " + unit, "s");
    }

    Result.Builder toResult() {
        Table all = table(dispersion.branches());
        Branch first = dispersion.branches().get(0);
        Result.Builder result = Result.builder(dispersion.error())
                .warnings(dispersion.warnings())
                .omissions(dispersion.omissions())
                .table(all)
                .figure("pitch_m", "Length of line per " + unit, dispersion.pitch(), "m");
        Trace curves = Trace.of(all, phase.name(), FREQUENCY.name()).styled(style());
        result.plot(LinePlot.of(
                        "dispersion",
                        "Dispersion",
                        dispersion.branches().size() > 1 ? curves.groupedBy(BRANCH.name()) : curves)
                .withX(Axis.of(phase).from(0).to(180)));
        addPlots(result, first);
        for (Point point : first.points()) {
            if (degrees(point) == 90) {
                result.figure("midband_hz", "Frequency at 90° per " + unit, point.frequency(), "Hz")
                        .figure("delay_per_" + unit + "_s", "Delay per " + unit + " at 90°", delayOf(point), "s");
            }
        }
        return result;
    }

    private Table table(List<Branch> branches) {
        var columns = new ArrayList<>(List.of(BRANCH, phase, FREQUENCY, PHASE_VELOCITY, GROUP_VELOCITY, delay));
        boolean isLossy = dispersion.branches().stream()
                .flatMap(branch -> branch.points().stream())
                .anyMatch(point -> point.attenuation().isPresent());
        if (isLossy) {
            columns.addAll(List.of(ATTENUATION, QUALITY));
        }
        request.beam().ifPresent(beam -> columns.add(IMPEDANCE));
        Table.Builder table = Table.builder("dispersion", "Dispersion", columns);
        for (Branch branch : branches) {
            for (Point point : branch.points()) {
                var row = new ArrayList<Object>(List.of(
                        branch.number(),
                        degrees(point),
                        point.frequency(),
                        phaseVelocity(point),
                        point.groupVelocity() / PhysicalConstants.SPEED_OF_LIGHT,
                        delayOf(point)));
                if (isLossy) {
                    row.add(ofLoss(point, nepers -> PhysicalConstants.DECIBELS_PER_NEPER * nepers));
                    row.add(ofLoss(
                            point, nepers -> Math.PI * point.frequency() / Math.abs(nepers * point.groupVelocity())));
                }
                request.beam()
                        .ifPresent(beam -> row.add(
                                point.interactionImpedance(request.harmonics().get(0))));
                table.row(row.toArray());
            }
        }
        return table.build();
    }

    /** Rounded, so that 30° comes back from radians as 30. */
    private static double degrees(Point point) {
        return Math.rint(1e9 * Math.toDegrees(point.phase())) / 1e9;
    }

    private double delayOf(Point point) {
        return dispersion.pitch() / Math.abs(point.groupVelocity());
    }

    /** Over that of light. At no phase only a wave of no frequency has one. */
    private OptionalDouble phaseVelocity(Point point) {
        if (point.phase() == 0 && point.frequency() > 0) {
            return OptionalDouble.empty();
        }
        double velocity = point.phase() == 0
                ? point.groupVelocity()
                : 2 * Math.PI * point.frequency() * dispersion.pitch() / point.phase();
        return OptionalDouble.of(velocity / PhysicalConstants.SPEED_OF_LIGHT);
    }

    private static OptionalDouble ofLoss(Point point, DoubleUnaryOperator function) {
        return point.attenuation().stream().map(function).findFirst();
    }

    /** Of one branch: the phase velocity of the others grows without limit towards zero phase. */
    private void addPlots(Result.Builder result, Branch branch) {
        Table table = table(List.of(branch));
        String which = " of branch " + branch.number();
        result.plot(LinePlot.of(
                        "velocity",
                        "Velocities" + which,
                        overFrequency(table, PHASE_VELOCITY).labelled("Phase velocity"),
                        overFrequency(table, GROUP_VELOCITY).labelled("Group velocity"))
                .withY(Axis.of("Velocity / c", "")));
        double least = branch.points().stream().mapToDouble(this::delayOf).min().orElseThrow();
        double most = branch.points().stream().mapToDouble(this::delayOf).max().orElseThrow();
        if (Double.isFinite(least)) {
            result.plot(LinePlot.of(unit + "_delay", delay.title() + which, overFrequency(table, delay))
                    .withY(Axis.of(delay).from(0).to(Math.min(1.1 * most, PLOT_RANGE * least))));
        }
        if (table.has(ATTENUATION.name())) {
            result.plot(LinePlot.of("attenuation", "Attenuation" + which, overFrequency(table, ATTENUATION))
                    .withY(Axis.of(ATTENUATION).from(0)));
        }
        request.beam()
                .ifPresent(beam -> result.plot(LinePlot.of(
                                "pierce_impedance",
                                "Pierce impedance" + which + ", harmonic "
                                        + request.harmonics().get(0) + ", " + Notation.format(beam.y(), "m", 4)
                                        + " above the ground plane",
                                overFrequency(table, IMPEDANCE))
                        .withY(Axis.of(IMPEDANCE).asLogarithmic())));
    }

    private Trace overFrequency(Table table, Column column) {
        return Trace.of(table, FREQUENCY.name(), column.name()).styled(style());
    }

    private Trace.Style style() {
        return request.phases().length < FEWEST_FOR_A_CURVE ? Trace.Style.LINE_AND_MARKERS : Trace.Style.LINE;
    }
}
