package org.wavewright.solver.finline;

import static java.lang.Double.parseDouble;
import static org.wavewright.numerics.PhysicalConstants.ETA_0;

import java.util.List;
import java.util.Locale;
import org.wavewright.physics.guide.FinType;
import org.wavewright.solver.finline.internal.fullwave.FullWaveGuide;
import org.wavewright.solver.finline.internal.fullwave.ModePoint;
import org.wavewright.solver.finline.internal.hoefer.TransverseResonance;
import org.wavewright.testing.ValidationTable;

/** Prints the validation tables of fin lines and ridged guide as Markdown. */
public final class FinLineValidation {
    private FinLineValidation() {}

    public static void main(String[] arguments) {
        ValidationTable.heading("Fin lines");
        printHoefersTables();
        printExamples();
        printOtherGuides();
    }

    private static void printHoefersTables() {
        var table = new ValidationTable("""
                Transverse resonance against Appendix 2 of Hoefer (1979), with his G: b/a = 0.5, d/b = 0.13, s/b = 0.072 and
                εr = 2.22. X is b/λ0 and p is λ0/λg. The impedances use his 120π Ω, and the bilateral one is that of his
                eq. 3.43, since his listing omits two factors. The tests check all 114 rows.""");
        for (String[] cells : rows(HoeferTablesTest.RIDGES)) {
            FinType type = FinType.valueOf(cells[0]);
            TransverseResonance resonance = HoeferTablesTest.asPrinted(type);
            for (int row : new int[] {0, 20, 30, 34}) {
                table.row(
                        String.format(Locale.ROOT, "%s, X at p = %.2f", name(cells), 0.03 * row),
                        String.format(Locale.ROOT, "%.4f", HoeferTablesTest.printed(type)[row]),
                        resonance.normalisedFrequency(1, 0.03 * row).orElseThrow());
            }
            double cutoff =
                    resonance.equivalentRidge().normalisedFrequency(1, 0).orElseThrow();
            double ohms = resonance.impedanceAtInfiniteFrequency().orElseThrow() * 120 * Math.PI / ETA_0;
            table.row(name(cells) + ", X of the ridged guide", cells[1], cutoff)
                    .row(name(cells) + ", impedance at infinite frequency (Ω)", cells[2], ohms);
        }
        table.end();
    }

    private static void printExamples() {
        var table = new ValidationTable("""
                The full wave in the three examples, against values on which a separate Galerkin program and extrapolated
                finite differences agree within 0.005 %. Both programs are unpublished and not in this repository, and no
                value is measured.""");
        for (String[] cells : rows(FullWaveTest.BANDS)) {
            FullWaveGuide guide = Sections.solve(Sections.example(FinType.valueOf(cells[0])), 40e9, 2);
            table.row(
                            name(cells) + ", cutoff (GHz)",
                            cells[1],
                            guide.modes().get(0).cutoff() / 1e9)
                    .row(
                            name(cells) + ", second cutoff (GHz)",
                            cells[2],
                            guide.modes().get(1).cutoff() / 1e9);
        }
        for (String[] cells : rows(FullWaveTest.DISPERSION)) {
            FullWaveGuide guide = Sections.solve(Sections.example(FinType.valueOf(cells[0])), 40e9, 1);
            ModePoint point = Sections.dominant(guide, parseDouble(cells[1]) * 1e9);
            print(table, name(cells) + " at " + cells[1] + " GHz", cells[2], cells[3], point);
        }
        table.end();
    }

    private static void printOtherGuides() {
        var table = new ValidationTable("""
                Other fin lines in WR-28 and ridges in WR-90, against full-vector finite differences on two graded meshes,
                extrapolated, by the same unpublished program. Lengths are in millimetres.""");
        for (String[] cells : rows(FullWaveTest.OTHER_LINES)) {
            ModePoint point = Sections.inWr28(
                    FinType.valueOf(cells[0]),
                    parseDouble(cells[1]),
                    parseDouble(cells[2]),
                    parseDouble(cells[3]),
                    parseDouble(cells[4]));
            String title = "%s, d = %s, s = %s, εr = %s, %s GHz"
                    .formatted(name(cells), cells[1], cells[2], cells[3], cells[4]);
            print(table, title, cells[5], cells[6], point);
        }
        for (String[] cells : rows(FullWaveTest.RIDGES)) {
            FullWaveGuide guide = Sections.ridgedWr90(parseDouble(cells[0]), parseDouble(cells[1]));
            String title = "ridged, d = " + cells[0] + ", s = " + cells[1];
            table.row(title + ", cutoff (GHz)", cells[2], guide.modes().get(0).cutoff() / 1e9)
                    .row(
                            title + ", impedance at 9 GHz (Ω)",
                            cells[3],
                            Sections.dominant(guide, 9e9).impedance());
        }
        table.end();
    }

    private static void print(ValidationTable table, String title, String permittivity, String ohms, ModePoint point) {
        table.row(title + ", eps_eff", permittivity, point.effectivePermittivity())
                .row(title + ", impedance (Ω)", ohms, point.impedance());
    }

    private static List<String[]> rows(String text) {
        return text.lines().map(line -> line.split(", ")).toList();
    }

    private static String name(String[] cells) {
        return cells[0].toLowerCase(Locale.ROOT);
    }
}
