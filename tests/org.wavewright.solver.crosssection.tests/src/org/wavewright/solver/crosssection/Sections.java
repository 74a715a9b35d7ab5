package org.wavewright.solver.crosssection;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.product.LineProvider;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.solve.SectionSolver;

/** Cross-sections for the tests, with lengths in millimetres. */
public final class Sections {
    public static final double MM = 1e-3;
    public static final double MIL = 0.0254;
    public static final double COPPER = 5.8e7;

    private Sections() {}

    /** In metres. */
    public static Layer layerOf(String name, double thickness, double permittivity, double lossTangent) {
        return new Layer(name, thickness, new IsotropicDielectric(permittivity, lossTangent));
    }

    /** In metres. */
    public static Region conductorOf(
            String name, double left, double bottom, double width, double thickness, boolean grounded) {
        return new Region(name, new Rectangle(left, bottom, width, thickness), Metal.PERFECT, grounded);
    }

    /** With planes and conductors all of one metal. */
    public static SectionGeometry geometryOf(
            List<Layer> layers, boolean covered, List<Region> conductors, Metal metal) {
        return new SectionGeometry(SectionShapes.in(
                new LayerStack(layers, covered ? Boundary.ELECTRIC : Boundary.OPEN, metal),
                conductors.stream()
                        .map(each -> new Region(each.name(), each.profile(), metal, each.grounded()))
                        .toList()));
    }

    public static Layer layer(double thickness, double permittivity) {
        return layerOf("layer", thickness * MM, permittivity, 0);
    }

    public static Region bar(String name, double left, double bottom, double width, double thickness) {
        return conductorOf(name, left * MM, bottom * MM, width * MM, thickness * MM, false);
    }

    public static Region ground(double left, double bottom, double width) {
        return conductorOf("ground", left * MM, bottom * MM, width * MM, 0, true);
    }

    public static List<Region> row(int count, double width, double gap, double bottom, double thickness) {
        return IntStream.range(0, count)
                .mapToObj(i -> bar("strip" + (i + 1), i * (width + gap), bottom, width, thickness))
                .toList();
    }

    public static SectionGeometry covered(List<Region> conductors, Layer... layers) {
        return geometryOf(List.of(layers), true, conductors, Metal.PERFECT);
    }

    public static SectionGeometry open(List<Region> conductors, Layer... layers) {
        return geometryOf(List.of(layers), false, conductors, Metal.PERFECT);
    }

    public static SectionGeometry ofCopper(SectionGeometry geometry) {
        return geometryOf(
                geometry.stack().layers(),
                geometry.stack().isCovered(),
                geometry.shapes().regions(),
                new Metal(COPPER));
    }

    public static SectionGeometry stripline(int count, double w, double s, double b, double t, double er) {
        return covered(row(count, w, s, (b - t) / 2, t), layer(b, er));
    }

    public static SectionGeometry microstrip(int count, double w, double s, double h, double t, double er) {
        return open(row(count, w, s, h, t), layer(h, er));
    }

    public static LineParameters solve(SectionGeometry geometry) {
        return solve(geometry, LineProvider.DEFAULT_TOLERANCE);
    }

    public static LineParameters solve(SectionGeometry geometry, double tolerance) {
        return SectionSolver.solve(geometry, tolerance, new NullProgressMonitor());
    }

    public static void assertRelative(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, Math.abs(expected) * tolerance);
    }
}
