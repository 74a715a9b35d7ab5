package org.wavewright.core.translation;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.model.CrossSection;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Services;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.Shapes;

/** The shapes of any structure whose bundle states them. */
public final class StructureShapes {
    private StructureShapes() {}

    /** As {@link ShapeProvider#shapes}. */
    public static Shapes of(Structure structure, Values values) {
        return providerOf(structure).shapes(structure, values);
    }

    /** As {@link #of}, for a structure that is the same at every z. */
    public static SectionShapes sectionOf(CrossSection section, Values values) {
        return (SectionShapes) of(section, values);
    }

    /** As {@link ShapeProvider#cell}. */
    public static Optional<Shapes> cellOf(Structure structure, Values values) {
        return providerOf(structure).cell(structure, values);
    }

    private static ShapeProvider providerOf(Structure structure) {
        return providerOf(structure.eClass())
                .orElseThrow(() -> DesignException.at(
                        structure,
                        null,
                        "no installed bundle knows the shapes of " + Labels.withArticle(structure.eClass())));
    }

    private static Optional<ShapeProvider> providerOf(EClass type) {
        return Services.forType(ShapeProvider.class, ShapeProvider::structureType, type).stream()
                .findFirst();
    }
}
