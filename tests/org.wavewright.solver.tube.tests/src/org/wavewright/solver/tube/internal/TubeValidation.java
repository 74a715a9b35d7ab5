package org.wavewright.solver.tube.internal;

import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;

import java.util.List;
import java.util.Locale;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.result.Table;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.tube.internal.pierce.SecondMethods;
import org.wavewright.solver.tube.internal.pierce.StartCondition;
import org.wavewright.solver.tube.internal.pierce.Stretch;
import org.wavewright.solver.tube.internal.pierce.ThreeWaves;
import org.wavewright.testing.Solve;
import org.wavewright.testing.ValidationTable;

/** Prints the part of the validation page that is about tubes and masers. */
public final class TubeValidation {
    private TubeValidation() {}

    public static void main(String[] arguments) {
        ValidationTable.heading("Gain");
        new ValidationTable("Pierce's gain in dB, against an unpublished program that finds it by two methods.")
                .row("C = 0.05, N = 40", "84.985", gain(0.05, 0, 0, 0, 40))
                .row("The same with QC = 0.25 and b = 1", "65.974", gain(0.05, 0.25, 1, 0, 40))
                .row("And with d = 0.5", "41.728", gain(0.05, 0.25, 1, 0.5, 40))
                .row("C = 0.02, QC = 0.1, b = −2, d = 0.1, N = 15", "-9.751", gain(0.02, 0.1, -2, 0.1, 15))
                .end();
        StartCondition start = StartCondition.of(List.of(Stretch.plain(1)), 0, coupling -> 0, () -> {})
                .orElseThrow();
        new ValidationTable(
                        "The start of backward-wave oscillation without loss or space charge, against Johnson (1955).")
                .row("CN", "0.314", start.coupling() / (2 * Math.PI))
                .row("b", "1.522", start.mismatch() / start.coupling())
                .end();

        var harmonics = new ValidationTable(
                "The interaction impedance in ohms of a meander with long strips, averaged over a sheet beam. Ours is"
                        + " quasi-TEM, and the reference is our full-wave method, which also has the links.");
        Dispersion.Point fullWave = LongMeander.wave("full-wave");
        Dispersion.Point quasiTem = LongMeander.wave("galerkin");
        for (int order : LongMeander.ORDERS) {
            harmonics.row(
                    "Harmonic " + order,
                    Notation.number(fullWave.interactionImpedance(order).orElseThrow(), 3),
                    quasiTem.interactionImpedance(order).orElseThrow());
        }
        harmonics.end();

        Table table = Solve.first(Solve.example("twt_meander.wws")).tables().get(0);
        double worst = 0;
        for (int row = 0; row < table.rowCount(); row++) {
            double[] tube = {
                2 * Math.PI * table.number(row, "pierce_c") * table.number(row, "wavelengths"),
                table.number(row, "pierce_d")
            };
            double integrated =
                    SecondMethods.integrated(table.number(row, "pierce_qc"), table.number(row, "pierce_b"), tube);
            worst = Math.max(worst, Math.abs(integrated - table.number(row, "gain_db")));
        }
        System.out.printf(
                Locale.ROOT,
                "Integrating the equations of `twt_meander.wws` step by step changes its gain by at most %.0e dB. No gain has been"
                        + " compared with a measured tube or maser.%n",
                worst);
    }

    private static double gain(double c, double qc, double b, double d, double wavelengths) {
        return DECIBELS_PER_NEPER
                * ThreeWaves.of(c, qc, b, d, wavelengths, false)
                        .after(List.of(Stretch.plain(1)))
                        .nepers();
    }
}
