package org.wavewright.solver.circuit;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.StringJoiner;
import org.wavewright.testing.ValidationTable;

/** Prints the circuit solver's validation tables as Markdown. */
public final class CircuitValidation {
    private CircuitValidation() {}

    public static void main(String[] arguments) {
        ValidationTable.heading("Circuits");
        var printed = new ValidationTable("""
                What Shell (1991) prints for his two five-finger circuits, in GHz and ns. He gives the delays as "about"
                1 and 2 ns.""");
        for (ShellReference.Band band : ShellReference.bands()) {
            printed.row("`" + band.file() + "`, `" + band.figure() + "`", band.printed(), band.ours());
        }
        printed.end();
        System.out.println("""
                The same circuits in a separate nodal program, which is unpublished. Each cell is its value and then ours.
                `SpiceSweepTest` repeats the check where anyone can: it holds S11 and S21 to ngspice's within 1e-8 over
                both whole sweeps.

                | File | GHz | S11 (dB) | S21 (dB) | Phase of S21 (deg) | Delay (ns) |
                |---|---:|---:|---:|---:|---:|""");
        for (ShellReference point : ShellReference.points()) {
            var row = new StringJoiner(" | ", "| ", " |")
                    .add("`" + point.file() + "`")
                    .add(String.valueOf(point.gigahertz()));
            double[] ours = point.ours();
            for (int i = 0; i < ours.length; i++) {
                String reference = point.values().get(i);
                row.add(String.format(
                        Locale.ROOT, "%s / %." + new BigDecimal(reference).scale() + "f", reference, ours[i]));
            }
            System.out.println(row);
        }
        System.out.println();
    }
}
