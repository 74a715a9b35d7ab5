package org.wavewright.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.WavePackage.Literals;

final class SampleDrawings {
    private SampleDrawings() {}

    /** A strip 2 mm wide, of no thickness, centred on a substrate 10 mm by 1 mm. Its width can be dragged. */
    static Drawing microstrip(String material) {
        var binding = new DimensionLine.Binding(
                WaveFactory.eINSTANCE.createParameter(), Literals.PARAMETER__VALUE, 2e-3, 2, "2 mm");
        return new Drawing(
                "section",
                material,
                List.of(
                        new Shape.Box(-5e-3, 0, 10e-3, 1e-3, new Fill(Fill.Kind.DIELECTRIC, material)),
                        new Shape.Box(-1e-3, 1e-3, 2e-3, 0, Fill.METAL)),
                List.of(
                        new DimensionLine(
                                "w",
                                new Point(-1e-3, 1e-3),
                                new Point(1e-3, 1e-3),
                                Side.ABOVE,
                                0,
                                Optional.of(binding)),
                        DimensionLine.of("h", new Point(-5e-3, 0), new Point(-5e-3, 1e-3), Side.LEFT, 0)));
    }

    /** Layers and strips whose sizes span three decades, every one dimensioned. */
    static Drawing crowded(Random random) {
        var shapes = new ArrayList<Shape>();
        var dimensions = new ArrayList<DimensionLine>();
        double width = 20 * size(random);
        double y = 0;
        for (int layer = random.nextInt(6); layer >= 0; layer--) {
            double top = y + size(random);
            Fill.Kind kind = Fill.Kind.values()[1 + random.nextInt(5)];
            shapes.add(new Shape.Box(0, y, width, top - y, new Fill(kind, "layer " + layer)));
            shapes.add(new Shape.Note(new Point(width / 2, y), "note " + layer));
            dimensions.add(DimensionLine.of("h" + layer, new Point(0, y), new Point(0, top), Side.LEFT, 0));
            y = top;
        }
        dimensions.add(DimensionLine.of("b", new Point(width, 0), new Point(width, y), Side.RIGHT, 0));
        shapes.add(new Shape.Disc(new Point(width / 4, y / 2), Math.min(y, width) / 5, Fill.METAL));
        double x = width / 3;
        for (int strip = random.nextInt(5); strip >= 0; strip--) {
            double right = x + width * size(random) * 10;
            shapes.add(new Shape.Box(x, y, right - x, 0, Fill.METAL));
            dimensions.add(DimensionLine.of("w" + strip, new Point(x, y), new Point(right, y), Side.ABOVE, 0));
            x = right;
        }
        dimensions.add(DimensionLine.of("s", new Point(width / 3, y), new Point(x, y), Side.ABOVE, 0));
        dimensions.add(DimensionLine.of("a", new Point(0, 0), new Point(width, 0), Side.BELOW, 0));
        return new Drawing("stack", "Stack", shapes, dimensions);
    }

    private static double size(Random random) {
        return 1e-5 * Math.pow(1000, random.nextDouble());
    }
}
