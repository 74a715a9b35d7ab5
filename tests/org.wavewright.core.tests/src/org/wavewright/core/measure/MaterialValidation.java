package org.wavewright.core.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.wavewright.core.measure.MeasuredLines.Line;
import org.wavewright.core.measure.MeasuredLines.Unknown;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;
import org.wavewright.testing.Checkout;
import org.wavewright.testing.Solve;
import org.wavewright.testing.ValidationTable;

/** Prints the measured lines, and the fits to two lengths of a line, as Markdown. */
public final class MaterialValidation {
    private MaterialValidation() {}

    public static void main(String[] arguments) throws IOException {
        ValidationTable.heading("Materials");
        printMeasured("""
                `fr4_microstrip.wws` against the measurement in scikit-rf's documentation, with the values that its authors
                fitted. Losses are in dB/m. We have fitted nothing to this line or the next two.""", "fr4_microstrip.wws");
        printMeasured("""
                `rough_microstrip.wws` against Schafsteller and others, with Hatab's materials. It misses our aim of 1.5 % in
                eps_eff and 10 % in loss. So does Hatab's own solution by HFSS, in the next table, and the likely cause is
                his values: he calls them approximate, and the measured loss has a step near 55 GHz that no smooth law follows.""", "rough_microstrip.wws");
        printSecondMethod();
        printMeasured("`rough_stripline.wws` against Simonovich, as digitised by OpenParEM.", "rough_stripline.wws");
        printFits();
    }

    private static void printMeasured(String introduction, String example) {
        Result result = Solve.first(Solve.example(example));
        var printed = new ValidationTable(introduction);
        for (String quantity : List.of("eps_eff", "loss")) {
            for (Table table :
                    result.table("measured_" + quantity + "_deviation").stream().toList()) {
                for (int row = 0; row < table.rowCount(); row++) {
                    printed.row(
                            quantity + " at " + Notation.format(table.number(row, "frequency_hz"), "Hz"),
                            Notation.exact(table.number(row, "measured")),
                            table.number(row, "computed"));
                }
            }
        }
        printed.end();
    }

    private static void printSecondMethod() {
        String[] sweep = {"f_start=10 GHz", "f_stop=100 GHz", "points=10"};
        Table bare = Solve.first(Solve.example("rough_microstrip.wws", sweep))
                .tables()
                .get(0);
        Table plated = Solve.first(Solve.example(
                        "rough_microstrip.wws", sweep[0], sweep[1], sweep[2], "nickel=5.2 um", "gold=0.05 um"))
                .tables()
                .get(0);
        new ValidationTable("""
                The same line against Hatab's solution, read from his plots to about 0.002 and 2 dB/m; and with nickel and gold,
                against the measurement.""")
                .row("HFSS, eps_eff at 20 GHz", "2.400", bare.number(1, "eps_eff"))
                .row("HFSS, eps_eff at 100 GHz", "2.504", bare.number(9, "eps_eff"))
                .row("HFSS, loss at 20 GHz", "28", bare.number(1, "attenuation_db_per_m"))
                .row("HFSS, loss at 100 GHz", "125", bare.number(9, "attenuation_db_per_m"))
                .row("Plated, measured loss at 10 GHz", "25.6", plated.number(0, "attenuation_db_per_m"))
                .row("Plated, measured loss at 50 GHz", "90", plated.number(4, "attenuation_db_per_m"))
                .end();
    }

    private static void printFits() throws IOException {
        System.out.println("""
                Fits to two lengths of a line. The made-up pair is the rough microstrip to 50 GHz, 20 and 70 mm long, between
                mismatched connectors and with a noise of 0.001 in S. scikit-rf's authors held the roughness fixed, and used closed forms.

                | Pair | Parameter | Reference | Fitted | Uncertainty |
                |---|---|---:|---:|---:|""");
        Path folder = Files.createTempDirectory("lines");
        String stop = "f_stop=50 GHz";
        List<Line> made = MeasuredLines.madeFrom(
                Solve.example("rough_microstrip.wws", stop, "points=50"), 0.02, 0.07, 0.001, folder);
        Result recovered = MeasuredLines.fit(
                Solve.example("rough_microstrip.wws", stop, "points=50", "er=3.2", "tand=0.004", "roughness=0.5 um"),
                made,
                new Unknown("er", "2", "4"),
                new Unknown("tand", "0", "0.01"),
                new Unknown("roughness", "0 um", "3 um"));
        printFit("Made up", recovered, "er", "2.91");
        printFit("Made up", recovered, "tand", "0.0017");
        printFit("Made up", recovered, "roughness", "1e-6");
        for (Line line : made) {
            Files.delete(line.file());
        }
        Files.delete(folder);
        Checkout.shared("data/real-lines").ifPresent(data -> {
            Result measured = MeasuredLines.fit(
                    Solve.example("fr4_microstrip.wws", "er=4", "tand=0.01"),
                    List.of(new Line(data.resolve("MSL100.s2p"), 0.1), new Line(data.resolve("MSL200.s2p"), 0.2)),
                    new Unknown("er", "3.5", "5.5"),
                    new Unknown("tand", "0.005", "0.04"));
            printFit("scikit-rf's FR-4", measured, "er", "4.421");
            printFit("scikit-rf's FR-4", measured, "tand", "0.0167");
        });
        System.out.println();
    }

    private static void printFit(String pair, Result fit, String parameter, String reference) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %s | %s |%n",
                pair,
                parameter,
                reference,
                Notation.number(MeasuredLines.figure(fit, "tuned_" + parameter), 4),
                Notation.number(MeasuredLines.figure(fit, "uncertainty_" + parameter), 2));
    }
}
