package org.wavewright.solver.finline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.ETA_0;
import static org.wavewright.solver.finline.Sections.assertClose;
import static org.wavewright.solver.finline.Sections.hoefer;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.solver.finline.internal.fullwave.FullWaveGuide;
import org.wavewright.solver.finline.internal.hoefer.TransverseResonance;

/** Transverse resonance against the figures in Appendix 2 of Hoefer (1979): X for p = 0, 0.03, 0.06 and so on. */
class HoeferTablesTest {
    private static final double[] UNILATERAL = {
        0.1522, 0.1522, 0.1524, 0.1526, 0.1530, 0.1535, 0.1542, 0.1549, 0.1558, 0.1568, 0.1579, 0.1592, 0.1607, 0.1623,
        0.1641, 0.1661, 0.1684, 0.1709, 0.1737, 0.1767, 0.1802, 0.1840, 0.1883, 0.1931, 0.1985, 0.2047, 0.2118, 0.2200,
        0.2296, 0.2410, 0.2547, 0.2716, 0.2930, 0.3210, 0.3594, 0.4155, 0.5031, 0.6407, 0.8160, 0.9692
    };
    private static final double[] INSULATED = {
        0.1487, 0.1487, 0.1489, 0.1491, 0.1495, 0.1499, 0.1505, 0.1512, 0.1520, 0.1530, 0.1540, 0.1552, 0.1566, 0.1581,
        0.1598, 0.1616, 0.1637, 0.1660, 0.1685, 0.1713, 0.1744, 0.1779, 0.1818, 0.1861, 0.1909, 0.1964, 0.2027, 0.2098,
        0.2181, 0.2278, 0.2393, 0.2531, 0.2703, 0.2920, 0.3206, 0.3600, 0.4183
    };

    /** The row after these, p = 1.08, is misprinted. */
    private static final double[] BILATERAL = {
        0.1394, 0.1395, 0.1396, 0.1399, 0.1402, 0.1407, 0.1413, 0.1419, 0.1427, 0.1437, 0.1447, 0.1459, 0.1472, 0.1487,
        0.1504, 0.1522, 0.1543, 0.1566, 0.1591, 0.1619, 0.1651, 0.1686, 0.1725, 0.1769, 0.1819, 0.1876, 0.1941, 0.2016,
        0.2104, 0.2209, 0.2335, 0.2490, 0.2687, 0.2946, 0.3303, 0.3831
    };

    private static final double LAST_DIGIT = 1e-4;

    /** Type, and the X at cutoff and impedance at infinite frequency of its ridged guide. */
    static final String RIDGES = """
            UNILATERAL, 0.1702, 176.751
            INSULATED, 0.1702, 176.751
            BILATERAL, 0.1525, 144.175
            """;

    static double[] printed(FinType type) {
        return type == FinType.UNILATERAL ? UNILATERAL : type == FinType.INSULATED ? INSULATED : BILATERAL;
    }

    /** With the G that Hoefer read from his chart. */
    static TransverseResonance asPrinted(FinType type) {
        return new TransverseResonance(hoefer(type), type == FinType.UNILATERAL ? 0.58 : 0.37);
    }

    @ParameterizedTest
    @CsvSource({"UNILATERAL", "INSULATED", "BILATERAL"})
    void printedTables(FinType type) {
        double[] printed = printed(type);
        TransverseResonance resonance = asPrinted(type);
        for (int row = 0; row < printed.length; row++) {
            double p = 0.03 * row;
            double x = resonance.normalisedFrequency(1, p).orElseThrow();
            assertEquals(printed[row], x, LAST_DIGIT, "p = " + p);
            if (row > 0) {
                assertEquals(p * p, resonance.effectivePermittivity(1, x).orElseThrow(), 1e-9, "p = " + p);
            }
        }
    }

    @Test
    void theLastBilateralRowIsMisprintedAs04471() {
        TransverseResonance resonance = asPrinted(FinType.BILATERAL);
        assertEquals(0.4671, resonance.normalisedFrequency(1, 1.08).orElseThrow(), LAST_DIGIT);
    }

    /** The bilateral impedance is that of eq. 3.43; the listing omits two factors and prints 176.686. */
    @ParameterizedTest
    @CsvSource(textBlock = RIDGES)
    void equivalentRidgedGuide(FinType type, double cutoff, double ohms) {
        var resonance = new TransverseResonance(hoefer(type));
        assertEquals(
                cutoff, resonance.equivalentRidge().normalisedFrequency(1, 0).orElseThrow(), LAST_DIGIT);
        assertClose(ohms, resonance.impedanceAtInfiniteFrequency().orElseThrow() * 120 * Math.PI / ETA_0, 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"UNILATERAL, 0.58, 0.4996", "INSULATED, 0.37, 0.5424", "BILATERAL, 0.37, 0.5554"})
    void secondRoots(FinType type, double share, double x) {
        assertEquals(
                x,
                new TransverseResonance(hoefer(type), share)
                        .normalisedFrequency(2, 0)
                        .orElseThrow(),
                LAST_DIGIT);
    }

    @ParameterizedTest
    @CsvSource({"UNILATERAL, 0.597", "INSULATED, 0.367", "BILATERAL, 0.367"})
    void computedFactorG(FinType type, double share) {
        assertEquals(share, new TransverseResonance(hoefer(type)).share(), 5e-4);
    }

    /** Hoefer's halving search settles on 0.521 in the first case, and his graph gives 0.190 in the second. */
    @ParameterizedTest
    @CsvSource({"0.45, 0.13, 0.158, 5e-4", "0.5, 0.25, 0.19277, 5e-5"})
    void thinRidgesWhereTheSourceGoesAstray(double aspect, double opening, double x, double tolerance) {
        var section = new FinLineSection(FinType.DOUBLE_RIDGED, 1 / aspect, 1, opening, 0, 1);
        assertEquals(
                x, new TransverseResonance(section).normalisedFrequency(1, 0).orElseThrow(), tolerance);
    }

    /** In per cent: of the cutoff, and the range of that of eps_eff from p = 0.6 to 1.08. */
    @ParameterizedTest
    @CsvSource({
        "UNILATERAL, 0.58, 1.0, -6.6, -1.6, 0.06",
        "INSULATED, 0.37, 1.7, -11, -3.9, 0.5",
        "BILATERAL, 0.37, -0.2, 0.8, 1.5, 0.06"
    })
    void errorAgainstTheFullWave(FinType type, double share, double cutoff, double low, double high, double digit) {
        var resonance = new TransverseResonance(hoefer(type), share);
        FullWaveGuide guide = Sections.solve(hoefer(type), 0.6e9, 1);
        double estimate = 1e9 * resonance.normalisedFrequency(1, 0).orElseThrow();
        assertEquals(cutoff, 100 * (estimate / guide.modes().get(0).cutoff() - 1), 0.05);
        DoubleSummaryStatistics errors = IntStream.rangeClosed(20, 36)
                .mapToDouble(row -> percentOff(resonance, guide, 0.03 * row))
                .summaryStatistics();
        assertEquals(low, errors.getMin(), digit);
        assertEquals(high, errors.getMax(), digit);
    }

    private static double percentOff(TransverseResonance resonance, FullWaveGuide guide, double p) {
        double frequency = 1e9 * resonance.normalisedFrequency(1, p).orElseThrow();
        return 100 * (p * p / Sections.dominant(guide, frequency).effectivePermittivity() - 1);
    }

    @ParameterizedTest
    @CsvSource({"UNILATERAL, 13", "BILATERAL, 20"})
    void failsOnAlumina(FinType type, double percent) {
        var section = new FinLineSection(type, Sections.A, Sections.B, 0.5e-3, 0.254e-3, 10);
        var resonance = new TransverseResonance(section);
        double estimate =
                resonance.effectivePermittivity(1, resonance.normalised(26e9)).orElseThrow();
        double truth = Sections.dominant(Sections.solve(section, 26e9, 1), 26e9).effectivePermittivity();
        assertEquals(percent, 100 * (estimate / truth - 1), 0.5);
    }

    @Test
    void hasNoRootBelowCutoffOrBeyondItsFormula() {
        var resonance = new TransverseResonance(hoefer(FinType.UNILATERAL));
        assertTrue(resonance.effectivePermittivity(1, 0.1).isEmpty());
        assertTrue(resonance.normalisedFrequency(9, 0).isEmpty());
        assertThrows(IllegalArgumentException.class, () -> new TransverseResonance(hoefer(FinType.UNILATERAL), 1.2));
    }
}
