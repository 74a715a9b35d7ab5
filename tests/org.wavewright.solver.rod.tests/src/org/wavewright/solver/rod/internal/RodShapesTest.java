package org.wavewright.solver.rod.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.PolderFerrite;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.Shapes;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.testing.Solve;

class RodShapesTest {
    private static final PolderFerrite FERRITE = new PolderFerrite(13.5, 0, 0.4, 0.1, 0);
    private static final IsotropicDielectric COATING = new IsotropicDielectric(4, 1e-3);

    private static Shapes shapes(String length) {
        Values values = Solve.design("""
                <dielectric name="coating" permittivity="4" lossTangent="1e-3"/>
                <medium xsi:type="wave:SaturatedFerrite" name="ferrite" permittivity="13.5" saturation="0.4 T" bias="0.1 T"/>
                <structure xsi:type="wave:GyrotropicRod" name="rod" core="ferrite" radius="1 mm" %s>
                  <layer material="ferrite" thickness="0 mm"/>
                  <layer material="coating" thickness="0.5 mm"/>
                </structure>
                """.formatted(length));
        return StructureShapes.of(values.design().getStructures().get(0), values);
    }

    @Test
    void rodWithoutALengthIsADiscForEachLayerThatHasAThickness() {
        SectionShapes section = assertInstanceOf(SectionShapes.class, shapes(""));

        assertEquals(
                List.of(
                        new SectionShapes.Region("layer 2", new Disc(0, 0, 1.5e-3), COATING, false),
                        new SectionShapes.Region("core", new Disc(0, 0, 1e-3), FERRITE, false)),
                section.regions());
        assertEquals(FERRITE, section.toSolids().at(0, 0, -5));
    }

    @Test
    void rodWithALengthIsCylindersThatEndThere() {
        SolidShapes solids = assertInstanceOf(SolidShapes.class, shapes("length='10 mm'"));

        assertEquals(FERRITE, solids.at(0.7e-3, -0.7e-3, 0.01e-3));
        assertEquals(COATING, solids.at(0.72e-3, -0.72e-3, 9.99e-3));
        assertEquals(COATING, solids.at(0, 1.49e-3, 5e-3));
        assertEquals(IsotropicDielectric.VACUUM, solids.at(0, 1.51e-3, 5e-3));
        assertEquals(IsotropicDielectric.VACUUM, solids.at(0, 0, 10.01e-3));
        assertEquals(IsotropicDielectric.VACUUM, solids.at(0, 0, -0.01e-3));
    }
}
