package com.example.helix;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Presenter;
import org.wavewright.diagram.Shape;
import org.wavewright.diagram.Shape.Stroke;
import org.wavewright.model.Structure;
import org.wavewright.model.values.Values;

/** Draws a helix from the side, with dimensions that can be dragged, and offers its template. */
public final class HelixPresenter implements Presenter {
    private static final int TURNS = 6;
    private static final int STEPS_IN_A_HALF_TURN = 24;

    @Override
    public EClass structureType() {
        return HelixModel.HELIX;
    }

    @Override
    public List<Drawing> draw(Structure structure, Values values) {
        SheathHelix helix = HelixModel.read(structure, values);
        List<Shape> shapes = new ArrayList<>();
        shapes.add(new Shape.Line(List.of(new Point(0, 0), new Point(TURNS * helix.pitch(), 0)), Stroke.CENTRE));
        for (int turn = 0; turn < TURNS; turn++) {
            shapes.add(halfTurn(helix, turn, Stroke.WALL));
            shapes.add(halfTurn(helix, turn + 0.5, Stroke.DASHED));
        }
        Point start = wireAfter(helix, 0);
        List<DimensionLine> dimensions = List.of(
                DimensionLine.of("a", new Point(0, 0), start, Side.LEFT, 0)
                        .boundTo(structure, HelixModel.RADIUS, values, 1),
                DimensionLine.of("p", start, wireAfter(helix, 1), Side.ABOVE, 0)
                        .boundTo(structure, HelixModel.PITCH, values, 1));
        return List.of(new Drawing("side", "Side view", shapes, dimensions));
    }

    @Override
    public List<URL> templates() {
        return List.of(HelixPresenter.class.getResource("/templates/sheath_helix.wws"));
    }

    private static Shape halfTurn(SheathHelix helix, double firstTurn, Stroke stroke) {
        List<Point> points = new ArrayList<>();
        for (int step = 0; step <= STEPS_IN_A_HALF_TURN; step++) {
            points.add(wireAfter(helix, firstTurn + 0.5 * step / STEPS_IN_A_HALF_TURN));
        }
        return new Shape.Line(points, stroke);
    }

    private static Point wireAfter(SheathHelix helix, double turns) {
        return new Point(turns * helix.pitch(), helix.radius() * Math.cos(2 * Math.PI * turns));
    }
}
