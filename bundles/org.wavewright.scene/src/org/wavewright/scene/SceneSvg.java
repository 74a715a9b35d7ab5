package org.wavewright.scene;

import java.util.Locale;
import java.util.StringJoiner;
import org.wavewright.diagram.Drawing;

/** Writes a drawing as SVG, fit to stand alone or inside HTML. Its text stays text. */
public final class SceneSvg {
    private static final int WIDTH = 760;
    private static final int GREATEST_HEIGHT = 480;
    private static final int FONT_SIZE = 13;

    /** From the middle of a line of text down to its baseline, in ems. */
    private static final double BASELINE = 0.35;

    /** Measures text as it is written here. */
    public static final TextMetrics METRICS = TextMetrics.sansSerif(FONT_SIZE);

    private SceneSvg() {}

    /** The drawing at the width of a page, for print. */
    public static String of(Drawing drawing) {
        return of(drawing, Theme.LIGHT, WIDTH, GREATEST_HEIGHT);
    }

    /** The drawing at a width, and no taller than it needs to be. */
    public static String of(Drawing drawing, Theme theme, int width, int greatestHeight) {
        return of(new SceneLayout(drawing, METRICS, theme).fitWidth(width, greatestHeight), drawing.title());
    }

    /** Any scene whose text was measured with {@link #METRICS}. */
    public static String of(Scene scene, String title) {
        var svg = new StringBuilder(String.format(
                Locale.ROOT,
                """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" role="img"
                 font-family="Helvetica, Arial, sans-serif" font-size="%3$d" text-anchor="middle" fill="none">
                <title>%4$s</title>
                <rect width="%1$d" height="%2$d" fill="%5$s"/>
                """,
                scene.width(),
                scene.height(),
                FONT_SIZE,
                Markup.escape(title),
                colour(scene.background())));
        for (Mark mark : scene.marks()) {
            svg.append(element(mark)).append('\n');
        }
        return svg.append("</svg>\n").toString();
    }

    private static String element(Mark mark) {
        if (mark instanceof Mark.Area area) {
            return "<polygon points=\"" + numbers(area.points()) + "\" fill=\"" + colour(area.colour()) + "\"/>";
        } else if (mark instanceof Mark.Path path) {
            return "<polyline points=\"" + numbers(path.points()) + "\" stroke=\"" + colour(path.colour())
                    + "\" stroke-width=\"" + numbers(path.width()) + '"' + dashes(path.dash()) + "/>";
        }
        var text = (Mark.Text) mark;
        return "<text x=\"" + numbers(text.box().centreX()) + "\" y=\""
                + numbers(text.box().centreY() + BASELINE * FONT_SIZE) + "\" fill=\"" + colour(text.colour()) + "\">"
                + Markup.escape(text.text()) + "</text>";
    }

    private static String dashes(Mark.Dash dash) {
        var lengths = new StringJoiner(" ", " stroke-dasharray=\"", "\"").setEmptyValue("");
        for (float length : dash.pattern()) {
            lengths.add(numbers(length));
        }
        return lengths.toString();
    }

    private static String numbers(double... values) {
        var joined = new StringJoiner(" ");
        for (double value : values) {
            joined.add(Double.toString(Math.round(100 * value) / 100.0));
        }
        return joined.toString();
    }

    private static String colour(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }
}
