package org.wavewright.solver.cavity.internal.resonance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.cavity.Tlm.region;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.shape.Brick;
import org.wavewright.solver.cavity.EmptyBox;
import org.wavewright.solver.cavity.LayeredBox;
import org.wavewright.solver.cavity.Tlm;
import org.wavewright.solver.cavity.Trial;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.geometry.Filling;
import org.wavewright.solver.cavity.internal.geometry.Walls;

/** Nearly equal coordinates and frequencies do not set the cost, and what is truly thin is kept. */
class ThinLayersTest {
    private static final IsotropicDielectric QUARTZ = new IsotropicDielectric(4, 1e-3);
    private static final TlmSettings ONE_MODE = TlmSettings.of(Wanted.lowest(1), 1e-3);

    /** What a lost mirror plane, one more mesh and a widened layer may cost together. */
    private static final double MOST_GROWTH = 10;

    /** To the first order, two faces that are offset act as one face between them. */
    @Test
    void offsetFacesCostLittleMoreThanEqualOnes() {
        long equal = Tlm.solve(offsetBricks(8), ONE_MODE).cellUpdates();
        for (double x : new double[] {8.000001, 7.999, 8.01, 8.05}) {
            double mean = (8 + x) / 2e3;
            var layers = new LayeredBox(
                    0.01, 0.016, new double[] {mean, 0.02 - mean}, List.of(QUARTZ, IsotropicDielectric.VACUUM));
            TlmResult result = Tlm.solve(offsetBricks(x), ONE_MODE);

            Tlm.assertSpectrum(List.of(layers.lowest(1).get(0).frequency()), result);
            assertTrue(result.cellUpdates() < (Math.abs(x - 8) < 0.002 ? 1.1 : MOST_GROWTH) * equal, "x = " + x);
        }
    }

    @Test
    void aFaceNearAWallOrAMirrorPlaneCostsLittleOnAnyAxis() {
        double[][] stacks = {{1e-6, 0.008, 0.012}, {0.004, 0.015999, 1e-6}, {0.0099995, 1e-6, 0.0099995}};
        for (int axis = 0; axis < 3; axis++) {
            long plain =
                    Tlm.solve(stack(0.004, 0.004, 0.012).cavity(axis), ONE_MODE).cellUpdates();
            for (double[] thicknesses : stacks) {
                var trial = new Trial(
                        "axis " + axis,
                        stack(thicknesses).cavity(axis),
                        1e-3,
                        stack(thicknesses).lowest(1));
                TlmResult result = trial.solve();

                assertEquals(List.of(), trial.misses(result));
                assertTrue(result.cellUpdates() < MOST_GROWTH * plain, result.cellUpdates() + " against " + plain);
            }
        }
    }

    @Test
    void metalOfNearlyEqualHeightsCostsLittleMoreThanThatOfEqualOnes() {
        double equal = CostForecast.updates(twoRidges(4), ONE_MODE);
        for (double height : new double[] {4.00001, 3.9999, 4.001, 4.01, 4.03}) {
            assertTrue(CostForecast.updates(twoRidges(height), ONE_MODE) < MOST_GROWTH * equal, "height " + height);
        }
    }

    /** A wall of metal parts the box however thin it is, and the modes are those of the parts. */
    @Test
    void aThinPlateIsNotLost() {
        var parted = withMetal(region(12, 12.001, 0, 10, 0, 16));

        Tlm.assertSpectrum(EmptyBox.lowest(1, Walls.METAL, 0.012, 0.01, 0.016), Tlm.solve(parted, ONE_MODE));
    }

    @Test
    void aGapOrAWireIsResolvedAndItsCostIsAnnounced() {
        List<Cavity> cavities = List.of(
                withMetal(region(8, 12, 0, 9.99, 6, 10)),
                withMetal(region(0, 8, 0, 5, 0, 16), region(8.01, 20, 5, 10, 0, 16)),
                withMetal(region(9.995, 10.005, 0, 6, 4, 4)),
                withMetal(region(7, 7, 0, 6, 0, 16), region(7.01, 7.01, 4, 10, 0, 16)));
        for (Cavity cavity : cavities) {
            SearchPlan plan = SearchPlan.of(cavity, ONE_MODE);
            String notice = CostForecast.notice(cavity, ONE_MODE.withResources(2, 1L << 32))
                    .orElseThrow();

            assertTrue(plan.surveyUpTo(plan.firstTop()).family().mesh(2).smallestCell() <= 5.001e-6);
            assertTrue(
                    notice.matches(
                            "about \\d+ \\w+, since the gap or layer of 10 µm at [xy] = .* sets the time step.*"),
                    notice);
        }
        assertTrue(CostForecast.notice(offsetBricks(8.001), ONE_MODE).isEmpty());
    }

    @Test
    void aNoticeOffersTheToleranceAtWhichAFilmNeedNotBeResolved() {
        var finOnFilm = new Cavity(
                0.02,
                0.01,
                0.016,
                List.of(new Filling(region(8, 8.02, 0, 10, 0, 16), QUARTZ)),
                List.of(region(8, 8, 0, 4, 0, 16)),
                Walls.METAL);
        String notice = CostForecast.notice(finOnFilm, ONE_MODE.withResources(2, 1L << 32))
                .orElseThrow();

        assertTrue(notice.endsWith("a tolerance of 0.5 % would be far quicker"), notice);
        assertTrue(CostForecast.notice(finOnFilm, ONE_MODE.withTolerance(5e-3)).isEmpty());
    }

    @Test
    void aNearlyCubicBoxCostsNoMoreThanACube() {
        TlmSettings settings = TlmSettings.of(Wanted.lowest(5), Tlm.LOOSE).withoutSymmetry();
        long cube = Tlm.solve(new Cavity(0.01, 0.01, 0.01, List.of(), List.of(), Walls.METAL), settings)
                .cellUpdates();
        for (double skew : new double[] {1e-5, 1e-3}) {
            double[] sides = {0.01, 0.01 * (1 + skew), 0.01 * (1 + 2.3 * skew)};
            TlmResult result =
                    Tlm.solve(new Cavity(sides[0], sides[1], sides[2], List.of(), List.of(), Walls.METAL), settings);

            Tlm.assertSpectrum(EmptyBox.lowest(5, Walls.METAL, sides), result);
            assertTrue(result.cellUpdates() < 1.2 * cube, result.cellUpdates() + " against " + cube);
        }
    }

    private static Cavity offsetBricks(double x) {
        return new Cavity(
                0.02,
                0.01,
                0.016,
                List.of(
                        new Filling(region(0, 8, 0, 10, 0, 8), QUARTZ),
                        new Filling(region(0, x, 0, 10, 8, 16), QUARTZ)),
                List.of(),
                Walls.METAL);
    }

    private static LayeredBox stack(double... thicknesses) {
        return new LayeredBox(
                0.01, 0.016, thicknesses, List.of(IsotropicDielectric.VACUUM, QUARTZ, IsotropicDielectric.VACUUM));
    }

    private static Cavity twoRidges(double height) {
        return withMetal(region(0, 4, 0, 4, 0, 16), region(10, 14, 0, height, 0, 16));
    }

    private static Cavity withMetal(Brick... metals) {
        return new Cavity(0.02, 0.01, 0.016, List.of(), List.of(metals), Walls.METAL);
    }
}
