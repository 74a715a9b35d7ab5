package org.wavewright.solver.cavity.internal.resonance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.cavity.Tlm.LOOSE;
import static org.wavewright.solver.cavity.Tlm.assertSpectrum;
import static org.wavewright.solver.cavity.Tlm.region;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wavewright.core.product.GuideResonances;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.cavity.EmptyBox;
import org.wavewright.solver.cavity.HoeferCavities;
import org.wavewright.solver.cavity.Tlm;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.geometry.Walls;
import org.wavewright.solver.cavity.internal.slab.CentredSlab;
import org.wavewright.solver.cavity.internal.slab.SlabMode;

/** No mode is missed, none is invented, and each lies within its estimated error. */
class SpectrumTest {
    @Test
    void aCubeHasEachDegenerateModeOnceWithOrWithoutSymmetry() {
        var cube = new Cavity(0.01, 0.01, 0.01, List.of(), List.of(), Walls.METAL);
        TlmSettings settings = TlmSettings.of(Wanted.lowest(5), LOOSE);
        List<Double> exact = EmptyBox.lowest(5, Walls.METAL, 0.01, 0.01, 0.01);

        assertSpectrum(exact, Tlm.solve(cube, settings));
        assertSpectrum(exact, Tlm.solve(cube, settings.withoutSymmetry()));
    }

    @Test
    void boxesWithRandomWallsHaveTheirExactModes() {
        var random = new Random(1);
        for (int trial = 0; trial < 6; trial++) {
            var walls = new Walls(Stream.generate(() -> random.nextInt(2) == 0 ? Boundary.ELECTRIC : Boundary.MAGNETIC)
                    .limit(6)
                    .toList());
            double[] sides = random.doubles(3, 0.005, 0.02).toArray();
            var box = new Cavity(sides[0], sides[1], sides[2], List.of(), List.of(), walls);

            assertSpectrum(EmptyBox.lowest(4, walls, sides), Tlm.lowest(box, 4, LOOSE));
        }
    }

    @Test
    void randomSlabsHaveTheirExactModesAndQ() {
        var random = new Random(2);
        for (int trial = 0; trial < 4; trial++) {
            double[] sides = random.doubles(3, 0.005, 0.02).toArray();
            var medium = new IsotropicDielectric(random.nextDouble(1.5, 10), 1e-3);
            double s = sides[0] * random.nextDouble(0.2, 0.8);
            List<SlabMode> exact = new CentredSlab(sides[0], sides[1], sides[2], s, medium).lowest(4);

            TlmResult result =
                    Tlm.lowest(Cavity.of(new CentredSlab(sides[0], sides[1], sides[2], s, medium).shapes()), 4, LOOSE);

            assertSpectrum(exact.stream().map(SlabMode::frequency).toList(), result);
            for (int n = 0; n < exact.size(); n++) {
                double q = exact.get(n).qualityFactor().orElseThrow();
                assertEquals(q, result.resonances().get(n).qualityFactor().orElseThrow(), 0.01 * q);
            }
        }
    }

    @Test
    void theOtherGuidesAgreeWithTheSpectralDomainMethod() {
        for (FinType type : List.of(FinType.INSULATED, FinType.BILATERAL, FinType.DOUBLE_RIDGED)) {
            var section = new FinLineSection(type, 0.016, 0.008, 0.003, 0.003, type == FinType.DOUBLE_RIDGED ? 1 : 3);
            var galerkin = Tlm.galerkin(section, 0.009, 30e9);

            assertSpectrum(
                    galerkin.resonances().stream()
                            .limit(3)
                            .map(GuideResonances.Resonance::frequency)
                            .toList(),
                    Tlm.lowest(Cavity.of(section.shorted(0.009)), 3, LOOSE));
        }
    }

    /** Here the last two extrapolations of the fifth mode agree by chance. */
    @Test
    void theEstimateHoldsInAVeryShortFinLine() {
        var galerkin = Tlm.galerkin(HoeferCavities.UNILATERAL, 0.001, 34e9);

        assertSpectrum(
                galerkin.resonances().stream()
                        .limit(6)
                        .map(GuideResonances.Resonance::frequency)
                        .toList(),
                Tlm.lowest(Cavity.of(HoeferCavities.UNILATERAL.shorted(0.001)), 6, 1e-3));
    }

    /** The widened cell beside the edge upsets the extrapolation, however thin the substrate is. */
    @Test
    void theEstimateHoldsForFinsOnAVanishingSubstrate() {
        var section = new FinLineSection(FinType.UNILATERAL, 0.016, 0.008, 0.003, 1e-7, 10);
        var galerkin = Tlm.galerkin(section, 0.014, 14e9);

        assertSpectrum(
                List.of(galerkin.resonances().get(0).frequency()),
                Tlm.lowest(Cavity.of(section.shorted(0.014)), 1, 1e-3));
    }

    @Test
    void metalThatDividesTheBoxLeavesTheModesOfTheParts() {
        List<Brick> metals = List.of(region(7, 7, 0, 10, 0, 12), region(16, 20, 0, 10, 0, 12));
        List<Double> exact = Stream.of(0.007, 0.009)
                .flatMap(width -> EmptyBox.lowest(5, Walls.METAL, width, 0.01, 0.012).stream())
                .sorted()
                .limit(5)
                .toList();

        assertSpectrum(exact, Tlm.lowest(new Cavity(0.02, 0.01, 0.012, List.of(), metals, Walls.METAL), 5, LOOSE));
    }

    /** A coaxial line shorted at one end and open at the other resonates at a quarter wave, whatever its section. */
    @Test
    void aCoaxialLineResonatesAtAQuarterWave() {
        var line = new Cavity(
                0.006,
                0.006,
                0.02,
                List.of(),
                List.of(region(2, 4, 2, 4, 0, 20)),
                Walls.METAL.withHigh(2, Boundary.MAGNETIC));

        assertSpectrum(List.of(299_792_458 / 0.08), Tlm.lowest(line, 1, LOOSE));
    }

    @Test
    void uniformMeshesReachTheSameLimit() {
        Cavity cavity = Cavity.of(HoeferCavities.BARE_FINS.shorted(HoeferCavities.LENGTH));

        TlmResult result =
                Tlm.solve(cavity, TlmSettings.of(Wanted.lowest(3), 0.05).withUniformCell(0.8e-3));

        assertSpectrum(List.of(20.5756e9, 20.795e9, 21.4585e9), result);
    }

    @Test
    void aBandBelowTheLowestModeIsEmpty() {
        Cavity empty = HoeferCavities.CASES.get(0).cavity();

        assertTrue(Tlm.solve(empty, TlmSettings.of(Wanted.upTo(15e9), LOOSE))
                .resonances()
                .isEmpty());
    }

    @Test
    void theFieldOfTheLowestModeIsAProductOfSines() {
        ModeField field = Tlm.lowest(HoeferCavities.CASES.get(0).cavity(), 1, LOOSE)
                .resonances()
                .get(0)
                .field();
        double[] xs = field.lines(0);
        double[] ys = field.lines(1);
        double centre = field.at(0.01, 0.0052, 0.001)[2];

        for (int i = 1; i < xs.length; i++) {
            for (int j = 1; j < ys.length; j++) {
                double x = (xs[i - 1] + xs[i]) / 2;
                double y = (ys[j - 1] + ys[j]) / 2;
                assertEquals(
                        Math.sin(Math.PI * x / 0.02) * Math.sin(Math.PI * y / 0.0104),
                        field.at(x, y, 0.006)[2] / centre,
                        0.03);
            }
        }
        assertEquals(1, field.componentShares()[2], 1e-6);
    }
}
