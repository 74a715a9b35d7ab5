package org.wavewright.physics.material;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class MetalTest {
    /** Pozar, Microwave Engineering, 4th ed., example 1.2: 6.60e-7 m in copper of 5.813e7 S/m at 10 GHz. */
    @Test
    void copperHasThePublishedSkinDepth() {
        assertEquals(6.60e-7, new Metal(5.813e7).skinDepth(10e9), 0.005e-7);
    }

    @Test
    void theSurfaceHasTheResistanceOfOneSkinDepthAndAnEqualReactance() {
        var metal = new Metal(4.1e7);
        Complex impedance = metal.surfaceImpedance(3e9);

        assertEquals(1 / (4.1e7 * metal.skinDepth(3e9)), impedance.getReal(), 1e-15);
        assertEquals(impedance.getReal(), impedance.getImaginary());
    }

    @Test
    void aPerfectMetalHasNoImpedanceAndNoDepthEvenAtZeroFrequency() {
        assertEquals(0, Metal.PERFECT.surfaceImpedance(1e9).abs());
        assertEquals(0, Metal.PERFECT.skinDepth(0));
    }
}
