package org.wavewright.solver.cavity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.wavewright.solver.cavity.HoeferCavities.Case;
import org.wavewright.solver.cavity.HoeferCavities.Mode;
import org.wavewright.solver.cavity.HoeferCavities.Step;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.resonance.Resonance;
import org.wavewright.solver.cavity.internal.resonance.TlmResult;
import org.wavewright.solver.cavity.internal.resonance.TlmSettings;
import org.wavewright.solver.cavity.internal.step.FinStep;

class HoeferCavitiesTest {
    /** What TLM should reach with fins, and without. */
    private static final double WITH_FINS = 5e-3;

    private static final double WITHOUT_FINS = 3e-3;

    /** A tolerance that asks for no more than the fewest meshes. */
    private static final double THREE_MESHES = 0.05;

    @Test
    void theFiveUniformCavitiesResonateAtTheirTrueFrequencies() {
        for (Case each : HoeferCavities.CASES) {
            TlmResult result = Tlm.solve(each, THREE_MESHES);
            for (Mode mode : each.modes()) {
                Resonance found = Tlm.nearest(result, mode.reference() * 1e9);
                double allowed = each.cavity().metals().isEmpty() ? WITHOUT_FINS : WITH_FINS;
                assertEquals(
                        1,
                        found.frequency() / 1e9 / mode.reference(),
                        Math.min(allowed, found.error()),
                        each + ", " + mode.name());
            }
            assertSame(
                    result.resonances().get(0),
                    Tlm.nearest(result, each.modes().get(0).reference() * 1e9));
        }
    }

    @Test
    void theStepResonatesAtItsTrueFrequenciesAndIsMoreInductiveTheLargerItIs() {
        double smallerStep = Double.NEGATIVE_INFINITY;
        for (Step each : HoeferCavities.STEPS) {
            Resonance lowest = Tlm.lowest(Cavity.of(each.step().shapes()), 1, THREE_MESHES)
                    .resonances()
                    .get(0);
            FinStep.Solution solution =
                    each.step().solve(wanted -> TlmSettings.of(wanted, THREE_MESHES), new NullProgressMonitor());

            assertEquals(1, lowest.frequency() / 1e9 / each.lowest(), WITH_FINS, each + ", lowest");
            assertEquals(1, solution.te101().frequency() / 1e9 / each.te101().reference(), WITH_FINS, each + ", TE101");
            assertEquals(1, solution.te102().frequency() / 1e9 / each.te102().reference(), WITH_FINS, each + ", TE102");
            assertTrue(solution.circuit().inductance() > smallerStep, each.toString());
            smallerStep = solution.circuit().inductance();
            if (each.step().d1() == each.step().d2()) {
                assertEquals(
                        0,
                        solution.circuit().inductance(),
                        solution.uncertainty().inductance());
                assertEquals(
                        0,
                        solution.circuit().capacitance(),
                        solution.uncertainty().capacitance());
            }
        }
    }
}
