package org.wavewright.ui.editor.schematic;

import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.wavewright.editing.Edit;
import org.wavewright.editing.schematic.PartEdits;
import org.wavewright.editing.schematic.WireEdits;
import org.wavewright.model.Element;
import org.wavewright.scene.Rect;
import org.wavewright.scene.schematic.Caption;
import org.wavewright.scene.schematic.Pin;
import org.wavewright.scene.schematic.Spot;
import org.wavewright.scene.schematic.Symbol;
import org.wavewright.ui.editor.canvas.InlineText;
import org.wavewright.ui.editor.parts.BlockPins;

/** Lays a text field over a value or a node of the schematic. */
record Typing(SchematicCanvas sheet) {
    /** A value that has no caption, since it is not set, is typed over the symbol itself. */
    void value(Symbol symbol, EAttribute attribute) {
        Element element = symbol.element();
        Rect place = symbol.captions().stream()
                .filter(caption -> caption.feature() == attribute)
                .map(Caption::box)
                .findFirst()
                .orElse(symbol.body());
        open(
                place,
                Objects.toString(element.eGet(attribute), ""),
                text -> sheet.run(shown -> new PartEdits(shown)
                        .type(element, attribute, text)
                        .then(nothing -> BlockPins.fit(shown, element).ifPresent(Edit::apply))));
    }

    void node(Pin pin, Spot at) {
        open(
                Rect.around(at.x(), at.y(), 0, 0),
                pin.node(),
                text -> sheet.run(shown -> new WireEdits(shown).rename(pin, text)));
    }

    private void open(Rect place, String present, Predicate<String> commit) {
        sheet.scrollTo(place);
        InlineText.open(
                sheet.control(), sheet.onScreen(place), present, text -> text.equals(present) || commit.test(text));
    }
}
