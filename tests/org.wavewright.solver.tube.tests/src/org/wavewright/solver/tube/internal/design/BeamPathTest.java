package org.wavewright.solver.tube.internal.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wavewright.core.product.BeamSection;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Prism;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.tube.internal.pierce.PlasmaReduction;

class BeamPathTest {
    private static final Span PERIOD = new Span(0, 1);

    /** A metal plate across a box, with a round hole of radius 1 in its middle. */
    private static final SolidShapes IRIS = SolidShapes.inMetalBox(
            10,
            10,
            1,
            List.of(
                    new SolidShapes.Body(
                            "plate", new Brick(new Span(0, 10), new Span(0, 10), new Span(0.4, 0.5)), Metal.PERFECT),
                    new SolidShapes.Body(
                            "hole", new Prism(new Disc(5, 5, 1), Direction.Z, PERIOD), IsotropicDielectric.VACUUM)));

    @Test
    void aBeamPassesThroughAHoleThatItFits() {
        assertEquals(Optional.empty(), new BeamPath(IRIS, BeamSection.disc(5, 5, 1)).obstacle());
        assertEquals(Optional.empty(), new BeamPath(IRIS, BeamSection.sheet(5, 5, 1.4, 1.4)).obstacle());
        assertTrue(new BeamPath(IRIS, BeamSection.sheet(5, 5, 1.5, 1.5))
                .obstacle()
                .orElseThrow()
                .contains("the metal 'plate'"));
        assertTrue(new BeamPath(IRIS, BeamSection.disc(5.2, 5, 0.9)).obstacle().isPresent());
    }

    @Test
    void aStripOfNoThicknessStopsABeamAndIsItsFloor() {
        var strip = new SolidShapes.Body("strip", new Brick(new Span(2, 8), Span.at(3), PERIOD), Metal.PERFECT);
        SolidShapes cell = SolidShapes.inMetalBox(10, 10, 1, List.of(strip));

        assertTrue(new BeamPath(cell, BeamSection.disc(5, 3.4, 0.5)).obstacle().isPresent());
        assertEquals(
                new PlasmaReduction.Planes(new PlasmaReduction.Wall(1, false), new PlasmaReduction.Wall(6, false)),
                new BeamPath(cell, BeamSection.disc(5, 4, 0.5)).planes());
    }
}
