package org.wavewright.solver.crosssection.internal.design;

import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.translation.ShapeProvider;
import org.wavewright.model.CrossSection;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Shapes;

/** States the shapes of a cross-section. */
public final class CrossSectionShapes implements ShapeProvider {
    @Override
    public EClass structureType() {
        return Literals.CROSS_SECTION;
    }

    @Override
    public Shapes shapes(Structure structure, Values values) {
        return SectionParts.read((CrossSection) structure, values).placedShapes();
    }
}
