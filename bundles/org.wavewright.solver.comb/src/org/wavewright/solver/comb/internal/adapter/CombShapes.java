package org.wavewright.solver.comb.internal.adapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.translation.ShapeProvider;
import org.wavewright.model.Comb;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.GeometricPort;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Shapes;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.SolidShapes.Body;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.comb.internal.fingers.CombSection;

/**
 * States the shapes of a comb. Its fingers run along x from 0, where a quarter-wave comb has its short, and finger n,
 * from 0, is centred on z = (n + 1/2) pitch. A free end faces a wall if there is an end gap, and else nothing: given tip
 * capacitances are no shapes.
 */
public final class CombShapes implements ShapeProvider {
    /** In plane spacings, over each of which the field of a finger falls by exp(−π). */
    private static final double END_WALL_CLEARANCE = 2;

    @Override
    public EClass structureType() {
        return Literals.COMB;
    }

    @Override
    public Shapes shapes(Structure structure, Values values) {
        CombInput input = CombInput.of((Comb) structure, values);
        if (input.count().isEmpty()) {
            return cell(input);
        }
        int fingers = input.count().getAsInt();
        if (input.section().thickness() == 0
                && input.tipLength() == 0
                && (input.isHalfWave() || input.endGap().isPresent())) {
            return fed(input, fingers);
        }
        return row(input, fingers, Bounds.NONE, List.of(port("in", input, 0), port("out", input, fingers - 1)));
    }

    @Override
    public Optional<Shapes> cell(Structure structure, Values values) {
        return Optional.of(cell(CombInput.of((Comb) structure, values)));
    }

    private static Shapes cell(CombInput input) {
        return row(input, 1, Bounds.cell(0, input.section().pitch()), List.of());
    }

    /** The outer fingers go on as feed lines. In a housing they pass through its wall, and end walls close it. */
    private static Shapes fed(CombInput input, int fingers) {
        CombSection section = input.section();
        var plain = (PlanarShapes) row(input, fingers, Bounds.NONE, List.of());
        double gap = input.endGap().orElse(0);
        var along = input.isHalfWave() ? new Span(-gap, input.length()) : new Span(0, input.length() + gap);
        Span end = Span.at(input.isHalfWave() ? along.low() : along.high());
        var patches = new ArrayList<>(plain.patches());
        var ports = new ArrayList<GeometricPort>();
        for (int finger : new int[] {0, fingers - 1}) {
            Patch own = patches.get(finger);
            Span across = across(section, finger);
            patches.set(finger, new Patch(own.name(), Rectangle.of(along, across), own.heights(), own.metal()));
            ports.add(new GeometricPort.Edge(
                    ports.isEmpty() ? "in" : "out",
                    new Brick(end, own.heights(), across),
                    Direction.X,
                    input.isHalfWave(),
                    gap));
        }
        double clearance = END_WALL_CLEARANCE * section.planeSpacing();
        Bounds z = gap > 0 ? Bounds.walls(-clearance, fingers * section.pitch() + clearance) : Bounds.NONE;
        return new PlanarShapes(plain.x(), z, plain.stack(), patches, ports);
    }

    private static Shapes row(CombInput input, int fingers, Bounds z, List<GeometricPort> ports) {
        CombSection section = input.section();
        var along = new Span(0, input.length() + input.tipLength());
        var heights = new Span(section.height(), section.height() + section.thickness());
        List<Patch> patches = IntStream.range(0, fingers)
                .mapToObj(n -> new Patch(
                        "finger " + (n + 1), Rectangle.of(along, across(section, n)), heights, section.metal()))
                .toList();
        Bounds x = housing(input, along);
        if (input.tipLength() == 0 || section.slabThickness() == 0) {
            return new PlanarShapes(x, z, section.stack(), patches, ports);
        }
        // A slab that ends short of the tips is no layer.
        var filling = new Layer("filling", section.planeSpacing(), section.filling());
        var stack = new LayerStack(List.of(filling), Boundary.ELECTRIC, section.metal());
        SolidShapes filled = new PlanarShapes(x, z, stack, patches, ports).toSolids();
        var slab = new Brick(
                new Span(0, input.length()), new Span(0, section.stack().heightOf(1)), z.span());
        var bodies = new ArrayList<>(filled.bodies());
        bodies.add(stack.layers().size(), new Body("slab", slab, section.slab()));
        return new SolidShapes(x, filled.y(), z, section.metal(), bodies, ports);
    }

    private static Bounds housing(CombInput input, Span fingers) {
        double gap = input.endGap().orElse(Double.POSITIVE_INFINITY);
        Boundary atTips = input.endGap().isPresent() ? Boundary.ELECTRIC : Boundary.OPEN;
        return input.isHalfWave()
                ? new Bounds(new Span(-gap, fingers.high() + gap), atTips, atTips)
                : new Bounds(new Span(0, fingers.high() + gap), Boundary.ELECTRIC, atTips);
    }

    private static GeometricPort port(String name, CombInput input, int finger) {
        var gap = new Brick(
                Span.at(input.isHalfWave() ? 0 : input.length()),
                new Span(0, input.section().height()),
                across(input.section(), finger));
        return new GeometricPort.Lumped(name, gap, Direction.Y);
    }

    private static Span across(CombSection section, int finger) {
        return Span.centred((finger + 0.5) * section.pitch(), section.width());
    }
}
