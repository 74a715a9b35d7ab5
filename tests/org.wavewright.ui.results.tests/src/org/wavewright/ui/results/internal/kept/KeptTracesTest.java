package org.wavewright.ui.results.internal.kept;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.result.Result;
import org.wavewright.model.Element;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.testing.Checkout;
import org.wavewright.ui.results.harness.ScriptedSolver;

/** Each {@link #restart} reads everything from the disk again. */
class KeptTracesTest {
    private static final String DESIGN = ScriptedSolver.DESIGN.replace(
            "</wave:Design>", "<analysis name=\"second\" structure=\"line\" method=\"scripted\"/></wave:Design>");

    @TempDir
    Path workspace;

    private final List<String> notices = new ArrayList<>();
    private Path file;
    private DesignStates states;
    private EditorState editor;
    private List<Element> analyses;

    @BeforeEach
    void keepOneForTheSecondAnalysis() throws IOException {
        file = Files.writeString(workspace.resolve("a.wws"), DESIGN);
        restart();
        editor.keep(analyses.get(1), trace(1));
    }

    @Test
    void tracesAndTheChoiceSurviveARestartAndForgettingLeavesNoFile() throws IOException {
        editor.keep(analyses.get(1), trace(2));
        editor.keep(analyses.get(1), trace(2));
        editor.choose(analyses.get(1));
        restart();
        assertEquals(List.of(List.of(), List.of(1.0, 2.0)), widths());
        assertEquals(Optional.of(analyses.get(1)), editor.chosen());

        editor.forget(analyses.get(1));
        editor.choose(analyses.get(0));
        assertEquals(List.of(), files(""));
        assertEquals(List.of(), notices);
    }

    @Test
    void theyFollowARenameInTheTextAndOneThatIsNotSaved() throws IOException {
        show(DESIGN.replace("second", "other"));
        assertEquals(List.of(List.of(), List.of(1.0)), widths());
        restart();
        assertEquals(List.of(List.of(), List.of(1.0)), widths());
    }

    @Test
    void aNewAnalysisDoesNotInheritThoseOfADeletedOneWhichAnUndoBringsBack() throws IOException {
        show(ScriptedSolver.DESIGN);
        show(DESIGN.replace("second", "new"));
        assertEquals(List.of(List.of(), List.of()), widths());
        restart();
        assertEquals(List.of(List.of(), List.of(1.0)), widths());
    }

    @Test
    void theyAreFoundAfterAnotherProgramHasMovedTheFileButNotForACopy() throws IOException {
        Path original = file;
        file = Files.copy(original, workspace.resolve("copy.wws"));
        restart();
        assertEquals(List.of(List.of(), List.of()), widths());

        file = Files.move(original, workspace.resolve("moved.wws"));
        restart();
        assertEquals(List.of(List.of(), List.of(1.0)), widths());
    }

    @Test
    void aRemovalIsAMoveIfTheSameFileAppearsElsewhere() throws IOException {
        Path moved = Files.move(file, workspace.resolve("moved.wws"));
        states.follow(UnaryOperator.identity(), List.of(file), List.of(moved));
        assertEquals(1, files(".trace").size());
    }

    @Test
    void theyWaitForADesignThatIsDeletedAndComesBackChanged() throws IOException {
        Files.delete(file);
        states.follow(UnaryOperator.identity(), List.of(file), List.of());
        Files.writeString(file, DESIGN + "<!-- from another branch -->");
        states.follow(UnaryOperator.identity(), List.of(), List.of(file));
        restart();
        assertEquals(List.of(List.of(), List.of(1.0)), widths());
    }

    @Test
    void afterSaveAsBothDesignsHaveThem() throws IOException {
        Path original = file;
        file = Files.copy(original, workspace.resolve("b.wws"));
        editor.follow(URI.createFileURI(file.toString()), analyses);
        assertEquals(List.of(List.of(), List.of(1.0)), widths());
        editor.forget(analyses.get(1));

        file = original;
        restart();
        assertEquals(List.of(List.of(), List.of(1.0)), widths());
    }

    @Test
    void twoEditorsOfOneFileLoseNothing() throws IOException {
        EditorState first = editor;
        Element inFirst = analyses.get(1);
        editor = new EditorState(states, () -> {});
        show(DESIGN);
        editor.keep(analyses.get(1), trace(2));
        first.keep(inFirst, trace(3));
        restart();
        assertEquals(List.of(List.of(), List.of(1.0, 2.0, 3.0)), widths());
    }

    @ParameterizedTest
    @ValueSource(strings = {".trace", "index"})
    void aFileThatCannotBeReadIsNamedAndLeftAsItIs(String kind) throws IOException {
        Path damaged = files(kind).get(0);
        byte[] bytes = Files.readAllBytes(damaged);
        bytes[bytes.length / 2] ^= 1;
        Files.write(damaged, bytes);

        restart();
        editor.keep(analyses.get(1), trace(2));
        assertEquals(List.of(List.of(), List.of(2.0)), widths());
        editor.forget(analyses.get(1));
        editor.close();
        assertArrayEquals(bytes, Files.readAllBytes(damaged));
        assertEquals(1, notices.size());
        assertTrue(notices.get(0).contains(damaged.getParent().toString()), notices.get(0));
    }

    /** Users have such files. If this fails, add a new format and go on reading this one; never write the files again. */
    @Test
    void theFirstFormatIsRead() throws IOException {
        Path fixture = Checkout.root().resolve("tests/org.wavewright.ui.results.tests/resources/kept-traces-1");
        Path copy = Files.createDirectories(workspace.resolve("state/earlier"));
        for (String name : fixture.toFile().list()) {
            Files.copy(fixture.resolve(name), copy.resolve(name));
        }
        file = Files.writeString(workspace.resolve("earlier.wws"), DESIGN);
        restart();

        assertEquals(Optional.of(analyses.get(1)), editor.chosen());
        KeptTrace trace = editor.tracesOf(analyses.get(1)).get(0);
        Result result = trace.result();
        assertEquals(List.of("w = 1 m"), trace.assignments());
        assertEquals(
                List.of("lines", "smith", "map", "banded", "arrows"),
                result.plots().stream().map(Plot::name).toList());
        assertArrayEquals(
                new double[] {10, Double.NaN, 9},
                ((LinePlot) result.plots().get(0))
                        .traces()
                        .get(1)
                        .curves()
                        .get(0)
                        .y());
        assertEquals(
                List.of(new LinePlot.Band("stop", true, 1e9, 2e9)),
                ((LinePlot) result.plots().get(3)).bands());
        assertEquals(
                List.of(new MapPlot.Arrow(1, 2, 3, 4)),
                ((MapPlot) result.plots().get(4)).arrows());
        assertEquals(0.25, result.networks().get("load").real(0, 0, 0));
        assertEquals(List.of("radiation"), result.omissions());
        assertEquals(List.of(), notices);
    }

    private static KeptTrace trace(int width) {
        return new KeptTrace(List.of("w = " + width + " m"), ScriptedSolver.resultFor(width));
    }

    private void restart() throws IOException {
        states = new DesignStates(workspace.resolve("state"), workspace, notices::add);
        editor = new EditorState(states, () -> {});
        show(Files.readString(file));
    }

    private void show(String text) {
        analyses = List.copyOf(DesignFiles.parse(text, file).getAnalyses());
        editor.follow(URI.createFileURI(file.toString()), analyses);
    }

    private List<List<Double>> widths() {
        return analyses.stream()
                .map(analysis -> editor.tracesOf(analysis).stream()
                        .map(trace ->
                                trace.result().figure("width_m").orElseThrow().value())
                        .toList())
                .toList();
    }

    private List<Path> files(String ending) throws IOException {
        try (Stream<Path> all = Files.walk(workspace.resolve("state"))) {
            return all.skip(1).filter(path -> path.toString().endsWith(ending)).toList();
        }
    }
}
