package org.wavewright.solver.cavity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wavewright.solver.cavity.RandomCavity.logUniform;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.solver.cavity.Trial.Known;
import org.wavewright.solver.cavity.internal.resonance.TlmSettings;
import org.wavewright.solver.cavity.internal.slab.CentredSlab;
import org.wavewright.solver.cavity.internal.slab.SlabMode;
import org.wavewright.solver.cavity.internal.step.FinStep;

/** Each method's estimate covers its true error. {@link CavityValidation} tries more cavities by TLM. */
class ErrorEstimatesTest {
    @Test
    void tlmCoversItsErrorInFrequencyAndQ() {
        assertCovered(RandomCavity.BOX, 6);
        assertCovered(RandomCavity.SLAB, 5);
        assertCovered(RandomCavity.LAYERS, 22);
        assertCovered(RandomCavity.FIN_LINE, 3);
        assertCovered(RandomCavity.BRICKS, 1);
    }

    @Test
    void theAnalyticSlabAgreesWithTransverseResonance() {
        var random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            double a = 0.01;
            double b = a * logUniform(random, 0.1, 10);
            double c = a * logUniform(random, 0.1, 10);
            double s = a * logUniform(random, 1e-4, 1);
            var medium = new IsotropicDielectric(logUniform(random, 1, 1e4), logUniform(random, 1e-6, 0.1));
            List<SlabMode> modes = new CentredSlab(a, b, c, s, medium).lowest(2);
            List<Known> known = new LayeredBox(
                            b,
                            c,
                            new double[] {(a - s) / 2, s, (a - s) / 2},
                            List.of(IsotropicDielectric.VACUUM, medium, IsotropicDielectric.VACUUM))
                    .lowest(2);

            for (int n = 0; n < 2; n++) {
                SlabMode mode = modes.get(n);
                assertEquals(
                        1,
                        known.get(n).frequency() / mode.frequency(),
                        CentredSlab.ACCURACY + known.get(n).error());
                if (mode.qualityFactor().isPresent()) {
                    assertEquals(
                            1,
                            known.get(n).quality().orElseThrow()
                                    / mode.qualityFactor().getAsDouble(),
                            mode.qualityError() + known.get(n).qualityError());
                }
            }
        }
    }

    /** Fins with a slot as high as the box are none, which leaves the slab and its exact modes. */
    @Test
    void galerkinCoversItsErrorWhereTheModesAreKnownExactly() {
        var random = new Random(2);
        for (int trial = 0; trial < 10; trial++) {
            double b = logUniform(random, 0.002, 0.02);
            double c = logUniform(random, 0.002, 0.05);
            var slab = new CentredSlab(
                    0.01,
                    b,
                    c,
                    logUniform(random, 1e-5, 0.009),
                    new IsotropicDielectric(logUniform(random, 1, 100), 0));
            List<SlabMode> exact = slab.lowest(3);
            var section = new FinLineSection(
                    FinType.INSULATED, slab.a(), b, b, slab.s(), slab.medium().permittivity());
            var found = Tlm.galerkin(section, c, 1.01 * exact.get(2).frequency());

            for (int n = 0; n < exact.size(); n++) {
                assertEquals(
                        1,
                        found.resonances().get(n).frequency() / exact.get(n).frequency(),
                        found.error().relative().orElseThrow() + CentredSlab.ACCURACY);
            }
        }
    }

    @Test
    void theElementsOfAStepLieWithinTheirErrorsOfATighterRun() {
        var random = new Random(3);
        for (int trial = 0; trial < 2; trial++) {
            var step = new FinStep(
                    0.02,
                    0.0104,
                    random.nextDouble(0.006, 0.02),
                    random.nextDouble(0.0015, 0.004),
                    random.nextDouble(0.005, 0.0104));
            FinStep.Solution loose = step.solve(wanted -> TlmSettings.of(wanted, 0.05), new NullProgressMonitor());
            FinStep.Solution tight = step.solve(wanted -> TlmSettings.of(wanted, 2e-3), new NullProgressMonitor());

            assertEquals(
                    tight.circuit().capacitance(),
                    loose.circuit().capacitance(),
                    loose.uncertainty().capacitance(),
                    step.toString());
            assertEquals(
                    tight.circuit().inductance(),
                    loose.circuit().inductance(),
                    loose.uncertainty().inductance(),
                    step.toString());
        }
    }

    private static void assertCovered(RandomCavity kind, int trials) {
        assertEquals(
                List.of(),
                IntStream.range(0, trials)
                        .mapToObj(kind::trial)
                        .flatMap(trial -> trial.misses(trial.solve()).stream())
                        .toList());
    }
}
