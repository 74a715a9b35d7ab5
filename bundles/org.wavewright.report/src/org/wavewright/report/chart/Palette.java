package org.wavewright.report.chart;

import java.awt.Color;
import org.wavewright.scene.Theme;

/** The colours of a chart. Curves take those of Okabe and Ito, which colour-blind readers can tell apart. */
public enum Palette {
    LIGHT(Theme.LIGHT, 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000),
    DARK(Theme.DARK, 0x56B4E9, 0xE69F00, 0x009E73, 0xCC79A7, 0xF0E442, 0xD55E00, 0xFFFFFF);

    private final Theme theme;
    private final int[] curves;

    Palette(Theme theme, int... curves) {
        this.theme = theme;
        this.curves = curves;
    }

    /** The background. */
    public Color paper() {
        return new Color(theme.paper());
    }

    /** Axes and text. */
    public Color ink() {
        return new Color(theme.ink());
    }

    /** Ink thinned with the paper; opaque, as print needs it. */
    Color faint(double strength) {
        return tint(ink(), strength);
    }

    Color tint(Color colour, double strength) {
        return new Color(Theme.mix(theme.paper(), colour.getRGB(), strength));
    }

    Color curve(int index) {
        return new Color(curves[index % curves.length]);
    }

    int curveColours() {
        return curves.length;
    }
}
