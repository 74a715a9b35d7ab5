package org.wavewright.solver.finline.internal.adapter;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.product.Cut;
import org.wavewright.core.product.FieldMaps;
import org.wavewright.core.product.SampledField;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.finline.internal.fullwave.FieldMap;
import org.wavewright.solver.finline.internal.fullwave.FullWaveGuide;

/** A mode's field across the section: a map, and for the dominant mode a cut through the middle of the slot. */
final class FieldPlots {
    private static final int COLUMNS = 96;
    private static final int ROWS = 48;

    private FieldPlots() {}

    /** Adds nothing for a mode that is cut off, or that has no field in the slot. */
    static void add(Result.Builder result, FullWaveGuide guide, int number, double frequency, SubMonitor progress) {
        FinLineSection section = guide.section();
        FieldMap.of(guide, guide.modes().get(number - 1), frequency).ifPresent(field -> {
            String what = " of mode " + number + " at " + Notation.format(frequency, "Hz", 5) + ", for 1 W";
            double[] xs = crowded(section.width(), Math.max(section.slot(), section.thickness()), COLUMNS);
            result.plot(FieldMaps.of(
                    number == 1 ? "field" : "field_" + number,
                    "Electric field" + what,
                    throughMetal(section),
                    xs,
                    crowded(section.height(), section.slot(), ROWS),
                    grid -> field.sample(SampledField.Kind.ELECTRIC, grid, progress)));
            if (number == 1) {
                Table cut = cut(field, section, xs);
                result.table(cut)
                        .plot(LinePlot.of(
                                "field_cut", "Ey through the slot" + what, Trace.of(cut, "x_m", "ey_v_per_m")));
            }
        });
    }

    /** The faces of a thin substrate would hide the field beside the fins, so only the metal is drawn. */
    private static Cut throughMetal(FinLineSection section) {
        List<SolidShapes.Body> metal = section.bodies(Span.WHOLE_AXIS, Metal.PERFECT, 0).stream()
                .filter(body -> body.substance() instanceof Metal)
                .toList();
        return new Cut(
                new SolidShapes(
                        Bounds.walls(0, section.width()),
                        Bounds.walls(0, section.height()),
                        Bounds.NONE,
                        Metal.PERFECT,
                        metal,
                        List.of()),
                Direction.Z,
                0);
    }

    private static Table cut(FieldMap map, FinLineSection section, double[] xs) {
        Table.Builder table = Table.builder(
                "field",
                "Peak field through the middle of the slot, for 1 W",
                Column.number("x_m", "x", "m").asKey(),
                Column.number("ey_v_per_m", "Ey", "V/m"),
                Column.number("hx_a_per_m", "Hx", "A/m"),
                Column.number("hz_a_per_m", "Hz, in quadrature", "A/m"));
        for (double x : xs) {
            FieldMap.Sample field = map.column(x, section.height() / 2).get(0);
            table.numbers(x, field.ey(), field.hx(), field.hz());
        }
        return table.build();
    }

    /** Points from 0 to {@code extent} that lie closest over a stretch of length {@code fine} in the middle. */
    private static double[] crowded(double extent, double fine, int intervals) {
        double ratio = extent / fine;
        double rate = Math.log(ratio + Math.sqrt(ratio * ratio + 1));
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> extent / 2 * (1 + Math.sinh(rate * (2.0 * i / intervals - 1)) / Math.sinh(rate)))
                .toArray();
    }
}
