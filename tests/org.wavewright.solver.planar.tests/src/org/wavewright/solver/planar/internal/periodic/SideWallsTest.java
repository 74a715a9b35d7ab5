package org.wavewright.solver.planar.internal.periodic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.product.Dispersion;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.material.Face;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Surface;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/** Only the side walls of these cells have loss. */
class SideWallsTest {
    private static final double MM = Cells.MM;
    private static final Metal COPPER = new Metal(5.8e7);

    private static LayerStack stack(Boundary top, Layer... layers) {
        Surface perfect = Metal.PERFECT.surface(Face.TOP);
        return new LayerStack(List.of(layers), top, COPPER, perfect, perfect);
    }

    private static Dispersion.Point wave(PlanarShapes cell, double degrees) {
        return Cells.point(Cells.solve(cell, Cells.branches(1, degrees)), 1, 0);
    }

    private static double qualityOf(Dispersion.Point wave) {
        return Math.PI * wave.frequency() / Math.abs(wave.attenuation().orElseThrow() * wave.groupVelocity());
    }

    /**
     * The shorts of a TEM resonator of length L give it Q = L/2δ, whatever its cross-section. A trace of dielectric gives
     * the ladder's flat band the group velocity that an attenuation needs.
     */
    @ParameterizedTest
    @CsvSource({"ELECTRIC, 30", "ELECTRIC, 150", "OPEN, 120"})
    void aLadderLosesAsAShortedLine(Boundary top, double degrees) {
        double length = 5 * MM;
        LayerStack stack = stack(top, Cells.layer(0.4 * MM, 1.002), Cells.layer(MM, 1));
        Patch rung = Cells.sheet(new Rectangle(0, 0.2 * MM, length, 0.5 * MM), 0.4 * MM);
        Dispersion.Point wave = wave(Cells.cell(Bounds.walls(0, length), MM, stack, rung), degrees);

        double expected = length / (2 * COPPER.skinDepth(wave.frequency()));
        assertEquals(expected, qualityOf(wave), 0.01 * expected);
    }

    /**
     * Wheeler's rule on a narrow stripline and its image in the wall: Z = (η/2π) [ln(8b/πw) − ln coth(πd/b)], and
     * R = (Rs/η) ∂Z/∂d.
     */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWallBesideAStriplineHasWheelersLoss(boolean farSideIsOpen) {
        double b = 2 * MM;
        double d = 0.7 * MM;
        double w = 0.05 * MM;
        Bounds x = farSideIsOpen
                ? new Bounds(new Span(-d, Double.POSITIVE_INFINITY), Boundary.ELECTRIC, Boundary.OPEN)
                : Bounds.walls(-d, 2 * b);
        Patch strip = Cells.sheet(new Rectangle(-w / 2, 0, w, MM), b / 2);
        Dispersion.Point wave = wave(Cells.cell(x, MM, stack(Boundary.ELECTRIC, Cells.layer(b, 1)), strip), 20);

        double impedance =
                PhysicalConstants.ETA_0 / (2 * Math.PI) * Math.log(8 * b / (Math.PI * w) * Math.tanh(Math.PI * d / b));
        double resistance = COPPER.surfaceImpedance(wave.frequency()).getReal() / (b * Math.sinh(2 * Math.PI * d / b));
        double expected = resistance / (2 * impedance);
        assertEquals(expected, wave.attenuation().orElseThrow(), 0.01 * expected);
    }

    /** A post from floor to cover leaves no electric field on the walls, so by Slater's theorem 1/Q = −δ ∂ln f/∂a. */
    @Test
    void wallsBesideARowOfPostsLoseAsTheyTune() {
        LayerStack stack = stack(Boundary.ELECTRIC, Cells.layer(0.3 * MM, 2), Cells.layer(0.4 * MM, 2));
        var outline = new Rectangle(0.8 * MM, 0.8 * MM, 0.4 * MM, 0.4 * MM);
        var post = new Patch("post", outline, new Span(0, stack.height()), Metal.PERFECT);
        DoubleFunction<Dispersion.Point> widened = more -> wave(
                Cells.cell(Bounds.walls(-more, 4 * MM + more), 2 * MM, stack, post, Cells.sheet(outline, 0.3 * MM)),
                60);
        Dispersion.Point wave = widened.apply(0);
        double step = 0.05 * MM;

        double slope =
                Math.log(widened.apply(-step).frequency() / widened.apply(step).frequency()) / (2 * step);
        double expected = 1 / (COPPER.skinDepth(wave.frequency()) * slope);
        assertEquals(expected, qualityOf(wave), 0.01 * expected);
    }

    /** A slightly longer finger breaks the glide, so the whole period is solved, for twice the phase. */
    @Test
    void aGlideChangesNothing() {
        LayerStack stack = stack(Boundary.ELECTRIC, Cells.layer(0.4 * MM, 4), Cells.layer(MM, 1));
        DoubleFunction<PlanarShapes> fingers = more -> Cells.cell(
                Bounds.walls(0, 3 * MM),
                2 * MM,
                stack,
                Cells.sheet(new Rectangle(0, 0.25 * MM, 2.6 * MM + more, 0.5 * MM), 0.4 * MM),
                Cells.sheet(new Rectangle(0.4 * MM, 1.25 * MM, 2.6 * MM, 0.5 * MM), 0.4 * MM));

        double expected = qualityOf(wave(fingers.apply(0.002 * MM), 100));
        assertEquals(expected, qualityOf(wave(fingers.apply(0), 130)), 0.01 * expected);
    }
}
