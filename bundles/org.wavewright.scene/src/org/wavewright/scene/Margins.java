package org.wavewright.scene;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;

/** The dimensions and the legend around a drawing, and the room that they leave for it on a canvas. */
final class Margins {
    static final double PADDING = 8;

    /** The part of the canvas, each way, that the structure itself must keep. */
    private static final double LEAST_SHARE = 0.3;

    private final Rect canvas;
    private final Legend legend;
    private final Map<Side, DimensionRows> sides = new EnumMap<>(Side.class);

    Margins(
            Rect canvas,
            Legend legend,
            List<DimensionLine> dimensions,
            TextMetrics metrics,
            DimensionRows.Wording wording) {
        this.canvas = canvas;
        this.legend = legend;
        for (Side side : Side.values()) {
            sides.put(side, new DimensionRows(side, dimensions, metrics, wording));
        }
    }

    Legend legend() {
        return legend;
    }

    DimensionRows on(Side side) {
        return Objects.requireNonNull(sides.get(side));
    }

    Rect room() {
        return new Rect(
                PADDING + on(Side.LEFT).depth(),
                PADDING + on(Side.ABOVE).depth(),
                canvas.right() - PADDING - on(Side.RIGHT).depth(),
                canvas.bottom() - PADDING - on(Side.BELOW).depth() - legend.height());
    }

    /** The structure's rectangle, made tall enough for the labels beside it. */
    Rect frame(Rect structure) {
        return structure.atLeast(0, labelStack());
    }

    boolean leaveEnoughRoom() {
        Rect room = room();
        return room.width() >= LEAST_SHARE * canvas.width()
                && legend.height() <= LEAST_SHARE * canvas.height()
                && legend.width() <= canvas.width()
                && room.height() >= Math.max(LEAST_SHARE * canvas.height(), labelStack())
                && Math.max(on(Side.ABOVE).length(), on(Side.BELOW).length()) <= canvas.width();
    }

    private double labelStack() {
        double tallest = Math.max(on(Side.LEFT).length(), on(Side.RIGHT).length());
        return tallest - 2 * PADDING;
    }
}
