package org.wavewright.solver.crosssection;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wavewright.model.quantity.Notation;
import org.wavewright.testing.ValidationTable;

/** Prints the cross-section solver's validation tables as Markdown. */
public final class CrossSectionValidation {
    private static final int RANDOM_PAIRS = 40;
    private static final int RANDOM_STRIPS = 400;
    private static final int RANDOM_SECTIONS = 100;

    private CrossSectionValidation() {}

    public static void main(String[] arguments) {
        ValidationTable.heading("Cross-sections");
        print("""
                Lengths are in millimetres, and the tolerance is the default, 0.1 %. "Two methods" are unpublished programs,
                with collocated boundary elements and with fourth-order finite elements, which agree within 3e-5. No value is
                measured.""", Reference.lines());
        print(
                "The Maxwell matrices of Shell's combs, in pF/m. Both cross-sections are inferred from his numbers.",
                Reference.combs());
        print("Losses at 1 GHz, in copper.", LossReferences.all());
        System.out.println("""
                The error estimate, on thin pairs with w/h from 0.02 to 20, s/w from 0.01 to 100 and εr from 1 to 30. Stripline
                is compared with Cohn's formula, and microstrip with a Chebyshev expansion over a series of images.

                | Line | Random pairs | Tolerance | Largest error | Largest error over its estimate |
                |---|---:|---:|---:|---:|""");
        for (boolean microstrip : new boolean[] {false, true}) {
            for (double tolerance : new double[] {1e-2, 1e-3, 1e-4, 1e-5}) {
                printEstimates(microstrip, tolerance);
            }
        }
        System.out.println("""

                The same over the whole range: up to five layers from 10 nm to 1 m, εr to 100,000, tan δ to 30, and gaps
                down to 2e-8 of a width. The spectral method is `SpectralStrip` in the test sources.

                | Cross-section | Compared with | Random cases | Largest error over its estimate |
                |---|---|---:|---:|""");
        printCoverage("One thin strip | The spectral method", RANDOM_STRIPS, RandomSection::againstSecondMethod);
        printCoverage("Up to three strips or bars | A tighter run", RANDOM_SECTIONS, RandomSection::againstTighterRun);
        ShapeTables.print();
    }

    private static void printCoverage(String title, int count, IntFunction<RandomSection> ofSeed) {
        double worst = IntStream.range(0, count)
                .mapToObj(ofSeed)
                .mapToDouble(section -> section.error() / section.estimate())
                .max()
                .orElseThrow();
        System.out.printf(Locale.ROOT, "| %s | %d | %.2f |%n", title, count, worst);
    }

    private static void print(String introduction, List<Reference> references) {
        var table = new ValidationTable(introduction);
        references.forEach(each -> table.row(each.toString(), Notation.number(each.expected(), 5), each.ours()));
        table.end();
    }

    private static void printEstimates(boolean microstrip, double tolerance) {
        List<RandomPair> pairs = IntStream.range(0, RANDOM_PAIRS)
                .mapToObj(seed -> RandomPair.of(seed, microstrip, tolerance))
                .toList();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.0e | %.1e | %.2f |%n",
                microstrip ? "Microstrip" : "Stripline",
                pairs.size(),
                tolerance,
                pairs.stream().mapToDouble(RandomPair::error).max().orElseThrow(),
                pairs.stream()
                        .mapToDouble(pair -> pair.error() / pair.estimate())
                        .max()
                        .orElseThrow());
    }
}
