package org.wavewright.solver.finline.internal.adapter;

import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.translation.ShapeProvider;
import org.wavewright.model.SlottedGuide;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Shapes;

/** States the cross-section of a fin line or ridged guide, with fins of their true thickness. */
public final class SlottedGuideShapes implements ShapeProvider {
    @Override
    public EClass structureType() {
        return Literals.SLOTTED_GUIDE;
    }

    @Override
    public Shapes shapes(Structure structure, Values values) {
        GuideInput input = GuideInput.of((SlottedGuide) structure, values);
        return input.section().shapes(input.metal(), input.finThickness());
    }
}
