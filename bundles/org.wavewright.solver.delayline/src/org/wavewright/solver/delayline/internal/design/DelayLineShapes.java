package org.wavewright.solver.delayline.internal.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.translation.ShapeProvider;
import org.wavewright.model.DelayLine;
import org.wavewright.model.DelayLineSection;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.Serpentine;
import org.wavewright.physics.shape.Shapes;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.SolidShapes.Body;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.delayline.internal.wave.RowCell;

/** States the shapes of a delay line whose sections are all cross-sections. Their strips share one centre line. */
public final class DelayLineShapes implements ShapeProvider {
    private static final double ROUNDING = 1e-9;

    @Override
    public EClass structureType() {
        return Literals.DELAY_LINE;
    }

    @Override
    public Shapes shapes(Structure structure, Values values) {
        LineInput input = LineInput.read((DelayLine) structure, values);
        List<LineInput.Drawn> parts = drawn((DelayLine) structure, input);
        Serpentine pattern = pattern(parts);
        try {
            return inSections(pattern.line(parts.get(0).cell().stack(), input.conductors()), pattern, parts);
        } catch (IllegalArgumentException tooMany) {
            throw DesignException.at(structure, Literals.DELAY_LINE__CONDUCTORS, String.valueOf(tooMany.getMessage()));
        }
    }

    @Override
    public Optional<Shapes> cell(Structure structure, Values values) {
        List<LineInput.Drawn> parts = drawn((DelayLine) structure, LineInput.read((DelayLine) structure, values));
        Serpentine pattern = pattern(parts);
        return Optional.of(inSections(pattern.cell(parts.get(0).cell().stack()), pattern, parts));
    }

    private static List<LineInput.Drawn> drawn(DelayLine line, LineInput input) {
        List<LineInput.Drawn> parts = new ArrayList<>();
        for (LineInput.Part part : input.parts()) {
            DelayLineSection section = line.getSections().get(parts.size());
            if (!(part instanceof LineInput.Drawn drawn)) {
                throw DesignException.at(section, null, "impedances have no shape; give it a crossSection instead");
            }
            parts.add(drawn);
            if (drawn.cell().regions().size() > 1) {
                throw DesignException.at(
                        section,
                        Literals.DELAY_LINE_SECTION__CROSS_SECTION,
                        "the line has no shapes, since nothing says how its links pass the ground conductors");
            }
            if (!continues(parts.get(0).cell(), drawn.cell())) {
                throw DesignException.at(
                        section,
                        Literals.DELAY_LINE_SECTION__CROSS_SECTION,
                        "the line has shapes only if every strip has the height, thickness and metal of the first");
            }
        }
        return parts;
    }

    private static boolean continues(RowCell first, RowCell next) {
        double slack = ROUNDING * first.signal().top();
        return Math.abs(next.signal().bottom() - first.signal().bottom()) <= slack
                && Math.abs(next.signal().top() - first.signal().top()) <= slack
                && next.stack().metal().equals(first.stack().metal());
    }

    private static Serpentine pattern(List<LineInput.Drawn> parts) {
        RowCell first = parts.get(0).cell();
        List<Serpentine.Stretch> stretches = parts.stream()
                .map(part -> new Serpentine.Stretch(
                        part.length(), part.cell().signal().width()))
                .toList();
        return new Serpentine(
                stretches, first.pitch(), first.signal().v(), first.stack().metal());
    }

    /** Where the stacks differ, each section gets its own as bricks, and the outer ones go on for ever. */
    private static Shapes inSections(PlanarShapes planar, Serpentine pattern, List<LineInput.Drawn> parts) {
        List<LayerStack> stacks =
                parts.stream().map(part -> part.cell().stack()).toList();
        if (stacks.stream().map(DelayLineShapes::unnamed).distinct().count() == 1) {
            return planar;
        }
        Bounds y = stacks.stream()
                .map(Bounds::of)
                .max(Comparator.comparingDouble(bounds -> bounds.span().high()))
                .orElseThrow();
        List<Body> bodies = new ArrayList<>();
        for (int i = 0; i < stacks.size(); i++) {
            LayerStack stack = stacks.get(i);
            var x = new Span(
                    i == 0 ? Double.NEGATIVE_INFINITY : pattern.startOf(i),
                    i + 1 == stacks.size() ? Double.POSITIVE_INFINITY : pattern.startOf(i + 1));
            bodies.addAll(SolidShapes.layersOf(stack, x, planar.z().span()));
            if (stack.isCovered() && stack.height() * (1 + ROUNDING) < y.span().high()) {
                var cover = new Brick(
                        x, new Span(stack.height(), y.span().high()), planar.z().span());
                bodies.add(new Body("cover of " + parts.get(i).name(), cover, stack.metal()));
            }
        }
        planar.patches().forEach(patch -> bodies.add(patch.toBody()));
        return new SolidShapes(planar.x(), y, planar.z(), pattern.metal(), bodies, planar.ports());
    }

    private static LayerStack unnamed(LayerStack stack) {
        List<Layer> layers = stack.layers().stream()
                .map(layer -> new Layer("", layer.thickness(), layer.material()))
                .toList();
        return new LayerStack(layers, stack.top(), stack.metal());
    }
}
