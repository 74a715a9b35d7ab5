package org.wavewright.core.product;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.Span;

/** Pictures of a {@link SampledField}: its magnitude in colour, and its real part as arrows. */
public final class FieldMaps {
    private static final int WAVE_ARROWS = 24;
    private static final int RESONANCE_ARROWS = 20;

    /** The field at an edge is infinite, so the colours of a wave end at this part of its largest sample. */
    private static final double BRIGHTEST = 0.6;

    /** Those of a resonance end at the level that this share of the cut stays below. */
    private static final double SHARE_IN_SCALE = 0.99;

    private static final int SCALE_SAMPLES = 60;

    /** A resonance with less than this in the plane of the cut gets no arrow. */
    private static final double FAINTEST_ARROW = 0.01;

    private final Cut cut;
    private final Function<FieldGrid, SampledField> field;

    private FieldMaps(Cut cut, Function<FieldGrid, SampledField> field) {
        this.cut = cut;
        this.field = field;
    }

    /**
     * Draws the part of a wave that lies in the cut, in its unit, or the whole of a resonance, relatively.
     *
     * @param columns where the colours are sampled, across the cut
     * @param rows likewise, upwards
     * @param field one mode on any grid
     */
    public static MapPlot of(
            String name,
            String title,
            Cut cut,
            double[] columns,
            double[] rows,
            Function<FieldGrid, SampledField> field) {
        var maps = new FieldMaps(cut, field);
        SampledField samples = field.apply(cut.grid(columns, rows));
        Look look = samples.scale() == SampledField.Scale.ONE_WATT ? maps.ofWave(samples) : maps.ofResonance(samples);
        return cut.map(name, title, look.colour, columns, rows, look.level, List.of(), look.arrows);
    }

    private record Look(Axis colour, IntToDoubleFunction level, List<MapPlot.Arrow> arrows) {}

    /** The arrows' length goes as the root of the field, which spans two decades. An odd count puts a row in a slot. */
    private Look ofWave(SampledField samples) {
        IntToDoubleFunction level = point -> samples.magnitude(point, cut.across(), cut.up());
        Axis colour = (samples.kind() == SampledField.Kind.ELECTRIC
                        ? Axis.of("Transverse E", "V/m")
                        : Axis.of("Transverse H", "A/m"))
                .from(0);
        if (cut.shapes().bodies().stream().anyMatch(body -> body.substance() instanceof Metal)) {
            colour = colour.to(BRIGHTEST
                    * IntStream.range(0, samples.grid().size())
                            .mapToDouble(level)
                            .max()
                            .orElseThrow());
        }
        double rows = Math.ceil(WAVE_ARROWS
                * cut.side(cut.up()).length()
                / cut.side(cut.across()).length());
        double[] ups = centres(cut.up(), (int) Math.min(WAVE_ARROWS, rows) | 1);
        return new Look(colour, level, arrows(centres(cut.across(), WAVE_ARROWS), ups, 0, Math::sqrt));
    }

    private Look ofResonance(SampledField samples) {
        SampledField spread =
                field.apply(cut.grid(evenly(cut.across(), SCALE_SAMPLES), evenly(cut.up(), SCALE_SAMPLES)));
        double[] sizes = IntStream.range(0, spread.grid().size())
                .mapToDouble(point -> spread.magnitude(point, Direction.values()))
                .sorted()
                .toArray();
        double typical = sizes[(int) (SHARE_IN_SCALE * sizes.length)];
        double scale = typical > FAINTEST_ARROW ? typical : 1;
        String kind = samples.kind() == SampledField.Kind.ELECTRIC ? "Electric" : "Magnetic";
        return new Look(
                Axis.of(kind + " field, relative", "").from(0).to(1),
                point -> Math.min(1, samples.magnitude(point, Direction.values()) / scale),
                arrows(
                        evenly(cut.across(), RESONANCE_ARROWS),
                        evenly(cut.up(), RESONANCE_ARROWS),
                        FAINTEST_ARROW * scale,
                        size -> Math.max(scale, size)));
    }

    /** Each is the field in the plane over a function of its size. */
    private List<MapPlot.Arrow> arrows(double[] columns, double[] rows, double faintest, DoubleUnaryOperator divisor) {
        SampledField samples = field.apply(cut.grid(columns, rows));
        var arrows = new ArrayList<MapPlot.Arrow>();
        for (int j = 0; j < rows.length; j++) {
            for (int i = 0; i < columns.length; i++) {
                int point = cut.index(samples.grid(), i, j);
                double right = samples.at(point, cut.across()).getReal();
                double up = samples.at(point, cut.up()).getReal();
                double size = Math.hypot(right, up);
                if (size > faintest) {
                    double by = divisor.applyAsDouble(size);
                    arrows.add(new MapPlot.Arrow(columns[i], rows[j], right / by, up / by));
                }
            }
        }
        return arrows;
    }

    /** Positions at a pitch that gives a number of them along the longer side of the cut. */
    private double[] evenly(Direction axis, int alongLongerSide) {
        double pitch =
                Math.max(cut.side(cut.across()).length(), cut.side(cut.up()).length()) / alongLongerSide;
        return centres(axis, (int) Math.max(2, Math.round(cut.side(axis).length() / pitch)));
    }

    private double[] centres(Direction axis, int count) {
        Span side = cut.side(axis);
        return IntStream.range(0, count)
                .mapToDouble(n -> side.low() + (n + 0.5) * side.length() / count)
                .toArray();
    }
}
