package org.wavewright.solver.section.internal.adapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.product.GuideModes;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/** Cross-sections as shapes. */
final class Sections {
    private Sections() {}

    static GuideModes modes(SectionShapes shapes, int count, double tolerance, double... frequencies) {
        return new FullWaveModes()
                .prepare(shapes)
                .orElseThrow()
                .solve(new GuideModes.Request(frequencies, count), tolerance, new NullProgressMonitor());
    }

    static double permittivity(GuideModes.Point point) {
        return ModeTables.permittivity(point.gamma(), point.frequency());
    }

    /** Layers in a perfect box of the width of WR-90. */
    static SectionShapes box(Layer... layers) {
        var stack = new LayerStack(List.of(layers), Boundary.ELECTRIC, Metal.PERFECT);
        return new SectionShapes(Bounds.walls(0, ClosedForms.A), Optional.of(stack), List.of());
    }

    /** A perfect strip or pair on a substrate of 0.2 mm, open or covered, of any proportions, up to {@link #topOf}. */
    static SectionShapes randomLine(Random random) {
        double height = 0.2e-3;
        double width = height * Math.pow(10, 1.6 * random.nextDouble() - 0.8);
        double thickness = random.nextInt(3) == 0 ? 0 : width * Math.pow(10, -0.5 - 2 * random.nextDouble());
        var layers = new ArrayList<>(
                List.of(new Layer("board", height, new IsotropicDielectric(2 + 10 * random.nextDouble(), 0))));
        boolean covered = random.nextInt(3) == 0;
        if (covered) {
            layers.add(
                    new Layer("air", thickness + height * (1 + 4 * random.nextDouble()), IsotropicDielectric.VACUUM));
        }
        var strips = new ArrayList<SectionShapes.Region>();
        double pitch = width * (1.1 + 2 * random.nextDouble());
        for (int i = random.nextInt(2); i >= 0; i--) {
            strips.add(new SectionShapes.Region(
                    "strip " + i, new Rectangle(i * pitch, height, width, thickness), Metal.PERFECT, false));
        }
        return SectionShapes.in(
                new LayerStack(layers, covered ? Boundary.ELECTRIC : Boundary.OPEN, Metal.PERFECT), strips);
    }

    /** The frequency at which the substrate is a tenth of a wavelength thick. */
    static double topOf(SectionShapes line) {
        Layer board = line.stack().orElseThrow().layers().get(0);
        return 0.1
                * PhysicalConstants.SPEED_OF_LIGHT
                / (board.thickness() * Math.sqrt(board.dielectric().permittivity()));
    }

    /** The distance of a line's modes from those of a tighter run, over their estimate. */
    static double errorOverEstimate(SectionShapes line, double tolerance, double tighter) {
        double top = topOf(line);
        double[] frequencies = {top / 20, top / 3, top};
        GuideModes rough = modes(line, 1, tolerance, frequencies);
        GuideModes fine = modes(line, 1, tighter, frequencies);
        double largest = 0;
        for (int mode = 0; mode < fine.modes().size(); mode++) {
            for (int i = 0; i < frequencies.length; i++) {
                GuideModes.Point one = rough.modes().get(mode).points().get(i);
                GuideModes.Point other = fine.modes().get(mode).points().get(i);
                largest = Math.max(largest, Math.abs(permittivity(one) / permittivity(other) - 1));
                largest = Math.max(
                        largest,
                        Math.abs(one.impedance().orElseThrow()
                                        / other.impedance().orElseThrow()
                                - 1));
            }
        }
        return largest / rough.error().relative().orElseThrow();
    }
}
