package org.wavewright.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.run.Outcome;
import org.wavewright.model.Design;
import org.wavewright.model.io.InputFiles;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.network.touchstone.Touchstone;
import org.wavewright.report.chart.SamplePlots;
import org.wavewright.testing.Solve;

class OutputFolderTest {
    private static final String MARKUP = "<script>alert(1)</script>";

    @TempDir
    private Path folder;

    @Test
    void writesEveryPartUnderASafeNameOfItsOwn() throws IOException {
        Path out = folder.resolve("new/results");
        write(report(outcome("../Gro e", 5), outcome("GRO/E", 5)), out);
        try (Stream<Path> files = Files.list(out)) {
            assertEquals(
                    Set.of(
                            "Gro_e_curve.csv",
                            "Gro_e_gain.svg",
                            "Gro_e_s.s1p",
                            "GRO_E_curve_2.csv",
                            "GRO_E_gain_2.svg",
                            "GRO_E_s_2.s1p",
                            "report.html"),
                    files.map(file -> file.getFileName().toString()).collect(Collectors.toSet()));
        }
        assertEquals(1, Touchstone.read(out.resolve("Gro_e_s.s1p")).ports());
    }

    @Test
    void thePageHoldsTheInputsAndTheWholeOutcome() {
        String page = HtmlReport.of(report(outcome("sweep", 5)));
        for (String part : List.of(
                "2 * 0.5 in",
                "25.4 mm",
                "A. Author",
                "0.2 % (by halving)",
                "4.5 GHz",
                "Frequency (GHz)",
                "<svg",
                "Warning: ")) {
            assertTrue(page.contains(part), part);
        }
    }

    @Test
    void usersTextStaysTextAndNothingIsFetched() {
        String page = HtmlReport.of(report(outcome(MARKUP, 5)));
        assertFalse(page.contains("<script"));
        assertTrue(page.contains("&lt;script&gt;"));
        assertFalse(Pattern.compile("(src|href)=\"(?!#|data:)").matcher(page).find());
    }

    @Test
    void plotsOnOnePageShareNoId() {
        List<String> ids = Pattern.compile("\\sid=\"([^\"]*)\"")
                .matcher(HtmlReport.of(report(outcome("a", 5), outcome("b", 5))))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertEquals(Set.copyOf(ids).size(), ids.size());
    }

    @Test
    void aLongTableIsShortenedOnThePageButNotInItsFile() throws IOException {
        Path page = write(report(outcome("a", 600)), folder);
        assertTrue(Files.readString(page).contains("The first 500 of 600 rows"));
        assertEquals(601, Files.readAllLines(folder.resolve("a_curve.csv")).size());
    }

    @Test
    void aFileInThePlaceOfTheFolderIsKept() throws IOException {
        Path file = Files.writeString(folder.resolve("results"), "mine");
        assertThrows(IOException.class, () -> write(report(outcome("a", 5)), file));
        assertEquals("mine", Files.readString(file));
    }

    @Test
    void namesInAnyScriptAreKeptApartAndWithinTheLimitOfAFileSystem() {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "the locale cannot name such files");
        var names = new FileNames();

        assertEquals("フィルタ_応答.csv", names.next("フィルタ", "応答", "csv"));
        assertEquals("Фильтр_НЧ_s.s2p", names.next("Фильтр: НЧ", "s", "s2p"));
        assertEquals("ФИЛЬТР_НЧ_s_2.s2p", names.next("ФИЛЬТР/НЧ", "s", "s2p"));
        assertEquals("Größe_s.csv", names.next("Gro\u0308ße", "s", "csv"));
        assertEquals("हिन्दी_s.csv", names.next("हिन्दी", "s", "csv"));
        assertEquals("NUL_x_s.csv", names.next("NUL.x", "s", "csv"));
        for (String letter : List.of("波", "波", "ж", "𠮷")) {
            String name = names.next(letter.repeat(200), letter.repeat(200), "s100p");
            assertTrue(name.startsWith(letter) && name.getBytes(StandardCharsets.UTF_8).length <= 255, name);
        }
    }

    private static Path write(Report report, Path folder) throws IOException {
        return OutputFolder.write(report, folder, new InputFiles(), Assertions::fail);
    }

    private static Report report(Outcome... outcomes) {
        Design design = Solve.parse("<parameter name=\"w\" value=\"2 * 0.5 in\" description=\"&lt;script>\"/>");
        design.setName(MARKUP);
        return Report.of(Values.of(design), List.of(outcomes));
    }

    private static Outcome outcome(String name, int rows) {
        Trace trace = SamplePlots.curve("dB", rows, f -> f / 1e9).labelled(MARKUP);
        Result result = Result.builder(ErrorEstimate.of(2e-3, "by halving"))
                .table(trace.table())
                .figure("edge_hz", MARKUP, 4.5e9, "Hz")
                .plot(LinePlot.of("gain", MARKUP, trace))
                .warning(MARKUP)
                .network("s", Network.builder(new double[] {1e9}, 1).build())
                .build();
        return new Outcome(name, "line", "Method", "A. Author", result, Duration.ZERO, Map.of());
    }
}
