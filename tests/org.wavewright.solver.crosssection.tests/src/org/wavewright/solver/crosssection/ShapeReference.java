package org.wavewright.solver.crosssection;

import static org.wavewright.numerics.PhysicalConstants.MU_0;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;
import static org.wavewright.solver.crosssection.Sections.MIL;
import static org.wavewright.solver.crosssection.Sections.MM;
import static org.wavewright.solver.crosssection.ShapedSections.dielectric;
import static org.wavewright.solver.crosssection.ShapedSections.disc;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;

/** The impedance of one mode of a cross-section that is more than rectangles in layers, from outside the solver. */
record ShapeReference(String name, SectionShapes shapes, int mode, double impedance, double tolerance, String origin) {
    private static final double ETA = MU_0 * SPEED_OF_LIGHT;
    private static final String EXACT = "closed form";

    static List<ShapeReference> all() {
        Metal perfect = Metal.PERFECT;
        SectionShapes etched = SectionShapes.in(
                new LayerStack(List.of(Sections.layer(17.9 * MIL, 4)), Boundary.ELECTRIC, perfect),
                List.of(etched(-10), etched(10)));
        SectionShapes coated = ShapedSections.coated(2, 0.02, perfect);
        return List.of(
                coax("Coaxial line", 0),
                coax("The same with its wire offset by 0.5 mm", 0.5),
                coax("The same with a gap of 1 µm", 1.049),
                new ShapeReference(
                        "Coaxial line with two dielectrics",
                        ShapedSections.inFreeSpace(
                                new Region("shield", disc(0, 0, 3), perfect, true),
                                dielectric(disc(0, 0, 2.5), 1),
                                dielectric(disc(0, 0, 2), 3),
                                new Region("wire", disc(0, 0, 0.78), perfect, false)),
                        0,
                        ETA
                                / (2 * Math.PI)
                                * Math.sqrt(Math.log(500 / 156.0) * (Math.log(400 / 156.0) / 3 + Math.log(1.25))),
                        1e-3,
                        EXACT),
                new ShapeReference(
                        "Twin wire",
                        ShapedSections.twinWire(1, 2.2, perfect),
                        0,
                        ETA / Math.PI * FastMath.acosh(1.1),
                        1e-3,
                        EXACT),
                new ShapeReference(
                        "Wire over a plane",
                        SectionShapes.in(
                                new LayerStack(List.of(), Boundary.OPEN, perfect),
                                List.of(new Region("wire", disc(0, 3, 1), perfect, false))),
                        0,
                        ETA / (2 * Math.PI) * FastMath.acosh(3),
                        1e-3,
                        EXACT),
                new ShapeReference(
                        "Square bar in a box twice its size",
                        new SectionShapes(
                                Bounds.walls(-MM, MM),
                                Optional.of(new LayerStack(List.of(Sections.layer(2, 1)), Boundary.ELECTRIC, perfect)),
                                List.of(Sections.bar("bar", -0.5, 0.5, 1, 1))),
                        0,
                        ETA / squareInSquare(),
                        1e-3,
                        "conformal map"),
                new ShapeReference(
                        "Coplanar guide without backing",
                        ShapedSections.inFreeSpace(
                                Sections.bar("strip", -0.5, 0, 1, 0),
                                Sections.ground(-3, 0, 2),
                                Sections.ground(1, 0, 2)),
                        0,
                        ETA / (4 * ClosedForms.ratio(0.5 * Math.sqrt((1 - 1 / 9.0) / (1 - 0.25 / 9)))),
                        1e-3,
                        "conformal map"),
                new ShapeReference("Etched pair between planes, even", etched, 0, 59.85, 5e-3, "MMTL's own test"),
                new ShapeReference("The same, odd", etched, 1, 55.98, 5e-3, "MMTL's own test"),
                new ShapeReference(
                        "Etched pair under solder mask, even", coated, 0, 58.334, 2e-3, "other boundary elements"),
                new ShapeReference("The same, odd", coated, 1, 45.403, 2e-3, "other boundary elements"));
    }

    /** Whether the reference is exact, so that it also tests the error estimate. */
    boolean isExact() {
        return tolerance <= 1e-3;
    }

    @Override
    public String toString() {
        return name;
    }

    private static ShapeReference coax(String name, double offset) {
        double cosh = (0.45 * 0.45 + 1.5 * 1.5 - offset * offset) / (2 * 0.45 * 1.5);
        return new ShapeReference(
                name,
                ShapedSections.coax(0.45, 1.5, 0.3, offset, 2.1, Metal.PERFECT),
                0,
                ETA / (2 * Math.PI * Math.sqrt(2.1)) * FastMath.acosh(cosh),
                1e-3,
                EXACT);
    }

    private static Region etched(double centre) {
        return new Region(
                "strip at " + centre,
                ShapedSections.trapezoid(centre * MIL, 7.6 * MIL, 5.3 * MIL, 4.3 * MIL, MIL),
                Metal.PERFECT,
                false);
    }

    /** C / ε by Bowman's map, in which the sides' ratio of 2 makes K / K' equal to 1 / 3: the singular modulus k9. */
    private static double squareInSquare() {
        double small = (Math.sqrt(2) - Math.pow(3, 0.25)) * (Math.sqrt(3) - 1) / 2;
        double large = Math.sqrt(1 - small * small);
        return 8 * ClosedForms.ratio(Math.pow((large - small) / (large + small), 2));
    }
}
