package org.wavewright.design.sirius;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.model.io.DesignFiles;

/** Runs each tool of the viewpoint, undoes it, redoes it, saves, and reopens. */
class ToolsTest extends InSirius {
    /** These change nothing, or open the system's own file dialog. {@link EditingTest} has all but the last. */
    private static final Set<String> NOT_HERE = Set.of("Keep", "Open", "OpenDiagram", "AddTouchstoneBlock");

    /**
     * @param structure whose diagram it is used on; empty for the design diagram
     * @param result a pattern that the design's text has afterwards, and not before
     */
    private record Use(String tool, String structure, String result, BiConsumer<ToolsTest, String> gesture) {
        @Override
        public String toString() {
            return tool + " " + structure;
        }
    }

    static Stream<Use> uses() {
        return Stream.of(onDesign(), onSchematic(), onStack()).flatMap(List::stream);
    }

    private static List<Use> onDesign() {
        return List.of(
                adding("AddStructure", "", "Unilateral fin line", "wave:FinLine"),
                adding("AddDielectric", "", "", "<dielectric name=\"dielectric\""),
                adding("AddMedium", "", "Saturated ferrite", "wave:SaturatedFerrite"),
                adding("AddConductor", "", "gold", "library=\"gold\""),
                adding("AddStackup", "", "", "<stackup name=\"stackup\""),
                adding("AddTermination", "", "Termination", "<termination name=\"termination\""),
                adding("AddAnalysis", "", "", "<analysis name=\"analysis\""),
                adding("AddStudy", "", "Sweep study", "wave:SweepStudy"),
                new Use("AddPort", "", "<port name=\"port\"", (t, tool) -> t.hands()
                        .create(tool, t.view("Structure", "strips"))),
                new Use("AddParameter", "", "<parameter name=\"p\"", (t, tool) -> t.hands()
                        .create(tool, t.view("Parameters", "Sample"))),
                new Use("Reference", "", "metal=\"copper\"", (t, tool) -> t.hands()
                        .connect(tool, t.view("Structure", "strips"), t.view("Conductor", "copper"))),
                new Use("Reference", "", "\"in\" node=\"1\" termination=\"load\"", (t, tool) -> t.hands()
                        .connect(tool, t.view("Termination", "load"), t.view("Port", "in"))),
                new Use(
                        "ReconnectEnd",
                        "",
                        "\"modes\" structure=\"rod\"",
                        (t, tool) -> t.reconnect(
                                t.view("Analysis", "modes"),
                                t.view("Structure", "strips"),
                                t.view("Structure", "rod"))),
                new Use(
                        "ReconnectStart",
                        "",
                        "node=\"1\" termination=\"load\"/>\\s*<port name=\"out\" node=\"3\"/>",
                        (t, tool) -> t.reconnect(
                                t.view("Termination", "load"), t.view("Port", "out"), t.view("Port", "in"))),
                new Use("Disconnect", "", "<analysis name=\"modes\"/>", (t, tool) -> t.hands()
                        .delete(t.edge(t.view("Analysis", "modes"), t.view("Structure", "strips")))),
                new Use("Delete", "", "<strip name=\"signal\" width=\"0.6 mm\"", (t, tool) -> t.hands()
                        .delete(t.view("Parameter", "w"))),
                new Use("Delete", "", "<analysis name=\"modes\"/>", (t, tool) -> t.hands()
                        .delete(t.view("Structure", "strips"))),
                new Use("Rename", "", "core=\"Al2O3\"", (t, tool) -> t.hands()
                        .type(t.view("Medium", "alumina"), "Al2O3")),
                new Use("TypeLine", "", "(?s)\"wide\" value=\"25 mil\".*width=\"wide\"", (t, tool) -> t.hands()
                        .type(t.view("Parameter", "w"), "wide = 25 mil")),
                new Use("Extend", "", "<measurement name", (t, tool) -> t.hands()
                        .menu(tool, t.view("Analysis", "modes"))));
    }

    private static List<Use> onSchematic() {
        return List.of(
                adding("AddCircuitPort", "filter", "", "<port name=\"P1\""),
                adding("AddResistor", "filter", "", "Resistor\" name=\"R1\""),
                adding("AddInductor", "filter", "", "Inductor\" name=\"L2\""),
                adding("AddCapacitor", "filter", "", "Capacitor\" name=\"C2\""),
                adding("AddLine", "filter", "", "wave:TransmissionLine"),
                adding("AddOpenStub", "filter", "", "wave:OpenStub"),
                adding("AddShortedStub", "filter", "", "wave:ShortedStub"),
                adding("AddTransformer", "filter", "", "wave:IdealTransformer"),
                adding("AddSubcircuit", "filter", "", "name=\"X2\".* circuit=\"pad\""),
                adding("AddStructureBlock", "filter", "strips", "\"B1\".* structure=\"strips\" length="),
                new Use("Wire", "filter", "\"spare\" nodes=\"2 9\"", (t, tool) -> t.hands()
                        .connect(tool, t.view("Pin1", "spare"), t.view("Pin1", "C1"))),
                new Use("Ground", "filter", "\"spare\" nodes=\"8 0\"", (t, tool) -> t.hands()
                        .apply(tool, t.view("Pin2", "spare"))),
                new Use("FreePin", "filter", "\"C1\" nodes=\"2 4\"", (t, tool) -> t.hands()
                        .delete(t.view("Pin2", "C1"))),
                new Use("CutWire", "filter", "\"in\" node=\"4\"|\"L1\" nodes=\"4 2\"", (t, tool) -> t.hands()
                        .delete(t.edge(t.view("Pin1", "in"), t.view("Pin1", "L1")))),
                new Use(
                        "Rewire",
                        "filter",
                        "(?s)\"in\" node=\"(\\d)\".*\"L1\" nodes=\"(?!\\1).*\"spare\" nodes=\"\\1 9\"",
                        (t, tool) -> t.reconnect(t.view("Pin1", "in"), t.view("Pin1", "L1"), t.view("Pin1", "spare"))),
                new Use("TypeLine", "filter", "inductance=\"4.7 nH\"", (t, tool) -> t.hands()
                        .type(t.view("Part", "L1"), "4.7 nH")),
                new Use(
                        "DeletePart",
                        "filter",
                        "inductance=\"10 nH\"/>\\s*<part xsi:type=\"wave:Subcircuit\"",
                        (t, tool) -> t.hands().delete(t.view("Part", "C1"))),
                new Use("FitPins", "loose", "\"B9\" nodes=\"1 2\"", (t, tool) -> t.hands()
                        .menu(tool, t.view("Part", "B9"))),
                new Use("Arrange", "pad", "</wave:Design>\\s*$", (t, tool) -> t.hands()
                        .menu(tool, t.diagram())),
                new Use("Rotate", "filter", "part:L1=-?\\d+,-?\\d+,1", (t, tool) -> t.hands()
                        .menu(tool, t.view("Part", "L1"))));
    }

    private static List<Use> onStack() {
        return List.of(
                new Use(
                        "AddLayer",
                        "strips",
                        "\"board\".*\\s*<layer name=\"cross_section_layer\" thickness=\"0.635 mm\"",
                        (t, tool) -> t.hands().create(tool, t.view("SectionLayer", "board"))),
                new Use("AddLayer", "rod", "(<layer material.*\\s*){3}", (t, tool) -> t.hands()
                        .create(tool, t.view("Surroundings", "rod"))),
                new Use("AddStrip", "strips", "width=\"w\" on=\"cover\"", (t, tool) -> t.hands()
                        .create(tool, t.view("SectionLayer", "cover"))),
                adding("AddDielectric", "strips", "", "<dielectric name=\"dielectric\""),
                new Use("Material", "strips", "\"0.2 mm\" dielectric=\"alumina\"", (t, tool) -> t.hands()
                        .connect(tool, t.view("SectionLayer", "cover"), t.view("Medium", "alumina"))),
                new Use(
                        "ReconnectEnd",
                        "rod",
                        "core=\"ptfe\"",
                        (t, tool) -> t.reconnect(
                                t.view("Base", "rod"), t.view("Medium", "alumina"), t.view("Medium", "ptfe"))),
                new Use("MoveStrip", "strips", "on=\"cover\"", (t, tool) -> t.hands()
                        .drop(tool, t.view("Strip", "signal"), t.view("SectionLayer", "cover"))),
                new Use("MoveUp", "strips", "(?s)<layer name=\"cover\".*<layer name=\"board\"", (t, tool) -> t.hands()
                        .menu(tool, t.view("SectionLayer", "board"))),
                new Use("MoveDown", "rod", "(?s)\"0.1 mm\".*\"0.3 mm\"", (t, tool) -> t.hands()
                        .menu(tool, t.views("RodLayer").get(0))),
                new Use("TypeLine", "rod", "thickness=\"4 mil\"", (t, tool) -> t.hands()
                        .type(t.views("RodLayer").get(0), "4 mil")),
                new Use("Delete", "strips", "\"alumina\"/>\\s*<strip", (t, tool) -> t.hands()
                        .delete(t.view("SectionLayer", "cover"))));
    }

    @Test
    void everyToolIsUsed() {
        var unused = new TreeSet<String>();
        Hands.toolsOf(ViewpointRegistry.getInstance().getViewpoint(URI.createURI(Activator.VIEWPOINT)))
                .forEach(tool -> unused.add(tool.getName()));
        uses().forEach(use -> unused.remove(use.tool()));
        unused.removeAll(NOT_HERE);

        assertEquals(Set.of(), unused);
    }

    /** Opening an editor takes most of the time, so the tools of one diagram share one. */
    @ParameterizedTest
    @ValueSource(strings = {"", "filter", "pad", "loose", "strips", "rod"})
    void eachToolIsOneUndoStepThatIsSaved(String structure) throws Exception {
        openSample();
        show(structure);
        for (Use use : uses().filter(use -> use.structure().equals(structure)).toList()) {
            assertDoesNotThrow(() -> check(use), use.toString());
        }

        redo();
        save();
        String text = text();
        List<String> shown = contents();
        reopen();
        show(structure);
        assertEquals(text, text());
        assertEquals(shown, contents());
    }

    private void check(Use use) throws Exception {
        String before = text();
        List<String> shownBefore = contents();
        assertFalse(Pattern.compile(use.result()).matcher(before).find());

        use.gesture().accept(this, use.tool());
        String after = text();
        assertTrue(Pattern.compile(use.result()).matcher(after).find(), after);
        undo();
        assertEquals(before, text());
        redo();
        save();
        assertEquals(after, DesignFiles.text(saved()));
        assertTrue(after.contains("<!-- This comment must survive. -->"));

        undo();
        assertEquals(before, text());
        assertEquals(shownBefore, contents());
        assertEquals(List.of(), logged);
    }

    private static Use adding(String tool, String structure, String choice, String result) {
        return new Use(tool, structure, result, (test, name) -> {
            test.dialogs.choice = choice;
            test.hands().create(name, test.diagram());
        });
    }

    private void show(String structure) throws CoreException {
        if (!structure.isEmpty()) {
            enter(structure);
        }
    }

    private void reconnect(DDiagramElement staying, DDiagramElement from, DDiagramElement to) {
        hands().reconnect(edge(staying, from), from, to);
    }
}
