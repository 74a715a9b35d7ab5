package org.wavewright.solver.meander.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.translation.ShapeProvider;
import org.wavewright.model.MeanderLine;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Serpentine;
import org.wavewright.physics.shape.Shapes;
import org.wavewright.physics.shape.Span;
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
        Meander meander = MeanderInput.meander((MeanderLine) structure, values);
        int strips = values.count(structure, Literals.MEANDER_LINE__STRIPS);
        try {
            return pattern(meander).line(meander.array().stack(), strips);
        } catch (IllegalArgumentException tooMany) {
            throw DesignException.at(structure, Literals.MEANDER_LINE__STRIPS, String.valueOf(tooMany.getMessage()));
        }
    }

    @Override
    public Optional<Shapes> cell(Structure structure, Values values) {
        Meander meander = MeanderInput.meander((MeanderLine) structure, values);
        return Optional.of(pattern(meander).cell(meander.array().stack()));
    }

    private static Serpentine pattern(Meander meander) {
        StripArray array = meander.array();
        return new Serpentine(
                List.of(new Serpentine.Stretch(meander.length(), array.width())),
                array.pitch(),
                Span.at(array.substrateHeight()),
                Metal.PERFECT);
    }
}
