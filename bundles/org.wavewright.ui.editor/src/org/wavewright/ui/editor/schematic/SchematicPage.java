package org.wavewright.ui.editor.schematic;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.wavewright.editing.Edits;
import org.wavewright.editing.schematic.PartEdits;
import org.wavewright.editing.schematic.WireEdits;
import org.wavewright.model.Circuit;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.ui.editor.canvas.SheetCanvas;
import org.wavewright.ui.editor.page.Choice;
import org.wavewright.ui.editor.page.EditorContext;
import org.wavewright.ui.editor.page.StructurePage;

/** The palette of parts and the schematic of the selected circuit. */
public final class SchematicPage extends StructurePage {
    private final SchematicCanvas sheet;

    private boolean stale;

    public SchematicPage(Composite parent, EditorContext context) {
        super(parent, context, Circuit.class::isInstance);
        var sash = new SashForm(body, SWT.HORIZONTAL);
        var parts = new PartPalette(sash, context, this);
        sheet = new SchematicCanvas(sash, context);
        sash.setWeights(24, 76);
        parts.dropOn(sheet);
        context.addMenu(sheet.control(), menu -> {
            sheet.schematic().ifPresent(shown -> new SchematicMenu(sheet, shown).fill(menu));
            parts.fill(menu, sheet.aimed());
            menu.add(new Choice("Arrange", this::arrange));
        });
        addTool("Rotate", "Turn the selected parts (R)", sheet::rotate);
        addTool("Arrange", "Lay out all parts afresh", this::arrange);
        addZoomTools(() -> List.of(sheet));
        // Routing takes time, so a change of the selection alone does not repeat it.
        open().changed().listen(body, () -> {
            stale = true;
            catchUp();
        });
    }

    SchematicCanvas sheet() {
        return sheet;
    }

    public SheetCanvas canvas() {
        return sheet;
    }

    /** Only parts, ports and wires are deleted here, never the circuit that is being looked at. */
    @Override
    public boolean canDelete() {
        return !sheet.selected().isEmpty()
                && sheet.selected().size() == open().selection().objects().size();
    }

    @Override
    public void delete() {
        sheet.run(shown -> sheet.chosenWire().map(new WireEdits(shown)::cut).orElseGet(() -> new PartEdits(shown)
                .delete(sheet.selected())));
    }

    @Override
    public void paste(Design design, String text) {
        sheet.run(shown -> new PartEdits(shown).paste(text));
    }

    @Override
    public void selectAll(Design design) {
        structure().ifPresent(circuit -> open().selection().select(circuit.eContents()));
    }

    @Override
    public void rename(Element element) {
        sheet.schematic()
                .flatMap(shown -> shown.symbolOf(element))
                .ifPresentOrElse(
                        symbol -> sheet.typing().value(symbol, Literals.ELEMENT__NAME), () -> super.rename(element));
    }

    @Override
    public void setFocus() {
        sheet.control().setFocus();
    }

    @Override
    public void reveal(EObject object) {
        sheet.reveal(object);
    }

    @Override
    protected void showStructure(boolean another) {
        if (stale || !sheet.schematic().<Structure>map(Schematic::circuit).equals(structure())) {
            stale = false;
            sheet.show(structure().map(circuit -> Schematic.of((Circuit) circuit, Values.of(Edits.designOf(circuit)))));
        }
        if (another) {
            sheet.showStart();
        }
        sheet.control().redraw();
    }

    @Override
    protected String advice() {
        if (structure()
                .filter(circuit -> Schematic.isTooLarge((Circuit) circuit))
                .isPresent()) {
            return "This circuit has more than " + Schematic.MOST_PINS
                    + " pins, too many to draw. Edit it on the Source page.";
        }
        return "Drag from a pin to wire it. Double-click a value to type.";
    }

    @Override
    protected String complaint() {
        return structure()
                .flatMap(circuit -> open().faults().of(circuit).lines().findFirst())
                .orElseGet(super::complaint);
    }

    private void arrange() {
        sheet.run(shown -> new PartEdits(shown).arrange());
        sheet.fit();
    }
}
