package org.wavewright.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;

class SceneLayoutTest {
    private final SceneLayout microstrip = layout(SampleDrawings.microstrip("alumina"));

    @Test
    void textsStayOnTheCanvasAndNeverCollide() {
        var random = new Random(7);
        for (int trial = 0; trial < 300; trial++) {
            Scene scene =
                    layout(SampleDrawings.crowded(random)).fit(200 + random.nextInt(800), 100 + random.nextInt(600));
            Rect canvas = new Rect(0, 0, scene.width(), scene.height()).grown(1e-6);
            List<Mark.Text> texts = texts(scene);
            for (int i = 0; i < texts.size(); i++) {
                Rect box = texts.get(i).box();
                String place = "trial " + trial + ": " + texts.get(i);
                assertTrue(canvas.contains(box.left(), box.top()) && canvas.contains(box.right(), box.bottom()), place);
                assertFalse(
                        texts.subList(0, i).stream()
                                .anyMatch(other -> other.box().overlaps(box)),
                        place);
            }
        }
    }

    @Test
    void metalOfNoThicknessIsToScaleInWidthAndStillVisible() {
        Scene scene = microstrip.fit(600, 300);
        double[] strip = scene.marks().stream()
                .filter(mark ->
                        mark instanceof Mark.Area area && area.colour() == Theme.LIGHT.shade(Fill.Kind.METAL, 0))
                .map(mark -> ((Mark.Area) mark).points())
                .findFirst()
                .orElseThrow();
        assertEquals(2e-3 * scene.transform().scale(), strip[2] - strip[0], 1e-9);
        assertTrue(strip[5] - strip[1] >= 3);
    }

    @Test
    void draggingTheEdgeOfACentredStripWidensItOnBothSides() {
        Scene scene = microstrip.fit(600, 300);
        Transform transform = scene.transform();
        Handle handle = scene.gripAt(transform.x(1e-3), transform.y(1e-3)).orElseThrow();
        assertEquals(3e-3, handle.valueAfterDrag(0.5e-3 * transform.scale(), 40, transform), 1e-12);
        assertEquals(
                handle,
                scene.labelAt(handle.label().centreX(), handle.label().centreY())
                        .orElseThrow());
    }

    @Test
    void aDimensionThatIsOnlyShownCannotBeDragged() {
        Scene scene = microstrip.fit(600, 300);
        Rect grip = scene.handles().get(1).grip();
        assertTrue(scene.gripAt(grip.centreX(), grip.centreY()).isEmpty());
    }

    @Test
    void aSmallCanvasLosesTheValuesAndThenAllText() {
        assertEquals(List.of("w = 2 mm", "h = 1 mm", "alumina"), words(microstrip.fit(600, 300)));
        assertEquals(List.of("w = 2 mm", "h =", "1 mm", "alumina"), words(microstrip.fit(200, 200)));
        assertEquals(List.of("w", "h"), words(microstrip.fit(80, 200)));
        assertEquals(List.of(), words(microstrip.fit(48, 48)));
    }

    @Test
    void zoomingKeepsThePointUnderThePointer() {
        Transform before = microstrip.fit(600, 300).transform();
        Transform after = microstrip.at(600, 300, before.zoomed(1000, 250, 140)).transform();
        assertEquals(before.pointAt(250, 140).x(), after.pointAt(250, 140).x(), 1e-12);
        assertEquals(before.pointAt(250, 140).y(), after.pointAt(250, 140).y(), 1e-12);
    }

    @Test
    void hatchingCoversAConcavePolygonAndNothingElse() {
        double[] notched = {0, 0, 300, 0, 300, 200, 200, 200, 200, 100, 100, 100, 100, 200, 0, 200};
        double length = Hatching.of(notched, 45, 1, new Rect(0, 0, 300, 200)).stream()
                .mapToDouble(line -> Math.hypot(line[2] - line[0], line[3] - line[1]))
                .sum();
        assertEquals(300 * 200 - 100 * 100, length, 10);
    }

    @Test
    void anEmptyDrawingIsBlank() {
        assertEquals(
                List.of(),
                layout(new Drawing("none", "", List.of(), List.of()))
                        .fit(100, 100)
                        .marks());
    }

    @Test
    void usersTextStaysTextInSvg() throws Exception {
        String name = "<b>\"FR4\" & co</b>";
        byte[] svg = SceneSvg.of(SampleDrawings.microstrip(name + "\0")).getBytes(StandardCharsets.UTF_8);
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(svg));
        assertEquals(0, document.getElementsByTagName("b").getLength());
        assertTrue(
                document.getElementsByTagName("text").item(2).getTextContent().startsWith(name));
    }

    private static SceneLayout layout(Drawing drawing) {
        return new SceneLayout(drawing, TextMetrics.sansSerif(13), Theme.LIGHT);
    }

    private static List<Mark.Text> texts(Scene scene) {
        return scene.marks().stream()
                .filter(Mark.Text.class::isInstance)
                .map(Mark.Text.class::cast)
                .toList();
    }

    private static List<String> words(Scene scene) {
        return texts(scene).stream().map(Mark.Text::text).toList();
    }
}
