package org.wavewright.scene;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.diagram.Fill;

/** The names of the materials, in centred rows along the bottom of the canvas. */
final class Legend {
    private static final double SWATCH_WIDTH = 24;
    private static final double SWATCH_GAP = 6;
    private static final double ENTRY_GAP = 18;
    private static final double ROW_GAP = 6;
    private static final double TOP_GAP = 8;

    private final Materials materials;
    private final TextMetrics metrics;
    private final List<List<Fill>> rows = new ArrayList<>();

    Legend(Materials materials, List<Fill> entries, TextMetrics metrics, double width) {
        this.materials = materials;
        this.metrics = metrics;
        for (Fill fill : entries) {
            if (rows.isEmpty() || width(rows.get(rows.size() - 1)) + ENTRY_GAP + width(List.of(fill)) > width) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(fill);
        }
    }

    double height() {
        return rows.isEmpty() ? 0 : TOP_GAP + rows.size() * (metrics.height() + ROW_GAP);
    }

    double width() {
        return rows.stream().mapToDouble(this::width).max().orElse(0);
    }

    /** Paints the legend with its lower edge at {@code bottom}. */
    void paint(Sheet sheet, double bottom) {
        double top = bottom - height() + TOP_GAP + ROW_GAP;
        for (List<Fill> row : rows) {
            double left = Math.max(0, sheet.canvas().centreX() - width(row) / 2);
            for (Fill fill : row) {
                double[] swatch = new Rect(left, top + 1, left + SWATCH_WIDTH, top + metrics.height() - 1).corners();
                materials.paint(sheet, swatch, fill);
                sheet.hairline(sheet.theme().ink(), Materials.closed(swatch));
                double right = left + width(List.of(fill));
                var box = new Rect(left + SWATCH_WIDTH + SWATCH_GAP, top, right, top + metrics.height());
                sheet.text(box, fill.label(), sheet.theme().ink());
                left = right + ENTRY_GAP;
            }
            top += metrics.height() + ROW_GAP;
        }
    }

    private double width(List<Fill> row) {
        double width = -ENTRY_GAP;
        for (Fill fill : row) {
            width += SWATCH_WIDTH + SWATCH_GAP + metrics.width(fill.label()) + ENTRY_GAP;
        }
        return width;
    }
}
