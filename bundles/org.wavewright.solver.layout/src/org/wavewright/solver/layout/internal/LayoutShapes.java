package org.wavewright.solver.layout.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.translation.Boards;
import org.wavewright.core.translation.ShapeProvider;
import org.wavewright.model.Structure;
import org.wavewright.model.planar.PlanarLayout;
import org.wavewright.model.planar.PlanarPackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.GeometricPort;
import org.wavewright.physics.shape.Placement;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Shapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.LayerStack;

/** States the shapes of a planar layout, and refuses one whose parts do not fit together. */
public final class LayoutShapes implements ShapeProvider {
    @Override
    public EClass structureType() {
        return Literals.PLANAR_LAYOUT;
    }

    @Override
    public Shapes shapes(Structure structure, Values values) {
        Plan plan = Plan.read((PlanarLayout) structure, values);
        if (plan.broken().isEmpty() && (plan.levels().isEmpty() || plan.levels().get(0) == 0)) {
            throw DesignException.at(structure, null, "it needs metal on a layer; add a pattern with a figure");
        }
        var ports = new PortPlaces(plan, values);
        List<Problem> problems = plan.flaws(ports).stream().map(Flaw::problem).toList();
        if (!problems.isEmpty()) {
            throw new DesignException(problems);
        }
        LayerStack stack = plan.stack();
        List<Patch> patches = plan.pieces().stream()
                .map(piece -> new Patch(
                        Labels.nameOf(piece.part()),
                        Placement.TRANSPOSED.apply(piece.profile()),
                        new Span(stack.heightOf(piece.low()), stack.heightOf(piece.high())),
                        piece.metal(),
                        piece.isVia() ? 0 : foilOn(piece.low(), plan, values)))
                .toList();
        return new PlanarShapes(
                plan.y(),
                plan.x(),
                stack,
                patches,
                ports.placed().stream().map(port -> physical(port, plan)).toList());
    }

    @Override
    public Optional<Shapes> cell(Structure structure, Values values) {
        return values.has(structure, Literals.PLANAR_LAYOUT__PERIOD)
                ? Optional.of(shapes(structure, values))
                : Optional.empty();
    }

    /** The thickness of a level's copper layer; 0 unless the layout is on a printed board. */
    private static double foilOn(int level, Plan plan, Values values) {
        return plan.supportOf(level)
                .flatMap(layer -> Boards.foilOf(plan.layout(), layer, values))
                .map(Boards.Foil::thickness)
                .orElse(0.0);
    }

    private static GeometricPort physical(PortPlaces.Placed placed, Plan plan) {
        MetalEdge edge = placed.edge();
        String name = Labels.nameOf(placed.port());
        double height = plan.stack().heightOf(edge.level());
        Direction normal = edge.upright() ? Direction.Z : Direction.X;
        Span at = Span.at(edge.position());
        return switch (placed.port().getKind()) {
            case GROUND -> new GeometricPort.Lumped(name, brick(edge, at, new Span(0, height)), Direction.Y);
            case GAP -> {
                Span gap = MetalEdge.between(edge.position(), edge.position() + edge.inwards() * placed.reach());
                yield new GeometricPort.Lumped(name, brick(edge, gap, Span.at(height)), normal);
            }
            case LINE -> {
                Span walls = (edge.upright() ? plan.x() : plan.y()).span();
                double wall = edge.inwards() > 0 ? walls.low() : walls.high();
                Brick end = brick(edge, Double.isFinite(wall) ? Span.at(wall) : at, Span.at(height));
                yield new GeometricPort.Edge(name, end, normal, edge.inwards() > 0, placed.reach());
            }
        };
    }

    private static Brick brick(MetalEdge edge, Span along, Span heights) {
        return edge.upright() ? new Brick(edge.across(), heights, along) : new Brick(along, heights, edge.across());
    }
}
