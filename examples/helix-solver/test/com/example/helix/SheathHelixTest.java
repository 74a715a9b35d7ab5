package com.example.helix;

import static com.example.helix.SheathHelix.SPEED_OF_LIGHT;
import static com.example.helix.SheathHelix.VACUUM_IMPEDANCE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheathHelixTest {
    private static final double RADIUS = 1e-3;
    private static final double COT_PSI = 10;
    private static final double EULER = 0.577_215_664_901_532_9;
    private static final SheathHelix HELIX = new SheathHelix(RADIUS, 2 * Math.PI * RADIUS / COT_PSI);

    @ParameterizedTest
    @ValueSource(doubles = {1e8, 1e10, 1e11})
    void aWaveIsFoundFromItsBetaToo(double frequency) {
        SlowWave wave = HELIX.waveWithBeta(HELIX.wave(frequency).beta());
        double rise = HELIX.wave(1.0001 * frequency).beta() - HELIX.wave(0.9999 * frequency).beta();

        assertEquals(1, wave.frequency() / frequency, 1e-10);
        assertEquals(1, HELIX.groupVelocity(wave) / (2 * Math.PI * 0.0002 * frequency / rise), 1e-7);
    }

    /** What is left falls as 1 / (4 (γa)²). */
    @Test
    void aShortWaveRunsAlongTheWireAtTheSpeedOfLight() {
        assertEquals(1, waveAt(1000).velocityRatio() / Math.sin(HELIX.pitchAngle()), 3e-7);
    }

    /**
     * A long wave sees a line with the inductance of a solenoid, μ₀ n² π a², and the capacitance of a cylinder whose
     * field ends at the radius 2 exp(-Euler's constant) / γ. On such a line γ²/k² is LCc².
     */
    @Test
    void aLongWaveSeesASolenoidAndAChargedCylinder() {
        SlowWave wave = waveAt(1e-4);
        double inductanceOverMu = Math.PI * Math.pow(RADIUS / HELIX.pitch(), 2);
        double capacitanceOverEpsilon = 2 * Math.PI / (Math.log(2 / (wave.gamma() * RADIUS)) - EULER);

        assertEquals(1, Math.pow(wave.gamma() / wave.k(), 2) / (inductanceOverMu * capacitanceOverEpsilon), 1e-8);
    }

    /** A second method: it sums the Poynting vector of the TM and TE fields, for 1 V/m on the axis. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 2, 6})
    void theImpedanceAgreesWithTheIntegratedPower(double kaCotPsi) {
        SlowWave wave = waveAt(kaCotPsi);
        double x = wave.gamma() * RADIUS;
        Bessel sheath = Bessel.at(x);
        double axialField = sheath.i0() * Math.exp(x);
        // No field lies along the winding, so on the sheath E_φ = -E_z tan ψ, on both sides.
        double teOverTm = wave.gamma() / wave.k() / COT_PSI;
        double inside = (Math.pow(sheath.i0(), -2) + Math.pow(teOverTm / sheath.i1(), 2))
                * integral(u -> u * Math.pow(Bessel.at(u).i1() * Math.exp(u - x), 2), 0, x);
        double outside = (Math.pow(sheath.k0(), -2) + Math.pow(teOverTm / sheath.k1(), 2))
                * integral(u -> u * Math.pow(Bessel.at(u).k1() * Math.exp(x - u), 2), x, x + 15);
        double power = Math.PI
                * wave.beta()
                * wave.k()
                / (VACUUM_IMPEDANCE * Math.pow(wave.gamma(), 4))
                * axialField
                * axialField
                * (inside + outside);

        assertEquals(1, wave.impedance() * 2 * wave.beta() * wave.beta() * power, 1e-8);
    }

    /** At 0.6 c the Lorentz factor is 5/4, and the rest energy is 510 998.95 eV. */
    @Test
    void theSynchronousVoltageIsRelativistic() {
        assertEquals(510_998.95 / 4, new SlowWave(3, 4, 50).synchronousVoltage(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.001e-9, 9999})
    void bothEndsOfTheRangeSatisfyTheDispersionRelation(double kaCotPsi) {
        double x = waveAt(kaCotPsi).gamma() * RADIUS;

        assertEquals(1, kaCotPsiOf(x) / kaCotPsi, 1e-11);
    }

    /** An estimate is a promise: the dispersion relation must change sign within it, over the whole range. */
    @Test
    void theRootLiesWithinTheStatedError() {
        var random = new Random(1950);
        for (int trial = 0; trial < 300; trial++) {
            double kaCotPsi = Math.pow(10, random.nextDouble(-9, 4));
            double x = waveAt(kaCotPsi).gamma() * RADIUS;

            assertTrue(kaCotPsiOf(x * (1 - SheathHelix.ERROR)) < kaCotPsi, "at " + kaCotPsi);
            assertTrue(kaCotPsiOf(x * (1 + SheathHelix.ERROR)) > kaCotPsi, "at " + kaCotPsi);
        }
    }

    @Test
    void zeroFrequencyIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> HELIX.wave(0));
    }

    private static double kaCotPsiOf(double gammaA) {
        Bessel b = Bessel.at(gammaA);
        return gammaA * Math.sqrt(b.i0() * b.k0() / (b.i1() * b.k1()));
    }

    private static SlowWave waveAt(double kaCotPsi) {
        return HELIX.wave(kaCotPsi / COT_PSI / RADIUS * SPEED_OF_LIGHT / (2 * Math.PI));
    }

    private static double integral(UnivariateFunction f, double from, double to) {
        return new IterativeLegendreGaussIntegrator(16, 1e-10, 0).integrate(100_000, f, from, to);
    }
}
