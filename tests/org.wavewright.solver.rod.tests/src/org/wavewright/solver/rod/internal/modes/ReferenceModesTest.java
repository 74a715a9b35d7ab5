package org.wavewright.solver.rod.internal.modes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wavewright.solver.rod.internal.modes.Rods.assertModes;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavewright.physics.material.DrudeSemiconductor;
import org.wavewright.physics.material.DrudeSemiconductor.Plasma;
import org.wavewright.solver.rod.internal.dispersion.DispersionFunction;
import org.wavewright.solver.rod.internal.dispersion.Rod;
import org.wavewright.solver.rod.internal.dispersion.Rod.Layer;
import org.wavewright.solver.rod.internal.dispersion.RodSection;

class ReferenceModesTest {
    @ParameterizedTest
    @MethodSource("org.wavewright.solver.rod.internal.modes.ReferenceModes#cases")
    void propagationConstants(ReferenceModes reference) {
        assertModes(reference.ours(), reference.pairs());
    }

    /** The references have seven or eight digits. */
    @ParameterizedTest
    @MethodSource("org.wavewright.solver.rod.internal.modes.ReferenceFigure#cases")
    void derivedFigures(ReferenceFigure figure) {
        assertEquals(figure.expected(), figure.ours().getAsDouble(), 1e-6 * figure.expected());
    }

    @Test
    void layerWithoutThicknessChangesNothing() {
        Rod rod = Rods.of(Rods.BARE.layers().get(0), Rods.dielectric(0, 9.6, 0));

        assertModes(Rods.search(rod, 1, 60e9).modes(), 4061.720847, 0, 2124.026849, 0, 1260.953917, 0);
    }

    @Test
    void dispersionFunctionHasItsReferenceValue() {
        Complex value = new DispersionFunction(RodSection.of(Rods.FERRITE, 30e9), 1)
                .log(new Complex(2, -0.5).log())
                .exp();
        Complex expected = new Complex(-104.88779138, 258.91204533);

        assertEquals(0, value.subtract(expected).abs(), 1e-9 * expected.abs(), value.toString());
    }

    @Test
    void barelyGuidedModeIsAnnouncedAndFoundWithALowerLimit() {
        ModeSet usual = Rods.search(Rods.BARE, 1, 10e9);
        ModeSet deep = ModeSet.search(
                usual.section(), 1, new SearchLimits(1e-12, OptionalDouble.empty()), new NullProgressMonitor());

        assertEquals(List.of(), usual.modes());
        assertEquals(Set.of(Caveat.BELOW_LIMIT), usual.caveats());
        assertEquals(Set.of(), deep.caveats());
        assertEquals(1, deep.modes().size());
    }

    /** Here the phase turns almost whole circles between the first samples; 3450 even ones count no zero. */
    @Test
    void fastPhaseOfAThickPlasmaIsNotTakenForAMode() {
        Plasma electrons = new Plasma(false, 1.634790792e20, 0.8350165465, 0.1884823069);
        Rod rod = Rods.of(
                new Layer(4.558255564e-3, new DrudeSemiconductor(13.56210489, 0, 3.73030879, List.of(electrons))),
                Rods.dielectric(1.375625e-6, 21.78186, 1.1e-4),
                Rods.dielectric(25.4136e-6, 39.49995, 6.1e-4));
        ModeSet set = Rods.search(rod, 3, 4.108499406e9);

        assertEquals(List.of(), set.modes());
        assertEquals(Set.of(Caveat.SURFACE_WAVES), set.caveats());
    }
}
