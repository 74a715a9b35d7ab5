package org.wavewright.solver.rod.internal.modes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.Computation;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.UniaxialCrystal;
import org.wavewright.solver.rod.internal.RodSolver;
import org.wavewright.solver.rod.internal.dispersion.Rod.Layer;
import org.wavewright.solver.rod.internal.dispersion.RodSection;
import org.wavewright.testing.Solve;

/** The promise of every guided mode, and of its error, at the ends of the stated range. */
class RodExtremesTest {
    private static final double FREQUENCY = 30e9;
    private static final double WAVENUMBER = 2 * Math.PI * FREQUENCY / SPEED_OF_LIGHT;

    /** In seed 215, rounding in a thin resonant layer exceeds the last step of the iteration. */
    static LongStream seeds() {
        return LongStream.concat(LongStream.range(25, 55), LongStream.of(215));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSplitRodAndRadialShootingFindTheSameModes(long seed) {
        ExtremeRod rod = ExtremeRod.of(seed);
        assertEquals(List.of(), rod.brokenPromises(), rod.toString());
    }

    @Test
    void radialShootingTellsAModeFromAPointBesideIt() {
        Mode mode = Rods.search(Rods.FERRITE, -1, FREQUENCY).modes().get(0);
        assertEquals(0, RadialShooting.deviation(mode), 1e-9);
        assertTrue(RadialShooting.deviation(
                        new Mode(mode.section(), -1, mode.logDecay().add(1e-5), 0))
                > 1e-6);
    }

    /** A TE and a TM mode begin at each zero of J0, and the zeros lie near (k − 1/4)π. */
    @ParameterizedTest
    @ValueSource(ints = {1, 30, 120})
    void aThickRodHasTwoSymmetricModesForEachZeroOfJ0(int zeros) {
        double size = (zeros + 0.25) * Math.PI;
        ModeSet found = Rods.search(Rods.of(Rods.dielectric(size / WAVENUMBER, 2, 0)), 0, FREQUENCY);
        assertEquals(2 * zeros, found.modes().size());
        assertEquals(Set.of(), found.caveats());
    }

    private static RodSection absorbingAlongTheAxis(double axialTangent) {
        return RodSection.of(Rods.of(new Layer(2e-3, new UniaxialCrystal(20, 0, 4, axialTangent))), FREQUENCY);
    }

    private static ModeSet search(RodSection section, SearchLimits limits) {
        return ModeSet.search(section, 0, limits, new NullProgressMonitor());
    }

    @Test
    void unequalLossesPutModesBeyondTheLargestIndex() {
        RodSection section = absorbingAlongTheAxis(5);
        ModeSet found = search(section, SearchLimits.DEFAULT);
        ModeSet all = search(section, new SearchLimits(1e-6, OptionalDouble.of(60)));
        assertEquals(all.modes().size(), found.modes().size());
        assertTrue(found.modes().stream().anyMatch(mode -> mode.effectiveIndex().abs() > 1.5 * section.largestIndex()));
        assertEquals(Set.of(), found.caveats());
        assertEquals(
                Set.of(Caveat.DAMPED_MODES),
                search(absorbingAlongTheAxis(30), SearchLimits.DEFAULT).caveats());
    }

    @Test
    void oneSearchIsCancelledFromWithin() {
        AtomicInteger checks = new AtomicInteger();
        NullProgressMonitor monitor = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return checks.incrementAndGet() >= 100;
            }
        };
        RodSection thick = RodSection.of(Rods.of(Rods.dielectric(0.1, 13.5, 0)), FREQUENCY);
        assertThrows(OperationCanceledException.class, () -> ModeSet.search(thick, 1, SearchLimits.DEFAULT, monitor));
        assertEquals(100, checks.get());
    }

    private static Computation ferrite(String... settings) {
        Values values = Solve.example("rod_ferrite.wws", settings);
        return new RodSolver().prepare(values.design().getAnalyses().get(0), values);
    }

    @Test
    void longWorkIsAnnouncedAndTheModelSaysWhatItLeavesOut() {
        assertEquals(Optional.empty(), ferrite().costNotice());
        assertTrue(ferrite("radius=50 mm", "points=1001")
                .costNotice()
                .orElseThrow()
                .contains("2002 searches"));
        String omissions =
                ferrite("points=2").run(new NullProgressMonitor()).omissions().toString();
        assertTrue(omissions.contains("spin waves") && !omissions.contains("carriers"), omissions);
    }
}
