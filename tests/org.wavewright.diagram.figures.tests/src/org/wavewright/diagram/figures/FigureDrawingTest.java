package org.wavewright.diagram.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;
import org.wavewright.model.Element;
import org.wavewright.model.planar.PlanarLayout;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Placement;
import org.wavewright.testing.Solve;

class FigureDrawingTest {
    private static final String FIGURES = """
            <figure xsi:type='wave:Rectangle' name='plate' anchor='left' width='a' height='b'>
              <hole xsi:type='wave:Rectangle' name='slot' x='1 m' width='1 m' height='1 m'/>
            </figure>
            <figure xsi:type='wave:Rectangle' name='stub' x='6 m' angle='-90 deg' width='c' height='b'/>
            """;

    @Test
    void aDraggedEndStaysUnderThePointer() {
        List<DimensionLine> before = draw().dimensions();
        assertEquals(
                List.of("a", "b", "c", "width", "height"),
                before.stream().map(DimensionLine::symbol).toList());
        for (int i = 0; i < 3; i++) {
            DimensionLine line = before.get(i);
            double dragged = line.value() + 0.25 * line.binding().orElseThrow().gain();
            Point moved = draw(line.symbol() + "=" + dragged + " m")
                    .dimensions()
                    .get(i)
                    .to();
            assertEquals(
                    0.25,
                    Math.hypot(moved.x() - line.to().x(), moved.y() - line.to().y()),
                    1e-12);
        }
    }

    @Test
    void aHoleIsLeftOpenAndCanBeSelected() {
        FigureDrawing drawing = draw();
        List<Point> points = ((Shape.Polygon) drawing.shapes().get(0)).points();
        double area = 0;
        for (int i = 1; i < points.size(); i++) {
            area += (points.get(i).x() - points.get(i - 1).x())
                    * (points.get(i).y() + points.get(i - 1).y())
                    / 2;
        }
        assertEquals(5 * 4 - 1, Math.abs(area), 1e-12);
        assertEquals(
                List.of("plate", "stub", "slot"),
                drawing.parts().stream()
                        .map(part -> ((Element) part.object()).getName())
                        .toList());
    }

    private static FigureDrawing draw(String... settings) {
        Values values = Solve.design(
                "<parameter name='a' value='5 m'/><parameter name='b' value='4 m'/><parameter name='c' value='3 m'/>"
                        + "<structure xsi:type='wave:PlanarLayout' name='l'><layer name='s' thickness='1 m'/><pattern name='p' on='s'>"
                        + FIGURES
                        + "</pattern></structure>",
                settings);
        var layout = (PlanarLayout) values.design().getStructures().get(0);
        var drawing = new FigureDrawing(values);
        drawing.add(layout.getPatterns().get(0).getFigures(), Fill.METAL, Placement.IDENTITY);
        return drawing;
    }
}
