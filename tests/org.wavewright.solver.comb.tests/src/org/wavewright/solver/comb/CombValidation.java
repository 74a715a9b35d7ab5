package org.wavewright.solver.comb;

import static java.lang.Double.parseDouble;
import static org.wavewright.solver.comb.CombDesignTest.figure;

import java.util.List;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.solver.comb.internal.fingers.FingerMatrices;
import org.wavewright.solver.comb.internal.fingers.Fingers;
import org.wavewright.solver.comb.internal.waves.EndlessComb;
import org.wavewright.solver.comb.internal.waves.PassBand;
import org.wavewright.testing.Solve;
import org.wavewright.testing.ValidationTable;

/** Prints the validation tables of combs as Markdown. */
public final class CombValidation {
    /** Example, then the edges in GHz and the delay in ns that Shell measured. */
    private static final String MEASURED = """
            comb_x_band.wws, 7.3, 8.4, 9
            comb_s_band.wws, 2.41, 2.86, 20
            """;

    private CombValidation() {}

    public static void main(String[] arguments) {
        ValidationTable.heading("Combs");
        printShellsChain();
        printEndlessCombs();
        printFiveFingers();
        printMeasurements();
    }

    private static void printShellsChain() {
        var table = new ValidationTable(
                "The S-band comb's steps against what Shell (1991) prints. The permittivities use his matrices.");
        for (String[] cells : rows(EndlessCombTest.PERMITTIVITIES)) {
            table.row(
                    "eps_eff at " + cells[0] + "°",
                    cells[1],
                    EndlessCombTest.printedMatrices().at(phase(cells)).effectivePermittivity());
        }
        Result result = Solve.first(Solve.example("comb_s_band.wws", "points=2"));
        table.row("Cf (pF)", "0.0214", figure(result, "tip_capacitance_f") / Combs.PF)
                .row("Cx (pF)", "0.01", figure(result, "mutual_tip_capacitance_f") / Combs.PF)
                .end();
    }

    private static void printEndlessCombs() {
        var table = new ValidationTable("""
                Endless combs. Shell's two, with Cf and Cx of 0.1 and −0.005 pF (X band) and 0.0214 and 0.01 pF (S band), are set
                against values on which two unpublished field solvers agree. The changes to `comb.wws` are set against extrapolated
                finite differences on one period, also unpublished. The second methods that can be run are in the tests:
                `PeriodicStrips` for the endless comb, and `CoupledLines` for the finite one.""");
        var xBand = new EndlessComb(Combs.endless(Combs.X_BAND), Combs.xFingers(0.1, -0.005));
        var sBand = new EndlessComb(Combs.endless(Combs.S_BAND), Combs.sFingers(0.0214, 0.01));
        for (String[] cells : rows(EndlessCombTest.BANDS)) {
            table.row("X band, GHz at " + cells[0] + "°", cells[1], xBand.frequency(phase(cells)) / 1e9)
                    .row("S band, GHz at " + cells[0] + "°", cells[2], sBand.frequency(phase(cells)) / 1e9);
        }
        for (String[] cells : rows(EndlessCombTest.PERMITTIVITIES)) {
            table.row(
                    "S band, eps_eff at " + cells[0] + "°",
                    cells[2],
                    sBand.matrices().at(phase(cells)).effectivePermittivity());
        }
        for (String[] cells : rows(CombDesignTest.OTHER_COMBS)) {
            Table ours = Solve.first(Solve.example("comb.wws", cells[0].split("; ")))
                    .tables()
                    .get(0);
            table.row(cells[0] + ", GHz at 0°", cells[1], ours.number(0, "frequency_hz") / 1e9)
                    .row(
                            cells[0] + ", ns per finger at 90°",
                            cells[3],
                            ours.number(9, "group_delay_per_finger_s") * 1e9);
        }
        table.end();
    }

    private static void printFiveFingers() {
        var table = new ValidationTable(
                "Five fingers between Shell's terminations, against an unpublished nodal solution. Cf and Cx are in pF.");
        for (String[] cells : rows(FiniteCombTest.FIVE_FINGERS)) {
            FingerMatrices five = Combs.matrices(Combs.section(cells[0]), 5);
            Fingers fingers = Combs.fingers(cells[0], parseDouble(cells[1]), parseDouble(cells[2]));
            PassBand band = FiniteCombTest.band(five, Combs.endless(Combs.section(cells[0])), fingers);
            double delay =
                    Combs.terminated(five, fingers).at(band.centre()).delay().orElseThrow();
            String title = cells[0] + " band, Cf = " + cells[1] + ", Cx = " + cells[2];
            print(table, title, List.of(cells).subList(3, 6), band.lower(), band.upper(), delay);
        }
        table.end();
    }

    private static void printMeasurements() {
        var table = new ValidationTable("""
                Shell's measurements, which the model does **not** reproduce; see [Combs](comb.md#shells-circuits-the-exact-model-and-the-measurements).
                The X-band tips are fitted to these edges, so only the delay tests that comb.""");
        for (String[] cells : rows(MEASURED)) {
            Result result = Solve.first(Solve.example(cells[0], "points=2"));
            print(
                    table,
                    "`" + cells[0] + "`",
                    List.of(cells).subList(1, 4),
                    figure(result, "lower_edge_hz"),
                    figure(result, "upper_edge_hz"),
                    figure(result, "centre_delay_s"));
        }
        table.end();
    }

    private static void print(
            ValidationTable table, String title, List<String> expected, double lower, double upper, double delay) {
        table.row(title + ", lower edge (GHz)", expected.get(0), lower / 1e9)
                .row(title + ", upper edge (GHz)", expected.get(1), upper / 1e9)
                .row(title + ", delay (ns)", expected.get(2), delay * 1e9);
    }

    private static List<String[]> rows(String text) {
        return text.lines().map(line -> line.split(", ")).toList();
    }

    private static double phase(String[] cells) {
        return Math.toRadians(parseDouble(cells[0]));
    }
}
