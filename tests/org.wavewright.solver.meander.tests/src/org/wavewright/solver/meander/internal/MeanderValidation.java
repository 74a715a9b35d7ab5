package org.wavewright.solver.meander.internal;

import java.util.Locale;
import org.wavewright.core.measure.Probe;
import org.wavewright.core.result.Result;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;
import org.wavewright.testing.ValidationTable;

/** Prints the meander line's part of the validation page, from the example as a user would run it. */
public final class MeanderValidation {
    private static final String[] PHASES = {"0", "90", "180"};

    private MeanderValidation() {}

    public static void main(String[] arguments) {
        Values example = Solve.example("meander.wws");
        Result carter = Solve.named(example, "carter");
        Result converged = Solve.first(example);

        ValidationTable.heading("Meander line");
        var printed = new ValidationTable(
                "Carter (2017) prints these values for the line of `meander.wws`. Ours are by his method.");
        capacitances(printed, carter, "1.46 3.04 3.99", "9.08 12.45 15.18");
        printed.row(
                        "Uncoupled estimate at 180° (GHz)",
                        "4.769",
                        read(carter, "uncoupled_frequency_hz[phase_deg=180]") / 1e9)
                .end();

        var second = new ValidationTable("""
                The converged method, against values from an unpublished program: extrapolated finite differences feeding a finite-element
                ring of 36 strips. The power is that through a cut between strips.""");
        capacitances(second, converged, "1.47247 2.88509 3.74239", "8.88735 11.85673 14.25926");
        second.row("Branch 1 at 90° (GHz)", "2.710505", read(converged, "frequency_hz[branch=1,phase_deg=90]") / 1e9)
                .row("Its group velocity / c", "0.066841", read(converged, "vg_over_c[branch=1,phase_deg=90]"))
                .row(
                        "Its image impedance (Ω)",
                        "64.4122",
                        read(converged, "image_impedance_ohm[branch=1,phase_deg=90]"))
                .row("Its power at 1 V (mW)", "5.5376", read(converged, "power_w[branch=1,phase_deg=90]") * 1e3)
                .row(
                        "Branch 2 at 120° (GHz)",
                        "7.363227",
                        read(converged, "frequency_hz[branch=2,phase_deg=120]") / 1e9)
                .row("Stop band, lower edge (GHz)", "4.47321", read(converged, "stop_band_lower_hz") / 1e9)
                .row("Stop band, upper edge (GHz)", "5.63001", read(converged, "stop_band_upper_hz") / 1e9)
                .end();

        System.out.printf(
                Locale.ROOT,
                "Against Courtney's eight measured frequencies the converged method is off by %.1f %% RMS and %+.1f %% at worst.%n",
                read(converged, "courtney_deviation_rms"),
                read(converged, "courtney_deviation_worst"));
    }

    private static void capacitances(ValidationTable table, Result result, String inAir, String onSubstrate) {
        for (int i = 0; i < PHASES.length; i++) {
            String column = "capacitance_over_eps0[phase_deg=" + PHASES[i] + "]";
            table.row("Ca / ε0 at " + PHASES[i] + "°", inAir.split(" ")[i], read(result, "air_" + column));
            table.row("Cd / ε0 at " + PHASES[i] + "°", onSubstrate.split(" ")[i], read(result, column));
        }
    }

    private static double read(Result result, String probe) {
        return Probe.parse(probe)
                .read(result.tables(), result.figures())
                .orElseThrow()
                .value();
    }
}
