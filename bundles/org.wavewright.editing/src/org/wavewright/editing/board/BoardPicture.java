package org.wavewright.editing.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Part;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Dielectric;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.stackup.CopperRole;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.stackup.StackupPackage;
import org.wavewright.model.support.BoardLayers;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** A stack-up to scale, with a few traces on each signal layer to show their etch and the way that they face. */
public final class BoardPicture {
    private static final int TRACES = 3;
    /** In widths of the board. */
    private static final double NAMES_END = 1.2;

    private static final int DIGITS = 4;
    private static final double MIL = 25.4e-6;

    private final Stackup stackup;
    private final Values values;
    private final double width;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();

    private BoardPicture(Stackup stackup, Values values) {
        this.stackup = stackup;
        this.values = values;
        width = Math.max(1e-6, thickness(stackup.getLayers(), values));
    }

    /** @throws DesignException if a value is wrong */
    public static Drawing of(Stackup stackup, Values values) {
        var picture = new BoardPicture(stackup, values);
        double bottom = 0;
        for (CrossSectionLayer layer : stackup.getLayers()) {
            double top = bottom + values.get(layer, Literals.CROSS_SECTION_LAYER__THICKNESS);
            picture.add(layer, bottom, top);
            bottom = top;
        }
        if (!BoardLayers.isBoard(stackup)) {
            picture.shapes.add(new Shape.Box(0, 0, picture.width, 0, Fill.GROUND));
            picture.shapes.add(new Shape.Box(0, stackup.isCovered() ? bottom : 0, picture.width, 0, Fill.GROUND));
        }
        return new Drawing("stackup", "Stack-up", picture.shapes, List.of(), picture.parts);
    }

    /** Such as "1.56 mm (61.42 mil)": over the outer copper, and with the mask if there is one. */
    public static String total(Stackup stackup, Values values) {
        double total = thickness(stackup.getLayers(), values) + 2 * maskThickness(stackup, values);
        return Notation.number(total * 1e3, DIGITS) + " mm (" + Notation.number(total / MIL, 3) + " mil)";
    }

    static double thickness(List<CrossSectionLayer> layers, Values values) {
        return layers.stream()
                .mapToDouble(layer -> values.get(layer, Literals.CROSS_SECTION_LAYER__THICKNESS))
                .sum();
    }

    private static double maskThickness(Stackup stackup, Values values) {
        return stackup.getMask() == null || !BoardLayers.isBoard(stackup)
                ? 0
                : values.get(stackup, StackupPackage.Literals.STACKUP__MASK_THICKNESS);
    }

    private void add(CrossSectionLayer layer, double bottom, double top) {
        parts.add(new Part(layer, new Point(0, bottom), new Point(width, top), Optional.empty()));
        Dielectric dielectric = BoardLayers.fillOf(layer);
        if (dielectric != null || !(layer instanceof CopperLayer)) {
            shapes.add(new Shape.Box(0, bottom, width, top - bottom, fill(dielectric)));
        }
        if (layer instanceof CopperLayer copper) {
            boolean up = BoardLayers.facesUp(copper);
            addCopper(copper, up ? bottom : top, up ? top - bottom : bottom - top);
            shapes.add(new Shape.Note(new Point(NAMES_END * width, (bottom + top) / 2), Labels.nameOf(layer)));
        }
    }

    /** @param height negative for copper that hangs from its base */
    private void addCopper(CopperLayer copper, double base, double height) {
        double mask = BoardLayers.isOuter(copper) ? Math.signum(height) * maskThickness(stackup, values) : 0;
        Fill coat = fill(stackup.getMask());
        if (copper.getRole() == CopperRole.PLANE) {
            if (mask != 0) {
                shapes.add(trapezoid(width / 2, width, base + height, mask, 0, coat));
            }
            shapes.add(trapezoid(width / 2, width, base, height, 0, Fill.GROUND));
            return;
        }
        double angle = values.get(copper, StackupPackage.Literals.COPPER_LAYER__ETCH_ANGLE);
        double trace = width / (2 * TRACES);
        double undercut = Math.max(-trace / 4, Math.min(trace / 2, Math.abs(height) / Math.tan(angle)));
        if (mask != 0) {
            shapes.add(trapezoid(width / 2, width, base, mask, 0, coat));
        }
        for (int i = 0; i < TRACES; i++) {
            double centre = (2 * i + 1) * trace;
            if (mask != 0) {
                shapes.add(trapezoid(
                        centre, trace + 2 * Math.min(trace / 4, Math.abs(mask)), base, height + mask, undercut, coat));
            }
            shapes.add(trapezoid(centre, trace, base, height, undercut, Fill.METAL));
        }
    }

    private Fill fill(@Nullable Dielectric dielectric) {
        return dielectric == null ? Fill.AIR : Fill.of(dielectric, values);
    }

    private static Shape trapezoid(
            double centre, double width, double base, double height, double undercut, Fill fill) {
        return new Shape.Polygon(
                List.of(
                        new Point(centre - width / 2, base),
                        new Point(centre + width / 2, base),
                        new Point(centre + width / 2 - undercut, base + height),
                        new Point(centre - width / 2 + undercut, base + height)),
                fill);
    }
}
