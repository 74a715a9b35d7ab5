package org.wavewright.solver.crosssection;

import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wavewright.core.product.ConductorImpedance;
import org.wavewright.model.quantity.Notation;
import org.wavewright.testing.ValidationTable;

/** The validation tables of cross-sections of any shape, and of their metal from direct current up. */
final class ShapeTables {
    private static final int STATIC_CASES = 12;
    private static final int SKIN_CASES = 4;

    private ShapeTables() {}

    static void print() {
        System.out.println();
        var impedances = new ValidationTable("Impedances of other shapes, in ohms.");
        for (ShapeReference each : ShapeReference.all()) {
            impedances.row(
                    each.name() + " (" + each.origin() + ")",
                    Notation.number(each.impedance(), 5),
                    ShapedSections.solve(each.shapes(), 1e-3)
                            .modes()
                            .get(each.mode())
                            .impedance());
        }
        impedances.end();
        var coax = new ValidationTable(
                "The metal of `coax.wws` from direct current up, against Schelkunoff's Bessel functions.");
        ConductorImpedance metal =
                FromDirectCurrentTest.solve(ShapedSections.coax(0.45, 1.5, 0.3, 0, 2.1, ShapedSections.COPPER), 1e9);
        for (double[] row : FromDirectCurrentTest.SCHELKUNOFF) {
            String at = " at " + Notation.format(row[0], "Hz", 3);
            coax.row("R in Ω/m" + at, Notation.number(row[1], 5), FromDirectCurrentTest.resistance(metal, row[0]));
            coax.row(
                    "L in nH/m" + at,
                    Notation.number(1e9 * row[2], 5),
                    1e9 * FromDirectCurrentTest.inductance(metal, row[0]));
        }
        coax.end();
        System.out.println("""
                The error estimates against tighter runs, on random wires, bars and trapezoids with rods, coatings, walls and
                uniaxial or lossy dielectrics.

                | Quantities | Random cases | Largest error over its estimate |
                |---|---:|---:|""");
        printCoverage(
                "Static C, L and R",
                STATIC_CASES,
                seed -> RandomShapes.staticErrorOverEstimate(RandomShapes.of(seed), 1e-2, 3e-4));
        printCoverage(
                "R and L from direct current to 10 GHz",
                SKIN_CASES,
                seed -> RandomShapes.skinErrorOverEstimate(RandomShapes.of(seed), 1e10, 1e-2, 5e-4));
    }

    private static void printCoverage(String title, int count, IntToDoubleFunction ofSeed) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.2f |%n",
                title,
                count,
                IntStream.range(0, count).mapToDouble(ofSeed).max().orElseThrow());
    }
}
