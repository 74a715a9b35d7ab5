package org.wavewright.solver.section.internal.adapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.core.product.SampledField;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.section.Curve;
import org.wavewright.physics.section.Edge;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.section.internal.mesh.Domain;
import org.wavewright.solver.section.internal.modes.ModeField;

/** A map of a mode's electric field: its size in colour, and its transverse direction as arrows. */
final class FieldPicture {
    private static final int COLUMNS = 110;
    private static final int FEWEST_ROWS = 50;
    private static final int ARROWS_ACROSS = 24;

    /** The field at an edge is infinite, so the colours end at the level that this share of the map stays below. */
    private static final double SHARE_IN_SCALE = 0.99;

    private FieldPicture() {}

    /** @param mode its name, or nothing if there is only one */
    static MapPlot of(Section section, Domain domain, ModeField field, String mode, double frequency) {
        Rectangle window = window(section, domain);
        double[] xs = spaced(window.u(), COLUMNS);
        double[] ys = spaced(
                window.v(), (int) Math.max(FEWEST_ROWS, COLUMNS * Math.min(1, window.height() / window.width())));
        double[][] values = new double[ys.length][xs.length];
        for (int row = 0; row < ys.length; row++) {
            double y = ys[row];
            Arrays.setAll(values[row], column -> field.at(SampledField.Kind.ELECTRIC, xs[column], y)
                    .map(FieldPicture::magnitude)
                    .orElse(Double.NaN));
        }
        double[] sorted = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double brightest = sorted.length == 0 ? 1 : sorted[(int) (SHARE_IN_SCALE * sorted.length)];
        String of = mode.isEmpty() ? "" : mode.matches("\\d+") ? " of mode " + mode : " of the " + mode + " mode";
        return new MapPlot(
                mode.isEmpty() ? "field" : "field_" + mode,
                "Electric field" + of + " at " + Notation.format(frequency, "Hz", 4) + ", for 1 W",
                Axis.of("x", "m").from(window.left()).to(window.right()),
                Axis.of("y", "m").from(window.bottom()).to(window.top()),
                Axis.of("|E|", "V/m").from(0).to(brightest),
                xs,
                ys,
                values,
                outlines(domain.partition(), window),
                arrows(field, window, brightest));
    }

    /** A closed guide is shown whole; otherwise the conductors, or the dielectrics of a guide, with room about them. */
    private static Rectangle window(Section section, Domain domain) {
        Rectangle core = domain.core();
        if (!domain.isOpen() && !section.isLine()) {
            return core;
        }
        List<Profile> profiles = (section.isLine()
                        ? section.shapes().signals()
                        : section.shapes().regions())
                .stream().map(SectionShapes.Region::profile).toList();
        double left = profiles.stream().mapToDouble(own -> own.u().low()).min().orElse(core.left());
        double right =
                profiles.stream().mapToDouble(own -> own.u().high()).max().orElse(core.right());
        double room = Math.max(1.5 * core.height(), 0.3 * (right - left));
        Rectangle limit = domain.isOpen() ? domain.partition().frame() : core;
        return Rectangle.of(
                new Span(Math.max(limit.left(), left - room), Math.min(limit.right(), right + room)),
                new Span(
                        Math.max(limit.bottom(), core.bottom() - room / 2),
                        Math.min(limit.top(), core.top() + room * 2 / 3)));
    }

    private static double[] spaced(Span span, int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> span.low() + span.length() * i / intervals)
                .toArray();
    }

    private static double magnitude(List<Complex> components) {
        return Math.sqrt(components.stream()
                .mapToDouble(own -> own.getReal() * own.getReal() + own.getImaginary() * own.getImaginary())
                .sum());
    }

    private static List<double[]> outlines(Partition partition, Rectangle window) {
        var lines = new ArrayList<double[]>();
        for (Edge edge : partition.edges()) {
            Curve curve = edge.curve();
            int pieces = curve.isStraight() ? 1 : 16;
            double[] line = new double[2 * pieces + 2];
            for (int i = 0; i <= pieces; i++) {
                line[2 * i] = curve.x((double) i / pieces);
                line[2 * i + 1] = curve.y((double) i / pieces);
            }
            if (curve.y0() == curve.y1() && curve.isStraight()) {
                line[0] = Math.max(window.left(), Math.min(window.right(), line[0]));
                line[2] = Math.max(window.left(), Math.min(window.right(), line[2]));
            }
            if (edge.left() != Partition.OUTSIDE && edge.right() != Partition.OUTSIDE) {
                lines.add(line);
            }
        }
        return lines;
    }

    /** Their length goes as the root of the field, which spans decades. */
    private static List<MapPlot.Arrow> arrows(ModeField field, Rectangle window, double brightest) {
        double step = Math.max(window.width(), window.height()) / ARROWS_ACROSS;
        int columns = (int) (window.width() / step) | 1;
        int rows = (int) (window.height() / step) | 1;
        var arrows = new ArrayList<MapPlot.Arrow>();
        for (int point = 0; point < columns * rows; point++) {
            double x = window.left() + window.width() * (point % columns + 0.5) / columns;
            double y = window.bottom() + window.height() * (point / columns + 0.5) / rows;
            field.at(SampledField.Kind.ELECTRIC, x, y).ifPresent(e -> {
                double size = Math.hypot(e.get(0).getReal(), e.get(1).getReal());
                if (size > 0) {
                    double scale = Math.sqrt(Math.min(1, size / brightest)) / size;
                    arrows.add(new MapPlot.Arrow(
                            x, y, scale * e.get(0).getReal(), scale * e.get(1).getReal()));
                }
            });
        }
        return arrows;
    }
}
