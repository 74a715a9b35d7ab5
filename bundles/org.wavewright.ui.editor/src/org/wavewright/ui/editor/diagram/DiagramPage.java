package org.wavewright.ui.editor.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Edits;
import org.wavewright.editing.PaletteEntry;
import org.wavewright.editing.graph.Graph;
import org.wavewright.editing.graph.GraphEdits;
import org.wavewright.editing.graph.Node;
import org.wavewright.editing.graph.NodeKind;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.scene.Rect;
import org.wavewright.ui.editor.canvas.InlineText;
import org.wavewright.ui.editor.page.Choice;
import org.wavewright.ui.editor.page.EditorContext;
import org.wavewright.ui.editor.page.EditorPage;
import org.wavewright.ui.editor.page.Palette;

/** The palette and the diagram. */
public final class DiagramPage extends EditorPage {
    private final DiagramCanvas diagram;

    public DiagramPage(Composite parent, EditorContext context) {
        super(parent, context);
        var sash = new SashForm(body, SWT.HORIZONTAL);
        // The many structures come last, or they would hide the other groups.
        List<PaletteEntry> entries = PaletteEntry.all().stream()
                .sorted(Comparator.comparing(entry -> Literals.STRUCTURE.isSuperTypeOf(entry.type())))
                .toList();
        var palette = new Palette(sash, context.labels(), entries, this::add);
        diagram = new DiagramCanvas(sash, context.open(), context.labels()::getImage, context::openDetails);

        palette.dropOn(diagram.control(), this::addAt);
        context.addMenu(diagram.control(), menu -> {
            Point pointer = diagram.control().toControl(body.getDisplay().getCursorLocation());
            palette.fill(
                    menu,
                    diagram.control().getClientArea().contains(pointer) ? entry -> addAt(entry, pointer) : this::add);
            if (diagram.selectedNodes().size() == 2) {
                menu.add(new Choice("Connect", diagram::connectSelected));
            }
            menu.add(new Choice("Arrange", this::arrange));
        });
        addTool("Arrange", "Lay out all nodes afresh", this::arrange);
        addZoomTools(() -> List.of(diagram));
    }

    public DiagramCanvas diagram() {
        return diagram;
    }

    /** Adds an entry of the palette in the middle of the view. */
    public void add(PaletteEntry entry) {
        add(entry.creation(), diagram.visible().centreX(), diagram.visible().centreY());
    }

    @Override
    public void paste(Design design, String text) {
        Rect near =
                diagram.selectedNodes().stream().findFirst().map(Node::bounds).orElse(diagram.visible());
        add(target -> Edits.paste(target, text), near.centreX(), near.centreY());
    }

    @Override
    public void delete() {
        diagram.chosenEdge().ifPresentOrElse(edge -> open().run(Edits.disconnect(edge.link())), super::delete);
    }

    @Override
    public void selectAll(Design design) {
        open().selection().select(Graph.elementsOf(design));
    }

    @Override
    public void rename(Element element) {
        Optional<Node> node = diagram.graph().nodeOf(element).filter(found -> found.element() == element);
        if (node.isEmpty()) {
            super.rename(element);
            return;
        }
        diagram.scrollTo(node.get().bounds());
        InlineText.open(
                diagram.control(),
                diagram.onScreen(node.get().bounds().grown(-8)),
                node.get().name(),
                name -> open().run(Edits.rename(element, name)));
    }

    @Override
    public void setFocus() {
        diagram.control().setFocus();
    }

    @Override
    public void reveal(EObject object) {
        diagram.graph().nodeOf(object).ifPresent(node -> diagram.scrollTo(node.bounds()));
    }

    @Override
    protected void refresh() {
        diagram.refresh();
    }

    @Override
    protected String advice() {
        return diagram.graph().nodes().isEmpty()
                ? "Drag a structure from the palette to begin."
                : "Drag from a node's ring to connect. Double-click a structure to see it.";
    }

    /** Adds an entry at a pixel. On a node, it is joined to that node. */
    private void addAt(PaletteEntry entry, Point at) {
        Optional<Node> under = diagram.nodeAt(at.x, at.y);
        if (!diagram.graph().nodes().isEmpty()) {
            diagram.holdView();
        }
        add(
                design -> {
                    Edit addition = entry.creation().apply(design);
                    return under.map(node -> GraphEdits.joining(addition, node.element()))
                            .orElse(addition);
                },
                diagram.sheetX(at.x),
                diagram.sheetY(at.y));
    }

    private void add(Function<Design, Edit> creation, double x, double y) {
        open().design().ifPresent(design -> {
            Edit edit = GraphEdits.placing(creation.apply(design), diagram.graph(), x, y);
            if (open().run(edit)) {
                edit.created().forEach(this::reveal);
                open().selection()
                        .select(edit.created().stream()
                                .filter(object -> NodeKind.of(object).isPresent())
                                .toList());
                setFocus();
            }
        });
    }

    private void arrange() {
        open().design().ifPresent(design -> open().run(GraphEdits.arrange(design)));
        diagram.fit();
    }
}
