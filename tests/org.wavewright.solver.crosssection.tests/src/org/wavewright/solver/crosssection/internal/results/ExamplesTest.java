package org.wavewright.solver.crosssection.internal.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.crosssection.Sections.assertRelative;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.problem.DesignException;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.testing.Solve;

class ExamplesTest {
    @ParameterizedTest
    @CsvSource({
        "coupled_stripline.wws, t=0.035 mm, 78.926, 45.461, 2.2, 2.2",
        "coupled_stripline.wws, t=0, 81.761, 49.244, 2.2, 2.2",
        "coupled_microstrip.wws, t=0.017 mm, 61.197, 36.792, 7.0206, 5.4791",
        "coupled_microstrip.wws, t=0, 61.785, 37.832, 7.1032, 5.6840"
    })
    void pairsGiveAnEvenAndAnOddRow(String file, String setting, double even, double odd, double slow, double fast) {
        Result result = Solve.first(Solve.example(file, setting));
        Table modes = result.tables().get(0);

        assertEquals(
                List.of("mode", "impedance_ohm", "eps_eff"), modes.columnNames().subList(0, 3));
        assertEquals(List.of("even", "odd"), List.of(modes.text(0, "mode"), modes.text(1, "mode")));
        assertRelative(even, modes.number(0, "impedance_ohm"), 1e-3);
        assertRelative(odd, modes.number(1, "impedance_ohm"), 1e-3);
        assertRelative(slow, modes.number(0, "eps_eff"), 1e-3);
        assertRelative(fast, modes.number(1, "eps_eff"), 1e-3);
        assertRelative(2 * odd, figure(result, "differential_impedance_ohm"), 1e-3);
        assertRelative(even / 2, figure(result, "common_impedance_ohm"), 1e-3);
        assertRelative((even - odd) / (even + odd), figure(result, "coupling"), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "s=0.01 mm, t=0.035 mm",
        "s=100 mm, t=0.035 mm",
        "er=1, t=0.001 mm",
        "w=20 mm, t=1.9 mm",
        "w=0.01 mm, t=0.5 mm"
    })
    void examplesConvergeFarFromTheirDefaults(String first, String second) {
        for (String file : List.of("coupled_stripline.wws", "coupled_microstrip.wws")) {
            Result result = Solve.first(Solve.example(file, first, second));

            assertTrue(result.errorEstimate().relative().orElseThrow() <= 1e-3);
            assertEquals("odd", result.tables().get(0).text(1, "mode"));
        }
    }

    @ParameterizedTest
    @CsvSource({"comb_section_x_band.wws, 274.00", "comb_section_s_band.wws, 137.70"})
    void combSectionsGiveTheirMatrices(String file, double picofarads) {
        Table matrices = Solve.first(Solve.example(file)).table("matrices").orElseThrow();

        assertRelative(picofarads * 1e-12, matrices.number(0, "capacitance_f_per_m"), 2e-3);
    }

    /** A TEM wave loses 27.29 dB times the loss tangent in each wavelength. */
    @Test
    void zeroThicknessLeavesOnlyTheDielectricLoss() {
        Result result = Solve.first(Solve.example("coupled_stripline.wws", "t=0"));
        Table loss = result.table("attenuation").orElseThrow();
        double wavelength = PhysicalConstants.SPEED_OF_LIGHT / (Math.sqrt(2.2) * loss.number(0, "frequency_hz"));

        assertRelative(27.288 * 9e-4 / wavelength, loss.number(0, "dielectric_db_per_m"), 1e-4);
        assertTrue(loss.isEmpty(0, loss.indexOf("attenuation_db_per_m")));
        assertTrue(result.warnings().get(0).contains("no thickness"));
    }

    /** Two far strips are one each: R / 2Z. */
    @Test
    void conductorLossIsTheResistanceOverTwiceTheImpedance() {
        Result result = Solve.first(Solve.example("coupled_stripline.wws", "s=30 mm"));
        Table loss = result.table("attenuation").orElseThrow();
        double resistance = result.table("matrices").orElseThrow().number(0, "resistance_1ghz_ohm_per_m");
        int row = 3;

        assertEquals(1e9, loss.number(row, "frequency_hz"));
        assertRelative(
                8.6859 * resistance / (2 * loss.number(row, "impedance_real_ohm")),
                loss.number(row, "conductor_db_per_m"),
                1e-4);
        assertTrue(result.figure("coupling_db").isEmpty());
    }

    /** Loss slows a wave by less than the square of the loss tangent, 1e-4. */
    @Test
    void aLossySubstrateOfUnitPermittivityIsAsFastAsAir() {
        Table modes = Solve.first(Solve.example("coupled_microstrip.wws", "er=1"))
                .tables()
                .get(0);

        assertEquals(1, modes.number(0, "eps_eff"), 1e-8);
        assertEquals(1, modes.number(1, "eps_eff"), 1e-8);
    }

    @Test
    void theOddModeIsPicturedAntisymmetricBetweenGroundedPlanes() {
        var odd = (MapPlot)
                Solve.first(Solve.example("coupled_stripline.wws")).plots().get(1);
        double[] middle = odd.values()[odd.ys().length / 2];

        assertEquals(1, Arrays.stream(middle).max().orElseThrow(), 0.01);
        assertEquals(-middle[5], middle[middle.length - 6], 1e-9);
        assertEquals(0, Arrays.stream(odd.values()[0]).map(Math::abs).max().orElseThrow(), 1e-5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<strip name='b' width='1 mm' elevation='1 mm' centre='1 mm'/> | 5 | 'b' touches or overlaps conductor 'a'",
                "<strip name='b' width='1 mm' on='air'/> | 5 | 'b' touches or lies above the upper ground plane",
                "<strip name='b' width='1 mm' centre='5 mm'/> | 5 | 'b' touches or lies below the lower ground plane",
                "<layer name='film' thickness='0'/> | 5 | 'film': thickness must be",
                "<strip name='b' width='1 mm' count='2'/> | 5 | 'b': gap is missing",
                "<strip name='b' width='1 mm' count='1e9' gap='1 mm'/> | 2 | the limit is 200"
            })
    void badInputNamesItsLineAndElements(String element, int line, String phrase) {
        String design = """
                <structure xsi:type="wave:CrossSection" name="section" covered="true">
                  <layer name="air" thickness="2 mm"/>
                  <strip name="a" width="1 mm" elevation="1 mm"/>
                  %s
                </structure>
                """.formatted(element);

        String message = String.valueOf(
                assertThrows(DesignException.class, () -> Solve.design(design)).getMessage());

        assertTrue(message.startsWith("test.wws:" + line + ":") && message.contains(phrase), message);
    }

    private static double figure(Result result, String name) {
        return result.figure(name).orElseThrow().value();
    }
}
