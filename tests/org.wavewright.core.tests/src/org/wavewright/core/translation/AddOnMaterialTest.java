package org.wavewright.core.translation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.material.MaterialResponse;
import org.wavewright.core.store.ContentKey;
import org.wavewright.physics.material.GyrotropicTensor;
import org.wavewright.physics.material.MaterialTensors;

class AddOnMaterialTest {
    private record Plasma(double gyration) implements MaterialResponse {
        @Override
        public Complex permittivity(double frequency, Polarisation polarisation) {
            return switch (polarisation) {
                case RIGHT_HANDED -> new Complex(5 + gyration);
                case LEFT_HANDED -> new Complex(5 - gyration);
                case AXIAL -> new Complex(7);
            };
        }

        @Override
        public MaterialResponse withBiasScaled(double share) {
            return new Plasma(share * gyration);
        }
    }

    private static AddOnMaterial material(MaterialResponse response) {
        return new AddOnMaterial("plasma 'gas'", response);
    }

    private static ContentKey key(MaterialResponse response) {
        return ContentKey.of(AddOnMaterialTest.class, material(response));
    }

    private static void assertRefused(String complaint, MaterialResponse response) {
        String message = assertThrows(
                        NoSolutionException.class, () -> material(response).at(1e9))
                .getMessage();
        assertTrue(message.contains("plasma 'gas'") && message.contains(complaint), message);
    }

    @Test
    void polarisationsAreTheEigenvaluesOfTheTensor() {
        MaterialTensors tensors = material(new Plasma(2)).withBiasScaled(0.5).at(1e9);

        assertEquals(new GyrotropicTensor(new Complex(6), new Complex(4), new Complex(7)), tensors.permittivity());
        assertEquals(0, tensors.permeability().diagonal().subtract(1).abs());
    }

    @Test
    void anAnswerThatNoMaterialGivesIsLaidAtTheAddOnsDoor() {
        assertRefused("at 1 GHz is not a number", (frequency, polarisation) -> Complex.NaN);
        assertRefused("gain", (frequency, polarisation) -> new Complex(4, 0.01));
        assertRefused("NullPointerException", (frequency, polarisation) -> null);
        assertRefused("no data", (frequency, polarisation) -> {
            throw new IllegalStateException("no data");
        });
    }

    @Test
    void aRecordIsKeyedByItsValuesAndAnyOtherResponseMatchesNothing() {
        MaterialResponse opaque = (frequency, polarisation) -> Complex.ONE;

        assertEquals(key(new Plasma(2)), key(new Plasma(2)));
        assertNotEquals(key(new Plasma(2)), key(new Plasma(3)));
        assertNotEquals(key(opaque), key(opaque));
    }
}
