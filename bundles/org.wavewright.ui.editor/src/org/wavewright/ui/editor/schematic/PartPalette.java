package org.wavewright.ui.editor.schematic;

import java.util.ArrayList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Composite;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Edits;
import org.wavewright.editing.PaletteEntry;
import org.wavewright.editing.schematic.WireEdits;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.scene.Rect;
import org.wavewright.scene.schematic.PartKind;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.Spot;
import org.wavewright.ui.editor.page.EditorContext;
import org.wavewright.ui.editor.page.Palette;
import org.wavewright.ui.editor.parts.NewParts;

/** Offers the parts and the ground. */
final class PartPalette {
    private final EditorContext context;
    private final SchematicPage page;

    private final Palette palette;

    /** Where the entry that is being added goes. */
    private Spot target = new Spot(0, 0);

    PartPalette(Composite parent, EditorContext context, SchematicPage page) {
        this.context = context;
        this.page = page;
        var entries = new ArrayList<PaletteEntry>();
        entries.add(new PaletteEntry(
                "Parts",
                "Ground",
                "Drop it on a pin or a wire, or press G over a pin.",
                Literals.TERMINATION,
                design -> ground()));
        for (PartKind kind : PartKind.values()) {
            EClass type = kind.type();
            entries.add(new PaletteEntry(
                    "Parts", Labels.title(type), Labels.documentation(type), type, design -> addition(kind)));
        }
        palette = new Palette(parent, context.labels(), entries, entry -> {
            Rect taken = shown().bounds();
            add(entry, Spot.snapped(taken.centreX(), taken.bottom() + 3 * Spot.GRID));
        });
    }

    void dropOn(SchematicCanvas sheet) {
        palette.dropOn(sheet.control(), (entry, at) -> {
            sheet.holdView();
            // A block opens a dialog, which must wait until the drag has ended.
            Spot place = Spot.snapped(sheet.sheetX(at.x), sheet.sheetY(at.y));
            sheet.control().getDisplay().asyncExec(() -> add(entry, place));
        });
    }

    void fill(IMenuManager menu, Spot place) {
        palette.fill(menu, entry -> add(entry, place));
    }

    private void add(PaletteEntry entry, Spot place) {
        target = place;
        page.sheet().run(shown -> entry.creation().apply(Edits.designOf(shown.circuit())));
        page.setFocus();
    }

    private Schematic shown() {
        return page.sheet().schematic().orElseThrow();
    }

    private Edit ground() {
        return shown().contactAt(target.x(), target.y(), Spot.GRID)
                .map(new WireEdits(shown())::ground)
                .orElseGet(() -> refusal("Drop the ground on a pin or a wire."));
    }

    private Edit addition(PartKind kind) {
        try {
            return new NewParts(shown(), page.control().getShell(), context.labels())
                    .addition(kind, target)
                    .orElseGet(() -> Edit.of("Nothing", shown().circuit(), () -> {}));
        } catch (DesignException e) {
            return refusal(e.problems().get(0).message());
        }
    }

    private Edit refusal(String reason) {
        return Edit.of("Nothing", shown().circuit(), () -> {
            throw DesignException.of(reason);
        });
    }
}
