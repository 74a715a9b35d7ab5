package org.wavewright.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.wavewright.editing.Link;
import org.wavewright.model.Circuit;
import org.wavewright.model.Design;
import org.wavewright.model.Parameter;
import org.wavewright.model.Structure;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.support.Stackups;
import org.wavewright.ui.editor.board.StackupPage;
import org.wavewright.ui.editor.diagram.DiagramPage;
import org.wavewright.ui.editor.geometry.GeometryPage;
import org.wavewright.ui.editor.page.EditorPage;
import org.wavewright.ui.editor.page.StructurePage;
import org.wavewright.ui.editor.parameters.ParametersPage;
import org.wavewright.ui.editor.schematic.SchematicPage;
import org.wavewright.ui.editor.source.SourcePage;

/** The pages of an editor, in the order of their tabs. */
public final class Pages {
    /** Pages that take the place of Geometry for some structures. */
    private static final List<StructurePage.Kind> KINDS =
            List.of(new StructurePage.Kind("Schematic", Circuit.class::isInstance, SchematicPage::new));

    private static final int FIRST_SPECIAL_TAB = 2;

    private final DesignEditor editor;
    private final Composite parent;
    private final List<EditorPage> all = new ArrayList<>();
    private final Map<StructurePage.Kind, StructurePage> special = new HashMap<>();
    private final DiagramPage diagram;
    private final GeometryPage geometry;
    private final ParametersPage parameters;
    private final SourcePage source;
    private Optional<StackupPage> stackups = Optional.empty();

    Pages(Composite parent, DesignEditor editor) {
        this.editor = editor;
        this.parent = parent;
        diagram = new DiagramPage(parent, editor);
        geometry =
                new GeometryPage(parent, editor, structure -> kindOf(structure).isEmpty());
        parameters = new ParametersPage(parent, editor);
        source = new SourcePage(parent, editor);
    }

    public DiagramPage diagram() {
        return diagram;
    }

    public GeometryPage geometry() {
        return geometry;
    }

    public ParametersPage parameters() {
        return parameters;
    }

    public SourcePage source() {
        return source;
    }

    /** It is there while the design has a stack-up. */
    public Optional<StackupPage> stackups() {
        return stackups;
    }

    /** The page that shows a structure. */
    public StructurePage of(Structure structure) {
        return kindOf(structure).map(special::get).orElse(geometry);
    }

    List<EditorPage> all() {
        return all;
    }

    void addTabs() {
        insert(0, "Diagram", diagram);
        insert(1, "Geometry", geometry);
        insert(2, "Parameters", parameters);
        insert(3, "Source", source);
        followDesign();
    }

    /** Adds and removes the pages that only some designs have. */
    void followDesign() {
        if (editor.open().design().isEmpty()) {
            editor.show(source);
            return;
        }
        for (StructurePage.Kind kind : KINDS) {
            boolean needed = editor.open().structures().stream().anyMatch(kind.accepts());
            StructurePage page = special.get(kind);
            if (needed && page == null) {
                StructurePage added = kind.factory().apply(parent, editor);
                special.put(kind, added);
                insert(FIRST_SPECIAL_TAB, kind.title(), added);
            } else if (!needed && page != null) {
                special.remove(kind);
                remove(page);
            }
        }
        boolean layered = !editor.open().design().orElseThrow().getStackups().isEmpty();
        if (layered && stackups.isEmpty()) {
            stackups = Optional.of(new StackupPage(parent, editor));
            insert(FIRST_SPECIAL_TAB, "Stack-up", stackups.get());
        } else if (!layered) {
            stackups.ifPresent(this::remove);
            stackups = Optional.empty();
        }
    }

    /** Faults are shown first. Otherwise a design opens on something to drag. */
    EditorPage first() {
        if (!editor.open().faults().all().isEmpty()) {
            return source;
        }
        return editor.open()
                .mainStructure()
                .<EditorPage>map(this::of)
                .or(() -> stackups)
                .orElse(diagram);
    }

    /** The page on which an object can be seen: the present one, if it can. */
    EditorPage showing(EObject object, EditorPage present) {
        if (object instanceof Design || present == source) {
            return present;
        } else if (object instanceof Parameter) {
            return parameters;
        } else if (present instanceof StackupPage
                && (Link.topOf(object) instanceof Stackup
                        || Stackups.namedBy(object).isPresent())) {
            return present;
        } else if (Link.topOf(object) instanceof Structure structure
                && (present instanceof StructurePage || object != structure)) {
            return of(structure);
        } else if (present instanceof StructurePage) {
            return Stackups.structuresOf(Link.topOf(object)).stream()
                    .findFirst()
                    .<EditorPage>map(this::of)
                    .orElse(diagram);
        }
        return diagram;
    }

    private void insert(int index, String title, EditorPage page) {
        all.add(index, page);
        editor.addTab(index, title, page);
    }

    private void remove(EditorPage page) {
        if (editor.activePage() == page) {
            editor.show(diagram);
        }
        int index = all.indexOf(page);
        all.remove(index);
        editor.removePage(index);
    }

    private static Optional<StructurePage.Kind> kindOf(Structure structure) {
        return KINDS.stream().filter(kind -> kind.accepts().test(structure)).findFirst();
    }
}
