package org.wavewright.solver.layout.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Part;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;
import org.wavewright.diagram.Shape.Stroke;
import org.wavewright.diagram.figures.FigureDrawing;
import org.wavewright.diagram.figures.ParameterDimensions;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Dielectric;
import org.wavewright.model.planar.LayoutPart;
import org.wavewright.model.planar.LayoutPort;
import org.wavewright.model.planar.LayoutPortKind;
import org.wavewright.model.planar.PlanarPackage.Literals;
import org.wavewright.model.support.BoardLayers;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Combination;
import org.wavewright.physics.shape.Placement;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;

/** The view from above. It is also drawn when parts do not fit together, with a mark on each flaw. */
final class PlanDrawing {
    private static final int MOST_CELLS = 8;
    private static final int RING_CORNERS = 32;
    static final Fill VIA = new Fill(Fill.Kind.GROUND, "via");

    private final Plan plan;
    private final Values values;
    private final Rectangle board;
    /** The length of an arrow. */
    private final double mark;

    private final List<Shape> shapes = new ArrayList<>();
    private final List<DimensionLine> dimensions = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();

    private PlanDrawing(Plan plan, Values values) {
        this.plan = plan;
        this.values = values;
        board = boardOf(plan);
        mark = 0.06 * Math.max(board.width(), board.height());
    }

    static Drawing of(Plan plan, Values values) {
        var drawing = new PlanDrawing(plan, values);
        drawing.addBoard();
        drawing.addMetal();
        drawing.addBounds();
        drawing.addParameters();
        var ports = new PortPlaces(plan, values);
        ports.placed().forEach(drawing::addPort);
        plan.broken().forEach(drawing::addBroken);
        plan.flaws(ports).forEach(drawing::addFlaw);
        return new Drawing("plan", "Plan", drawing.shapes, drawing.dimensions, drawing.parts);
    }

    /** The part of the layers that is shown: up to the walls, or a margin around the metal, or a few whole cells. */
    static Rectangle boardOf(Plan plan) {
        Rectangle metal = plan.extent();
        double margin = 0.1 * Math.max(metal.width(), metal.height());
        Span y = shown(plan.y().span(), metal.v(), margin);
        Span x = shown(plan.x().span(), metal.u(), margin);
        if (plan.isPeriodic()) {
            long cells = Math.max(3, Math.min(MOST_CELLS, Math.round(1.6 * y.length() / x.length())));
            x = new Span(x.low(), x.low() + cells * x.length());
        }
        return Rectangle.of(x, y);
    }

    /** Profiles of the first cell in all that are shown; in a layout that is not periodic, as they are. */
    static List<Profile> repeated(List<Profile> profiles, Plan plan, long cells) {
        var all = new ArrayList<>(profiles);
        for (int cell = 1; plan.isPeriodic() && cell < cells; cell++) {
            all.addAll(Placement.moved(cell * plan.x().span().length(), 0).apply(profiles));
        }
        return all;
    }

    static long cellsOf(Plan plan) {
        return plan.isPeriodic()
                ? Math.round(boardOf(plan).width() / plan.x().span().length())
                : 1;
    }

    /** Only several levels need a legend. */
    static Fill fillOf(int level, Plan plan) {
        return plan.supportOf(level)
                .filter(layer -> plan.levels().size() > 1)
                .map(layer -> new Fill(Fill.Kind.METAL, "metal on " + Labels.nameOf(layer)))
                .orElse(Fill.METAL);
    }

    private static Span shown(Span bounds, Span metal, double margin) {
        double low = Double.isFinite(bounds.low()) ? bounds.low() : Math.min(metal.low(), bounds.high()) - margin;
        return new Span(low, Double.isFinite(bounds.high()) ? bounds.high() : Math.max(metal.high(), low) + margin);
    }

    private void addBoard() {
        List<CrossSectionLayer> layers = Stackups.layersOf(plan.layout());
        int level = plan.levels().stream().findFirst().orElse(layers.size());
        Dielectric under = level == 0 ? null : BoardLayers.fillOf(layers.get(level - 1));
        shapes.addAll(FigureDrawing.shapes(board, under == null ? Fill.AIR : Fill.of(under, values)));
    }

    private void addMetal() {
        long cells = cellsOf(plan);
        for (int level : plan.levels()) {
            Fill fill = fillOf(level, plan);
            Combination.merge(repeated(plan.metalOn(level), plan, cells))
                    .forEach(profile -> shapes.addAll(FigureDrawing.shapes(profile, fill)));
        }
        List<Profile> vias = plan.pieces().stream()
                .filter(Plan.Piece::isVia)
                .map(Plan.Piece::profile)
                .toList();
        repeated(vias, plan, cells).forEach(via -> shapes.addAll(FigureDrawing.shapes(via, VIA)));
        var figures = new FigureDrawing(values);
        for (LayoutPart part : Plan.partsOf(plan.layout())) {
            part.getFigures().stream()
                    .filter(figure -> plan.broken().stream().noneMatch(line -> line.whole() == figure))
                    .forEach(figure -> figures.describe(figure, Placement.IDENTITY));
        }
        parts.addAll(figures.parts());
        dimensions.addAll(figures.dimensions());
    }

    private void addBounds() {
        Span x = plan.x().span();
        Span y = plan.y().span();
        for (double end : new double[] {x.low(), x.high()}) {
            if (Double.isFinite(end)) {
                line(
                        new Point(end, board.bottom()),
                        new Point(end, board.top()),
                        plan.isPeriodic() ? Stroke.DASHED : Stroke.WALL);
            }
        }
        for (double side : new double[] {y.low(), y.high()}) {
            if (Double.isFinite(side)) {
                line(new Point(board.left(), side), new Point(board.right(), side), Stroke.WALL);
            }
        }
        if (plan.isPeriodic()) {
            DimensionLine period = DimensionLine.of(
                            "period",
                            new Point(x.low(), board.bottom()),
                            new Point(x.high(), board.bottom()),
                            Side.BELOW,
                            1)
                    .boundTo(plan.layout(), Literals.PLANAR_LAYOUT__PERIOD, values, 1);
            dimensions.removeIf(other -> other.symbol().equals(period.symbol()));
            dimensions.add(period);
        }
    }

    private void addParameters() {
        dimensions.addAll(ParameterDimensions.find(plan.layout(), values, dimensions, changed -> {
            Plan other = changed == values ? plan : Plan.read(plan.layout(), changed);
            var profiles = new ArrayList<>(
                    repeated(other.pieces().stream().map(Plan.Piece::profile).toList(), other, 2));
            if (Stream.of(other.x(), other.y())
                    .anyMatch(bounds -> bounds.low() == Boundary.ELECTRIC || bounds.high() == Boundary.ELECTRIC)) {
                profiles.add(boardOf(other));
            }
            return profiles;
        }));
    }

    private void addPort(PortPlaces.Placed placed) {
        MetalEdge edge = placed.edge();
        LayoutPort port = placed.port();
        double low = edge.across().low();
        double high = edge.across().high();
        double middle = (low + high) / 2;
        line(edge.at(0, low), edge.at(0, high), Stroke.WALL);
        String label = (plan.layout().getPorts().indexOf(port) + 1) + ": " + Labels.nameOf(port);
        if (port.getKind() == LayoutPortKind.GAP) {
            line(edge.at(placed.reach(), low), edge.at(placed.reach(), high), Stroke.WALL);
            line(edge.at(placed.reach(), middle), edge.middle(), Stroke.ARROW);
        } else if (port.getKind() == LayoutPortKind.LINE) {
            line(edge.at(-mark, middle), edge.middle(), Stroke.ARROW);
        }
        double beside = edge.upright() ? high + mark / 2 : high + mark;
        shapes.add(new Shape.Note(
                edge.at(-mark * 0.7, beside), port.getKind() == LayoutPortKind.GROUND ? label + ", to ground" : label));
        if (port.getKind() == LayoutPortKind.LINE && placed.reach() != 0) {
            line(edge.at(placed.reach(), low - mark / 2), edge.at(placed.reach(), high + mark / 2), Stroke.CENTRE);
            DimensionLine shift = DimensionLine.of(
                            "shift",
                            edge.at(0, low),
                            edge.at(placed.reach(), low),
                            edge.upright() ? Side.BELOW : Side.RIGHT,
                            0)
                    .boundTo(port, Literals.LAYOUT_PORT__SHIFT, values, Math.signum(placed.reach()));
            if (shift.symbol().equals("shift")
                    || dimensions.stream().noneMatch(other -> other.symbol().equals(shift.symbol()))) {
                dimensions.add(shift);
            }
        }
        addHandle(port, edge.at(-mark / 4, middle));
    }

    private void addBroken(BrokenLine line) {
        Rectangle box = line.box();
        shapes.add(new Shape.Line(line.points(), Stroke.DASHED));
        parts.add(new Part(
                line.whole(),
                new Point(box.left(), box.bottom()),
                new Point(box.right(), box.top()),
                Optional.empty()));
    }

    private void addFlaw(Flaw flaw) {
        Point at = flaw.at();
        List<Point> ring = IntStream.rangeClosed(0, RING_CORNERS)
                .mapToDouble(i -> 2 * Math.PI * i / RING_CORNERS)
                .mapToObj(angle -> new Point(at.x() + mark / 2 * Math.cos(angle), at.y() + mark / 2 * Math.sin(angle)))
                .toList();
        shapes.add(new Shape.Line(ring, Stroke.ERROR));
        shapes.add(new Shape.Note(new Point(at.x(), at.y() + mark), flaw.note()));
        if (flaw.problem().element() instanceof LayoutPort port) {
            addHandle(port, at);
        }
    }

    private void addHandle(LayoutPort port, Point at) {
        parts.add(new Part(
                port,
                new Point(at.x() - mark / 2, at.y() - mark / 2),
                new Point(at.x() + mark / 2, at.y() + mark / 2),
                Optional.of(DimensionLine.Binding.of(port, Literals.LAYOUT_PORT__X, values, 1))));
    }

    private void line(Point from, Point to, Stroke stroke) {
        shapes.add(new Shape.Line(List.of(from, to), stroke));
    }
}
