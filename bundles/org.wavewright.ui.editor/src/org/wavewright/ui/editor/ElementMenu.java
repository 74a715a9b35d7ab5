package org.wavewright.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.wavewright.core.run.Solvers;
import org.wavewright.diagram.StructureAction;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.editing.Edits;
import org.wavewright.editing.Link;
import org.wavewright.editing.ModelTypes;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.Parameter;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.figures.FiguresPackage;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;
import org.wavewright.ui.editor.page.Choice;
import org.wavewright.ui.editor.page.EditorContext;
import org.wavewright.ui.editor.state.OpenDesign;

/** What the metamodel and the installed bundles offer for one object. */
final class ElementMenu {
    private ElementMenu() {}

    static void fill(IMenuManager menu, EditorContext context, EObject object) {
        OpenDesign open = context.open();
        menu.add(new Separator());
        menu.add(new Choice(
                object instanceof Structure
                        ? "Show Drawing"
                        : object instanceof Stackup && !context.showsStackup() ? "Show Layers" : "Properties",
                () -> context.openDetails(object)));
        structureOf(object, context).filter(any -> !context.showsStackup()).ifPresent(structure -> {
            for (StructureAction action : Presenters.actions(structure)) {
                menu.add(new Choice(action.label(), () -> perform(context, structure, action)));
            }
        });
        var additions = new MenuManager("&Add");
        var holes = new MenuManager("Cut a &Hole");
        for (EReference containment : object.eClass().getEAllContainments()) {
            for (EClass type : containment.isMany() || !object.eIsSet(containment)
                    ? typesFor(object, containment)
                    : List.<EClass>of()) {
                (containment == FiguresPackage.Literals.PLANE_FIGURE__HOLES ? holes : additions)
                        .add(new Choice(Labels.title(type), () -> open.run(Edits.addChild(object, containment, type))));
            }
        }
        menu.add(additions);
        menu.add(holes);
        boolean ordered =
                !(object.eContainer() instanceof Design) || object instanceof Parameter || object instanceof Analysis;
        if (ordered && !(object.eContainer() instanceof Stackup && context.showsStackup())) {
            addReordering(menu, open, object);
        }
    }

    /** A shared layer counts as a part of the structure in whose drawing it is seen. */
    private static Optional<Structure> structureOf(EObject object, EditorContext context) {
        EObject top = Link.topOf(object);
        return top instanceof Structure structure
                ? Optional.of(structure)
                : context.shownStructure().filter(Stackups.structuresOf(top)::contains);
    }

    /** A structure that the action makes, such as an equivalent circuit, is shown. */
    private static void perform(EditorContext context, Structure structure, StructureAction action) {
        OpenDesign open = context.open();
        List<Structure> before = List.copyOf(open.structures());
        open.run(Edits.run(structure, action));
        open.structures().stream()
                .filter(made -> !before.contains(made))
                .findFirst()
                .ifPresent(context::openDetails);
    }

    /** An analysis can use only the settings of a solver for its structure. */
    private static List<EClass> typesFor(EObject owner, EReference containment) {
        if (owner instanceof Analysis analysis && containment == Literals.ANALYSIS__SETTINGS) {
            return Stream.ofNullable(analysis.getStructure())
                    .flatMap(structure -> Solvers.forType(structure.eClass()).stream())
                    .flatMap(solver -> solver.settingsType().stream())
                    .distinct()
                    .toList();
        }
        return ModelTypes.children(owner, containment);
    }

    private static void addReordering(IMenuManager menu, OpenDesign open, EObject object) {
        if (object.eContainer() != null
                && object.eContainer().eGet(object.eContainingFeature()) instanceof List<?> siblings) {
            int index = siblings.indexOf(object);
            if (index > 0) {
                menu.add(new Choice("Move Earlier", () -> open.run(Edits.reorder(object, index - 1))));
            }
            if (index < siblings.size() - 1) {
                menu.add(new Choice("Move Later", () -> open.run(Edits.reorder(object, index + 1))));
            }
        }
    }
}
