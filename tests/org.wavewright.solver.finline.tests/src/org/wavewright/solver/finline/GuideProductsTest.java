package org.wavewright.solver.finline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.MU_0;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;
import static org.wavewright.solver.finline.Sections.A;
import static org.wavewright.solver.finline.Sections.B;
import static org.wavewright.solver.finline.Sections.assertClose;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.FieldGrid;
import org.wavewright.core.product.GuideModes;
import org.wavewright.core.product.Products;
import org.wavewright.core.product.SampledField;
import org.wavewright.core.product.SampledField.Kind;
import org.wavewright.core.store.Store;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.values.Values;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.testing.Solve;

/** What a guide gives other computations: its shapes, modes and fields. */
class GuideProductsTest {
    private static final double FREQUENCY = 33e9;
    private static final double K0 = 2 * Math.PI * FREQUENCY / SPEED_OF_LIGHT;
    private static final double OMEGA_MU = 2 * Math.PI * FREQUENCY * MU_0;
    private static final IProgressMonitor SILENT = new NullProgressMonitor();

    private static Values guide(String attributes) {
        return Solve.design("""
                <dielectric name="sheet" permittivity="2.22" lossTangent="0.001"/>
                <conductor name="brass" conductivity="1.5e7 S/m"/>
                <structure name="guide" width="8 mm" height="4 mm" %s/>
                """.formatted(attributes));
    }

    private static Values finLine(String arrangement) {
        return guide(
                "xsi:type='wave:FinLine' slot='1 mm' substrate='sheet' substrateThickness='0.5 mm' metal='brass' metalThickness='0.1 mm' arrangement='"
                        + arrangement + "'");
    }

    private static SectionShapes shapes(Values values) {
        return (SectionShapes)
                StructureShapes.of(values.design().getStructures().get(0), values);
    }

    /** Each region's left, right, bottom and top, in millimetres. */
    private static void assertRegions(Values values, double... expected) {
        double[] actual = shapes(values).regions().stream()
                .map(SectionShapes.Region::profile)
                .flatMapToDouble(box -> DoubleStream.of(
                        box.u().low(), box.u().high(), box.v().low(), box.v().high()))
                .map(metres -> 1e3 * metres)
                .toArray();
        assertArrayEquals(expected, actual, 1e-12);
    }

    @Test
    void theShapesHaveTheDimensionsAndMaterialsOfTheModel() {
        assertRegions(finLine("unilateral"), 3.5, 4, 0, 4, 4, 4.1, 0, 1.5, 4, 4.1, 2.5, 4);
        assertRegions(finLine("insulated"), 3.75, 4.25, 0, 4, 3.95, 4.05, 0, 1.5, 3.95, 4.05, 2.5, 4);
        assertRegions(
                finLine("bilateral"),
                3.75,
                4.25,
                0,
                4,
                3.65,
                3.75,
                0,
                1.5,
                3.65,
                3.75,
                2.5,
                4,
                4.25,
                4.35,
                0,
                1.5,
                4.25,
                4.35,
                2.5,
                4);
        assertRegions(guide("xsi:type='wave:RidgedGuide' slot='1 mm' ridgeWidth='2 mm'"), 3, 5, 0, 1.5, 3, 5, 2.5, 4);
        assertRegions(guide("xsi:type='wave:RidgedGuide' slot='4 mm' ridgeWidth='2 mm'"));

        SolidShapes solids = shapes(finLine("insulated")).toSolids();
        assertEquals(Bounds.walls(0, 8e-3), solids.x());
        assertEquals(Bounds.walls(0, 4e-3), solids.y());
        assertEquals(new Metal(1.5e7), solids.walls());
        assertEquals(new Metal(1.5e7), solids.at(4e-3, 1e-3, 0));
        assertEquals(new IsotropicDielectric(2.22, 0.001), solids.at(4e-3, 2e-3, 0));
        assertEquals(List.of(), shapes(finLine("bilateral")).signals());
    }

    private static GuideModes modes(SectionShapes shapes, int count, double... frequencies) {
        return Products.guideModes(shapes, Products.ANY_METHOD)
                .solve(new GuideModes.Request(frequencies, count), 1e-4, SILENT);
    }

    /** Pozar, section 3.3: γ² = (π/a)² − ε k0², and V²/2P = (2b/a) ωμ0/β. */
    @Test
    void theModesOfAFilledGuideAreThoseOfTheClosedForm() {
        var filled = new FinLineSection(FinType.INSULATED, A, B, B, A, new IsotropicDielectric(2, 0.001));
        GuideModes found = modes(filled.shapes(Metal.PERFECT, 0), 2, FREQUENCY, 5e9);
        List<GuideModes.Point> points = found.modes().get(0).points();
        Complex gamma = new Complex(2, -0.002)
                .multiply(-K0 * K0)
                .add(Math.pow(Math.PI / A, 2))
                .sqrt();

        assertClose(
                SPEED_OF_LIGHT / (2 * A * Math.sqrt(2)), found.modes().get(0).cutoff(), 1e-9);
        assertClose(gamma.getReal(), points.get(0).gamma().getReal(), 1e-6);
        assertClose(gamma.getImaginary(), points.get(0).gamma().getImaginary(), 1e-6);
        assertClose(
                2 * B / A * OMEGA_MU / gamma.getImaginary(),
                points.get(0).impedance().orElseThrow(),
                1e-5);
        assertTrue(points.get(1).impedance().isEmpty());
        assertEquals(1, found.modes().get(1).points().size());
    }

    @Test
    void everyTypeIsKnownByItsShapesAndSolvedOnce() {
        Store before = Store.use(new Store(Optional.empty(), note -> {}));
        try {
            for (FinType type : FinType.values()) {
                FinLineSection section = Sections.example(type);
                double cutoff =
                        Sections.solve(section, FREQUENCY, 1).modes().get(0).cutoff();
                for (int time = 0; time < 2; time++) {
                    assertClose(
                            cutoff,
                            modes(section.shapes(Metal.PERFECT, 0), 1, FREQUENCY)
                                    .modes()
                                    .get(0)
                                    .cutoff(),
                            1e-12);
                }
            }
            assertEquals(FinType.values().length, Store.shared().timesComputed(GuideModes.class));
        } finally {
            Store.use(before);
        }
    }

    @Test
    void shapesThatTheMethodDoesNotCoverAreRefused() {
        SectionShapes thin = Sections.example(FinType.UNILATERAL).shapes(Metal.PERFECT, 0);
        var oneFin = new SectionShapes(thin.x(), thin.stack(), thin.regions().subList(0, 2));
        var open = new SectionShapes(Bounds.NONE, thin.stack(), thin.regions());
        for (SectionShapes other : List.of(shapes(finLine("unilateral")), oneFin, open)) {
            assertThrows(NoSolutionException.class, () -> Products.guideModes(other, "spectral-domain"));
        }
    }

    private static SampledField field(Values values, Kind kind, double frequency, FieldGrid grid) {
        return Products.field(values.design().getStructures().get(0), Products.ANY_METHOD, values)
                .solve(new SampledField.Request(kind, 1, OptionalDouble.of(frequency), grid), 1e-4, SILENT);
    }

    /** Pozar, eqs. (3.89) and (3.92). */
    @Test
    void theFieldOfAnEmptyGuideIsTe10CarryingOneWatt() {
        Values empty = guide("xsi:type='wave:RidgedGuide' slot='4 mm' ridgeWidth='0 mm'");
        var grid = new FieldGrid(
                new double[] {0, 1e-3, 4e-3, 6.5e-3}, new double[] {0.5e-3, 3e-3}, new double[] {0, 2e-3});
        SampledField e = field(empty, Kind.ELECTRIC, FREQUENCY, grid);
        SampledField h = field(empty, Kind.MAGNETIC, FREQUENCY, grid);
        double kc = Math.PI / 8e-3;
        double beta = Math.sqrt(K0 * K0 - kc * kc);
        double peak = Math.sqrt(4 * OMEGA_MU / (beta * 8e-3 * 4e-3));

        for (int n = 0; n < grid.size(); n++) {
            double x = grid.point(n)[0];
            Complex wave = new Complex(0, -beta * grid.point(n)[2]).exp().multiply(peak);
            assertNear(wave.multiply(Math.sin(kc * x)), e.at(n, Direction.Y), 1e-6 * peak);
            assertEquals(0, e.magnitude(n, Direction.X, Direction.Z) + h.magnitude(n, Direction.Y), 1e-9);
            assertNear(wave.multiply(-beta / OMEGA_MU * Math.sin(kc * x)), h.at(n, Direction.X), 1e-8 * peak);
            assertNear(
                    wave.multiply(new Complex(0, kc / OMEGA_MU * Math.cos(kc * x))), h.at(n, Direction.Z), 1e-8 * peak);
        }
        assertThrows(NoSolutionException.class, () -> field(empty, Kind.ELECTRIC, 10e9, grid));
    }

    /** This holds the phases and signs of all six components, on both sides of the fins. */
    @Test
    void theFieldOfAFinLineObeysFaradaysLaw() {
        double step = 1e-7;
        for (String arrangement : List.of("unilateral", "bilateral")) {
            for (double x : new double[] {3e-3, 4.8e-3}) {
                var grid =
                        new FieldGrid(new double[] {x, x + step}, new double[] {1.2e-3, 1.2e-3 + step}, new double[] {
                            1e-3, 1e-3 + step
                        });
                SampledField e = field(finLine(arrangement), Kind.ELECTRIC, FREQUENCY, grid);
                SampledField h = field(finLine(arrangement), Kind.MAGNETIC, FREQUENCY, grid);
                int[] next = {grid.index(1, 0, 0), grid.index(0, 1, 0), grid.index(0, 0, 1)};
                for (Direction axis : Direction.values()) {
                    Direction u = Direction.values()[(axis.ordinal() + 1) % 3];
                    Direction v = Direction.values()[(axis.ordinal() + 2) % 3];
                    Complex curl = e.at(next[u.ordinal()], v)
                            .subtract(e.at(0, v))
                            .subtract(e.at(next[v.ordinal()], u))
                            .add(e.at(0, u))
                            .divide(step);
                    assertNear(
                            curl.divide(new Complex(0, -OMEGA_MU)),
                            h.at(0, axis),
                            1e-3 * h.magnitude(0, Direction.values()));
                }
            }
        }
    }

    private static void assertNear(Complex expected, Complex actual, double tolerance) {
        assertEquals(0, expected.subtract(actual).abs(), tolerance, expected + " against " + actual);
    }
}
