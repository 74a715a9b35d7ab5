package org.wavewright.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Shape;

/** Shades and hatches the materials of one drawing. The hatching tells them apart without colour. */
final class Materials {
    private static final double[] DIELECTRIC_ANGLES = {45, -45, 70, -20, 20, -70};
    private static final double WIDE_SPACING = 10;
    private static final double CLOSE_SPACING = 5;

    private final List<Fill> fills = new ArrayList<>();

    Materials(List<Shape> shapes) {
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Box box) {
                note(box.fill());
            } else if (shape instanceof Shape.Disc disc) {
                note(disc.fill());
            } else if (shape instanceof Shape.Polygon polygon) {
                note(polygon.fill());
            }
        }
    }

    /** The materials that belong in the legend. */
    List<Fill> labelled() {
        return fills.stream().filter(fill -> !fill.label().isEmpty()).toList();
    }

    void paint(Sheet sheet, double[] polygon, Fill fill) {
        int variant = (int) fills.subList(0, fills.indexOf(fill)).stream()
                .filter(earlier -> earlier.kind() == fill.kind())
                .count();
        Theme theme = sheet.theme();
        sheet.add(new Mark.Area(polygon, theme.shade(fill.kind(), variant)));
        double spacing = fill.kind() == Fill.Kind.GROUND ? CLOSE_SPACING : WIDE_SPACING;
        for (double angle : hatchAngles(fill.kind(), variant)) {
            for (double[] segment : Hatching.of(polygon, angle, spacing, sheet.canvas())) {
                sheet.hairline(theme.hatch(fill.kind(), variant), segment);
            }
        }
        // Air has no surface of its own; an outline would hide a dashed wall drawn along it.
        if (fill.kind() != Fill.Kind.AIR) {
            loops(polygon).forEach(loop -> sheet.hairline(theme.ink(), loop));
        }
    }

    /** The outline, without the seams by which a polygon reaches its holes from its first point. */
    private static List<double[]> loops(double[] polygon) {
        var loops = new ArrayList<double[]>();
        int start = 0;
        for (int i = 6; i < polygon.length; i += 2) {
            if (i >= start + 6 && Arrays.equals(polygon, i, i + 2, polygon, start, start + 2)) {
                loops.add(Arrays.copyOfRange(polygon, start, i + 2));
                start = i + (start == 0 ? 2 : 4);
            }
        }
        return start == polygon.length ? loops : List.of(closed(polygon));
    }

    static double[] closed(double[] polygon) {
        double[] closed = Arrays.copyOf(polygon, polygon.length + 2);
        System.arraycopy(polygon, 0, closed, polygon.length, 2);
        return closed;
    }

    private static double[] hatchAngles(Fill.Kind kind, int variant) {
        return switch (kind) {
            case METAL, AIR, BEAM -> new double[0];
            case GROUND -> new double[] {-45};
            case DIELECTRIC -> new double[] {DIELECTRIC_ANGLES[variant % DIELECTRIC_ANGLES.length]};
            case FERRITE -> new double[] {45 + 22 * variant, -45 + 22 * variant};
            case SEMICONDUCTOR -> new double[] {22 * variant, 90 + 22 * variant};
        };
    }

    private void note(Fill fill) {
        if (!fills.contains(fill)) {
            fills.add(fill);
        }
    }
}
