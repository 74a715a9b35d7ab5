package org.wavewright.solver.layout.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.layout.internal.Layouts.LINE;
import static org.wavewright.solver.layout.internal.Layouts.pattern;
import static org.wavewright.solver.layout.internal.Layouts.port;

import java.net.URL;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.StructureAction;
import org.wavewright.model.Parameter;
import org.wavewright.model.check.DesignValidator;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.GeometricPort;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.testing.Solve;

class LayoutEditingTest {
    private final LayoutPresenter presenter = new LayoutPresenter();

    @Test
    void theToolsMakeAShortedLineOfAnEmptyLayout() {
        Values values = Values.of(Solve.parse("<structure xsi:type='wave:PlanarLayout' name='l'/>"));
        assertEquals(2, presenter.draw(Layouts.layout(values), values).size());
        use("Rectangle", values, new Point(0.01e-3, -0.5e-3), new Point(8.02e-3, 0.5e-3));
        use("Via", values, new Point(7e-3, 0), new Point(7e-3, 0));
        use("Port", values, new Point(0.1e-3, 0.2e-3), new Point(0.1e-3, 0.2e-3));
        assertEquals(List.of(), DesignValidator.validate(values));
        PlanarShapes shapes = Layouts.shapes(values);
        assertEquals(new Span(0, 0.5e-3), shapes.patches().get(1).heights());
        assertEquals(1e-3, ((GeometricPort.Edge) shapes.ports().get(0)).across().length(), 1e-15);
        assertThrows(DesignException.class, () -> use("Via", values, new Point(0, 1), new Point(0, 1)));
    }

    @Test
    void onAPrintedBoardItIsDrawnInTheCopperOfTheTopLayer() {
        Values values = Values.of(Solve.parse("""
                <dielectric name="laminate" permittivity="4"/>
                <conductor name="foil" conductivity="4e7 S/m"/>
                <stackup name="board">
                  <layer xsi:type="wave:CopperLayer" name="L2" role="plane" thickness="35 um"/>
                  <layer name="core" thickness="0.2 mm" dielectric="laminate"/>
                  <layer xsi:type="wave:CopperLayer" name="L1" thickness="35 um" metal="foil"/>
                </stackup>
                <structure xsi:type="wave:PlanarLayout" name="l" stackup="board"/>
                """));
        use("Rectangle", values, new Point(0, -0.5e-3), new Point(8e-3, 0.5e-3));
        use("Via", values, new Point(7e-3, 0), new Point(7e-3, 0));
        PlanarShapes shapes = Layouts.shapes(values);
        assertEquals("L1", Layouts.layout(values).getVias().get(0).getTo().getName());
        assertEquals(4e7, shapes.patches().get(0).metal().conductivity());
        assertEquals(new Span(0, 0.2e-3), shapes.patches().get(1).heights());
        assertEquals(
                List.of("Add side walls", "Repeat it along x"),
                presenter.actions(Layouts.layout(values)).stream()
                        .map(StructureAction::label)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyActionLeavesASoundLayout(boolean withPort) {
        String parts = (withPort ? port("in", 0, 0, "") : "") + pattern("b", LINE);
        int count = presenter.actions(Layouts.layout(Layouts.of("", parts))).size();
        assertTrue(count > 5);
        for (int i = 0; i < count; i++) {
            Values values = Layouts.of("", parts);
            String before = DesignFiles.text(values.design());
            presenter.actions(Layouts.layout(values)).get(i).change().accept(values);
            assertNotEquals(before, DesignFiles.text(values.design()));
            assertEquals(List.of(), DesignValidator.validate(values));
            assertEquals(withPort ? 1 : 0, Layouts.shapes(values).ports().size());
        }
    }

    static List<URL> templates() {
        return new LayoutPresenter().templates();
    }

    @ParameterizedTest
    @MethodSource("templates")
    void everyLengthOfATemplateHasADimensionWhoseEndFollowsThePointer(URL template) {
        Values values = Values.of(DesignFiles.read(template));
        for (Parameter parameter : values.design().getParameters()) {
            if (values.expression(parameter).endsWith(" mm")) {
                DimensionLine line = dimension(parameter.getName(), values);
                double step = 0.01 * line.value();
                Values dragged = values.with(
                        parameter.getName(),
                        new Quantity(
                                line.value()
                                        + step * line.binding().orElseThrow().gain(),
                                Dimension.LENGTH));
                Point to = dimension(parameter.getName(), dragged).to();
                double moved = line.isHorizontal()
                        ? to.x() - line.to().x()
                        : to.y() - line.to().y();
                assertTrue(Math.abs(moved) > 0.999 * step, parameter.getName());
                assertFalse(Layouts.shapes(dragged).patches().isEmpty());
            }
        }
    }

    private DimensionLine dimension(String symbol, Values values) {
        return presenter.draw(Layouts.layout(values), values).stream()
                .flatMap(drawing -> drawing.dimensions().stream())
                .filter(line -> line.symbol().equals(symbol))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no dimension " + symbol));
    }

    private void use(String tool, Values values, Point low, Point high) {
        presenter.tools(Layouts.layout(values)).stream()
                .filter(each -> each.label().equals(tool))
                .findFirst()
                .orElseThrow()
                .placement()
                .place(values, low, high, 0.2e-3);
    }
}
