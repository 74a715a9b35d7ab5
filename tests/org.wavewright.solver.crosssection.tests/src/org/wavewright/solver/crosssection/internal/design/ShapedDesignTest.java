package org.wavewright.solver.crosssection.internal.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.crosssection.Sections.assertRelative;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wavewright.core.result.Table;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.DrawingTool;
import org.wavewright.diagram.Point;
import org.wavewright.model.CrossSection;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.section.Partition;
import org.wavewright.solver.crosssection.internal.drawing.CrossSectionPresenter;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.testing.Solve;

/** Shapes, etched strips and coatings as a design states them. */
class ShapedDesignTest {
    private static final String STRIP = "<strip name='trace' width='1 mm' thickness='0.1 mm' on='board' %s/>";

    private final CrossSectionPresenter presenter = new CrossSectionPresenter();

    /** The reference is from boundary elements of another kind, and is good to 0.2 %. */
    @Test
    void theCoatedPairHasItsModes() {
        Table modes = Solve.first(Solve.example("coated_pair.wws")).tables().get(0);

        assertEquals(List.of("even", "odd"), List.of(modes.text(0, "mode"), modes.text(1, "mode")));
        assertRelative(58.334, modes.number(0, "impedance_ohm"), 2e-3);
        assertRelative(3.4776, modes.number(0, "eps_eff"), 2e-3);
        assertRelative(45.403, modes.number(1, "impedance_ohm"), 2e-3);
        assertRelative(3.0268, modes.number(1, "eps_eff"), 2e-3);
    }

    @Test
    void withoutEtchAndMaskItIsRectanglesAgain() {
        assertTrue(parts(Solve.example("coated_pair.wws", "mask=0", "w_top=0.15 mm"))
                .geometry()
                .isRectangular());
    }

    @Test
    void anEtchAngleNarrowsOrWidensTheTop() {
        assertRelative(0.9e-7, signalArea(STRIP.formatted("etchAngle='45 deg'")), 1e-9);
        assertRelative(1.1e-7, signalArea(STRIP.formatted("etchAngle='135 deg'")), 1e-9);
        assertTrue(
                parts(design(STRIP.formatted("etchAngle='90 deg'"))).geometry().isRectangular());
    }

    @Test
    void metalDisplacesDielectricsAndCoatingsTakeOnlyAirInTheirOrder() {
        Partition partition =
                Partition.of(parts(design(STRIP.formatted("") + """
                        <part xsi:type='wave:SectionCoating' name='first' thickness='0.1 mm' dielectric='a' on='board'/>
                        <part xsi:type='wave:SectionCoating' name='second' thickness='0.1 mm' dielectric='b' on='board'/>
                        <part xsi:type='wave:SectionDielectric' name='drop' dielectric='c' on='board'>
                          <figure xsi:type='wave:Circle' name='outline' x='0.5 mm' diameter='0.3 mm'/>
                        </part>""")).shapes(), 1e-2);

        assertEquals(
                List.of("trace", "drop", "drop", "first", "second", "air", "first", "second", "board"),
                Stream.of(new double[][] {
                            {0.45, 1.05},
                            {0.55, 1.05},
                            {0.5, 0.95},
                            {0, 1.15},
                            {0, 1.25},
                            {0, 1.35},
                            {-3, 1.05},
                            {-3, 1.15},
                            {-0.55, 0.95}
                        })
                        .map(at -> partition
                                .parts()
                                .get(partition.partAt(1e-3 * at[0], 1e-3 * at[1]))
                                .name())
                        .toList());
    }

    @Test
    void badInputNamesItsElement() {
        assertRefused("not both", STRIP.formatted("etchAngle='60 deg' topWidth='0.9 mm'"));
        assertRefused("nothing is left of its top", STRIP.formatted("etchAngle='5 deg'"));
        assertRefused("conductor 'wire' touches or overlaps conductor 'trace'", STRIP.formatted("") + """
                <part xsi:type='wave:SectionConductor' name='wire' on='board'>
                  <figure xsi:type='wave:Circle' name='outline' y='0.2 mm' diameter='0.2 mm'/>
                </part>""");
    }

    @Test
    void aGuideWithNoSignalStatesItsShapesButIsNoLine() {
        SectionParts parts = parts(design("""
                <part xsi:type='wave:SectionDielectric' name='rib' dielectric='a' on='board'>
                  <figure xsi:type='wave:Rectangle' name='outline' width='1 mm' height='1 mm'/>
                </part>"""));

        assertEquals(1, parts.placedShapes().regions().size());
        assertTrue(String.valueOf(
                        assertThrows(DesignException.class, parts::geometry).getMessage())
                .contains("full-wave"));
    }

    @Test
    void everyParameterOfTheExamplesCanBeDragged() {
        assertEquals(Set.of("w", "w_top", "t", "s", "h", "mask"), symbols(Solve.example("coated_pair.wws")));
        assertEquals(
                Set.of("inner_radius", "outer_radius", "wall", "offset"),
                symbols(Solve.example("coax.wws", "offset=0.2 mm")));
    }

    @Test
    void actionsAndToolsLeaveAValidCrossSection() {
        Values values = design(STRIP.formatted(""));
        Structure section = values.design().getStructures().get(0);
        for (String label : List.of("Add round wire", "Add coating", "Add side walls", "Remove lower ground plane")) {
            presenter.actions(section).stream()
                    .filter(action -> action.label().equals(label))
                    .findFirst()
                    .orElseThrow()
                    .change()
                    .accept(Values.of(values.design()));
            parts(Values.of(values.design())).geometry();
        }
        double height = 2e-3;
        for (DrawingTool tool : presenter.tools(section)) {
            if (Set.of("Round wire", "Dielectric block", "Dielectric rod").contains(tool.label())) {
                height += 1e-3;
                tool.placement()
                        .place(Values.of(values.design()), new Point(0, height), new Point(5e-4, height + 5e-4), 1e-5);
            }
        }

        SectionGeometry geometry = parts(Values.of(values.design())).geometry();
        assertEquals(3, geometry.signals().size());
        assertEquals(5, geometry.shapes().regions().size());
    }

    private Set<String> symbols(Values values) {
        Drawing drawing =
                presenter.draw(values.design().getStructures().get(0), values).get(0);
        return drawing.dimensions().stream()
                .filter(line -> line.binding().isPresent())
                .map(DimensionLine::symbol)
                .collect(Collectors.toSet());
    }

    private static double signalArea(String body) {
        return parts(design(body)).shapes().signals().get(0).profile().area();
    }

    private static void assertRefused(String phrase, String body) {
        String message = String.valueOf(
                assertThrows(DesignException.class, () -> parts(design(body)).geometry())
                        .getMessage());
        assertTrue(message.contains(phrase), message);
    }

    private static SectionParts parts(Values values) {
        return SectionParts.read((CrossSection) values.design().getStructures().get(0), values);
    }

    private static Values design(String body) {
        return Solve.design("""
                <dielectric name='core' permittivity='4'/>
                <dielectric name='a' permittivity='5'/>
                <dielectric name='b' permittivity='6'/>
                <dielectric name='c' permittivity='7'/>
                <structure xsi:type='wave:CrossSection' name='line'>
                  <layer name='board' thickness='1 mm' dielectric='core'/>
                """ + body + "</structure>");
    }
}
