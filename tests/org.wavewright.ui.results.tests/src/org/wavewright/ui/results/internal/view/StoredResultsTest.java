package org.wavewright.ui.results.internal.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.wavewright.core.run.RunPlan;
import org.wavewright.core.store.ContentKey;
import org.wavewright.core.store.Store;
import org.wavewright.core.store.StoreFolder;
import org.wavewright.editing.Edits;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.ui.results.ShownResult;
import org.wavewright.ui.results.harness.InWorkbench;
import org.wavewright.ui.results.harness.ScriptedSolver;
import org.wavewright.ui.results.harness.Widgets;
import org.wavewright.ui.results.internal.Notices;
import org.wavewright.ui.results.internal.run.Runner;

class StoredResultsTest extends InWorkbench {
    private static final String WITH_STUDY = ScriptedSolver.DESIGN.replace("</wave:Design>", """
            <study xsi:type="wave:SweepStudy" name="widths" analysis="scripted">
              <vary parameter="w" from="2 mm" to="3 mm" points="2"/>
            </study>
            </wave:Design>""");

    @TempDir
    Path folder;

    @Test
    void anUndoBringsBackASlowResultWithoutRunOrASolution() throws Exception {
        try (var solver = new ScriptedSolver(false, monitor -> {})) {
            open("a.wws", ScriptedSolver.DESIGN);
            run();
            set("w", "2 mm");
            run();
            Widgets.awaitText(view(), "Solved in");

            domain().getCommandStack().undo();
            assertEquals(1e-3, width());
            Widgets.awaitText(view(), "From the store");
            set("w", "2 * 1 mm");
            assertEquals(2e-3, width());
            assertEquals(List.of(1e-3, 2e-3), solver.started);
        }
    }

    @Test
    void aReopenedDesignTurnsToTheChosenStudyAndHasItsResultsFromTheDisk() throws Exception {
        try (var solver = new ScriptedSolver(false, monitor -> {})) {
            useStoreIn(folder);
            open("a.wws", WITH_STUDY);
            run();
            Widgets.choose(Widgets.first(view(), Combo.class), "widths (sweep study)");
            run();
            int solutions = solver.started.size();

            useStoreIn(folder);
            reopen(project().getFile("a.wws"));
            assertEquals(
                    "widths (sweep study)", Widgets.first(view(), Combo.class).getText());
            Widgets.awaitText(view(), "From the store");
            Widgets.choose(Widgets.first(view(), Combo.class), "scripted");
            assertEquals(1e-3, width());
            assertEquals(solutions, solver.started.size());
        }
    }

    /** An entry names the bundles behind it, and the command line would not take one that names any that it lacks. */
    @Test
    void aResultOfTheIdeDependsOnNoBundleOfTheWorkbench() throws Exception {
        useStoreIn(folder);
        Store.shared().getLasting(ContentKey.of(RunPlan.class), String.class, new NullProgressMonitor(), () -> "value");

        String entry = Files.readString(folder.toFile().listFiles()[0].toPath(), StandardCharsets.ISO_8859_1);
        assertTrue(entry.contains("org.wavewright.model "), entry);
        assertEquals(
                List.of(),
                Stream.of(
                                "org.eclipse.core.resources",
                                "org.eclipse.swt",
                                "org.wavewright.ui",
                                "org.wavewright.editing",
                                "org.wavewright.design")
                        .filter(entry::contains)
                        .toList());
    }

    @Test
    void aResultThatIsStoredMeanwhileIsFoundAtTheNextLook() throws Exception {
        try (var solver = new ScriptedSolver(false, monitor -> {})) {
            open("a.wws", ScriptedSolver.DESIGN);
            Widgets.await("the wait for Run", () -> !runner().isRunning());
            RunPlan.of(design().getAnalyses(), Values.of(design())).run(new NullProgressMonitor());

            results().session().update();
            assertEquals(1e-3, width());
            assertEquals(List.of(1e-3), solver.started);
        }
    }

    @Test
    void aFileThatChangesButKeepsItsSizeAndDateIsReadAgain() throws Exception {
        Path data = write("load.s1p", "# GHz S RI R 50\n1 0.25 0\n2 0.25 0\n")
                .getLocation()
                .toPath();
        IDE.openEditor(page, project().getFile("load.s1p"));
        assertEquals(0.25, reflection(), 1e-12);

        FileTime date = Files.getLastModifiedTime(data);
        Files.writeString(data, Files.readString(data).replace("0.25", "0.75"));
        Files.setLastModifiedTime(data, date);
        assertFalse(runner().isUpToDate());
        results().session().update();
        assertEquals(0.75, reflection(), 1e-12);
    }

    @Test
    void aStoreThatCannotBeWrittenIsMentionedOnce() throws Exception {
        try (var solver = new ScriptedSolver(false, monitor -> {})) {
            useStoreIn(Files.writeString(folder.resolve("file"), "").resolve("store"));
            open("a.wws", ScriptedSolver.DESIGN);
            run();
            Widgets.awaitText(view(), "Results cannot be stored in");
            Widgets.press(view(), "Dismiss");

            set("w", "2 mm");
            run();
            assertFalse(Widgets.text(view()).contains("cannot be stored"));
        }
    }

    @Test
    void keptTracesFollowRenamesAndMovesAndWaitForADeletedDesign() throws Exception {
        try (var solver = new ScriptedSolver(true, monitor -> {})) {
            open("a.wws", ScriptedSolver.DESIGN);
            solved();
            Widgets.press(view(), "Keep Trace");
            set("w", "2 mm");
            Edits.set(design().getAnalyses().get(0), Literals.ELEMENT__NAME, "renamed")
                    .runIn(domain());
            page.saveAllEditors(false);
            Widgets.settle();
            project().getFile("a.wws").move(IPath.fromPortableString("b.wws"), true, null);
            Widgets.await("the rename", () -> page.getActiveEditor().getTitle().equals("b.wws"));
            page.closeAllEditors(false);
            project().move(IPath.fromPortableString("Other"), true, null);
            Widgets.settle();
            Store.shared().clear();

            reopen(workspace.getProject("Other").getFile("b.wws"));
            solved();
            assertEquals(
                    List.of("Kept 1 (w = 1 mm)"),
                    runner().shown().orElseThrow().kept().stream()
                            .map(ShownResult.Kept::label)
                            .toList());
            assertTrue(traceFiles() > 0);

            page.closeAllEditors(false);
            IFile design = workspace.getProject("Other").getFile("b.wws");
            byte[] content = design.readAllBytes();
            design.delete(true, null);
            Widgets.settle();
            design.write(content, true, false, false, null);
            reopen(design);
            solved();
            assertEquals(1, runner().shown().orElseThrow().kept().size());
            Widgets.press(view(), "Clear");
            assertEquals(0, traceFiles());
        }
    }

    private static long traceFiles() throws Exception {
        try (Stream<Path> files = Files.walk(
                Platform.getStateLocation(FrameworkUtil.getBundle(Runner.class)).toPath())) {
            return files.filter(file -> file.toString().endsWith(".trace")).count();
        }
    }

    /** With nothing in memory, as after a restart. */
    private static void useStoreIn(Path path) {
        Store.use(new Store(Optional.of(new StoreFolder(path, StoreFolder.USUAL_LIMIT)), Notices::give));
    }

    private void reopen(IFile file) throws Exception {
        page.closeAllEditors(false);
        IDE.openEditor(page, file);
    }

    private void run() {
        Widgets.press(view(), "Run");
        solved();
    }

    private double width() {
        return solved().figure("width_m").orElseThrow().value();
    }

    private double reflection() {
        return solved().networks().values().iterator().next().real(0, 0, 0);
    }

    private IProject project() {
        return workspace.getProject("Test");
    }

    private Runner runner() {
        return results().session().chosen().orElseThrow();
    }

    private Control view() {
        return results().control();
    }
}
