package org.wavewright.solver.crosssection;

import static org.wavewright.solver.crosssection.Sections.MM;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.product.LineParameters;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Coating;
import org.wavewright.physics.shape.Combination;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Offsets;
import org.wavewright.physics.shape.Outline;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.solve.SectionSolver;
import org.wavewright.solver.crosssection.internal.solve.ShapedElements;

/** Cross-sections of other shapes than rectangles for the tests, with lengths in millimetres. */
public final class ShapedSections {
    public static final Metal COPPER = new Metal(Sections.COPPER);

    private ShapedSections() {}

    public static Disc disc(double x, double y, double radius) {
        return new Disc(x * MM, y * MM, radius * MM);
    }

    public static Outline trapezoid(double centre, double bottom, double width, double topWidth, double thickness) {
        return Outline.through(DoubleStream.of(
                        centre - width / 2,
                        bottom,
                        centre + width / 2,
                        bottom,
                        centre + topWidth / 2,
                        bottom + thickness,
                        centre - topWidth / 2,
                        bottom + thickness)
                .map(length -> length * MM)
                .toArray());
    }

    public static Region dielectric(Profile profile, double permittivity) {
        return new Region("dielectric", profile, new IsotropicDielectric(permittivity, 0), false);
    }

    public static SectionShapes inFreeSpace(Region... regions) {
        return new SectionShapes(Bounds.NONE, Optional.empty(), List.of(regions));
    }

    public static SectionShapes coax(double a, double b, double wall, double offset, double er, Metal metal) {
        return inFreeSpace(
                dielectric(disc(0, 0, b), er),
                new Region(
                        "shield", new Combination(List.of(disc(0, 0, b + wall)), List.of(disc(0, 0, b))), metal, true),
                new Region("wire", disc(offset, 0, a), metal, false));
    }

    public static SectionShapes twinWire(double radius, double pitch, Metal metal) {
        return inFreeSpace(
                new Region("go", disc(-pitch / 2, 0, radius), metal, false),
                new Region("return", disc(pitch / 2, 0, radius), metal, true));
    }

    /** The row of the example coated_pair.wws, with any number of strips. */
    public static SectionShapes coated(int count, double mask, Metal metal) {
        List<Region> strips = IntStream.range(0, count)
                .mapToObj(i -> new Region(
                        "strip " + (i + 1),
                        trapezoid(0.3 * (i - (count - 1) / 2.0), 0.1, 0.15, 0.125, 0.035),
                        metal,
                        false))
                .toList();
        var coating = new Coating(
                "mask",
                new IsotropicDielectric(3.6, 0),
                strips.stream()
                        .flatMap(strip -> Offsets.grown(strip.profile(), mask * MM).stream())
                        .toList(),
                Optional.of(new Span(0.1 * MM, (0.1 + mask) * MM)));
        return new SectionShapes(
                Bounds.NONE,
                Optional.of(new LayerStack(List.of(Sections.layer(0.1, 4.2)), Boundary.OPEN, metal)),
                strips,
                List.of(coating),
                SectionShapes.Walls.THICK);
    }

    public static LineParameters solve(SectionShapes shapes, double tolerance) {
        return Sections.solve(new SectionGeometry(shapes), tolerance);
    }

    /** With every interface and plane meshed, even if the cross-section is only rectangles in layers. */
    public static LineParameters solveAsShapes(SectionGeometry geometry, double tolerance) {
        return SectionSolver.solve(geometry, new ShapedElements(geometry), tolerance, new NullProgressMonitor());
    }
}
