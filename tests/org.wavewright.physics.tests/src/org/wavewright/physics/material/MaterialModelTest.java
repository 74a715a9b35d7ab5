package org.wavewright.physics.material;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.wavewright.physics.material.DrudeSemiconductor.Plasma;

class MaterialModelTest {
    private static void assertClose(Complex expected, Complex actual, double tolerance) {
        assertEquals(0, actual.subtract(expected).abs(), tolerance * expected.abs(), expected + " but was " + actual);
    }

    @Test
    void polderTensorHasItsClosedForm() {
        GyrotropicTensor mu =
                new PolderFerrite(13.5, 5e-4, 0.4, 0.1, 0.01).at(30e9).permeability();

        assertClose(new Complex(0.9648516981, -0.0017883801), mu.diagonal(), 1e-9);
        assertClose(new Complex(-0.3766054957, -0.0003309409), mu.gyration(), 1e-9);
    }

    @Test
    void drudeTensorHasItsClosedForm() {
        GyrotropicTensor epsilon = new DrudeSemiconductor(12.9, 0, 1, List.of(new Plasma(false, 1e19, 2, 0.067)))
                .at(30e9)
                .permittivity();

        assertClose(new Complex(12.93302235, -0.38748577), epsilon.diagonal(), 1e-8);
        assertClose(new Complex(0.76860465, -0.04433458), epsilon.gyration(), 1e-8);
        assertClose(new Complex(12.62984727, -1.88115611), epsilon.axial(), 1e-8);
    }

    @Test
    void fullMagnetisationIsPoldersTensorWithoutAField() {
        GyrotropicTensor partial =
                new GreenSandyFerrite(13, 0, 0.4, 1, 0).at(20e9).permeability();
        GyrotropicTensor saturated =
                new PolderFerrite(13, 0, 0.4, 0, 0).at(20e9).permeability();

        assertClose(saturated.plus(), partial.plus(), 1e-14);
        assertClose(saturated.minus(), partial.minus(), 1e-14);
        assertClose(saturated.axial(), partial.axial(), 1e-14);
    }

    /** Equal up and down domains have the geometric mean of the circular values across them, and 1 along them. */
    @Test
    void demagnetisedFerriteAveragesItsDomainsOverThreeAxes() {
        PolderFerrite ferrite = new PolderFerrite(13, 0, 0.4, 0, 0);
        GyrotropicTensor domain = ferrite.at(20e9).permeability();
        Complex mean =
                domain.plus().multiply(domain.minus()).sqrt().multiply(2).add(1).divide(3);
        GyrotropicTensor unbiased = ferrite.withBiasScaled(0).at(20e9).permeability();

        assertClose(mean, unbiased.plus(), 1e-14);
        assertClose(mean, unbiased.axial(), 1e-14);
    }

    @Test
    void blendLiesBetweenItsEndsAndHoldsWhereBothDo() {
        var blend = new BlendedMaterial(new IsotropicDielectric(2, 0), new UniaxialCrystal(4, 0.1, 10, 0), 0.25);

        assertClose(new Complex(2.5, -0.1), blend.at(1e9).permittivity().diagonal(), 1e-15);
        assertClose(new Complex(4), blend.at(1e9).permittivity().axial(), 1e-15);
        assertEquals(14e9, new BlendedMaterial(blend, new GreenSandyFerrite(13, 0, 0.5, 0, 0), 0.5).lowestFrequency());
    }

    @Test
    void refusesWhatNoMaterialHas() {
        assertThrows(IllegalArgumentException.class, () -> new GreenSandyFerrite(13, 0, 0.4, 0.5, 0).at(11e9));
        assertThrows(IllegalArgumentException.class, () -> new GreenSandyFerrite(13, 0, 0.4, 1.5, 0));
        assertThrows(IllegalArgumentException.class, () -> new PolderFerrite(13, 0, 0.4, 0.1, -1e-3));
        assertThrows(IllegalArgumentException.class, () -> new Plasma(false, 1e19, 0, 0.067));
    }
}
