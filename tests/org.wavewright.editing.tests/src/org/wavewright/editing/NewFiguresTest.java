package org.wavewright.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.model.Design;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.check.DesignValidator;
import org.wavewright.model.figures.FiguresPackage;
import org.wavewright.model.planar.MetalPattern;
import org.wavewright.model.planar.PlanarLayout;
import org.wavewright.model.planar.PlanarPackage;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

class NewFiguresTest {
    private final Design design = Solve.parse("""
            <structure xsi:type="wave:PlanarLayout" name="layout">
              <layer name="board" thickness="1 mm"/>
              <pattern name="top" on="board"/>
            </structure>
            <structure xsi:type="wave:Circuit" name="circuit"/>
            """);
    private final PlanarLayout layout = (PlanarLayout) design.getStructures().get(0);
    private final EditingDomain domain =
            new AdapterFactoryEditingDomain(new AdapterFactoryImpl(), new BasicCommandStack());

    static List<EClass> figures() {
        return ModelTypes.concrete(FiguresPackage.Literals.PLANE_FIGURE);
    }

    @ParameterizedTest
    @MethodSource("figures")
    void allThatCanBeAddedToANewFigureLeavesItDrawn(EClass type) {
        MetalPattern pattern = layout.getPatterns().get(0);
        Edits.addChild(pattern, PlanarPackage.Literals.LAYOUT_PART__FIGURES, type)
                .runIn(domain);
        assertSoundAfterEachAddition(pattern.getFigures().get(0));
    }

    @Test
    void soDoesAllThatCanBeAddedToALayout() {
        assertSoundAfterEachAddition(layout);
    }

    @Test
    void onlyALayoutHasPortsWithAPlace() {
        assertEquals(
                List.of(List.of(PlanarPackage.Literals.LAYOUT_PORT), List.of(Literals.PORT)),
                design.getStructures().stream()
                        .map(structure -> ModelTypes.children(structure, Literals.STRUCTURE__PORTS))
                        .toList());
    }

    private void assertSoundAfterEachAddition(EObject owner) {
        for (EReference containment : owner.eClass().getEAllContainments()) {
            for (EClass child : ModelTypes.children(owner, containment)) {
                Edits.addChild(owner, containment, child).runIn(domain);
                assertEquals(List.of(), DesignValidator.validate(Values.of(design)), child.getName());
                assertEquals(
                        "plan",
                        Presenters.draw(layout, Values.of(design)).get(0).name());
                domain.getCommandStack().undo();
            }
        }
    }
}
