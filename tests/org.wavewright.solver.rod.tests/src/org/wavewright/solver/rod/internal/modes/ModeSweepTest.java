package org.wavewright.solver.rod.internal.modes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.wavewright.physics.material.PolderFerrite;
import org.wavewright.physics.material.UniaxialCrystal;
import org.wavewright.solver.rod.internal.dispersion.Rod;
import org.wavewright.solver.rod.internal.dispersion.Rod.Layer;
import org.wavewright.solver.rod.internal.dispersion.RodSection;
import org.wavewright.solver.rod.internal.modes.ModeSweep.Point;

class ModeSweepTest {
    private static ModeSweep solve(RodSweep sweep, int azimuthalIndex) {
        return ModeSweep.solve(sweep, azimuthalIndex, SearchLimits.DEFAULT, new NullProgressMonitor());
    }

    private static Mode named(Point point, String name) {
        return point.mode(ModeName.parse(name).orElseThrow()).orElseThrow();
    }

    @Test
    void threeModesKeepTheirNamesOverOneLongStep() {
        ModeSweep sweep = solve(RodSweep.overFrequency(Rods.SEMICONDUCTOR, List.of(50e9, 80e9)), 1);
        Point end = sweep.points().get(1);

        assertEquals(sweep.points().get(0).branches(), end.branches().subList(0, 3));
        Rods.assertModes(List.of(named(end, "HE11")), 5649.000426, 29.469742);
        Rods.assertModes(List.of(named(end, "EH11")), 4673.529052, 48.002154);
        Rods.assertModes(List.of(named(end, "HE12")), 4235.293514, 66.318141);
    }

    private static void assertOneStepEqualsMany(DoubleFunction<Rod> rod, double from, double to) {
        List<Double> many = IntStream.rangeClosed(0, 16)
                .mapToObj(n -> from + (to - from) * n / 16)
                .toList();
        List<Point> fine = solve(new RodSweep(many, rod, value -> 55e9), -1).points();
        List<Point> coarse =
                solve(new RodSweep(List.of(from, to), rod, value -> 55e9), -1).points();
        List<Branch> lasting = fine.get(16).branches().stream()
                .filter(fine.get(0).branches()::contains)
                .toList();

        assertTrue(lasting.size() >= 2);
        assertEquals(
                0,
                fine.stream().mapToInt(Point::lostModes).sum() + coarse.get(0).lostModes());
        for (Branch branch : lasting) {
            assertEquals(
                    fine.get(16).branches().indexOf(branch),
                    coarse.get(1).branches().indexOf(branch));
        }
    }

    @Test
    void branchesDoNotDependOnTheStepInBiasTemperatureOrDensity() {
        assertOneStepEqualsMany(bias -> Rods.semiconductor(bias, 3e19), -2, 2);
        assertOneStepEqualsMany(temperature -> Rods.galliumArsenide(1e20, temperature), 60, 400);
        assertOneStepEqualsMany(density -> Rods.semiconductor(1, density), 1e18, 2e20);
    }

    /** TE modes do not feel the axial permittivity, so TM01 passes through a TE01 that stands still. */
    @Test
    void modeIsFollowedFromACoatingOfNoThickness() {
        DoubleFunction<Rod> rod = d -> Rods.of(Rods.PAPER.layers().get(0), Rods.dielectric(d, 9.6, 1e-4));
        List<Point> points =
                solve(new RodSweep(List.of(0.0, 0.3e-3), rod, d -> 35e9), 1).points();

        assertEquals(points.get(0).branches(), points.get(1).branches());
        Rods.assertModes(points.get(1).found().modes(), 2014.981151, 7.7459492);
    }

    @Test
    void uncoupledModesCrossWithoutTradingNames() {
        DoubleFunction<Rod> rod = axial -> Rods.of(new Layer(1e-3, new UniaxialCrystal(13.5, 0, axial, 0)));
        List<Point> points =
                solve(new RodSweep(List.of(13.0, 40.0), rod, value -> 50e9), 0).points();
        double te = named(points.get(0), "TE01").phaseConstant();

        assertEquals(0, points.get(0).lostModes());
        assertEquals(te, named(points.get(1), "TE01").phaseConstant(), 1e-10 * te);
        assertTrue(named(points.get(0), "TM01").phaseConstant() < te);
        assertTrue(named(points.get(1), "TM01").phaseConstant() > te);
    }

    /** Above resonance a plane wave turns with the precessing spins, at k0 (sqrt(em-) - sqrt(em+)) / 2. */
    @Test
    void faradayRotationOfAThickRodNearsThatOfAPlaneWave() {
        Rod thick = Rods.of(new Layer(20e-3, new PolderFerrite(13.5, 0, 1e-4, 0, 0)));
        RodSweep sweep = RodSweep.overFrequency(thick, List.of(28e9));
        double wavenumber = RodSection.of(thick, 28e9).wavenumber() * Math.sqrt(13.5);
        double planeWave = wavenumber * (Math.sqrt(1 + 1e-4) - Math.sqrt(1 - 1e-4)) / 2;
        FaradayRotation rotation = FaradayRotation.of(solve(sweep, 1), solve(sweep, -1), ModeName.HE11)
                .get(0);

        assertEquals(planeWave, rotation.rate(), 0.01 * planeWave);
        assertEquals(0, rotation.ellipticity(1));
    }

    @Test
    void sweepThroughAnUndampedResonanceEndsAndSaysWhereItFailed() {
        List<Point> points = solve(
                        RodSweep.overFrequency(Rods.ferrite(1, 0), List.of(26e9, 28e9, 30e9, 36e9, 45e9)), -1)
                .points();

        assertEquals(Set.of(Caveat.SINGULAR_MATERIAL), points.get(1).found().caveats());
        assertTrue(points.get(0).lostModes() > 0);
        assertTrue(points.get(2).found().caveats().contains(Caveat.ENDLESS_MODES));
        assertTrue(points.get(3).found().caveats().contains(Caveat.SURFACE_WAVES));
    }

    @Test
    void dominantModeIsHe11OnBothSidesOfAResonance() {
        List<Double> frequencies = List.of(30e9, 36e9, 39e9, 44e9, 50e9);
        List<Point> points = solve(RodSweep.overFrequency(Rods.ferrite(1.3, 0.01), frequencies), 1)
                .points();

        assertEquals(
                List.of(0, 0, 0),
                IntStream.of(0, 3, 4)
                        .mapToObj(n -> points.get(n).placeOf(ModeName.HE11))
                        .toList());
        assertTrue(points.get(0).branches().get(0).number()
                != points.get(4).branches().get(0).number());
    }

    @Test
    void narrowLimitsAreReported() {
        ModeSet set = ModeSet.search(
                RodSection.of(Rods.BARE, 60e9),
                1,
                new SearchLimits(0.5, OptionalDouble.of(2)),
                new NullProgressMonitor());

        Rods.assertModes(set.modes(), 2124.026849, 0);
        assertEquals(Set.of(Caveat.BELOW_LIMIT, Caveat.LIMIT_TOO_LOW), set.caveats());
    }

    @Test
    void canBeCancelled() {
        NullProgressMonitor cancelled = new NullProgressMonitor();
        cancelled.setCanceled(true);
        RodSweep sweep = RodSweep.overFrequency(Rods.BARE, List.of(30e9, 40e9));

        assertThrows(
                OperationCanceledException.class, () -> ModeSweep.solve(sweep, 1, SearchLimits.DEFAULT, cancelled));
    }
}
