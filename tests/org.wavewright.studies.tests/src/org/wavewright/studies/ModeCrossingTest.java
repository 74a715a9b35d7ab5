package org.wavewright.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.testing.Solve;

/** Studies of empty guides and boxes, whose modes cross where Pozar's eqs. (3.84) and (6.40) say. */
class ModeCrossingTest {
    private static final double HALF_C = 299_792_458.0 / 2;
    private static final String GUIDE = """
            <parameter name="a" value="20 mm"/><parameter name="b" value="10.02 mm"/><parameter name="f" value="18 GHz"/>
            <structure xsi:type="wave:RidgedGuide" name="g" width="a" height="b" slot="b" ridgeWidth="2 mm"/>
            <analysis name="modes" structure="g"><sweep %s/><settings xsi:type="wave:FinLineSettings" modes="3"/></analysis>
            """;

    @ParameterizedTest
    @ValueSource(strings = {"values='f'", "from='16 GHz' to='f' points='5'"})
    void eachModeIsOneCurveThatEndsWhereItLeaves(String frequencies) {
        List<Trace.Curve> curves = curves(
                study(
                        GUIDE.formatted(frequencies),
                        "Sweep",
                        "",
                        "<vary parameter='b' from='8 mm' to='12 mm' points='9'/>"),
                "cutoff_hz_trend");
        assertEquals(4, curves.size());
        assertCurve(curves.get(0), b -> HALF_C / 0.02);
        assertCurve(curves.get(1), b -> b < 0.0116 ? HALF_C / 0.01 : Double.NaN);
        assertCurve(curves.get(2), b -> HALF_C / b);
        assertCurve(curves.get(3), b -> b < 0.0116 ? Double.NaN : HALF_C * Math.hypot(50, 1 / b));
    }

    @Test
    void coarseUnorderedStepsOfTwoParametersKeepTheModes() {
        Table table = study(
                        GUIDE.formatted("values='f'"),
                        "Sweep",
                        "",
                        "<vary parameter='a' values='22 mm;18 mm;20 mm'/><vary parameter='b' values='11.5 mm;7.5 mm'/>")
                .table(Batch.TRACKED_MODES)
                .orElseThrow();
        for (int row = 0; row < table.rowCount(); row++) {
            double a = table.number(row, "a");
            double b = table.number(row, "b");
            double[] wavenumbers = {1 / a, 2 / a, 1 / b, Math.hypot(1 / a, 1 / b)};
            assertEquals(
                    1,
                    table.number(row, "cutoff_hz") / HALF_C / wavenumbers[(int) table.number(row, "mode") - 1],
                    1e-6);
        }
    }

    @Test
    void aCurveGoesOnWhereTheStudyVariesTheFrequency() {
        Result result = study(
                GUIDE.formatted("values='f'"),
                "Sweep",
                "",
                "<vary parameter='f' from='10 GHz' to='20 GHz' points='3' scale='logarithmic'/>");
        for (String plot : List.of("eps_eff_trend", "centre_eps_eff_trend")) {
            assertCurve(curves(result, plot).get(0), f -> 1 - Math.pow(HALF_C / 0.02 / f, 2));
            assertTrue(plot(result, plot).x().logarithmic());
        }
        assertEquals(
                "Effective permittivity",
                result.table("key_figures")
                        .orElseThrow()
                        .column("centre_eps_eff")
                        .title());
    }

    @Test
    void aToleranceStudyFollowsTheNominalModes() {
        Result result = study(
                GUIDE.formatted("values='f'"), "Tolerance", "samples='12'", "<vary parameter='b' sigma='0.2 mm'/>");
        Table effects = result.table("sensitivity").orElseThrow();
        List<Integer> cutoffs = IntStream.range(0, effects.rowCount())
                .filter(row -> effects.text(row, "quantity").startsWith("Cutoff ("))
                .boxed()
                .toList();
        assertEquals(1, cutoffs.size(), "only TE01 depends on the height");
        assertEquals(1, effects.number(cutoffs.get(0), "derivative") / (-HALF_C / Math.pow(0.01002, 2)), 1e-3);
        assertTrue(result.warnings().stream().anyMatch(warning -> warning.startsWith("modes change places in")));
    }

    @Test
    void aTuningSaysThatItsRankPassedToAnotherMode() {
        String goal =
                "<vary parameter='b' from='8 mm' to='12 mm'/><goal quantity='cutoff_hz[mode=3]' target='17 GHz'/>";
        Result result = study(GUIDE.formatted("values='f'"), "Tune", "", goal);
        assertEquals(HALF_C / 17e9, result.figure("tuned_b").orElseThrow().value(), 1e-8);
        assertTrue(result.warnings().stream().anyMatch(warning -> warning.contains("mode 3 is not the one")));
    }

    @Test
    void aBoxKeepsEachResonanceAndALongListGetsALogarithmicAxis() {
        String box = """
                <parameter name="c" value="4 mm"/><dielectric name="air" permittivity="1"/>
                <structure xsi:type="wave:SlabCavity" name="box" width="20 mm" height="10 mm" length="c" slab="air" slabThickness="2 mm"/>
                <analysis name="modes" structure="box" method="analytic"><settings xsi:type="wave:CavitySettings" modes="1"/></analysis>
                """;
        Result result = study(box, "Sweep", "", "<vary parameter='c' values='1 mm;5 mm;20 mm;100 mm'/>");
        List<Trace.Curve> curves = curves(result, "frequency_hz_trend");
        assertCurve(curves.get(0), c -> c < 0.01 ? HALF_C * Math.hypot(50, 100) : Double.NaN);
        assertCurve(curves.get(1), c -> c < 0.01 ? Double.NaN : HALF_C * Math.hypot(50, 1 / c));
        assertTrue(plot(result, "frequency_hz_trend").x().logarithmic());
    }

    /** Far apart, each strip has a mode of its own, and a wider strip has a lower impedance. */
    @Test
    void theModesOfTwoStripsAreToldApartByTheirVoltages() {
        String strips = """
                <parameter name="w" value="0.3 mm"/><dielectric name="alumina" permittivity="9.8"/>
                <structure xsi:type="wave:CrossSection" name="strips">
                  <layer name="board" thickness="0.635 mm" dielectric="alumina"/>
                  <strip name="left" width="w" on="board" centre="-4 mm"/><strip name="right" width="0.6 mm" on="board" centre="4 mm"/>
                </structure>
                <analysis name="modes" structure="strips"/>
                """;
        List<Trace.Curve> curves = curves(
                study(strips, "Sweep", "", "<vary parameter='w' values='0.2 mm;1.5 mm'/>"), "impedance_ohm_trend");
        assertTrue(curves.get(0).y()[0] > 70 && curves.get(0).y()[1] < 35);
        assertEquals(curves.get(1).y()[0], curves.get(1).y()[1], 1);
    }

    private static Result study(String design, String kind, String attributes, String content) {
        return Solve.named(
                Solve.design(design + "<study xsi:type='wave:" + kind + "Study' name='study' analysis='modes' "
                        + attributes + ">" + content + "</study>"),
                "study");
    }

    private static LinePlot plot(Result result, String name) {
        return (LinePlot) result.plots().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<Trace.Curve> curves(Result result, String name) {
        return plot(result, name).traces().stream()
                .flatMap(trace -> trace.curves().stream())
                .toList();
    }

    private static void assertCurve(Trace.Curve curve, DoubleUnaryOperator expected) {
        for (int i = 0; i < curve.x().length; i++) {
            double value = expected.applyAsDouble(curve.x()[i]);
            assertEquals(value, curve.y()[i], Double.isNaN(value) ? 0 : 1e-6 * value, curve.label());
        }
    }
}
