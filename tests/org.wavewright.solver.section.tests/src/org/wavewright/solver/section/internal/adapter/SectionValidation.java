package org.wavewright.solver.section.internal.adapter;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.testing.ValidationTable;

/** Prints the Section engine's part of the validation page. */
public final class SectionValidation {
    private static final int RANDOM_LINES = 10;

    private SectionValidation() {}

    public static void main(String[] arguments) {
        ValidationTable.heading("Lines and guides in full wave");
        lines();
        guides();
        var random = new Random(7);
        double worst = IntStream.range(0, RANDOM_LINES)
                .mapToDouble(trial -> Sections.errorOverEstimate(Sections.randomLine(random), 2e-3, 2e-4))
                .max()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "On %d random strips and pairs, open or covered, the distance from a run ten times as tight was at most %.2f of the"
                        + " error estimate.%n%n",
                RANDOM_LINES,
                worst);
    }

    private static void lines() {
        var table = new ValidationTable("""
                The microstrip and the antipodal fin line are set beside finite differences, the trapezoids beside a test of the
                program MMTL, and the coax beside Schelkunoff's Bessel functions. The boxed pair is that of Olyslager and others
                (1993), digitised from a plot to about 1 %.""");
        Table strip = Cases.table(Cases.aluminaMicrostrip());
        List<String> permittivities = List.of("6.877", "7.335", "7.755");
        for (int row = 0; row < 3; row++) {
            table.row(
                    "Microstrip on alumina, eps_eff at " + 10 * (row + 1) + " GHz",
                    permittivities.get(row),
                    strip.number(row, "eps_eff"));
        }
        Table trapezoids = Cases.table(Cases.trapezoidPair());
        table.row("Trapezoids, even impedance (Ω)", "59.85", trapezoids.number(0, "impedance_ohm"))
                .row("Trapezoids, odd impedance (Ω)", "55.98", trapezoids.number(1, "impedance_ohm"))
                .row(
                        "Coax with two dielectrics, closed form (Ω)",
                        "47.420",
                        Cases.table(Cases.twoDielectricCoax()).number(0, "impedance_ohm"));
        Table pair = Cases.table(Cases.thickPairInBox());
        List<String> indices = List.of("2.820", "2.950", "2.547", "2.850");
        for (int row = 0; row < 4; row++) {
            String name =
                    "Boxed pair, " + pair.text(row, "mode") + " β/k0 at " + (row % 2 == 0 ? "20.06" : "44.03") + " GHz";
            table.row(name, indices.get(row), Math.sqrt(pair.number(row, "eps_eff")));
        }
        String[][] coax = {
            {"1 kHz", "0.032647", "304.08"},
            {"100 kHz", "0.043637", "294.78"},
            {"10 MHz", "0.38562", "246.83"},
            {"1 GHz", "3.7995", "241.40"}
        };
        for (String[] point : coax) {
            Table line = Cases.table(Cases.coax(point[0]));
            table.row("Coax, R at " + point[0] + " (Ω/m)", point[1], line.number(0, "resistance_ohm_per_m"))
                    .row("Coax, L at " + point[0] + " (nH/m)", point[2], 1e9 * line.number(0, "inductance_h_per_m"));
        }
        for (String[] slot : new String[][] {{"0.5 mm", "0.9716", "1.1664"}, {"-0.5 mm", "1.6854", "1.7827"}}) {
            Table line = Cases.table(Cases.antipodal(slot[0]));
            String name = "Antipodal fin line, d = " + slot[0] + ", eps_eff at ";
            table.row(name + "26 GHz", slot[1], line.number(0, "eps_eff"))
                    .row(name + "40 GHz", slot[2], line.number(1, "eps_eff"));
        }
        table.end();
    }

    private static void guides() {
        Table rectangular = Cases.table(Cases.rectangularGuide("10 GHz; 20 GHz", 5));
        Result circular = Cases.circularGuide("12 GHz", 3);
        String loss = "attenuation_db_per_m";
        new ValidationTable("Hollow copper guides and a dielectric rod have closed forms.")
                .row(
                        "WR-90, TE10 at 10 GHz (dB/m)",
                        printed(ClosedForms.te10Attenuation(10e9)),
                        rectangular.number(0, loss))
                .row(
                        "WR-90, TM11 at 20 GHz (dB/m)",
                        printed(ClosedForms.tm11Attenuation(20e9)),
                        rectangular.number(rectangular.rowCount() - 1, loss))
                .row(
                        "Tube of 20 mm, TE11 at 12 GHz (dB/m)",
                        printed(ClosedForms.te11Attenuation(12e9)),
                        Cases.table(circular).number(0, loss))
                .row(
                        "Its TM01 cutoff (GHz)",
                        printed(ClosedForms.circularCutoff(2.404826) / 1e9),
                        circular.table("cutoffs").orElseThrow().number(2, "cutoff_hz") / 1e9)
                .row(
                        "Rod of 2 mm and εr 2.25, eps_eff of HE11 at 95 GHz",
                        printed(ClosedForms.rodPermittivity(95e9)),
                        Cases.table(Cases.dielectricRod("95 GHz", 1)).number(0, "eps_eff"))
                .end();
    }

    private static String printed(double value) {
        return String.format(Locale.ROOT, "%.6g", value);
    }
}
