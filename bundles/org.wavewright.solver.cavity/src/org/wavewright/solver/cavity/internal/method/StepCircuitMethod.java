package org.wavewright.solver.cavity.internal.method;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.Analysis;
import org.wavewright.model.CavitySettings;
import org.wavewright.model.FinStepCavity;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.solver.cavity.internal.input.Cavities;
import org.wavewright.solver.cavity.internal.input.Request;
import org.wavewright.solver.cavity.internal.output.ModeTables;
import org.wavewright.solver.cavity.internal.resonance.Resonance;
import org.wavewright.solver.cavity.internal.step.FinStep;
import org.wavewright.solver.cavity.internal.step.StepCircuit;

/** The equivalent circuit of a step in a fin line's slot. */
public final class StepCircuitMethod extends CavityMethod {
    @Override
    public EClass structureType() {
        return Literals.FIN_STEP_CAVITY;
    }

    @Override
    public String method() {
        return "circuit";
    }

    @Override
    public String title() {
        return "Equivalent T of the step, from two TLM resonances";
    }

    @Override
    public String source() {
        return HOEFER_AND_ROS;
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        FinStep step =
                Cavities.step(values.target(analysis, Literals.ANALYSIS__STRUCTURE, FinStepCavity.class), values);
        if (analysis.getSettings() instanceof CavitySettings settings) {
            for (EAttribute band :
                    List.of(Literals.CAVITY_SETTINGS__MODES, Literals.CAVITY_SETTINGS__HIGHEST_FREQUENCY)) {
                if (values.has(settings, band)) {
                    throw DesignException.at(
                            settings, band, "this method finds its own two modes; leave out " + band.getName());
                }
            }
        }
        Request request = Request.forTlm(analysis, values);
        return slow(monitor -> report(step, step.solve(request::tlm, monitor)), () -> step.costNotice(request::tlm));
    }

    private static Result report(FinStep step, FinStep.Solution solution) {
        StepCircuit circuit = solution.circuit();
        Table elements = Table.builder(
                        "circuit",
                        "Equivalent T: L/2 in series, C to ground, L/2 in series",
                        Column.number("capacitance_f", "C", "F"),
                        Column.number("capacitance_error_f", "Error of C", "F"),
                        Column.number("inductance_h", "L", "H"),
                        Column.number("inductance_error_h", "Error of L", "H"))
                .numbers(
                        circuit.capacitance(),
                        solution.uncertainty().capacitance(),
                        circuit.inductance(),
                        solution.uncertainty().inductance())
                .build();
        double error = Math.max(solution.te101().error(), solution.te102().error());
        Result.Builder result = Result.builder(
                        ErrorEstimate.of(error, "in the two frequencies; the table has that of each element"))
                .table(elements)
                .table(resonances(solution))
                .table(lines(step, solution))
                .figure("capacitance_f", "Shunt capacitance", circuit.capacitance(), "F")
                .figure("inductance_h", "Series inductance", circuit.inductance(), "H")
                .figure("te101_hz", "TE101", solution.te101().frequency(), "Hz")
                .figure("te102_hz", "TE102", solution.te102().frequency(), "Hz")
                .omissions(List.of(
                        ModeTables.CONDUCTOR_LOSS,
                        ModeTables.FIN_THICKNESS,
                        "higher modes between the step and the shorts",
                        "change of the elements with frequency"))
                .warnings(solution.warnings());
        // Fins lower the cutoff of TE30 from that of the empty guide, but not below that of TE20.
        double singleMode = PhysicalConstants.SPEED_OF_LIGHT / step.a();
        if (solution.te102().frequency() > singleMode) {
            result.warning(
                    "the step excites modes that may propagate above " + Notation.format(singleMode, "Hz", 3)
                            + ", so the elements reproduce this cavity but change with its length; for those of the step alone, lengthen it until TE102 is lower");
        }

        return result.build();
    }

    private static Table resonances(FinStep.Solution solution) {
        Table.Builder table = Table.builder(
                "resonances",
                "The two resonances",
                Column.text("name", "Mode").asKey(),
                ModeTables.FREQUENCY,
                Column.number("error_hz", "Estimated error", "Hz"));
        List<Resonance> modes = List.of(solution.te101(), solution.te102());
        for (int n = 0; n < modes.size(); n++) {
            Resonance mode = modes.get(n);
            table.row("TE10" + (n + 1), mode.frequency(), mode.error() * mode.frequency());
        }
        return table.build();
    }

    private static Table lines(FinStep step, FinStep.Solution solution) {
        return Table.builder(
                        "lines",
                        "The lines on each side",
                        Column.integer("side", "Side").asKey(),
                        Column.number("slot_m", "Slot", "m"),
                        Column.number("cutoff_hz", "Cutoff", "Hz"),
                        Column.number("limit_impedance_ohm", "Impedance at infinite frequency", "ohm"))
                .numbers(
                        1,
                        step.d1(),
                        solution.first().cutoff(),
                        solution.first().limitImpedance())
                .numbers(
                        2,
                        step.d2(),
                        solution.second().cutoff(),
                        solution.second().limitImpedance())
                .build();
    }
}
