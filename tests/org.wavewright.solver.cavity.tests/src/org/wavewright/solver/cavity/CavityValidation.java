package org.wavewright.solver.cavity;

import java.util.Locale;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.solver.cavity.HoeferCavities.Case;
import org.wavewright.solver.cavity.HoeferCavities.Mode;
import org.wavewright.solver.cavity.HoeferCavities.Step;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.resonance.Resonance;
import org.wavewright.solver.cavity.internal.resonance.TlmResult;
import org.wavewright.solver.cavity.internal.resonance.TlmSettings;

/** Prints the validation table of the TLM solver, as Markdown. */
public final class CavityValidation {
    private static final double TOLERANCE = 1e-3;

    private static final int TRIALS = 25;

    private CavityValidation() {}

    public static void main(String[] arguments) {
        System.out.println("""
                ## Cavities

                The six cavities of W. J. R. Hoefer and A. Ros, *Fin line parameters calculated with the TLM-method* (1979), in GHz, by TLM
                with a tolerance of 0.1 %. The reference is a closed form, a root of the slab's equation, or a Galerkin solution confirmed by
                finite differences (to 0.002 %, and to 0.06 % for the step). The programs that gave those are unpublished. The
                difference is ours from the reference.

                | Case | Mode | Published TLM | Published, other method | Reference | Ours | Difference | Our estimate |
                |---|---|--:|--:|--:|--:|--:|--:|""");
        for (Case each : HoeferCavities.CASES) {
            TlmResult result = Tlm.solve(each, TOLERANCE);
            each.modes().forEach(mode -> row(each, mode, Tlm.nearest(result, mode.reference() * 1e9)));
        }
        for (Step each : HoeferCavities.STEPS) {
            var lowest = new Mode("lowest", each.lowest(), HoeferCavities.NOT_GIVEN, HoeferCavities.NOT_GIVEN);
            row(
                    each,
                    lowest,
                    Tlm.lowest(Cavity.of(each.step().shapes()), 1, TOLERANCE)
                            .resonances()
                            .get(0));
            var solution = each.step().solve(wanted -> TlmSettings.of(wanted, TOLERANCE), new NullProgressMonitor());
            row(each, each.te101(), solution.te101());
            row(each, each.te102(), solution.te102());
        }
        estimates();
    }

    private static void estimates() {
        System.out.println("""

                The error estimates on random cavities. Each figure is the largest true error over its estimate, so it must be below 1.
                Boxes and slabs have exact modes, layers have transverse resonance (`LayeredBox`, in the tests), fin lines have Galerkin's
                method, and bricks have a run that is five times tighter.

                | Kind | Cavities | Frequency | Q |
                |---|--:|--:|--:|""");
        for (RandomCavity kind : RandomCavity.values()) {
            int count = kind == RandomCavity.BRICKS ? TRIALS / 5 : TRIALS;
            double frequency = 0;
            double quality = 0;
            for (int seed = 0; seed < count; seed++) {
                Trial trial = kind.trial(seed);
                TlmResult result = trial.solve();
                frequency = Math.max(frequency, trial.frequencyRatio(result));
                quality = Math.max(quality, trial.qualityRatio(result));
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.2f | %s |%n",
                    kind.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    count,
                    frequency,
                    quality == 0 ? "" : String.format(Locale.ROOT, "%.2f", quality));
        }
    }

    private static void row(Object name, Mode mode, Resonance ours) {
        double gigahertz = ours.frequency() / 1e9;
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %s | %s | %.4f | %+.4f %% | %.4f %% |%n",
                name,
                mode.name(),
                given(mode.sourceTlm()),
                given(mode.sourceOther()),
                mode.reference(),
                gigahertz,
                100 * (gigahertz / mode.reference() - 1),
                100 * ours.error());
    }

    private static String given(double value) {
        return Double.isNaN(value) ? "" : Double.toString(value);
    }
}
