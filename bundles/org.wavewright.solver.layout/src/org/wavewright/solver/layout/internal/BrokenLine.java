package org.wavewright.solver.layout.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavewright.core.translation.Figures;
import org.wavewright.diagram.Point;
import org.wavewright.model.figures.Path;
import org.wavewright.model.figures.PlaneFigure;
import org.wavewright.model.figures.Polygon;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Contour.Corner;
import org.wavewright.physics.shape.Edge;
import org.wavewright.physics.shape.Placement;
import org.wavewright.physics.shape.Rectangle;

/**
 * A polygon or a path that bounds no area, such as one that crosses itself. The plan shows its line in place of the metal.
 *
 * @param whole the figure of a pattern or a via that is it, or holds it
 * @param points along it, on the plan
 */
record BrokenLine(PlaneFigure whole, Flaw flaw, List<Point> points) {
    private static final int CHORDS_IN_AN_ARC = 24;

    /** The line that is the cause of a figure's error, if a line is. */
    static Optional<BrokenLine> causing(DesignException error, PlaneFigure whole, Values values) {
        Problem problem = error.problems().get(0);
        if (!(problem.element() instanceof PlaneFigure figure)) {
            return Optional.empty();
        }
        return Figures.badPlace(figure, values).map(place -> {
            Placement frame = frameOf(figure, values);
            String note = Labels.nameOf(figure) + " cannot be drawn here";
            List<Point> points = cornersOf(figure, values).stream()
                    .map(at -> pointOf(at, frame))
                    .toList();
            return new BrokenLine(whole, new Flaw(problem, pointOf(place, frame), note), points);
        });
    }

    Rectangle box() {
        return points.stream()
                .map(at -> new Rectangle(at.x(), at.y(), 0, 0))
                .reduce(Plan::around)
                .orElseThrow();
    }

    /** From a figure's own coordinates to the plan, for the first copy of each group around it. */
    private static Placement frameOf(PlaneFigure figure, Values values) {
        Placement own = Figures.placements(figure, values).get(0);
        return figure.eContainer() instanceof PlaneFigure outer ? own.then(frameOf(outer, values)) : own;
    }

    private static List<Corner> cornersOf(PlaneFigure figure, Values values) {
        var given = new ArrayList<>(Figures.corners(
                figure instanceof Polygon polygon ? polygon.getPoints() : ((Path) figure).getPoints(), values));
        if (figure instanceof Polygon) {
            given.add(given.get(0));
        }
        var corners = new ArrayList<>(given.subList(0, 1));
        for (int i = 1; i < given.size(); i++) {
            var edge = new Edge(given.get(i - 1), given.get(i));
            for (int chord = 1; edge.isArc() && edge.chord() > 0 && chord < CHORDS_IN_AN_ARC; chord++) {
                corners.add(edge.at((double) chord / CHORDS_IN_AN_ARC, 0));
            }
            corners.add(given.get(i));
        }
        return corners;
    }

    private static Point pointOf(Corner at, Placement frame) {
        return new Point(frame.u(at.u(), at.v()), frame.v(at.u(), at.v()));
    }
}
