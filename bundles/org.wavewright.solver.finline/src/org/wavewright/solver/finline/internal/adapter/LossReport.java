package org.wavewright.solver.finline.internal.adapter;

import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;

import java.util.List;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;

/** The attenuation of the dominant mode as a table, a plot and a key figure. */
record LossReport(GuideInput input, SlotModeSweep sweep) {
    private static final Column TOTAL = Column.number("attenuation_db_per_m", "Attenuation", "dB/m");
    private static final Column DIELECTRIC = Column.number("dielectric_db_per_m", "Dielectric", "dB/m");
    private static final Column CONDUCTOR = Column.number("conductor_db_per_m", "Conductor", "dB/m");
    private static final Column ALPHA = Column.number("alpha_np_per_m", "Attenuation constant", "Np/m");
    private static final Column BETA = Column.number("beta_rad_per_m", "Phase constant", "rad/m");

    void addTo(Result.Builder result, SlotModeSweep.Point centre) {
        Table.Builder rows = Table.builder(
                "attenuation",
                "Attenuation of the slot mode",
                GuideColumns.FREQUENCY,
                TOTAL,
                DIELECTRIC,
                CONDUCTOR,
                ALPHA,
                BETA);
        for (SlotModeSweep.Point point : sweep.points()) {
            double total = point.whole().attenuation();
            double dielectric = point.withPerfectWalls().attenuation();
            double beta = point.whole().phaseConstant();
            if (point.propagates()) {
                rows.numbers(
                        point.frequency(),
                        DECIBELS_PER_NEPER * total,
                        DECIBELS_PER_NEPER * dielectric,
                        DECIBELS_PER_NEPER * (total - dielectric),
                        total,
                        beta);
            } else {
                rows.row(point.frequency(), null, null, null, total, beta);
            }
        }
        Table table = rows.build();
        LinePlot plot = LinePlot.of("attenuation", table.title(), trace(table, TOTAL, "Total"));
        if (input.section().substrate().lossTangent() > 0 && input.metal().isLossy()) {
            plot = plot.plus(List.of(trace(table, CONDUCTOR, "Conductor"), trace(table, DIELECTRIC, "Dielectric")));
        }
        result.table(table).plot(plot.withY(Axis.of(TOTAL).from(0)));
        if (centre.propagates()) {
            result.figure(
                    "centre_attenuation_db_per_m",
                    "Attenuation at " + Notation.format(centre.frequency(), "Hz", 5),
                    DECIBELS_PER_NEPER * centre.whole().attenuation(),
                    "dB/m");
        }
    }

    private static Trace trace(Table table, Column column, String label) {
        return GuideColumns.trace(table, column, 1).labelled(label);
    }
}
