package org.wavewright.solver.comb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;
import static org.wavewright.solver.comb.Combs.MIL;
import static org.wavewright.solver.comb.Combs.S_BAND;
import static org.wavewright.solver.comb.Combs.X_BAND;
import static org.wavewright.solver.comb.Combs.assertClose;
import static org.wavewright.solver.comb.Combs.endless;
import static org.wavewright.solver.comb.Combs.sFingers;
import static org.wavewright.solver.comb.Combs.xFingers;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.solver.comb.internal.fingers.CombSection;
import org.wavewright.solver.comb.internal.fingers.FingerMatrices;
import org.wavewright.solver.comb.internal.fingers.Fingers;
import org.wavewright.solver.comb.internal.fingers.Tips;
import org.wavewright.solver.comb.internal.waves.EndlessComb;

/** The endless comb against Shell (1991), values on which two methods agree, and closed forms. */
class EndlessCombTest {

    /** Degrees per finger, and eps_eff beside the ruby as printed and converged. */
    static final String PERMITTIVITIES = """
            0, 3.70, 5.050
            90, 3.13, 3.832
            180, 2.95, 3.425
            """;

    /** Degrees per finger, and the GHz of the X-band and of the S-band comb. */
    static final String BANDS = """
            0, 7.9516, 2.594
            90, 8.5599, 2.863
            180, 8.8365, 2.970
            """;

    /** The S-band matrices that Shell prints, in pF/m. */
    static FingerMatrices printedMatrices() {
        return FingerMatrices.of(neighbours(117.1, -25.0), neighbours(37.42, -9.64));
    }

    private static RealMatrix neighbours(double self, double mutual) {
        return MatrixUtils.createRealMatrix(
                new double[][] {{self, mutual, 0}, {mutual, self, mutual}, {0, mutual, self}});
    }

    @ParameterizedTest
    @CsvSource(textBlock = PERMITTIVITIES)
    void permittivityBesideRuby(double degrees, double printed, double converged) {
        double phase = Math.toRadians(degrees);
        assertEquals(printed, printedMatrices().at(phase).effectivePermittivity(), 0.01);
        assertClose(converged, endless(S_BAND).at(phase).effectivePermittivity(), 5e-3);
    }

    @ParameterizedTest
    @CsvSource(textBlock = BANDS)
    void bandsWithShellsTips(double degrees, double xBand, double sBand) {
        double phase = Math.toRadians(degrees);
        assertClose(xBand * 1e9, new EndlessComb(endless(X_BAND), xFingers(0.1, -0.005)).frequency(phase), 1e-3);
        assertClose(sBand * 1e9, new EndlessComb(endless(S_BAND), sFingers(0.0214, 0.01)).frequency(phase), 2e-3);
    }

    @Test
    void midbandDelaysWithShellsTips() {
        assertClose(0.4404e-9, new EndlessComb(endless(X_BAND), xFingers(0.1, -0.005)).signedDelay(Math.PI / 2), 0.015);
        assertClose(1.070e-9, new EndlessComb(endless(S_BAND), sFingers(0.0214, 0.01)).signedDelay(Math.PI / 2), 0.015);
    }

    @Test
    void bareFingersInOneDielectricPassOneFrequency() {
        var comb = new EndlessComb(endless(X_BAND), xFingers(0, 0));
        assertClose(SPEED_OF_LIGHT / (2 * 196 * MIL * Math.sqrt(9.8)), comb.frequency(1), 1e-12);
        assertEquals(Double.POSITIVE_INFINITY, comb.signedDelay(1));
    }

    @Test
    void strongCouplingOfTheTipsMakesABackwardWave() {
        var comb = new EndlessComb(endless(S_BAND), sFingers(0.0214, 0.2));
        assertTrue(comb.frequency(Math.PI) < comb.frequency(0));
        assertTrue(comb.signedDelay(Math.PI / 2) < 0);
        assertEquals(Double.POSITIVE_INFINITY, comb.signedDelay(0));
        assertEquals(Double.POSITIVE_INFINITY, comb.signedDelay(Math.PI));
    }

    @Test
    void enoughNeighboursAreCounted() {
        var usual = new EndlessComb(endless(X_BAND), xFingers(0.155, -0.006));
        var wide = new EndlessComb(Combs.matrices(X_BAND, 31), xFingers(0.155, -0.006));
        for (double phase = 0.1; phase < 3.1; phase += 0.3) {
            assertClose(wide.frequency(phase), usual.frequency(phase), 2e-5);
            assertClose(wide.signedDelay(phase), usual.signedDelay(phase), 1e-3);
        }
    }

    @Test
    void aLossyFillingGivesAQOfOneOverItsLossTangent() {
        IsotropicDielectric lossy = new IsotropicDielectric(9.8, 1e-3);
        var section = new CombSection(40 * MIL, 80 * MIL, 0, 40 * MIL, 220 * MIL, lossy, lossy, 0, Metal.PERFECT);
        var halves = new EndlessComb(endless(section), xFingers(0, 0));
        var quarters =
                new EndlessComb(endless(section), Fingers.quarterWave(50 * MIL, 48 * MIL, lossy, new Tips(0, 0)));
        assertClose(1000, halves.qualityFactor(1), 1e-3);
        assertClose(1000, quarters.qualityFactor(1), 1e-3);
        assertClose(halves.frequency(1), quarters.frequency(1), 1e-12);
    }
}
