package org.wavewright.solver.crosssection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.EPSILON_0;
import static org.wavewright.solver.crosssection.Sections.assertRelative;
import static org.wavewright.solver.crosssection.Sections.bar;
import static org.wavewright.solver.crosssection.Sections.covered;
import static org.wavewright.solver.crosssection.Sections.layer;
import static org.wavewright.solver.crosssection.Sections.microstrip;
import static org.wavewright.solver.crosssection.Sections.open;
import static org.wavewright.solver.crosssection.Sections.row;
import static org.wavewright.solver.crosssection.Sections.solve;
import static org.wavewright.solver.crosssection.Sections.stripline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavewright.core.product.LineMode;
import org.wavewright.core.product.LineParameters;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.stack.Layer;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;

class LawsTest {
    static IntStream seeds() {
        return IntStream.range(0, 8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void matrixIsMaxwellsAndLiesWithinItsEstimateOfAFinerSolution(int seed) {
        SectionGeometry geometry = random(seed, seed % 2 == 0);
        LineParameters coarse = solve(geometry, 1e-2);
        LineParameters fine = solve(geometry, coarse.errorEstimate() / 4);

        assertClose(fine.capacitance(), coarse.capacitance(), coarse.errorEstimate());
        assertTrue(fine.capacitance().getEntry(0, 1) < 0);
        assertTrue(Arrays.stream(fine.capacitance().getRow(0)).sum() > 0);
        double highest = geometry.stack().layers().stream()
                .mapToDouble(each -> each.dielectric().permittivity())
                .max()
                .orElseThrow();
        for (LineMode mode : fine.modes()) {
            assertTrue(mode.effectivePermittivity() > 1 && mode.effectivePermittivity() < highest);
            double miss =
                    fine.characteristicImpedance().operate(mode.currents()).getDistance(mode.voltages());
            assertEquals(0, miss, 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void turningOverAndScalingChangeNothing(int seed) {
        SectionGeometry upright = random(seed, true);
        double scale = 1e-3;
        List<Layer> layers = new ArrayList<>();
        upright.stack()
                .layers()
                .forEach(each -> layers.add(Sections.layerOf(
                        "", each.thickness() * scale, each.dielectric().permittivity(), 0)));
        Collections.reverse(layers);
        List<Region> conductors = upright.conductors().stream()
                .map(each -> Sections.conductorOf(
                        "turned",
                        -each.right() * scale,
                        (upright.stack().height() - each.top()) * scale,
                        each.width() * scale,
                        each.height() * scale,
                        false))
                .toList();

        LineParameters turned = solve(Sections.geometryOf(layers, true, conductors, Metal.PERFECT), 5e-3);

        assertClose(solve(upright, 5e-3).capacitance(), turned.capacitance(), 5e-3);
    }

    @Test
    void mirrorSymmetryGivesWhatTheWholeStructureGives() {
        List<Region> three = new ArrayList<>(row(3, 1, 0.3, 0.4, 0.3));
        LineParameters mirrored = solve(open(three, layer(0.5, 4)));
        three.set(2, bar("nudged", 2.600001, 0.4, 1, 0.3));

        assertClose(mirrored.capacitance(), solve(open(three, layer(0.5, 4))).capacitance(), 1e-3);
    }

    /** The difference of two wide strips has no fringe in it. */
    @Test
    void wideStripSeesItsLayersInSeries() {
        Layer[] layers = {layer(0.3, 10), layer(0.2, 2), layer(0.1, 5), layer(0.4, 1)};
        double wide =
                solve(covered(row(1, 30, 0, 0.5, 0), layers)).capacitance().getEntry(0, 0);
        double narrow =
                solve(covered(row(1, 10, 0, 0.5, 0), layers)).capacitance().getEntry(0, 0);

        assertRelative(EPSILON_0 * 20 * (1 / (0.3 / 10 + 0.2 / 2) + 1 / (0.1 / 5 + 0.4)), wide - narrow, 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.01, 9.8", "0, 100, 9.8", "0.017, 0.01, 9.8", "0.017, 100, 100", "0.00001, 1, 2.2", "0.017, 1, 1"})
    void coupledMicrostripConvergesOverWideRanges(double t, double gapOverWidth, double er) {
        LineParameters pair = solve(microstrip(2, 0.6, 0.6 * gapOverWidth, 0.635, t, er));

        assertEquals(List.of(), pair.warnings());
        assertTrue(pair.isSymmetricPair());
        assertTrue(pair.modes().get(0).impedance() > pair.modes().get(1).impedance());
    }

    @Test
    void theMiddleOfALongRowDoesNotSeeItsEnds() {
        RealMatrix longRow = solve(stripline(120, 1, 1, 2, 0, 9.8)).capacitance();
        RealMatrix shortRow = solve(stripline(7, 1, 1, 2, 0, 9.8)).capacitance();

        assertClose(shortRow.getSubMatrix(2, 4, 2, 4), longRow.getSubMatrix(58, 60, 58, 60), 1e-3);
    }

    private static SectionGeometry random(int seed, boolean isCovered) {
        var random = new Random(1000L * seed + 7);
        double first = 0.2 + random.nextDouble();
        Layer[] layers = {layer(first, 1 + 11 * random.nextDouble()), layer(1.5, 1 + 3 * random.nextDouble())};
        double width = 0.1 + 2 * random.nextDouble();
        List<Region> conductors = List.of(
                bar("a", 0, first, width, random.nextBoolean() ? 0 : 0.1),
                bar(
                        "b",
                        width + 0.02 + random.nextDouble(),
                        0.1 + random.nextDouble(),
                        0.5,
                        0.4 * random.nextDouble()));
        return isCovered ? covered(conductors, layers) : open(conductors, layers);
    }

    private static void assertClose(RealMatrix expected, RealMatrix actual, double tolerance) {
        for (int i = 0; i < expected.getRowDimension(); i++) {
            for (int j = 0; j < expected.getRowDimension(); j++) {
                double diagonal = Math.sqrt(expected.getEntry(i, i) * expected.getEntry(j, j));
                assertEquals(expected.getEntry(i, j), actual.getEntry(i, j), tolerance * diagonal);
            }
        }
    }
}
