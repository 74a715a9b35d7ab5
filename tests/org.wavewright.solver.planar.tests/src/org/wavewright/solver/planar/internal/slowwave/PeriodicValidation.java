package org.wavewright.solver.planar.internal.slowwave;

import java.util.Locale;
import java.util.stream.IntStream;
import org.wavewright.core.result.Result;
import org.wavewright.model.values.Values;
import org.wavewright.solver.planar.internal.periodic.RandomCells;
import org.wavewright.testing.Solve;
import org.wavewright.testing.ValidationTable;

/** Prints the periodic full-wave part of the validation page, from the examples as a user would run them. */
public final class PeriodicValidation {
    private static final int SEEDS = 10;

    private PeriodicValidation() {}

    public static void main(String[] arguments) {
        Values example = Solve.example("meander_full_wave.wws");
        Result meander = Solve.first(example);
        Result comb = Solve.first(Solve.example("comb_full_wave.wws"));
        ValidationTable.heading("Periodic lines in full wave");
        var reference = new ValidationTable("""
                The two examples, against an unpublished program with rooftop functions on a graded grid. TLM on a resonator of six
                strips agrees with that within 0.03 % on the meander and 0.12 % on the comb.""");
        rows(reference, "Meander", meander, 30, "1.0533 1.9359 2.6347 3.2007 3.6599");
        rows(reference, "Comb", comb, 0, "5.926 6.299 7.022 7.624 8.015 8.230 8.298");
        reference.end();
        new ValidationTable("Shell's X-band comb against his measurement, with nothing fitted.")
                .row("Upper edge of the band (GHz)", "8.4", gigahertz(comb, 180))
                .row("Delay of 44 fingers at 7.85 GHz (ns)", "9", 44e9 * CombDelay.at(comb, 7.85e9))
                .row("Lower edge of the band (GHz)", "7.3", gigahertz(comb, 0))
                .end();
        System.out.println("""
                The lower edge is not explained. It may be set by his feeds, which he does not describe. The cover and the filling are
                inferred from his capacitance matrix. His S-band comb has thick fingers and a slab that ends under them, and is no planar case.
                """);
        printCourtney(meander);
        printEstimates();
    }

    private static void rows(ValidationTable table, String name, Result result, int firstPhase, String values) {
        int phase = firstPhase;
        for (String value : values.split(" ")) {
            table.row(name + " at " + phase + "° (GHz)", value, gigahertz(result, phase));
            phase += 30;
        }
    }

    private static double gigahertz(Result result, int phase) {
        return FullWaveSolverTest.read(result, "frequency_hz[branch=1,phase_deg=" + phase + "]") / 1e9;
    }

    private static void printCourtney(Result meander) {
        Result betweenCentres = Solve.first(Solve.example("meander_full_wave.wws", "length=13.6398 mm + w"));
        System.out.printf(
                Locale.ROOT,
                """
                Against Courtney's eight measured frequencies the meander is off by %.1f %% RMS and %+.1f %% at worst, where the quasi-TEM
                method is off by %.1f %% RMS. Carter does not say where the length of 0.537 in is measured. It is taken here as the whole
                width of the pattern; from link centre to link centre it gives %.1f %% RMS. The points were scaled from a printed figure.

                """,
                FullWaveSolverTest.read(meander, "courtney_deviation_rms"),
                FullWaveSolverTest.read(meander, "courtney_deviation_worst"),
                FullWaveSolverTest.read(Solve.first(Solve.example("meander.wws")), "courtney_deviation_rms"),
                FullWaveSolverTest.read(betweenCentres, "courtney_deviation_rms"));
    }

    private static void printEstimates() {
        double worst = IntStream.range(0, SEEDS)
                .mapToDouble(RandomCells::errorOverEstimate)
                .max()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "On %d random cells with straight, slanted and round edges, two levels or a via, the distance from a run at a"
                        + " quarter of the%ntolerance is at most %.2f of the error estimate.%n",
                SEEDS,
                worst);
    }
}
