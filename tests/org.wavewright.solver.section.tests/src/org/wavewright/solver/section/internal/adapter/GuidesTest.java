package org.wavewright.solver.section.internal.adapter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.wavewright.core.product.FieldGrid;
import org.wavewright.core.product.GuideModes;
import org.wavewright.core.product.Products;
import org.wavewright.core.product.SampledField;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.values.Values;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.UniaxialBoard;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.stack.Layer;
import org.wavewright.testing.Solve;

class GuidesTest {
    private static final double C = PhysicalConstants.SPEED_OF_LIGHT;

    @Test
    void rectangularGuideHasEveryModeWithItsLoss() {
        Result guide = Cases.rectangularGuide("5 GHz; 10 GHz; 20 GHz", 5);
        Table cutoffs = guide.table("cutoffs").orElseThrow();
        int[][] orders = {{1, 0}, {2, 0}, {0, 1}, {1, 1}, {1, 1}};
        for (int mode = 0; mode < orders.length; mode++) {
            double expected = ClosedForms.rectangularCutoff(orders[mode][0], orders[mode][1]);
            assertEquals(expected, cutoffs.number(mode, "cutoff_hz"), 1e-4 * expected);
        }
        assertEquals(
                ClosedForms.rectangularCutoff(3, 0),
                guide.figure("next_mode_hz").orElseThrow().value(),
                1e7);
        Table line = Cases.table(guide);
        double decay = Math.sqrt(Math.pow(Math.PI / ClosedForms.A, 2) - Math.pow(2 * Math.PI * 5e9 / C, 2));
        assertEquals(decay * PhysicalConstants.DECIBELS_PER_NEPER, line.number(0, "attenuation_db_per_m"), 0.5);
        assertEquals(ClosedForms.te10Attenuation(10e9), line.number(1, "attenuation_db_per_m"), 1e-4);
        assertEquals(ClosedForms.tm11Attenuation(20e9), line.number(line.rowCount() - 1, "attenuation_db_per_m"), 5e-4);
        double wave = PhysicalConstants.ETA_0 / Math.sqrt(1 - Math.pow(ClosedForms.rectangularCutoff(1, 0) / 10e9, 2));
        assertEquals(2 * ClosedForms.B / ClosedForms.A * wave, line.number(1, "impedance_ohm"), 0.2);
    }

    @Test
    void circularGuideHasBothPolarisations() {
        Result guide = Cases.circularGuide("12 GHz", 3);
        double[] zeros = {1.841184, 1.841184, 2.404826};
        for (int mode = 0; mode < zeros.length; mode++) {
            double expected = ClosedForms.circularCutoff(zeros[mode]);
            assertEquals(expected, guide.table("cutoffs").orElseThrow().number(mode, "cutoff_hz"), 2e-4 * expected);
        }
        assertEquals(ClosedForms.te11Attenuation(12e9), Cases.table(guide).number(1, "attenuation_db_per_m"), 5e-4);
    }

    @Test
    void dielectricRodBindsItsModesFromTheirCutoffs() {
        Result rod = Cases.dielectricRod("95 GHz", 2);
        double expected = ClosedForms.rodPermittivity(95e9);
        PublishedLinesTest.assertColumn(rod, "eps_eff", 1e-3, expected, expected);
        double te01 = 2.404826 * C / (2 * Math.PI * 1e-3 * Math.sqrt(1.25));
        assertEquals(te01, rod.figure("next_mode_hz").orElseThrow().value(), 0.03 * te01);
    }

    /** The field of HE11 spreads from the rod to several wavelengths about it. */
    @Test
    void dielectricRodIsFollowedDownToALooseBond() {
        PublishedLinesTest.assertColumn(
                Cases.dielectricRod("50 GHz; 95 GHz", 1),
                "eps_eff",
                1e-3,
                ClosedForms.rodPermittivity(50e9),
                ClosedForms.rodPermittivity(95e9));
    }

    /** With a uniaxial filling, TE10 has εy − (c/2af)², and TE01 has εx − (c/2bf)², so they cross. */
    @Test
    void modesKeepTheirIdentityThroughACrossing() {
        double height = 0.8 * ClosedForms.A;
        var board = new UniaxialBoard(new IsotropicDielectric(2.6, 0), new IsotropicDielectric(2, 0));
        double[] frequencies = IntStream.rangeClosed(0, 12)
                .mapToDouble(i -> 5.5e9 + i * 0.25e9)
                .toArray();
        GuideModes found = Sections.modes(Sections.box(new Layer("board", height, board)), 2, 1e-3, frequencies);
        for (int i = 0; i < frequencies.length; i++) {
            double half = C / (2 * frequencies[i]);
            assertEquals(
                    2 - Math.pow(half / ClosedForms.A, 2),
                    Sections.permittivity(found.modes().get(0).points().get(i)),
                    1e-3);
            assertEquals(
                    2.6 - Math.pow(half / height, 2),
                    Sections.permittivity(found.modes().get(1).points().get(i)),
                    1e-3);
        }
    }

    @Test
    void highLossIsSolvedExactly() {
        SectionShapes filled = Sections.box(new Layer("wet", ClosedForms.B, new IsotropicDielectric(2, 0.5)));
        GuideModes.Point point =
                Sections.modes(filled, 1, 1e-3, 6e9).modes().get(0).points().get(0);
        Complex exact = new Complex(-2, 1)
                .multiply(Math.pow(2 * Math.PI * 6e9 / C, 2))
                .add(Math.pow(Math.PI / ClosedForms.A, 2))
                .sqrt();
        assertEquals(0, point.gamma().subtract(exact).abs(), 2e-4 * exact.abs());
        assertEquals(point.gamma().getReal(), point.losses().getOrDefault("dielectric: wet", 0.0), 1e-9);
    }

    @Test
    void fieldOfTe10CarriesOneWatt() {
        SectionShapes empty = Sections.box(new Layer("air", ClosedForms.B, IsotropicDielectric.VACUUM));
        var grid = new FieldGrid(new double[] {ClosedForms.A / 2}, new double[] {ClosedForms.B / 3}, new double[] {0});
        Function<SampledField.Kind, SampledField> field = kind -> Products.sectionField(empty, Products.ANY_METHOD)
                .solve(
                        new SampledField.Request(kind, 1, OptionalDouble.of(10e9), grid),
                        1e-4,
                        new NullProgressMonitor());
        double wave = PhysicalConstants.ETA_0 / Math.sqrt(1 - Math.pow(ClosedForms.rectangularCutoff(1, 0) / 10e9, 2));
        double peak = Math.sqrt(4 * wave / (ClosedForms.A * ClosedForms.B));
        Complex ey = field.apply(SampledField.Kind.ELECTRIC).at(0, Direction.Y);
        Complex hx = field.apply(SampledField.Kind.MAGNETIC).at(0, Direction.X);
        assertEquals(peak, Math.abs(ey.getReal()), 2e-3 * peak);
        assertEquals(-wave, ey.divide(hx).getReal(), 2e-3 * wave);
    }

    /** The spectral method treats ridges exactly, and has the loss of their corners from how the cutoff moves. */
    @Test
    void ridgedGuideAgreesWithTheSpectralMethod() {
        Values design = Solve.design("""
                <conductor name="cu" library="copper"/>
                <structure xsi:type="wave:RidgedGuide" name="g" housing="WR90" slot="3 mm" ridgeWidth="5 mm" metal="cu"/>
                <analysis name="spectral" structure="g"><sweep values="8 GHz"/></analysis>
                <analysis name="elements" structure="g" method="full-wave"><sweep values="8 GHz"/></analysis>
                """);
        Result ridged = Solve.named(design, "spectral");
        Table spectral = Cases.table(ridged);
        Table loss = ridged.tables().stream()
                .filter(table -> table.has("attenuation_db_per_m"))
                .findFirst()
                .orElseThrow();
        Result elements = Solve.named(design, "elements");
        PublishedLinesTest.assertColumn(elements, "eps_eff", 1e-3, spectral.number(0, "eps_eff"));
        PublishedLinesTest.assertColumn(elements, "impedance_ohm", 2e-3, spectral.number(0, "impedance_ohm"));
        PublishedLinesTest.assertColumn(elements, "attenuation_db_per_m", 1e-2, loss.number(0, "attenuation_db_per_m"));
    }

    /** By Slater's theorem, with Hz as cos kx from the side wall. In a groove it lies between its mean over the fins' plane and its peak. */
    @Test
    void groovesLowerTheCutoff() {
        String line = """
                <dielectric name="d" permittivity="2.22"/>
                <structure xsi:type="wave:FinLine" name="g" housing="WR28" slot="1 mm" substrate="d" substrateThickness="0.5 mm"
                    arrangement="insulated" grooveDepth="%s"/>
                <analysis name="a" structure="g" method="full-wave" tolerance="0.5 %%"><sweep values="30 GHz"/></analysis>
                """;
        ToDoubleFunction<String> cutoff = depth -> Solve.first(Solve.design(line.formatted(depth)))
                .figure("cutoff_hz")
                .orElseThrow()
                .value();
        double plain = cutoff.applyAsDouble("0 mm");
        double phase = Math.PI * plain * 7.112e-3 / C;
        double inGrooves = 1e-3 * 0.5e-3;
        double inGuide = 3.556e-3 * 7.112e-3 / 4 * (1 + Math.sin(2 * phase) / (2 * phase));
        double squaredField = (1 - cutoff.applyAsDouble("1 mm") / plain) * 2 * inGuide / inGrooves;
        assertTrue(Math.pow(Math.cos(phase), 2) < squaredField && squaredField < 1, "Hz² is " + squaredField);
    }
}
