package org.wavewright.solver.planar.internal.periodic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavewright.core.product.BeamSection;
import org.wavewright.core.product.Dispersion;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.MaterialTensors;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/** Lines that do not vary along the wave have closed forms. */
class UniformLineTest {
    private static final double MM = Cells.MM;
    private static final double C = PhysicalConstants.SPEED_OF_LIGHT;
    private static final double PERIOD = 4 * MM;

    private static Patch strip(double width, double height) {
        return Cells.sheet(new Rectangle(-width / 2, 0, width, PERIOD), height);
    }

    private static double frequency(double degrees, double permittivity) {
        return degrees / 360 * C / (PERIOD * Math.sqrt(permittivity));
    }

    @Test
    void striplineCarriesATemWaveToBothEdgesOfTheZone() {
        LayerStack stack = Cells.stack(Boundary.ELECTRIC, Cells.layer(MM, 4));
        Dispersion waves = Cells.solve(
                Cells.cell(Bounds.walls(-0.7 * MM, 0.7 * MM), PERIOD, stack, strip(0.5 * MM, 0.4 * MM)),
                Cells.branches(2, 0, 70, 180));

        double[] unfolded = {0, 70, 180, 360, 290, 180};
        for (int i = 0; i < unfolded.length; i++) {
            Dispersion.Point point = Cells.point(waves, 1 + i / 3, i % 3);
            assertEquals(frequency(unfolded[i], 4), point.frequency(), 1e-4 * frequency(unfolded[i], 4));
            assertEquals(i < 3 ? C / 2 : -C / 2, point.groupVelocity(), 2e-3 * C / 2);
        }
    }

    @Test
    void twoStripsAboveEachOtherCarryTwoWavesOfOneSpeed() {
        LayerStack stack = Cells.stack(Boundary.ELECTRIC, Cells.layer(MM, 4));
        PlanarShapes cell =
                Cells.cell(Bounds.NONE, PERIOD, stack, strip(0.5 * MM, 0.3 * MM), strip(0.7 * MM, 0.6 * MM));

        double[] found = Cells.frequencies(Cells.solve(cell, Cells.branches(3, 60)));

        double[] expected = {frequency(60, 4), frequency(60, 4), frequency(300, 4)};
        assertArrayEquals(expected, found, 1e-4 * expected[2]);
    }

    @Test
    void temWaveHasNoFieldAlongTheBeam() {
        LayerStack stack = Cells.stack(Boundary.ELECTRIC, Cells.layer(MM, 1));
        Dispersion.Request request = Cells.branches(1, 60).withBeam(BeamSection.point(0, 0.7 * MM), List.of(0));

        Dispersion waves = Cells.solve(Cells.cell(Bounds.NONE, PERIOD, stack, strip(0.5 * MM, 0.5 * MM)), request);

        assertEquals(0, Cells.point(waves, 1, 0).interactionImpedance(0).orElseThrow(), 1e-5);
    }

    /** E. Hammerstad and Ø. Jensen, IEEE MTT-S Digest (1980), give 6.579 for w = h, and claim 0.2 %. */
    @Test
    void openMicrostripHasHammerstadsPermittivity() {
        LayerStack stack = Cells.stack(Boundary.OPEN, Cells.layer(0.5 * MM, 9.8));

        Dispersion waves =
                Cells.solve(Cells.cell(Bounds.NONE, PERIOD, stack, strip(0.5 * MM, 0.5 * MM)), Cells.branches(1, 1));

        assertEquals(6.579, Math.pow(frequency(1, 1) / Cells.point(waves, 1, 0).frequency(), 2), 2e-3 * 6.579);
    }

    @Test
    void lossyFillingDampsByHalfItsLossTangent() {
        LayerStack stack = Cells.stack(Boundary.ELECTRIC, new Layer("filling", MM, new IsotropicDielectric(4, 1e-3)));

        Dispersion waves =
                Cells.solve(Cells.cell(Bounds.NONE, PERIOD, stack, strip(0.5 * MM, 0.5 * MM)), Cells.branches(1, 60));

        double expected = 1e-3 / 2 * Math.toRadians(60) / PERIOD;
        assertEquals(expected, Cells.point(waves, 1, 0).attenuation().orElseThrow(), 1e-3 * expected);
    }

    /** With ε = 4 (1 − f/500 GHz) and a loss tangent that rises with f, the TEM wave has β = ω√ε/c. */
    @Test
    void dispersiveFillingActsAsItIsAtEachFrequency() {
        MaterialModel filling = new MaterialModel() {
            @Override
            public MaterialTensors at(double frequency) {
                return new IsotropicDielectric(4 * (1 - frequency / 500e9), frequency / 1e13).at(frequency);
            }

            @Override
            public boolean isDielectric() {
                return true;
            }
        };
        LayerStack stack = Cells.stack(Boundary.ELECTRIC, new Layer("filling", MM, filling));

        Dispersion waves = Cells.solve(
                Cells.cell(Bounds.NONE, PERIOD, stack, strip(0.5 * MM, 0.5 * MM)), Cells.branches(1, 20, 150));

        for (Dispersion.Point wave : waves.branches().get(0).points()) {
            double fall = wave.frequency() / 500e9;
            double groupIndex = 2 * Math.sqrt(1 - fall) * (1 - fall / (2 - 2 * fall));
            double attenuation = wave.frequency() / 2e13 * wave.phase() / PERIOD;
            assertEquals(
                    frequency(Math.toDegrees(wave.phase()), 4 * (1 - fall)), wave.frequency(), 2e-4 * wave.frequency());
            assertEquals(C / groupIndex, wave.groupVelocity(), 2e-3 * C / groupIndex);
            assertEquals(attenuation, wave.attenuation().orElseThrow(), 0.01 * attenuation);
        }
    }

    /** Wheeler's rule on Cohn's stripline: D. M. Pozar, Microwave Engineering, 4th ed., (3.179) and (3.181). */
    @Test
    void copperStriplineHasCohnsLoss() {
        var copper = new Metal(5.8e7);
        double b = 3.2 * MM;
        double w = 2.66 * MM;
        double t = 0.01 * MM;
        var stack = new LayerStack(List.of(Cells.layer(b, 2.2)), Boundary.ELECTRIC, copper);
        var strip = new Patch("strip", new Rectangle(-w / 2, 0, w, PERIOD), Span.centred(b / 2, t), copper);

        Dispersion.Point wave =
                Cells.point(Cells.solve(Cells.cell(Bounds.NONE, PERIOD, stack, strip), Cells.branches(1, 70)), 1, 0);

        double impedance = 30 * Math.PI / Math.sqrt(2.2) * b / (w + 0.441 * b);
        double shape = 1 + 2 * w / (b - t) + (b + t) / (b - t) / Math.PI * Math.log((2 * b - t) / t);
        double resistance = copper.surfaceImpedance(wave.frequency()).getReal();
        double expected = 4 * resistance * 2.2 * impedance * shape / (Math.pow(120 * Math.PI, 2) * (b - t));
        assertEquals(expected, wave.attenuation().orElseThrow(), 0.02 * expected);
    }

    /** Between magnetic walls the strip and the floor are parallel plates, each with its current on one face. */
    @Test
    void parallelPlatesLoseOnTheirInnerFacesOnly() {
        var copper = new Metal(5.8e7);
        double h = 0.2 * MM;
        var stack = new LayerStack(List.of(Cells.layer(h, 4), Cells.layer(h, 1)), Boundary.MAGNETIC, copper);
        var plate = new Patch("plate", new Rectangle(0, 0, MM, PERIOD), Span.at(h), copper);
        var sides = new Bounds(new Span(0, MM), Boundary.MAGNETIC, Boundary.MAGNETIC);

        Dispersion.Point wave =
                Cells.point(Cells.solve(Cells.cell(sides, PERIOD, stack, plate), Cells.branches(1, 30)), 1, 0);

        double expected = copper.surfaceImpedance(wave.frequency()).getReal() / (PhysicalConstants.ETA_0 / 2 * h);
        assertEquals(frequency(30, 4), wave.frequency(), 1e-4 * wave.frequency());
        assertEquals(expected, wave.attenuation().orElseThrow(), 0.01 * expected);
    }
}
