package org.wavewright.ui.results.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wavewright.ui.results.harness.Widgets;
import org.wavewright.ui.results.harness.WithScriptedResult;

class PlotTest extends WithScriptedResult {
    /** Of the axis: a pixel or two. */
    private static final double POINTER_ERROR = 0.01;

    private PlotCanvas canvas;

    @BeforeEach
    void findCanvas() {
        canvas = Widgets.first(view, PlotCanvas.class);
    }

    @Test
    void theWheelZoomsAboutThePointerADragPansAndADoubleClickFits() {
        Picture whole = drawn();
        double x = whole.screenX(1.5e9);
        double y = whole.screenY(5e-3);
        Widgets.mouse(canvas, SWT.MouseVerticalWheel, x, y, 0);
        Picture zoomed = drawn();
        assertEquals(width(whole) / 1.25, width(zoomed), 1);
        assertEquals(whole.viewport().x().shareOf(1.5e9), zoomed.viewport().x().shareOf(1.5e9), POINTER_ERROR);

        drag(x, y, x + zoomed.frame().getWidth() / 4, y, 0);
        assertEquals(
                zoomed.viewport().x().shareOf(1.5e9) + 0.25,
                drawn().viewport().x().shareOf(1.5e9),
                POINTER_ERROR);

        Widgets.mouse(canvas, SWT.MouseDoubleClick, x, y, 0);
        assertEquals(whole.viewport(), drawn().viewport());
    }

    @Test
    void aFramedZoomOutlastsAnEdit() {
        Picture whole = drawn();
        drag(whole.screenX(1.5e9), whole.screenY(4e-3), whole.screenX(2.5e9), whole.screenY(2e-3), SWT.SHIFT);
        Viewport framed = drawn().viewport();
        assertEquals(1.5e9, framed.x().lower(), POINTER_ERROR * 2e9);
        assertEquals(4e-3, framed.y().upper(), POINTER_ERROR * 10e-3);

        set("w", "1.5 mm");
        solved();
        assertEquals(framed, drawn().viewport());
    }

    @Test
    void theAxesStandStillWhileTheCurveMovesWithinThem() {
        Scale before = drawn().viewport().y();
        set("w", "0.9 mm");
        solved();
        assertEquals(before.upper(), drawn().viewport().y().upper());

        set("w", "0.1 mm");
        solved();
        assertTrue(drawn().viewport().y().upper() < 1.1e-3);
    }

    @Test
    void theCursorReadsCurvesSmithChartsAndMaps() {
        Widgets.mouse(canvas, SWT.MouseMove, drawn().screenX(2e9) + 5, drawn().screenY(2e-3) + 5, 0);
        Widgets.awaitText(view, "Frequency = 2 GHz,  Rising = 2 mm  (rising)");

        Widgets.choose(Widgets.all(view, Combo.class).get(1), "Smith");
        Widgets.mouse(canvas, SWT.MouseMove, drawn().screenX(0), drawn().screenY(0.5), 0);
        // (1 + j/2) / (1 - j/2) = 0.6 + j0.8
        Widgets.awaitText(view, "2 GHz,  Γ = 0.5 ∠ 90°,  z = 0.6 + j0.8");

        Widgets.choose(Widgets.all(view, Combo.class).get(1), "Map");
        Reading reading = Reading.at(drawn(), (int) drawn().screenX(0.25), (int) drawn().screenY(0.5))
                .orElseThrow();
        assertEquals(0.75, Double.parseDouble(reading.text().replaceAll(".*Sum = ", "")), 2 * POINTER_ERROR);
    }

    @Test
    void aCurrentIsPlayedAndHeldAtAPhase() throws IOException {
        assertEquals(List.of(), Widgets.all(view, PhaseBar.class));
        Widgets.choose(Widgets.all(view, Combo.class).get(1), "Current");
        Widgets.mouse(canvas, SWT.MouseMove, drawn().screenX(0.5), drawn().screenY(0.5), 0);
        Widgets.awaitText(view, "Surface current = 2 A/m");

        assertTrue(Widgets.all(view, Button.class).stream()
                .anyMatch(box -> box.getText().equals("Peak") && box.getSelection()));
        Widgets.press(view, "Play");
        Widgets.await("a picture of a later phase", () -> canvas.picture()
                .filter(picture -> picture.order().content().phase().orElse(0) > 0.5)
                .isPresent());
        var slider = Widgets.first(view, org.eclipse.swt.widgets.Scale.class);
        slider.setSelection(60);
        slider.notifyListeners(SWT.Selection, new Event());
        set("w", "1.5 mm");
        solved();

        assertEquals(
                OptionalDouble.of(Math.toRadians(60)), drawn().order().content().phase());
        Widgets.awaitText(view, "Surface current = 1 A/m");
        assertTrue(exported("Plotted Points as CSV").contains("0.5,0.5,2,0,0,0,0,0"));
    }

    @Test
    void aClickOnTheLegendSwitchesACurveOffAlsoInTheExport() throws IOException {
        Rectangle2D entry = drawn().legend().get("falling");
        byte[] before = drawn().pixels().data;
        Widgets.mouse(canvas, SWT.MouseDown, entry.getCenterX(), entry.getCenterY(), 0);

        assertFalse(Arrays.equals(before, drawn().pixels().data));
        assertFalse(exported("Plot as SVG").contains("falling"));
        assertEquals(
                List.of(
                        "curve,x_frequency_hz,y",
                        "rising,1000000000,0.001",
                        "rising,2000000000,0.002",
                        "rising,3000000000,0.003"),
                exported("Plotted Points as CSV").lines().toList());
    }

    @Test
    void aKeptTraceStaysAndSaysWhatWasDifferent() {
        Widgets.press(view, "Keep Trace");
        set("w", "2 mm");
        solved();

        Picture picture = drawn();
        assertEquals(List.of("rising", "falling", "Kept 1 (w = 1 mm)"), picture.labels());
        assertEquals(2e-3, picture.curves().get(0).getYValue(0, 0));
        assertEquals(1e-3, picture.curves().get(2).getYValue(0, 0));
        Widgets.press(view, "Clear");
        assertEquals(2, drawn().curves().size());
    }

    @Test
    void noRunOfZoomsAndPansLeavesAnAxisThatCannotBeDrawn() {
        var random = new Random(1);
        for (int run = 0; run < 100; run++) {
            var scale = new Scale(1e-3, 1e3, run % 2 == 0);
            double factor = Math.exp(random.nextGaussian());
            for (int step = 0; step < 2000; step++) {
                scale = scale.zoomed(2 * random.nextDouble() - 0.5, factor);
                assertEquals(0.3, scale.shareOf(scale.valueAt(0.3)), 1e-6, scale::toString);
            }
        }
    }

    private Picture drawn() {
        Widgets.await("the picture", canvas::isUpToDate);
        return canvas.picture().orElseThrow();
    }

    private void drag(double fromX, double fromY, double toX, double toY, int keys) {
        Widgets.mouse(canvas, SWT.MouseDown, fromX, fromY, keys);
        Widgets.mouse(canvas, SWT.MouseMove, toX, toY, keys | SWT.BUTTON1);
        Widgets.mouse(canvas, SWT.MouseUp, toX, toY, keys | SWT.BUTTON1);
    }

    private static double width(Picture picture) {
        return picture.viewport().x().upper() - picture.viewport().x().lower();
    }
}
