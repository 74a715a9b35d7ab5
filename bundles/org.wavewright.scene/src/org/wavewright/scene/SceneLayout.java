package org.wavewright.scene;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Shape;
import org.wavewright.scene.DimensionRows.Wording;

/**
 * Lays out one drawing. On a canvas too small for everything, the legend goes, then the labels lose their values, and at
 * last only the shapes remain, as a thumbnail.
 */
public final class SceneLayout {
    /** The part of the canvas's width that the labels beside a drawing may take before they are set in two lines. */
    private static final double WIDEST_LABELS = 0.2;

    private final Drawing drawing;
    private final TextMetrics metrics;
    private final Theme theme;
    private final Extent extent;
    private final Materials materials;

    public SceneLayout(Drawing drawing, TextMetrics metrics, Theme theme) {
        this.drawing = drawing;
        this.metrics = metrics;
        this.theme = theme;
        extent = Extent.of(drawing);
        materials = new Materials(drawing.shapes());
    }

    /** The drawing as large as fits a canvas, in pixels. */
    public Scene fit(int width, int height) {
        return at(width, height, extent.fittedTo(margins(width, height).room()));
    }

    /** As {@link #fit}, on a canvas no taller than the drawing needs. */
    public Scene fitWidth(int width, int greatestHeight) {
        Margins margins = margins(width, greatestHeight);
        Rect room = margins.room();
        Transform transform = extent.fittedTo(room);
        double spare = Math.max(
                0,
                Math.floor(room.height()
                        - margins.frame(extent.onScreen(transform)).height()));
        return scene(width, greatestHeight - (int) spare, transform.panned(0, -spare / 2), margins);
    }

    /** The drawing at a given place and scale: zoomed, or held still while a dimension is dragged. */
    public Scene at(int width, int height, Transform transform) {
        return scene(width, height, transform, margins(width, height));
    }

    private Scene scene(int width, int height, Transform transform, Margins margins) {
        var sheet = new Sheet(new Rect(0, 0, width, height), metrics, theme);
        var painter = new ShapePainter(sheet, materials, transform);
        drawing.shapes().forEach(painter::paint);
        Rect frame = margins.frame(extent.onScreen(transform));
        var handles = new ArrayList<Handle>();
        for (Side side : Side.values()) {
            handles.addAll(new DimensionPainter(sheet, margins.on(side), transform, frame).paint());
        }
        double belowDimensions = frame.bottom()
                + margins.on(Side.BELOW).depth()
                + margins.legend().height();
        margins.legend().paint(sheet, Math.min(belowDimensions, height - Margins.PADDING));
        boolean thumbnail = handles.size() < drawing.dimensions().size();
        for (Shape shape : drawing.shapes()) {
            if (shape instanceof Shape.Note note && !thumbnail) {
                painter.write(note, frame);
            }
        }
        return new Scene(width, height, theme.paper(), transform, sheet.marks(), handles);
    }

    private Margins margins(int width, int height) {
        var canvas = new Rect(0, 0, width, height);
        var legend = new Legend(materials, materials.labelled(), metrics, width - 2 * Margins.PADDING);
        var noLegend = new Legend(materials, List.of(), metrics, width);
        var inOneLine = new Margins(canvas, legend, drawing.dimensions(), metrics, Wording.FULL);
        boolean wide = inOneLine.room().width() >= (1 - WIDEST_LABELS) * width;
        if (wide && inOneLine.leaveEnoughRoom()) {
            return inOneLine;
        }
        var inTwoLines = new Margins(canvas, noLegend, drawing.dimensions(), metrics, Wording.STACKED);
        boolean cramped = !wide
                && extent.fittedTo(inTwoLines.room()).scale()
                        > extent.fittedTo(inOneLine.room()).scale();
        boolean stacked = (cramped || !inOneLine.leaveEnoughRoom()) && inTwoLines.leaveEnoughRoom();
        List<Margins> choices = List.of(
                stacked ? new Margins(canvas, legend, drawing.dimensions(), metrics, Wording.STACKED) : inOneLine,
                stacked ? inTwoLines : new Margins(canvas, noLegend, drawing.dimensions(), metrics, Wording.FULL),
                new Margins(canvas, noLegend, drawing.dimensions(), metrics, Wording.SYMBOL));
        return choices.stream()
                .filter(Margins::leaveEnoughRoom)
                .findFirst()
                .orElseGet(() -> new Margins(canvas, noLegend, List.of(), metrics, Wording.SYMBOL));
    }
}
