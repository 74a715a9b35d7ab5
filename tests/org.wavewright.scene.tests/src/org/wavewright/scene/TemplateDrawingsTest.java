package org.wavewright.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.editing.Edits;
import org.wavewright.model.Design;
import org.wavewright.model.values.Values;

/** What must hold for the drawings of every installed template. */
class TemplateDrawingsTest {
    private static final int[][] CANVASES = {{760, 480}, {636, 390}, {400, 500}, {318, 390}};

    static List<Template> templates() {
        return Presenters.templates();
    }

    @ParameterizedTest
    @MethodSource("templates")
    void textsStayOnTheCanvasAndClearOfEachOther(Template template) {
        for (Drawing drawing : draw(template.load())) {
            for (int[] size : CANVASES) {
                List<Mark.Text> texts = new SceneLayout(drawing, SceneSvg.METRICS, Theme.LIGHT)
                        .fit(size[0], size[1]).marks().stream()
                                .filter(Mark.Text.class::isInstance)
                                .map(Mark.Text.class::cast)
                                .toList();
                for (Mark.Text text : texts) {
                    String where = template.title() + ", " + drawing.name() + " at " + size[0] + ": " + text.text();
                    Rect box = text.box().grown(-0.5);
                    assertTrue(
                            box.left() >= 0 && box.top() >= 0 && box.right() <= size[0] && box.bottom() <= size[1],
                            where);
                    assertFalse(
                            texts.stream()
                                    .anyMatch(other ->
                                            other != text && other.box().overlaps(box)),
                            where);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("templates")
    void everyBlueDimensionTakesTheValueThatADragGivesIt(Template template) {
        Design design = template.load();
        var domain = new AdapterFactoryEditingDomain(new AdapterFactoryImpl(), new BasicCommandStack());
        for (Drawing drawing : draw(design)) {
            drawing.dimensions().stream()
                    .flatMap(line -> line.binding().stream())
                    .forEach(binding -> {
                        double wanted = 0.99 * binding.value();
                        Edits.setDimension(binding.owner(), binding.attribute(), wanted, 9)
                                .runIn(domain);

                        assertEquals(
                                wanted,
                                Values.of(design).get(binding.owner(), binding.attribute()),
                                1e-7 * Math.abs(wanted),
                                template.title());
                        domain.getCommandStack().undo();
                    });
        }
    }

    private static List<Drawing> draw(Design design) {
        return design.getStructures().stream()
                .flatMap(structure -> Presenters.draw(structure, Values.of(design)).stream())
                .toList();
    }
}
