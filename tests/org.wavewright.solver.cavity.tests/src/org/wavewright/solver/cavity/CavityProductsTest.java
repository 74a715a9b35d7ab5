package org.wavewright.solver.cavity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavewright.core.product.Cut;
import org.wavewright.core.product.FieldGrid;
import org.wavewright.core.product.Products;
import org.wavewright.core.product.SampledField;
import org.wavewright.core.store.ContentKey;
import org.wavewright.core.store.Store;
import org.wavewright.core.store.StoreFolder;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Prism;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.resonance.Resonance;
import org.wavewright.testing.Solve;

/** What a cavity gives other computations: its shapes and fields. */
class CavityProductsTest {
    private static Values cavity(String type, String attributes, String parts) {
        return Solve.design("""
                <dielectric name="sheet" permittivity="2.22" lossTangent="0.001"/>
                <structure xsi:type="wave:%s" name="cavity" width="20 mm" height="10 mm" length="16 mm" %s>%s</structure>
                """.formatted(type, attributes, parts));
    }

    private static SolidShapes shapes(Values values) {
        return StructureShapes.of(values.design().getStructures().get(0), values)
                .toSolids();
    }

    /** Each body's bounds along x, y and z, in millimetres. */
    private static void assertBodies(Values values, double... expected) {
        double[] actual = shapes(values).bodies().stream()
                .flatMap(body -> Stream.of(Direction.values()).map(body.solid()::along))
                .flatMapToDouble(span -> DoubleStream.of(1e3 * span.low(), 1e3 * span.high()))
                .toArray();
        assertArrayEquals(expected, actual, 1e-12);
    }

    @Test
    void theReadyMadeCavitiesHaveTheShapesOfTheirDimensions() {
        assertBodies(cavity("SlabCavity", "slab='sheet' slabThickness='2 mm'", ""), 9, 11, 0, 10, 0, 16);
        assertBodies(
                cavity("FinLineCavity", "substrate='sheet' substrateThickness='1 mm' slotWidth='2 mm'", ""),
                9,
                10,
                0,
                10,
                0,
                16,
                10,
                10,
                0,
                4,
                0,
                16,
                10,
                10,
                6,
                10,
                0,
                16);
        assertBodies(
                cavity("FinStepCavity", "firstSlotWidth='2 mm' secondSlotWidth='10 mm'", ""),
                10,
                10,
                0,
                4,
                0,
                8,
                10,
                10,
                6,
                10,
                0,
                8);
    }

    @Test
    void bricksKeepTheirNamesAndWallsAndMetalDisplacesDielectric() {
        Values values = cavity(
                "BrickCavity",
                "highWallZ='magnetic'",
                "<metal name='post' xTo='4 mm' yTo='8 mm'/><brick name='lining' xTo='2 mm' dielectric='sheet'/>");
        SolidShapes shapes = shapes(values);

        assertBodies(values, 0, 2, 0, 10, 0, 16, 0, 4, 0, 8, 0, 16);
        assertEquals("post", shapes.bodies().get(1).name());
        assertEquals(new Bounds(new Span(0, 16e-3), Boundary.ELECTRIC, Boundary.MAGNETIC), shapes.z());
        assertEquals(Metal.PERFECT, shapes.at(1e-3, 1e-3, 1e-3));
        assertEquals(new IsotropicDielectric(2.22, 0.001), shapes.at(1e-3, 9e-3, 1e-3));
    }

    @Test
    void tlmRefusesShapesThatAreNoBricks() {
        var rod = new SolidShapes.Body(
                "rod", new Prism(new Disc(0.5, 0.5, 0.1), Direction.Y, new Span(0, 1)), Metal.PERFECT);
        var refusal = assertThrows(
                IllegalArgumentException.class, () -> Cavity.of(SolidShapes.inMetalBox(1, 1, 1, List.of(rod))));

        assertTrue(refusal.getMessage().contains("'rod'"), refusal.getMessage());
    }

    /** Pozar, eq. (6.42a): Ey = sin(πx/a) sin(πz/c). */
    @Test
    void theFieldOfAnEmptyBoxIsTe101AndAllItsCutsShareOneSolution() {
        Values empty = cavity("BrickCavity", "", "");
        var source = Products.field(empty.design().getStructures().get(0), "tlm", empty);
        var random = new Random(1);
        Store before = Store.use(new Store(Optional.empty(), note -> {}));
        try {
            for (Direction normal : Direction.values()) {
                FieldGrid grid = new Cut(shapes(empty), normal, 9e-3)
                        .grid(
                                random.doubles(12, 0, 16e-3).toArray(),
                                random.doubles(12, 0, 10e-3).toArray());
                SampledField field = source.solve(
                        new SampledField.Request(SampledField.Kind.ELECTRIC, 1, OptionalDouble.empty(), grid),
                        2e-5,
                        new NullProgressMonitor());
                double estimate = field.error().relative().orElseThrow();
                double sign = Math.signum(field.at(0, Direction.Y).getReal());

                assertEquals(1, field.frequency() / (SPEED_OF_LIGHT / 2 * Math.hypot(1 / 20e-3, 1 / 16e-3)), 2e-5);
                // Across one of some twenty cells a half-wave changes by π/20, along each of two axes.
                assertTrue(estimate < 0.4, "estimate " + estimate);
                for (int n = 0; n < grid.size(); n++) {
                    double[] at = grid.point(n);
                    double exact = Math.sin(Math.PI * at[0] / 20e-3) * Math.sin(Math.PI * at[2] / 16e-3);
                    assertEquals(exact, sign * field.at(n, Direction.Y).getReal(), estimate / 2);
                    assertEquals(0, field.magnitude(n, Direction.X, Direction.Z), 1e-3);
                }
            }
            assertEquals(1, Store.shared().timesComputed(Resonance.class));
        } finally {
            Store.use(before);
        }
    }

    @Test
    void atTheCentresOfItsCellsTe101IsRightToOnePercent() {
        Resonance mode = Tlm.lowest(Cavity.of(shapes(cavity("BrickCavity", "", ""))), 1, 1e-3)
                .resonances()
                .get(0);
        var grid = new FieldGrid(
                centres(mode.field().lines(0)),
                new double[] {3e-3},
                centres(mode.field().lines(2)));
        SampledField field = mode.field().sample(mode.frequency(), grid);
        double[] exact = IntStream.range(0, grid.size())
                .mapToObj(grid::point)
                .mapToDouble(at -> Math.sin(Math.PI * at[0] / 20e-3) * Math.sin(Math.PI * at[2] / 16e-3))
                .toArray();
        double peak = Arrays.stream(exact).max().orElseThrow();

        for (int n = 0; n < exact.length; n++) {
            assertEquals(exact[n] / peak, field.magnitude(n, Direction.Y), 0.01);
        }
    }

    private static double[] centres(double[] lines) {
        return IntStream.range(1, lines.length)
                .mapToDouble(n -> (lines[n - 1] + lines[n]) / 2)
                .toArray();
    }

    @Test
    void aModeComesBackFromDiskWithItsField(@TempDir Path folder) {
        Values empty = cavity("BrickCavity", "", "");
        Resonance mode =
                Tlm.lowest(Cavity.of(shapes(empty)), 1, 0.05).resonances().get(0);
        ContentKey key = ContentKey.of(getClass());
        var disk = Optional.of(new StoreFolder(folder, 100_000_000));
        new Store(disk, note -> {}).getLasting(key, Resonance.class, new NullProgressMonitor(), () -> mode);

        Resonance read = new Store(disk, note -> {}).find(key, Resonance.class).orElseThrow();

        assertArrayEquals(mode.field().at(13e-3, 2e-3, 5e-3), read.field().at(13e-3, 2e-3, 5e-3));
    }
}
