package org.wavewright.ui.results.internal.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.wavewright.model.io.InputFiles;
import org.wavewright.model.support.FileReference;
import org.wavewright.report.chart.Charts;
import org.wavewright.ui.results.harness.ScriptedSolver;
import org.wavewright.ui.results.harness.Widgets;
import org.wavewright.ui.results.harness.WithScriptedResult;

class ViewersTest extends WithScriptedResult {
    @Test
    void aContributedViewerGetsATabAndItsFailureHarmsNothing() {
        assertEquals(
                List.of("Plots", "Scripted", "Tables"),
                Stream.of(Widgets.first(view, CTabFolder.class).getItems())
                        .map(CTabItem::getText)
                        .toList());
        Widgets.chooseTab(view, "Scripted");
        Widgets.awaitText(view, "The viewer sees 1 mm");

        set("w", "7 mm");
        Widgets.awaitText(view, "The result viewer org.wavewright.ui.results.tests.scripted failed");
        Widgets.await("the log", () -> errors.removeIf(error -> error.contains("unlucky")));
        Widgets.chooseTab(view, "Tables");
        assertEquals("7", Widgets.first(view, Table.class).getItem(0).getText(1));
    }

    @Test
    void aTableSortsByValueWithEmptyCellsLastAndCopiesAsText() {
        Widgets.chooseTab(view, "Tables");
        Table table = Widgets.first(view, Table.class);
        Supplier<List<String>> sorted = () -> {
            table.getColumn(2).notifyListeners(SWT.Selection, new Event());
            return Stream.of(table.getItems()).map(item -> item.getText(2)).toList();
        };
        assertEquals(List.of("9", "10", ""), sorted.get());
        assertEquals(List.of("10", "9", ""), sorted.get());
        assertEquals(List.of("10", "", "9"), sorted.get());

        table.select(0);
        var copy = new Event();
        copy.stateMask = SWT.MOD1;
        copy.keyCode = 'c';
        table.notifyListeners(SWT.KeyDown, copy);
        var clipboard = new Clipboard(table.getDisplay());
        assertEquals(
                List.of("Frequency (GHz)\tRising (mm)\tFalling (mm)\tNote", "1\t1\t10\t'=1+1"),
                String.valueOf(clipboard.getContents(TextTransfer.getInstance()))
                        .lines()
                        .toList());
        clipboard.dispose();
    }

    @Test
    void exportsAreTheSameUnderAGermanLocale() throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertEquals(
                    "1000000000,0.001,0.01,'=1+1",
                    exported("Table as CSV").lines().toList().get(1));
            assertTrue(exported("Plot as SVG").contains("Frequency (GHz)"));
            assertTrue(exported("HTML Report").contains("mind the gap"));
            assertEquals(
                    3 * Charts.PAGE_WIDTH,
                    ImageIO.read(new ByteArrayInputStream(
                                    export("Plot as PNG").content().bytes()))
                            .getWidth());
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void anExportAppearsInTheWorkspaceOrSaysWhyNot() throws CoreException {
        IFile file = workspace.getProject("Test").getFile("lines.csv");
        assertTrue(write(file.getLocation().toPath()).isOK());
        assertTrue(file.readString().startsWith("frequency_hz,rising_m"));

        IStatus refusal = write(file.getParent().getLocation().toPath().resolve("absent/lines.csv"));
        assertTrue(refusal.getMessage().endsWith("cannot be written: no such file or folder."));
    }

    @Test
    void anExportNeverReplacesAnInput() {
        assertTrue(write(FileReference.homeOf(design())).getMessage().contains("is the input itself"));
    }

    @Test
    void aSuggestedNameIsSafeAndHasNoWordTwice() {
        assertEquals("meander_dispersion.svg", Exporter.suggestedName("meander.wws", "dispersion_dispersion.svg"));
        assertEquals("a_b_c.csv", Exporter.suggestedName("a.wws", "../b c.csv"));
    }

    @Test
    void theReportSolvesTheQuickAnalysesNotYetLookedAtAndNamesThoseItLacks() throws Exception {
        open("b.wws", ScriptedSolver.DESIGN.replace("</wave:Design>", """
                <analysis name="unseen" structure="line" method="carter"/>
                <analysis name="faulty" structure="line" method="absent"/>
                </wave:Design>"""));
        solved();
        String report = exported("HTML Report").replace("&#39;", "'");

        assertTrue(report.contains("mind the gap"));
        assertTrue(report.contains("Carter"), "the method of the unseen analysis");
        assertFalse(report.contains("'unseen' is left out"));
        assertTrue(report.contains("'faulty' is left out"));
    }

    private IStatus write(Path file) {
        return Exporter.write(export("Table as CSV"), file, new InputFiles().add(design()));
    }
}
