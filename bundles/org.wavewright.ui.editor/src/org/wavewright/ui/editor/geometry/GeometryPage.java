package org.wavewright.ui.editor.geometry;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.wavewright.diagram.DrawingTool;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.editing.Edits;
import org.wavewright.editing.Link;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;
import org.wavewright.ui.editor.goal.GoalBar;
import org.wavewright.ui.editor.page.EditorContext;
import org.wavewright.ui.editor.page.StructurePage;

/** The drawings of the selected structure. */
public final class GeometryPage extends StructurePage {
    private final ToolRow tools;
    private final DrawingPanel drawings;
    private final FigureLine figures;
    private String fault = "";

    public GeometryPage(Composite parent, EditorContext context, Predicate<Structure> accepted) {
        super(parent, context, accepted);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        tools = new ToolRow(body, context.open(), () -> {
            catchUp();
            setFocus();
        });
        drawings = new DrawingPanel(body, context, tools);
        figures = new FigureLine(body);
        addTool("Solve…", "Solve a dimension for a target (S)", () -> structure()
                .ifPresent(shown -> goals().ask(shown, Optional.empty())));
        addZoomTools(drawings::canvases);
    }

    public List<DrawingCanvas> canvases() {
        return drawings.canvases();
    }

    public GoalBar goals() {
        return drawings.goals();
    }

    public FigureLine figures() {
        return figures;
    }

    /** Only parts are deleted here, never the structure that is being looked at. */
    @Override
    public boolean canDelete() {
        List<EObject> selected = open().selection().objects();
        return !selected.isEmpty()
                && selected.stream().allMatch(object -> structure()
                        .filter(shown -> object.eContainer() != null
                                && object != Link.topOf(object)
                                && Stackups.structuresOf(Link.topOf(object)).contains(shown))
                        .isPresent());
    }

    @Override
    public void setFocus() {
        canvases().stream()
                .filter(canvas -> canvas.control().getParent().getVisible())
                .findFirst()
                .<Control>map(DrawingCanvas::control)
                .orElse(body)
                .setFocus();
    }

    @Override
    public void reveal(EObject object) {
        canvases().forEach(DrawingCanvas::fit);
    }

    @Override
    protected void showStructure(boolean another) {
        if (another) {
            canvases().forEach(DrawingCanvas::fit);
        }
        tools.show(structure());
        figures.show(structure());
        fault = structure()
                .map(open().faults()::of)
                .orElse("")
                .lines()
                .findFirst()
                .orElse("");
        try {
            drawings.show(
                    structure(),
                    structure()
                            .map(shown -> Presenters.draw(shown, Values.of(Edits.designOf(shown))))
                            .orElse(List.of()));
        } catch (DesignException e) {
            fault = e.problems().get(0).message();
            if (another || structure().isEmpty()) {
                drawings.show(structure(), List.of());
            } else {
                drawings.freeze(structure().orElseThrow());
            }
        }
    }

    @Override
    protected String advice() {
        if (structure().isEmpty()) {
            return "There is no structure to draw yet. Add one on the Diagram page.";
        }
        return canvases().isEmpty()
                ? "This structure has no drawing."
                : tools.armed()
                        .map(DrawingTool::advice)
                        .orElse("Drag a blue dimension, click it to type, or right-click it to solve for a target.");
    }

    @Override
    protected String complaint() {
        return fault.isEmpty() ? super.complaint() : fault;
    }
}
