package org.wavewright.solver.layout.internal;

import java.util.List;
import org.wavewright.diagram.DrawingTool;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.figures.NewFigures;
import org.wavewright.model.figures.PlaneFigure;
import org.wavewright.model.planar.LayoutPart;
import org.wavewright.model.planar.LayoutPort;
import org.wavewright.model.planar.PlanarFactory;
import org.wavewright.model.planar.PlanarLayout;
import org.wavewright.model.planar.Via;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** Draws metal, vias and ports into a layout. Metal goes into its last pattern. */
final class LayoutTools {
    private final PlanarLayout layout;

    LayoutTools(PlanarLayout layout) {
        this.layout = layout;
    }

    List<DrawingTool> all() {
        return List.of(
                new DrawingTool(
                        "Rectangle",
                        "Drag from one corner to the other. Metal that overlaps is merged.",
                        (values, low, high, reach) -> addMetal(NewFigures.rectangle(low, high, reach), values)),
                new DrawingTool(
                        "Circle",
                        "Drag the square around it, or click on its centre.",
                        (values, low, high, reach) -> addMetal(NewFigures.circle(low, high, reach), values)),
                new DrawingTool("Via", "Click on the metal that it joins to ground, or drag its size.", this::addVia),
                new DrawingTool("Port", "Click on the straight end of a line.", this::addPort));
    }

    private void addMetal(PlaneFigure figure, Values values) {
        add(figure, new LayoutActions(layout).presentPattern(values));
    }

    private static void add(PlaneFigure figure, LayoutPart part) {
        figure.setName(NewFigures.freeName(Labels.words(figure.eClass()), part));
        part.getFigures().add(figure);
    }

    /** It joins the two highest levels that have metal there, or the only one to the ground plane. */
    private void addVia(Values values, Point low, Point high, double reach) {
        Plan plan = Plan.read(layout, values);
        List<Integer> levels = plan.levels().stream()
                .filter(level -> level > 0
                        && plan.metalOn(level).stream()
                                .anyMatch(metal -> metal.contains((low.x() + high.x()) / 2, (low.y() + high.y()) / 2)))
                .toList();
        if (levels.isEmpty()) {
            throw DesignException.of("a via must be drawn on metal");
        }
        Via via = PlanarFactory.eINSTANCE.createVia();
        via.setName(NewFigures.freeName("via", layout));
        plan.supportOf(levels.get(levels.size() - 1)).ifPresent(via::setTo);
        if (levels.size() > 1) {
            plan.supportOf(levels.get(levels.size() - 2)).ifPresent(via::setFrom);
        }
        add(NewFigures.circle(low, high, reach), via);
        layout.getVias().add(via);
    }

    private void addPort(Values values, Point low, Point high, double reach) {
        Plan plan = Plan.read(layout, values);
        if (plan.isPeriodic()) {
            throw DesignException.of("a periodic cell has no ports");
        }
        var point = new Point((low.x() + high.x()) / 2, (low.y() + high.y()) / 2);
        MetalEdge edge = PortPlaces.nearest(MetalEdge.allOf(plan), point, reach)
                .filter(nearest -> nearest.distanceTo(point) <= 4 * reach)
                .orElseThrow(() -> DesignException.of("a port must be drawn on an edge of the metal along x or y"));
        LayoutPort port = PlanarFactory.eINSTANCE.createLayoutPort();
        port.setName(NewFigures.freeName("port", layout));
        port.setX(NewFigures.length(edge.middle().x()));
        port.setY(NewFigures.length(edge.middle().y()));
        if (plan.levels().size() > 1) {
            plan.supportOf(edge.level()).ifPresent(port::setOn);
        }
        layout.getPorts().add(port);
    }
}
