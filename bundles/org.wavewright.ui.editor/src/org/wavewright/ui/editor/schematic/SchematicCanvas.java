package org.wavewright.ui.editor.schematic;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.wavewright.editing.Edit;
import org.wavewright.editing.schematic.PartEdits;
import org.wavewright.editing.schematic.WireEdits;
import org.wavewright.model.Element;
import org.wavewright.model.Structure;
import org.wavewright.model.support.Labels;
import org.wavewright.scene.Mark;
import org.wavewright.scene.Rect;
import org.wavewright.scene.Transform;
import org.wavewright.scene.schematic.Pin;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.Spot;
import org.wavewright.scene.schematic.Symbol;
import org.wavewright.scene.schematic.Wire;
import org.wavewright.ui.editor.canvas.Drag;
import org.wavewright.ui.editor.canvas.Pen;
import org.wavewright.ui.editor.canvas.SheetCanvas;
import org.wavewright.ui.editor.page.EditorContext;

/** Shows a schematic, and turns the pointer and the keys into edits. */
final class SchematicCanvas extends SheetCanvas {
    /** In pixels: how near the pointer must be to a pin or a wire. */
    private static final int REACH = 7;

    private static final int LONGEST_FITTED = 3000;
    private static final double LEGIBLE_SCALE = 0.7;

    private final EditorContext context;
    private final SchematicPainter painter;
    private final Typing typing;
    private Optional<Schematic> schematic = Optional.empty();
    private Rect extent = new Rect(0, 0, 1, 1);
    private Optional<Pin> hovered = Optional.empty();
    private Optional<Wire> chosenWire = Optional.empty();
    private Optional<Pin> aimedPin = Optional.empty();
    private Spot aimed = new Spot(0, 0);

    SchematicCanvas(Composite parent, EditorContext context) {
        super(parent, context.open());
        this.context = context;
        painter = new SchematicPainter(canvas);
        typing = new Typing(this);
        open.selection().changed().listen(canvas, () -> chosenWire = Optional.empty());
    }

    Optional<Schematic> schematic() {
        return schematic;
    }

    void show(Optional<Schematic> next) {
        schematic = next;
        extent = next.map(Schematic::bounds).orElse(extent);
        hovered = Optional.empty();
        chosenWire = chosenWire.filter(
                wire -> next.stream().anyMatch(shown -> shown.wires().contains(wire)));
        canvas.redraw();
    }

    /** Runs an edit of the schematic, and selects and shows what it has made. Returns false if it was refused. */
    boolean run(Function<Schematic, Edit> change) {
        Optional<Edit> edit = schematic.map(change);
        boolean done = edit.isPresent() && open.run(edit.get());
        if (done && !edit.get().created().isEmpty()) {
            open.selection().select(edit.get().created());
            reveal(edit.get().created().get(0));
        }
        return done;
    }

    /** Shows everything, or the surroundings of the first port if everything would be a blur. */
    void showStart() {
        if (Math.max(extent.width(), extent.height()) <= LONGEST_FITTED
                || symbols().isEmpty()) {
            fit();
        } else {
            Rect first = symbols().get(0).bounds().grown(2 * Spot.GRID);
            setView(new Transform(LEGIBLE_SCALE, -LEGIBLE_SCALE * first.left(), -LEGIBLE_SCALE * first.top()));
        }
    }

    void reveal(EObject object) {
        schematic.flatMap(shown -> shown.symbolOf(object)).ifPresent(symbol -> scrollTo(symbol.bounds()));
    }

    /** The selected parts and ports of this circuit. */
    List<Element> selected() {
        return open.selection().objects().stream()
                .flatMap(object -> schematic.flatMap(shown -> shown.symbolOf(object)).stream())
                .map(Symbol::element)
                .toList();
    }

    Optional<Wire> chosenWire() {
        return chosenWire;
    }

    /** Where the menu was opened. */
    Spot aimed() {
        return aimed;
    }

    /** The pin at which the menu was opened. */
    Optional<Pin> aimedPin() {
        return aimedPin;
    }

    Typing typing() {
        return typing;
    }

    /** The pin, or the pin of the wire, under a pixel. */
    Optional<Pin> contactAt(int x, int y) {
        return schematic.flatMap(shown -> shown.contactAt(sheetX(x), sheetY(y), reach()));
    }

    void rotate() {
        if (!selected().isEmpty()) {
            holdView();
            run(shown -> new PartEdits(shown).rotate(selected()));
        }
    }

    @Override
    protected Rect extent() {
        return extent;
    }

    @Override
    protected List<? extends EObject> within(Rect area) {
        return symbols().stream()
                .filter(symbol -> symbol.body().overlaps(area))
                .map(Symbol::element)
                .toList();
    }

    @Override
    protected void paint(Pen pen) {
        schematic.ifPresent(shown -> pen.within(view(), () -> {
            painter.paint(pen, shown, visible(), view().scale());
            chosenWire.ifPresent(wire -> pen.line(pen.theme().accent(), 3, Mark.Dash.SOLID, wire.points()));
            Set<Element> selected = Set.copyOf(chosenWire.isPresent() ? List.of() : selected());
            for (Symbol symbol : shown.symbols()) {
                if (selected.contains(symbol.element())) {
                    pen.highlight(symbol.body().grown(4));
                }
                if (!open.faults().of(symbol.element()).isEmpty()) {
                    pen.badge(symbol.body().left(), symbol.body().top() - 10);
                }
            }
            hovered.ifPresent(pin -> pen.grip(pin.at().x(), pin.at().y(), 0.8 * reach()));
        }));
    }

    @Override
    protected Drag press(int x, int y, boolean toggle) {
        chosenWire = Optional.empty();
        Optional<Pin> pin = pinAt(x, y);
        Optional<Symbol> symbol = symbolAt(x, y);
        Optional<Wire> wire = wireAt(x, y);
        if (pin.isPresent()) {
            return new WireDrag(this, pin.get(), pin.get().at());
        } else if (symbol.isPresent()) {
            Element element = symbol.get().element();
            open.selection().click(element, toggle);
            return new PartDrag(this, x, y, () -> open.selection().select(toggle ? selected() : List.of(element)));
        } else if (wire.isPresent()) {
            choose(wire.get());
            return new WireDrag(this, wire.get().pin(), Spot.snapped(sheetX(x), sheetY(y)));
        }
        return marquee(x, y, toggle);
    }

    @Override
    protected void aim(int x, int y) {
        aimed = Spot.snapped(sheetX(x), sheetY(y));
        aimedPin = pinAt(x, y);
        setPointer(SWT.CURSOR_ARROW, "");
        chosenWire = Optional.empty();
        aimedPin.map(Pin::owner)
                .or(() -> symbolAt(x, y).map(Symbol::element))
                .ifPresentOrElse(element -> open.selection().click(element, false), () -> wireAt(x, y)
                        .ifPresentOrElse(this::choose, () -> open.selection().select(List.of())));
    }

    @Override
    protected void hover(int x, int y) {
        Optional<Pin> pin = pinAt(x, y);
        if (!pin.equals(hovered)) {
            hovered = pin;
            canvas.redraw();
        }
        String tip = contactAt(x, y)
                .map(contact -> contact.isGrounded() ? "Ground" : "Node " + contact.node())
                .or(() -> symbolAt(x, y).map(symbol -> tip(symbol.element())))
                .orElse("");
        setPointer(pin.isPresent() ? SWT.CURSOR_CROSS : SWT.CURSOR_ARROW, tip);
    }

    @Override
    protected void doubleClick(int x, int y) {
        Optional<Symbol> symbol = symbolAt(x, y).filter(any -> pinAt(x, y).isEmpty());
        if (symbol.isEmpty()) {
            contactAt(x, y).ifPresent(pin -> typing.node(pin, Spot.snapped(sheetX(x), sheetY(y))));
            return;
        }
        symbol.get().captions().stream()
                .filter(caption -> caption.box().contains(sheetX(x), sheetY(y)))
                .findFirst()
                .ifPresentOrElse(caption -> enter(symbol.get(), caption.feature()), () -> enter(symbol.get()));
    }

    @Override
    protected void key(Event event) {
        var step = new Spot(arrowX(event) * Spot.GRID, arrowY(event) * Spot.GRID);
        boolean arrow = step.x() != 0 || step.y() != 0;
        Optional<Symbol> last = selected().stream()
                .reduce((earlier, later) -> later)
                .flatMap(element -> schematic.flatMap(shown -> shown.symbolOf(element)));
        if (arrow && (event.stateMask & SWT.MOD1) != 0 && last.isPresent()) {
            holdView();
            run(shown -> new PartEdits(shown).move(selected(), step));
        } else if (arrow && !symbols().isEmpty()) {
            int next = last.map(symbol -> symbols().indexOf(symbol) + Integer.signum(step.x() + step.y()))
                    .orElse(0);
            Element element =
                    symbols().get(Math.floorMod(next, symbols().size())).element();
            open.selection().select(List.of(element));
            reveal(element);
        } else if (event.keyCode == 'r') {
            rotate();
        } else if (event.keyCode == 'g') {
            hovered.ifPresent(pin -> run(shown -> new WireEdits(shown).ground(pin)));
        } else if (event.character == SWT.CR) {
            last.ifPresent(this::enter);
        } else if (event.keyCode == SWT.ESC) {
            open.selection().select(List.of());
        }
    }

    private void enter(Symbol symbol) {
        enter(symbol, Symbol.valuesOf(symbol.element()).get(0));
    }

    /** Types over a value, or goes to what a block stands for. */
    private void enter(Symbol symbol, EStructuralFeature feature) {
        if (feature instanceof EAttribute attribute) {
            typing.value(symbol, attribute);
        } else {
            context.openDetails(symbol.element().eGet(feature) instanceof Structure inner ? inner : symbol.element());
        }
    }

    /** The Edit menu works on a selection, so a wire's part is selected with it. */
    private void choose(Wire wire) {
        open.selection().select(List.of(wire.pin().owner()));
        chosenWire = Optional.of(wire);
    }

    private String tip(Element element) {
        var lines = new StringJoiner("\n").add(Labels.title(element.eClass()) + " " + Labels.nameOf(element));
        for (EStructuralFeature feature : Symbol.valuesOf(element)) {
            if (feature instanceof EAttribute && element.eIsSet(feature)) {
                lines.add(Labels.words(feature) + " = " + element.eGet(feature));
            }
        }
        return lines.add(open.faults().of(element)).toString().strip();
    }

    private List<Symbol> symbols() {
        return schematic.map(Schematic::symbols).orElse(List.of());
    }

    private Optional<Pin> pinAt(int x, int y) {
        return schematic.flatMap(shown -> shown.pinAt(sheetX(x), sheetY(y), reach()));
    }

    private Optional<Symbol> symbolAt(int x, int y) {
        return schematic.flatMap(shown -> shown.symbolAt(sheetX(x), sheetY(y)));
    }

    private Optional<Wire> wireAt(int x, int y) {
        return schematic.flatMap(shown -> shown.wireAt(sheetX(x), sheetY(y), reach()));
    }

    /** From afar the reach shrinks, or a part would be all pin. */
    private double reach() {
        return REACH / Math.max(0.6, view().scale());
    }
}
