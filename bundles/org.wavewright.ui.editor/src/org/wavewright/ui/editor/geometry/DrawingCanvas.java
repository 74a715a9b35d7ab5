package org.wavewright.ui.editor.geometry;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.DrawingTool;
import org.wavewright.diagram.Part;
import org.wavewright.editing.DimensionSource;
import org.wavewright.editing.Edits;
import org.wavewright.model.Element;
import org.wavewright.model.Structure;
import org.wavewright.model.support.Labels;
import org.wavewright.scene.Handle;
import org.wavewright.scene.Rect;
import org.wavewright.scene.Scene;
import org.wavewright.scene.SceneLayout;
import org.wavewright.scene.Transform;
import org.wavewright.ui.editor.canvas.Drag;
import org.wavewright.ui.editor.canvas.Fonts;
import org.wavewright.ui.editor.canvas.InlineText;
import org.wavewright.ui.editor.canvas.Pen;
import org.wavewright.ui.editor.canvas.ZoomCanvas;
import org.wavewright.ui.editor.goal.GoalBar;
import org.wavewright.ui.editor.page.Choice;
import org.wavewright.ui.editor.state.OpenDesign;

/** One drawing, whose dimensions can be dragged, typed over, or stepped with the keys. */
public final class DrawingCanvas extends ZoomCanvas {
    private static final double GRIP_RADIUS = 4.5;
    private static final double KEY_STEP = 0.01;
    private static final int KEY_DIGITS = 4;
    private static final int PART_REACH = 4;

    private final OpenDesign open;
    private final Fonts fonts = new Fonts(canvas);
    private final ToolRow tools;
    private final GoalBar goals;
    private Optional<Element> subject = Optional.empty();
    private Drawing drawing = new Drawing("", "", List.of(), List.of());
    /** The dimension under the pointer or chosen by the keys, as its index; a drawing is new after each change. */
    private int active = -1;

    private boolean frozen;

    DrawingCanvas(Composite parent, OpenDesign open, ToolRow tools, GoalBar goals) {
        super(parent);
        this.goals = goals;
        this.tools = tools;
        open.selection().changed().listen(canvas, canvas::redraw);
        this.open = open;
        // Smaller than the dialog font, to leave the room to the structure.
        fonts.shrink();
    }

    /** A canvas that fills an empty parent, with no tools to draw parts. */
    public static DrawingCanvas plain(Composite parent, OpenDesign open, GoalBar goals) {
        GridLayoutFactory.fillDefaults().applyTo(parent);
        var made = new DrawingCanvas(parent, open, new ToolRow(parent, open, () -> {}), goals);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(made.control());
        return made;
    }

    /** @param owner what is drawn: a structure or a stack-up */
    public void show(Element owner, Drawing next) {
        subject = Optional.of(owner);
        drawing = next;
        frozen = false;
        canvas.redraw();
    }

    /** Shows the present drawing as one that is out of date: faded, and with nothing to take hold of. */
    public void freeze(Element owner) {
        List<DimensionLine> unbound = drawing.dimensions().stream()
                .map(line -> DimensionLine.of(line.symbol(), line.from(), line.to(), line.side(), line.level()))
                .toList();
        show(owner, new Drawing(drawing.name(), drawing.title(), drawing.shapes(), unbound));
        frozen = true;
    }

    /** What a menu offers for the dimension that is under the pointer or chosen by the keys. */
    List<Choice> choices() {
        return structure()
                .flatMap(drawn -> chosen().map(dimension -> goals.choices(drawn, dimension)))
                .orElse(List.of());
    }

    /** The drawing as it is on the screen. */
    public Scene scene() {
        var size = canvas.getSize();
        return isFitted() ? layout().fit(size.x, size.y) : layout().at(size.x, size.y, view());
    }

    @Override
    protected Transform fitted() {
        return layout().fit(canvas.getSize().x, canvas.getSize().y).transform();
    }

    @Override
    protected void paint(Pen pen) {
        Scene scene = scene();
        pen.paint(scene.marks());
        if (frozen) {
            pen.veil(canvas.getClientArea());
        }

        Transform view = scene.transform();
        for (Part part : drawing.parts()) {
            if (open.selection().objects().contains(part.object())) {
                pen.highlight(Rect.between(
                                view.x(part.low().x()),
                                view.y(part.low().y()),
                                view.x(part.high().x()),
                                view.y(part.high().y()))
                        .grown(PART_REACH));
            }
        }
        for (Handle handle : scene.handles()) {
            if (handle.isEditable()) {
                boolean chosen = indexOf(handle) == active;
                pen.grip(handle.grip().centreX(), handle.grip().centreY(), chosen ? GRIP_RADIUS + 2 : GRIP_RADIUS);
                if (chosen) {
                    pen.highlight(handle.label().grown(1));
                }
            }
        }
    }

    @Override
    protected Drag press(int x, int y, boolean toggle) {
        Transform view = view();
        Optional<DrawingTool> tool = tools.armed();
        if (tool.isPresent()) {
            return tools.draw(tool.get(), view, x, y);
        }
        selectAt(x, y);
        Optional<Handle> found = handleAt(scene(), x, y);
        activate(found);
        if (found.isPresent()) {
            Handle handle = found.get();
            return new ValueDrag(
                    this,
                    open,
                    bindingOf(handle),
                    (toX, toY) -> handle.valueAfterDrag(toX - x, toY - y, view),
                    () -> typeOver(handle));
        }
        return partAt(x, y)
                .flatMap(Part::x)
                .<Drag>map(place -> new ValueDrag(
                        this,
                        open,
                        place,
                        (toX, toY) -> place.value() + place.gain() * (toX - x) / view.scale(),
                        () -> {}))
                .orElseGet(() -> panning(x, y));
    }

    @Override
    protected void aim(int x, int y) {
        activate(handleAt(scene(), x, y));
        selectAt(x, y);
    }

    @Override
    protected void hover(int x, int y) {
        Optional<Handle> handle =
                handleAt(scene(), x, y).filter(any -> tools.armed().isEmpty());
        activate(handle);
        if (tools.armed().isPresent()) {
            setPointer(SWT.CURSOR_CROSS, "");
        } else if (handle.isPresent()) {
            setPointer(
                    handle.get().dimension().isHorizontal() ? SWT.CURSOR_SIZEWE : SWT.CURSOR_SIZENS,
                    Labels.title(bindingOf(handle.get()).attribute())
                            + (structure().isPresent()
                                    ? ": drag, click to type, or right-click to solve"
                                    : ": drag, or click to type"));
        } else {
            Optional<Part> part = partAt(x, y);
            setPointer(
                    part.flatMap(Part::x).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW,
                    part.map(found -> Labels.of(found.object())).orElse(""));
        }
    }

    @Override
    protected void doubleClick(int x, int y) {
        if (handleAt(scene(), x, y).isEmpty()) {
            fit();
        }
    }

    @Override
    protected void key(Event event) {
        List<Handle> handles =
                scene().handles().stream().filter(Handle::isEditable).toList();
        Optional<Handle> chosen =
                handles.stream().filter(handle -> indexOf(handle) == active).findFirst();
        int at = chosen.map(handles::indexOf).orElse(-1);
        if (!handles.isEmpty() && (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP)) {
            int next = event.keyCode == SWT.ARROW_DOWN ? at + 1 : Math.max(0, at) - 1;
            activate(Optional.of(handles.get(Math.floorMod(next, handles.size()))));
        } else if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            double step = (event.keyCode == SWT.ARROW_LEFT ? -KEY_STEP : KEY_STEP)
                    * ((event.stateMask & SWT.SHIFT) != 0 ? 10 : 1);
            chosen.map(DrawingCanvas::bindingOf)
                    .ifPresent(binding -> open.run(Edits.setDimension(
                            binding.owner(), binding.attribute(), binding.value() * (1 + step), KEY_DIGITS)));
        } else if (event.character == SWT.CR) {
            chosen.ifPresent(this::typeOver);
        } else if (Character.toLowerCase(event.character) == 's') {
            structure().ifPresent(drawn -> goals.ask(drawn, chosen()));
        } else if (event.keyCode == SWT.ESC) {
            goals.dismiss();
            tools.release();
        }
    }

    private Optional<Structure> structure() {
        return subject.filter(Structure.class::isInstance).map(Structure.class::cast);
    }

    private Optional<DimensionLine> chosen() {
        return active < 0 || active >= drawing.dimensions().size()
                ? Optional.empty()
                : Optional.of(drawing.dimensions().get(active))
                        .filter(dimension -> dimension.binding().isPresent());
    }

    private void typeOver(Handle handle) {
        DimensionLine.Binding binding = bindingOf(handle);
        open.attempt(() -> InlineText.open(
                canvas,
                handle.label(),
                new DimensionSource(binding.owner(), binding.attribute()).text(),
                text -> open.run(Edits.typeDimension(binding.owner(), binding.attribute(), text))));
    }

    private void activate(Optional<Handle> handle) {
        int index = handle.map(this::indexOf).orElse(-1);
        if (index != active) {
            active = index;
            canvas.redraw();
        }
    }

    private int indexOf(Handle handle) {
        return drawing.dimensions().indexOf(handle.dimension());
    }

    /** An extension line that runs along a movable part gives way to it. */
    private Optional<Handle> handleAt(Scene scene, int x, int y) {
        return scene.gripAt(x, y)
                .filter(handle -> handle.grip().contains(x, y)
                        || partAt(x, y).flatMap(Part::x).isEmpty())
                .or(() -> scene.labelAt(x, y));
    }

    private static DimensionLine.Binding bindingOf(Handle handle) {
        return handle.dimension().binding().orElseThrow();
    }

    private SceneLayout layout() {
        return new SceneLayout(drawing, fonts.metrics(), Pen.themeOf(canvas.getParent()));
    }

    private Optional<Part> partAt(int x, int y) {
        Transform view = view();
        return drawing.parts().stream()
                .filter(part -> part.isAt(view.pointAt(x, y), PART_REACH / view.scale()))
                .reduce((behind, front) -> front);
    }

    /** Selects what lies at a pixel: a dimension's owner, a part, or else the whole structure. */
    private void selectAt(int x, int y) {
        Optional<EObject> hit = handleAt(scene(), x, y)
                .map(handle -> bindingOf(handle).owner())
                .or(() -> partAt(x, y).map(Part::object));
        open.selection().select(hit.or(() -> subject).stream().toList());
    }
}
