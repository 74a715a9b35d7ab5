package org.wavewright.solver.rod.internal.modes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.wavewright.physics.material.PolderFerrite;
import org.wavewright.physics.material.UniaxialCrystal;
import org.wavewright.solver.rod.internal.dispersion.Rod;
import org.wavewright.solver.rod.internal.dispersion.Rod.Layer;
import org.wavewright.solver.rod.internal.dispersion.TensorTraits;

/** Laws that hold for any rod, on seeded random ones. */
class RodIdentitiesTest {
    private static final int RODS = 42;
    private static final double FREQUENCY = 42e9;
    private static final double TOLERANCE = 1e-10;

    /** Runs a check that returns how many modes it saw, for indices from -3 to 3. */
    private static void forRandomRods(ToIntBiFunction<Integer, Integer> check) {
        int modes = 0;
        for (int seed = 0; seed < RODS; seed++) {
            modes += check.applyAsInt(seed, seed % 7 - 3);
        }
        assertTrue(modes > RODS, "only " + modes + " modes were compared");
    }

    private static List<Mode> modes(Rod rod, int azimuthalIndex) {
        ModeSet set = Rods.search(rod, azimuthalIndex, FREQUENCY);
        assertFalse(set.caveats().contains(Caveat.UNRESOLVED), rod.toString());
        return set.modes();
    }

    private static int assertSame(List<Mode> expected, List<Mode> actual) {
        assertEquals(expected.size(), actual.size());
        for (int n = 0; n < expected.size(); n++) {
            Complex index = expected.get(n).effectiveIndex();
            assertEquals(0, actual.get(n).effectiveIndex().subtract(index).abs(), TOLERANCE * index.abs());
        }
        return expected.size();
    }

    @Test
    void reversingTheBiasReversesTheIndex() {
        forRandomRods((seed, m) -> assertSame(modes(Rods.random(seed, 1, 1), -m), modes(Rods.random(seed, -1, 1), m)));
    }

    @Test
    void splittingEveryLayerChangesNothing() {
        forRandomRods((seed, m) -> {
            Rod rod = Rods.random(seed, 1, 1);
            List<Layer> split = new ArrayList<>();
            for (Layer layer : rod.layers()) {
                split.add(new Layer(0.37 * layer.thickness(), layer.material()));
                split.add(new Layer(0.63 * layer.thickness(), layer.material()));
            }
            return assertSame(modes(rod, m), modes(new Rod(split), m));
        });
    }

    @Test
    void aLayerOfAirChangesNothing() {
        forRandomRods((seed, m) -> {
            Rod rod = Rods.random(seed, 1, 1);
            List<Layer> padded = new ArrayList<>(rod.layers());
            padded.add(Rods.dielectric(0.5e-3, 1, 0));
            return assertSame(modes(rod, m), modes(new Rod(padded), m));
        });
    }

    @Test
    void aLayerOfAirKeepsEvenTheWeakestMode() {
        Rod padded = Rods.of(Rods.BARE.layers().get(0), Rods.dielectric(1e-3, 1, 0));
        Complex expected = Rods.search(Rods.BARE, 1, 13e9).modes().get(0).logDecay();

        assertTrue(expected.getReal() < Math.log(1e-5));
        assertEquals(
                0,
                Rods.search(padded, 1, 13e9)
                        .modes()
                        .get(0)
                        .logDecay()
                        .subtract(expected)
                        .abs(),
                TOLERANCE);
    }

    /** A bias of 1e-14 takes the path of gyrotropic layers, and none at all that of isotropic ones. */
    @Test
    void vanishingBiasGivesTheReciprocalRod() {
        forRandomRods((seed, m) -> {
            Rod rod = Rods.random(seed, 1, 1);
            List<Mode> unbiased = modes(rod.withBiasScaled(0), m);
            assertSame(unbiased, modes(rod.withBiasScaled(0), -m));
            return assertSame(unbiased, modes(rod.withBiasScaled(1e-14), m));
        });
    }

    @Test
    void ferriteWithoutMagnetisationIsTheIsotropicRod() {
        Rod ferrite = Rods.of(new Layer(1e-3, new PolderFerrite(13.5, 0, 1e-14, 0.1, 0)));
        assertEquals(1, assertSame(modes(Rods.BARE, 1), modes(ferrite, 1)));
    }

    @Test
    void losslessRodHasNoAttenuation() {
        forRandomRods((seed, m) -> {
            List<Mode> modes = modes(Rods.random(seed, 1, 0), m);
            modes.forEach(mode -> assertEquals(0, mode.attenuation(), 1e-12 * mode.phaseConstant()));
            return modes.size();
        });
    }

    @Test
    void passiveRodNeverAmplifies() {
        forRandomRods((seed, m) -> {
            List<Mode> modes = modes(Rods.random(seed, 1, 1), m);
            modes.stream()
                    .filter(mode -> mode.section().all(TensorTraits::isDefinite))
                    .forEach(mode -> assertTrue(mode.attenuation() > 0));
            return modes.size();
        });
    }

    /** The determinant alone has a pole there, and loses all its digits beside it. */
    @Test
    void modeWhoseIndexIsThatOfAnAnisotropicCoatingIsFound() {
        double permittivity = 4;
        for (int round = 0; round < 40; round++) {
            Rod rod =
                    Rods.of(Rods.BARE.layers().get(0), new Layer(0.05e-3, new UniaxialCrystal(permittivity, 0, 3, 0)));
            List<Mode> modes = Rods.search(rod, 1, 33e9).modes();
            assertEquals(1, modes.size());
            double next = Math.pow(modes.get(0).effectiveIndex().getReal(), 2);
            assertTrue(
                    round < 35 || Math.abs(next - permittivity) < 1e-9, "moves from " + permittivity + " to " + next);
            permittivity = next;
        }
    }
}
