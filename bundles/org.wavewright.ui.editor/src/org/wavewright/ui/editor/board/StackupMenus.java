package org.wavewright.ui.editor.board;

import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.editing.Edits;
import org.wavewright.editing.board.LayerEdits;
import org.wavewright.editing.board.LineEdits;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.stackup.CopperRole;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.support.Labels;
import org.wavewright.ui.editor.page.Choice;
import org.wavewright.ui.editor.state.OpenDesign;

/** What can be added to a stack-up, at the layer that is selected. */
record StackupMenus(OpenDesign open, Stackup stackup) {
    Optional<CrossSectionLayer> selectedLayer() {
        return stackup.getLayers().stream()
                .filter(open.selection().objects()::contains)
                .findFirst();
    }

    /** A new layer goes under the selected one, or else on top. */
    void addLayers(IMenuManager menu) {
        int index = selectedLayer()
                .map(stackup.getLayers()::indexOf)
                .orElse(stackup.getLayers().size());
        String where =
                selectedLayer().map(layer -> " under " + Labels.nameOf(layer)).orElse(" on Top");
        menu.add(new Choice("Dielectric" + where, () -> open.run(LayerEdits.addDielectric(stackup, index))));
        menu.add(new Choice(
                "Signal Layer" + where, () -> open.run(LayerEdits.addCopper(stackup, index, CopperRole.SIGNAL))));
        menu.add(new Choice("Plane" + where, () -> open.run(LayerEdits.addCopper(stackup, index, CopperRole.PLANE))));
    }

    void addLines(IMenuManager menu) {
        Optional<CopperLayer> preferred =
                selectedLayer().filter(CopperLayer.class::isInstance).map(CopperLayer.class::cast);
        for (Template template : LineEdits.templates()) {
            menu.add(new Choice(template.title(), () -> open.run(LineEdits.add(stackup, template, preferred))));
        }
    }

    /** Moves the selected layer by some places, upwards for a positive number. */
    void move(int places) {
        selectedLayer()
                .ifPresent(layer ->
                        open.run(Edits.reorder(layer, stackup.getLayers().indexOf(layer) + places)));
    }

    /** The context menu. */
    void fill(IMenuManager menu) {
        var layers = new MenuManager("Add &Layer");
        addLayers(layers);
        menu.add(layers);
        var lines = new MenuManager("Add L&ine");
        addLines(lines);
        menu.add(lines);
        if (selectedLayer().isPresent()) {
            menu.add(new Choice("Move Up", () -> move(1)));
            menu.add(new Choice("Move Down", () -> move(-1)));
        }
        menu.add(new Separator());
    }
}
