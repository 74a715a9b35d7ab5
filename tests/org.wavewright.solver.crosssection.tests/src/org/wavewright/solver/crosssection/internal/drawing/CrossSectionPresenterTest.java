package org.wavewright.solver.crosssection.internal.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavewright.core.result.Result;
import org.wavewright.core.run.Designs;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.StructureAction;
import org.wavewright.diagram.targets.Readout;
import org.wavewright.model.Analysis;
import org.wavewright.model.CrossSection;
import org.wavewright.model.Design;
import org.wavewright.model.Structure;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.values.Values;
import org.wavewright.solver.crosssection.internal.design.SectionParts;
import org.wavewright.testing.Solve;

class CrossSectionPresenterTest {
    private final CrossSectionPresenter presenter = new CrossSectionPresenter();

    static List<URL> templates() {
        return new CrossSectionPresenter().templates();
    }

    /** Those that are not lines as they are ordered, in full wave and to a stated impedance. */
    static List<URL> idealised() {
        return templates().stream().filter(file -> !isOrdered(file)).toList();
    }

    static List<URL> ofStrips() {
        return templates().stream()
                .filter(file -> !file.getPath().endsWith("coaxial_line.wws"))
                .toList();
    }

    static List<URL> ordered() {
        return templates().stream().filter(CrossSectionPresenterTest::isOrdered).toList();
    }

    @ParameterizedTest
    @MethodSource("ordered")
    void hasTheImpedanceThatItsDescriptionStates(URL template) throws IOException {
        Design design = read(template);
        Analysis analysis = design.getAnalyses().get(0);
        assertEquals("full-wave", analysis.getMethod());
        assertEquals(List.of(), Designs.check(Values.of(design)));
        Readout readout = presenter.readout(analysis.getStructure()).orElseThrow();
        readout.analysis().setTolerance("1 %");
        design.getAnalyses().set(0, readout.analysis());

        Result result = Solve.first(Values.of(design));

        double stated = Double.parseDouble(design.getDescription().split(" ")[1]);
        assertEquals(
                stated,
                readout.figures().stream()
                        .flatMap(name -> result.figure(name).stream())
                        .findFirst()
                        .orElseThrow()
                        .value(),
                0.01 * stated);
    }

    @ParameterizedTest
    @MethodSource("idealised")
    void solvesWithoutAWarning(URL template) throws IOException {
        Result result = Solve.first(Values.of(read(template)));

        assertEquals(List.of(), result.warnings());
        assertTrue(result.errorEstimate().relative().orElseThrow() <= 1e-3);
    }

    /** Changing a bound value moves the dragged end by the change over the gain, so that it follows the pointer. */
    @ParameterizedTest
    @MethodSource("ofStrips")
    void everyDimensionFollowsItsDrag(URL template) throws IOException {
        int count = dimensions(read(template)).size();
        for (int i = 0; i < count; i++) {
            Design design = read(template);
            DimensionLine before = dimensions(design).get(i);
            DimensionLine.Binding binding = before.binding().orElseThrow();
            String old = Values.of(design).expression(binding.owner(), binding.attribute());
            binding.owner().eSet(binding.attribute(), old + " + 0.001 mm");

            DimensionLine after = dimensions(design).stream()
                    .filter(line -> line.binding().orElseThrow().owner() == binding.owner()
                            && line.binding().orElseThrow().attribute() == binding.attribute())
                    .findFirst()
                    .orElseThrow();

            double outwards = Math.copySign(1, along(before, before.to()) - along(before, before.from()));
            assertEquals(
                    1e-6 / binding.gain(), outwards * (along(after, after.to()) - along(before, before.to())), 1e-12);
        }
    }

    @ParameterizedTest
    @MethodSource("idealised")
    void addingAPartLeavesAValidCrossSection(URL template) throws IOException {
        Design design = read(template);
        var section = (CrossSection) design.getStructures().get(0);
        int parts = section.eContents().size();
        for (int action = 4; action >= 0; action--) {
            presenter.actions(section).get(action).change().accept(Values.of(design));
            SectionParts.read(section, Values.of(design)).geometry();
        }

        assertTrue(section.eContents().size() >= parts + 4);
    }

    @Test
    void aLayerThatCarriesAConductorAndTheLastSignalCannotBeRemoved() throws IOException {
        Design design = read(idealised().get(0));
        Structure microstrip = design.getStructures().get(0);
        presenter.actions(microstrip).get(1).change().accept(Values.of(design));
        presenter.actions(microstrip).get(3).change().accept(Values.of(design));

        assertEquals(
                List.of("Remove layer 'layer1'", "Remove conductor 'ground1'", "Remove lower ground plane"),
                presenter.actions(microstrip).stream()
                        .map(StructureAction::label)
                        .filter(label -> label.startsWith("Remove"))
                        .toList());
    }

    private static boolean isOrdered(URL template) {
        return template.getPath().matches(".*/(pcb_\\w+|coaxial_line)\\.wws");
    }

    private List<DimensionLine> dimensions(Design design) {
        return presenter
                .draw(design.getStructures().get(0), Values.of(design))
                .get(0)
                .dimensions();
    }

    private static double along(DimensionLine line, Point point) {
        return line.isHorizontal() ? point.x() : point.y();
    }

    private static Design read(URL template) throws IOException {
        try (InputStream text = template.openStream()) {
            return DesignFiles.parse(new String(text.readAllBytes(), StandardCharsets.UTF_8), Path.of("template.wws"));
        }
    }
}
