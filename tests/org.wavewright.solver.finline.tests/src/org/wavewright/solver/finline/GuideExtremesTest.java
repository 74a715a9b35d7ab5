package org.wavewright.solver.finline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;
import static org.wavewright.solver.finline.Sections.A;
import static org.wavewright.solver.finline.Sections.B;
import static org.wavewright.solver.finline.Sections.assertClose;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.Computation;
import org.wavewright.model.values.Values;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.solver.finline.internal.adapter.SpectralDomainSolver;
import org.wavewright.solver.finline.internal.fullwave.FullWaveGuide;
import org.wavewright.solver.finline.internal.fullwave.GuideMode;
import org.wavewright.solver.finline.internal.fullwave.RandomGuide;
import org.wavewright.solver.finline.internal.hoefer.TransverseResonance;
import org.wavewright.solver.finline.internal.layers.RankedRoot;
import org.wavewright.solver.finline.internal.spectral.Families;
import org.wavewright.solver.finline.internal.spectral.ModeFamily;
import org.wavewright.testing.Solve;

/** The error estimate and the cost at the ends of the stated range. */
class GuideExtremesTest {
    private static Computation prepared(String attributes, int points) {
        Values values = Solve.design("""
                <dielectric name="sheet" permittivity="10" lossTangent="0.1"/>
                <structure xsi:type="wave:FinLine" name="line" housing="WR28" substrate="sheet" %s/>
                <analysis name="modes" structure="line"><sweep from="26 GHz" to="40 GHz" points="%d"/></analysis>
                """.formatted(attributes, points));
        return new SpectralDomainSolver().prepare(values.design().getAnalyses().get(0), values);
    }

    static LongStream seeds() {
        return LongStream.range(40, 70);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theEstimateCoversTheDifferenceFromAMuchLargerBasis(long seed) {
        RandomGuide guide = RandomGuide.of(seed);
        double share = guide.errorOverEstimate();
        assertTrue(share <= 1, share + " times the estimate in " + guide);
    }

    /** Marcuvitz's window, which transverse resonance uses, is exact for a narrow slot in bare fins at long waves. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-3, 1e-2})
    void aNarrowSlotCutsOffWhereTheThinWindowSays(double opening) {
        var section = new FinLineSection(FinType.INSULATED, 40 * B, B, opening * B, 0, 1);
        FullWaveGuide guide = Sections.solve(section, 1e9, 1);
        double expected =
                new TransverseResonance(section).normalisedFrequency(1, 0).orElseThrow() * SPEED_OF_LIGHT / B;
        assertClose(expected, guide.modes().get(0).cutoff(), guide.relativeError());
    }

    /** Small bases agree with one another here, since none of them sees that the edge lies on a thin sheet. */
    @Test
    void aVeryThinSheetIsRefinedUntilItIsSeen() {
        var section = new FinLineSection(FinType.INSULATED, A, B, 2e-3, 0.2e-6, 2);
        FullWaveGuide guide = Sections.solve(section, 40e9, 1);
        double top = Math.pow(3.1 * Math.PI / A, 2);
        ModeFamily family = Families.dominant(section, top, 60);
        double cutoff = RankedRoot.between(k2 -> family.inertia(k2, 0), 1, 1e-9 * top, top);
        double expected = new GuideMode(family, 1, cutoff, 2).at(40e9).impedance();
        assertClose(expected, Sections.dominant(guide, 40e9).impedance(), guide.relativeError());
    }

    /** Ridges below a thousandth of the height are left out, and those just above are solved. */
    @ParameterizedTest
    @EnumSource(FinType.class)
    void theEstimateCoversFinsThatAreTooShortToSolve(FinType type) {
        double permittivity = type == FinType.DOUBLE_RIDGED ? 1 : 2.22;
        FullWaveGuide without =
                Sections.solve(new FinLineSection(type, A, B, 0.999001 * B, A / 2, permittivity), 30e9, 1);
        FullWaveGuide with = Sections.solve(new FinLineSection(type, A, B, 0.998999 * B, A / 2, permittivity), 30e9, 1);
        assertClose(
                Sections.dominant(with, 30e9).impedance(),
                Sections.dominant(without, 30e9).impedance(),
                without.relativeError());
    }

    @Test
    void longWorkIsAnnouncedWithItsCause() {
        assertEquals(
                Optional.empty(),
                prepared("slot='0.4 um' substrateThickness='0.254 mm'", 101).costNotice());
        Computation thin = prepared("slot='2 mm' substrateThickness='0.1 um'", 1001);
        assertFalse(thin.isQuick());
        assertTrue(thin.costNotice().orElseThrow().contains("much thinner than the slot"));
    }

    @Test
    void aRunStopsAtTheFirstCheckAfterItIsCancelled() {
        AtomicInteger checks = new AtomicInteger();
        NullProgressMonitor monitor = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return checks.incrementAndGet() >= 3;
            }
        };
        Computation thin = prepared("slot='2 mm' substrateThickness='0.1 um'", 1001);
        assertThrows(OperationCanceledException.class, () -> thin.run(monitor));
        assertEquals(3, checks.get());
    }
}
