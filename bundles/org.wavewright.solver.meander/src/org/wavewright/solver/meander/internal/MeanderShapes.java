package org.wavewright.solver.meander.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.translation.Materials;
import org.wavewright.core.translation.ShapeProvider;
import org.wavewright.model.MeanderLine;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Serpentine;
import org.wavewright.physics.shape.Shapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.meander.internal.capacitance.StripArray;
import org.wavewright.solver.meander.internal.wave.Meander;

/** States the shapes of a meander line. The strip length is the whole width of the pattern; the end allowance is no shape. */
public final class MeanderShapes implements ShapeProvider {
    @Override
    public EClass structureType() {
        return Literals.MEANDER_LINE;
    }

    @Override
    public Shapes shapes(Structure structure, Values values) {
        var line = (MeanderLine) structure;
        Meander meander = MeanderInput.meander(line, values);
        LayerStack stack = stackOf(line, meander, values);
        int strips = values.count(structure, Literals.MEANDER_LINE__STRIPS);
        try {
            return pattern(meander, stack).line(stack, strips);
        } catch (IllegalArgumentException tooMany) {
            throw DesignException.at(structure, Literals.MEANDER_LINE__STRIPS, String.valueOf(tooMany.getMessage()));
        }
    }

    @Override
    public Optional<Shapes> cell(Structure structure, Values values) {
        var line = (MeanderLine) structure;
        Meander meander = MeanderInput.meander(line, values);
        LayerStack stack = stackOf(line, meander, values);
        return Optional.of(pattern(meander, stack).cell(stack));
    }

    private static LayerStack stackOf(MeanderLine line, Meander meander, Values values) {
        LayerStack ideal = meander.array().stack();
        return new LayerStack(ideal.layers(), ideal.top(), Materials.metal(line.getMetal(), values));
    }

    private static Serpentine pattern(Meander meander, LayerStack stack) {
        StripArray array = meander.array();
        return new Serpentine(
                List.of(new Serpentine.Stretch(meander.length(), array.width())),
                array.pitch(),
                Span.at(array.substrateHeight()),
                stack.metal());
    }
}
