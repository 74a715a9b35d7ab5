package org.wavewright.solver.finline.internal.adapter;

import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.translation.Materials;
import org.wavewright.core.translation.ShapeProvider;
import org.wavewright.model.Dielectric;
import org.wavewright.model.FinLine;
import org.wavewright.model.SlottedGuide;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.physics.guide.UprightBoard;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.shape.Shapes;

/** States the cross-section of a fin line or ridged guide, with fins of their true thickness, and its grooves. */
public final class SlottedGuideShapes implements ShapeProvider {
    @Override
    public EClass structureType() {
        return Literals.SLOTTED_GUIDE;
    }

    @Override
    public Shapes shapes(Structure structure, Values values) {
        GuideInput input = GuideInput.of((SlottedGuide) structure, values);
        if (!(structure instanceof FinLine line)) {
            return input.section().shapes(input.metal(), input.finThickness());
        }
        MaterialModel board =
                Materials.model(values.target(line, Literals.FIN_LINE__SUBSTRATE, Dielectric.class), values);
        return input.section()
                .housed(input.metal(), input.finThickness(), UprightBoard.of(board), grooveDepth(line, values))
                .shapes();
    }

    static double grooveDepth(SlottedGuide guide, Values values) {
        return guide instanceof FinLine
                ? values.find(guide, Literals.FIN_LINE__GROOVE_DEPTH).orElse(0)
                : 0;
    }
}
