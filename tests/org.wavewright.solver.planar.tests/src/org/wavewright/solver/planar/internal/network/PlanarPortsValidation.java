package org.wavewright.solver.planar.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wavewright.core.result.Result;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.testing.Solve;
import org.wavewright.testing.ValidationTable;

/** Prints the validation page's part for planar layouts between ports. */
public final class PlanarPortsValidation {
    private static final double TOLERANCE = 2e-4;

    private PlanarPortsValidation() {}

    public static void main(String[] arguments) {
        ValidationTable.heading("Planar layouts between ports");
        closedForms();
        double[] zeros = Layouts.zeros(network(Solve.first(Solve.example("microstrip_low_pass.wws"))));
        new ValidationTable("""
                The filter of Sheen and others (1990), `microstrip_low_pass.wws`, against openEMS and Palace. They differ by 2 %
                in the second zero, which is shallow.""")
                .row("First zero of S21 (GHz)", "7.03", zeros[0] / 1e9)
                .row("Second zero (GHz)", "8.1", zeros[1] / 1e9)
                .end();
        steppedLine();
        besideModel("delay_line_full_wave.wws", "line_model", 3e9, """
                `delay_line_full_wave.wws` beside its line model, which is in the place of the reference. That model knows
                no corners or steps, and its links have no length.""");
        besideModel("meander_with_feeds.wws", "quasi_tem", 2e9, """
                `meander_with_feeds.wws` beside the quasi-TEM model, likewise.""");
    }

    private static void closedForms() {
        var cases = new ArrayList<ClosedForms.Case>();
        for (boolean boxed : new boolean[] {false, true}) {
            cases.addAll(ClosedForms.stripline(boxed, TOLERANCE));
            cases.addAll(ClosedForms.coupledStriplines(boxed, TOLERANCE));
        }
        cases.addAll(List.of(ClosedForms.broadside(TOLERANCE), ClosedForms.post(TOLERANCE)));
        cases.addAll(ClosedForms.openEnd(TOLERANCE));
        cases.addAll(List.of(ClosedForms.dielectricLoss(TOLERANCE), ClosedForms.conductorLoss(TOLERANCE)));
        cases.addAll(List.of(ClosedForms.microstripLoss(1, 0.02), ClosedForms.microstripLoss(10, 0.02)));
        var table = new ValidationTable("""
                Closed forms, against values taken from the S-parameters. The open end's reference is not a published one, but a
                static solution by images among the tests, `StaticOpenEnd`. It is 5 % above Kirschning's fit.""");
        for (ClosedForms.Case known : cases) {
            String unit = known.unit().isEmpty() ? "" : " (" + known.unit() + ")";
            table.row(known.name() + unit, String.format(Locale.ROOT, "%.4g", known.expected()), known.computed());
        }
        table.end();
    }

    private static void steppedLine() {
        Network network = network(Solve.first(Solve.example("microstrip_stepped.wws")));
        double[] minima = Layouts.minima(network, 1);
        new ValidationTable("""
                The stepped microstrip on FR-4 of scikit-rf's documentation, **measured** with its connectors, against
                `microstrip_stepped.wws` without them. The laminate's values were fitted by those authors to a plain line. The
                second minimum is **not explained**, though the board's photograph shows this outline. At 6.393 GHz the board
                neither reflects nor passes 81 % of the power into port 1, and 94 % of that into port 2. The authors' cascade of
                lines and connectors loses 45 % and 49 % there, and has a shallow minimum as the full wave does.""")
                .row("First minimum of S21 (GHz)", "1.989", minima[0] / 1e9)
                .row("S21 there (dB)", "-6.3", decibels(network, minima[0]))
                .row("S21 at 3.55 GHz (dB)", "-1.74", decibels(network, 3.55e9))
                .row("S21 at 4.8 GHz (dB)", "-3.34", decibels(network, 4.8e9))
                .row("Second minimum (GHz)", "6.393", minima[1] / 1e9)
                .row("S21 there (dB)", "-16.5", decibels(network, minima[1]))
                .row("Second minimum, against the cascade (GHz)", "6.066", minima[1] / 1e9)
                .row("S21 there, against the cascade (dB)", "-7.7", decibels(network, minima[1]))
                .end();
    }

    private static void besideModel(String example, String model, double frequency, String introduction) {
        Values values = Solve.example(example);
        Network exact = network(Solve.first(values));
        Network instant = network(Solve.named(values, model));
        var table = new ValidationTable(introduction);
        for (double at : new double[] {frequency / 4, frequency}) {
            table.row(
                    "Phase delay at " + Notation.format(at, "Hz") + " (ps)",
                    String.format(Locale.ROOT, "%.1f", delay(instant, at)),
                    delay(exact, at));
        }
        table.end();
    }

    private static Network network(Result result) {
        return result.networks().values().iterator().next();
    }

    private static int pointAt(Network network, double frequency) {
        return IntStream.range(0, network.size())
                .boxed()
                .min(Comparator.comparingDouble(point -> Math.abs(network.frequency(point) - frequency)))
                .orElseThrow();
    }

    private static double decibels(Network network, double frequency) {
        return 20 * Math.log10(network.s(pointAt(network, frequency), 1, 0).abs());
    }

    /** In picoseconds. */
    private static double delay(Network network, double frequency) {
        int last = pointAt(network, frequency);
        double phase = network.s(0, 1, 0).getArgument();
        for (int point = 1; point <= last; point++) {
            phase += network.s(point, 1, 0).divide(network.s(point - 1, 1, 0)).getArgument();
        }
        return -1e12 * phase / (2 * Math.PI * network.frequency(last));
    }
}
