package org.wavewright.solver.layout.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Part;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Dielectric;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.support.BoardLayers;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Combination;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;

/** The view along y: the layers, with all metal seen through them. */
final class SideDrawing {
    private SideDrawing() {}

    static Drawing of(Plan plan, Values values) {
        Rectangle board = PlanDrawing.boardOf(plan);
        LayerStack stack = plan.stack();
        var shapes = new ArrayList<Shape>();
        var dimensions = new ArrayList<DimensionLine>();
        var parts = new ArrayList<Part>();
        List<CrossSectionLayer> layers = Stackups.layersOf(plan.layout());
        for (int i = 0; i < layers.size(); i++) {
            CrossSectionLayer layer = layers.get(i);
            Dielectric dielectric = BoardLayers.fillOf(layer);
            var low = new Point(board.left(), stack.heightOf(i));
            var high = new Point(board.right(), stack.heightOf(i + 1));
            Fill fill = dielectric == null ? Fill.AIR : Fill.of(dielectric, values);
            shapes.add(new Shape.Box(low.x(), low.y(), board.width(), high.y() - low.y(), fill));
            parts.add(new Part(layer, low, high, Optional.empty()));
            dimensions.add(DimensionLine.of("h" + (i + 1), new Point(high.x(), low.y()), high, Side.RIGHT, 0)
                    .boundTo(layer, Literals.CROSS_SECTION_LAYER__THICKNESS, values, 1));
        }
        shapes.add(new Shape.Box(board.left(), 0, board.width(), 0, Fill.GROUND));
        double top = stack.height();
        if (stack.isCovered()) {
            shapes.add(new Shape.Box(board.left(), top, board.width(), 0, Fill.GROUND));
        } else if (stack.top() == Boundary.MAGNETIC) {
            shapes.add(new Shape.Line(
                    List.of(new Point(board.left(), top), new Point(board.right(), top)), Shape.Stroke.DASHED));
            shapes.add(new Shape.Note(new Point(board.left() + 0.75 * board.width(), top), "magnetic wall"));
        }
        for (double wall : new double[] {plan.x().span().low(), plan.x().span().high()}) {
            if (Double.isFinite(wall) && !plan.isPeriodic()) {
                shapes.add(new Shape.Box(wall, 0, 0, top, Fill.GROUND));
            }
        }
        long cells = PlanDrawing.cellsOf(plan);
        for (Plan.Piece piece : plan.pieces()) {
            double low = stack.heightOf(piece.low());
            double high = stack.heightOf(piece.high());
            Fill fill = piece.isVia() ? PlanDrawing.VIA : PlanDrawing.fillOf(piece.low(), plan);
            for (Profile copy : Combination.merge(PlanDrawing.repeated(List.of(piece.box()), plan, cells))) {
                Span x = copy.u();
                shapes.add(new Shape.Box(x.low(), low, x.length(), high - low, fill));
                parts.add(new Part(piece.part(), new Point(x.low(), low), new Point(x.high(), high), Optional.empty()));
            }
        }
        String title = "Side view"
                + Stackups.namedBy(plan.layout())
                        .map(stackup -> " on " + Labels.of(stackup))
                        .orElse("");
        return new Drawing("side", title, shapes, dimensions, parts);
    }
}
