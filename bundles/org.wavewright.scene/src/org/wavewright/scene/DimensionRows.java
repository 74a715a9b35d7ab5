package org.wavewright.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Point;

/** The dimensions on one side of a drawing, sorted into rows, with the room that they need in pixels. */
final class DimensionRows {
    /** From the drawing, or from the labels of the row before, to a dimension line. */
    static final double LINE_GAP = 11;

    /** From a dimension line to its label. */
    static final double LABEL_GAP = 6;

    /** Spans that share less than this part of their length only meet at an end. */
    private static final double TOUCHING = 1e-6;

    /** How much a label says. */
    enum Wording {
        FULL,
        /** As full, but beside the drawing the value stands under the symbol, which saves width. */
        STACKED,
        SYMBOL
    }

    private final Side side;
    private final TextMetrics metrics;
    private final Wording wording;
    private final List<List<DimensionLine>> rows = new ArrayList<>();

    DimensionRows(Side side, List<DimensionLine> dimensions, TextMetrics metrics, Wording wording) {
        this.side = side;
        this.metrics = metrics;
        this.wording = wording;
        List<DimensionLine> own = dimensions.stream()
                .filter(dimension -> dimension.side() == side)
                .sorted(Comparator.comparingInt(DimensionLine::level))
                .toList();
        int firstRow = 0;
        for (int i = 0; i < own.size(); i++) {
            if (i > 0 && own.get(i).level() != own.get(i - 1).level()) {
                firstRow = rows.size();
            }
            addFrom(firstRow, own.get(i));
        }
    }

    Side side() {
        return side;
    }

    boolean isHorizontal() {
        return side == Side.ABOVE || side == Side.BELOW;
    }

    List<List<DimensionLine>> rows() {
        return rows;
    }

    /** The lines of a label. */
    List<String> label(DimensionLine dimension) {
        if (dimension.symbol().isEmpty()) {
            return List.of(dimension.text());
        } else if (wording == Wording.SYMBOL) {
            return List.of(dimension.symbol());
        }
        return wording == Wording.STACKED && !isHorizontal()
                ? List.of(dimension.symbol() + " =", dimension.text())
                : List.of(dimension.symbol() + " = " + dimension.text());
    }

    /** The size of a label in the direction of its dimension line, with the space to its neighbours. */
    double labelLength(DimensionLine dimension) {
        return isHorizontal()
                ? labelWidth(dimension) + 2 * LABEL_GAP
                : label(dimension).size() * metrics.height() + 2;
    }

    /** The size of a label across its dimension line. */
    double labelDepth(DimensionLine dimension) {
        return isHorizontal() ? metrics.height() : labelWidth(dimension);
    }

    double depth(List<DimensionLine> row) {
        return LINE_GAP
                + LABEL_GAP
                + row.stream().mapToDouble(this::labelDepth).max().orElse(0);
    }

    /** How far all the rows reach out from the drawing. */
    double depth() {
        return rows.stream().mapToDouble(this::depth).sum();
    }

    /** The length that the labels of the fullest row take, side by side. */
    double length() {
        return rows.stream()
                .mapToDouble(row -> row.stream().mapToDouble(this::labelLength).sum())
                .max()
                .orElse(0);
    }

    private double labelWidth(DimensionLine dimension) {
        return label(dimension).stream().mapToDouble(metrics::width).max().orElse(0);
    }

    private void addFrom(int firstRow, DimensionLine dimension) {
        int row = firstRow;
        while (row < rows.size() && rows.get(row).stream().anyMatch(other -> overlap(dimension, other))) {
            row++;
        }
        if (row == rows.size()) {
            rows.add(new ArrayList<>());
        }
        rows.get(row).add(dimension);
    }

    private boolean overlap(DimensionLine a, DimensionLine b) {
        double shared = Math.min(high(a), high(b)) - Math.max(low(a), low(b));
        return shared > TOUCHING * (high(a) - low(a));
    }

    private double low(DimensionLine dimension) {
        return Math.min(along(dimension.from()), along(dimension.to()));
    }

    private double high(DimensionLine dimension) {
        return Math.max(along(dimension.from()), along(dimension.to()));
    }

    private double along(Point point) {
        return isHorizontal() ? point.x() : point.y();
    }
}
