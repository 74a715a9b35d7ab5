package org.wavewright.editing.board;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Edits;
import org.wavewright.editing.Names;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Dielectric;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.stackup.CopperRole;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.support.BoardLayers;
import org.wavewright.model.support.Labels;

/** Adds layers to a stack-up. Each starts as a copy of the nearest one of its kind. */
public final class LayerEdits {
    private LayerEdits() {}

    /** @param index the place among the layers, from 0 at the bottom */
    public static Edit addDielectric(Stackup stackup, int index) {
        return Edit.creating("Add dielectric layer", stackup, () -> List.of(dielectric(stackup, index)));
    }

    /** A dielectric comes with it where it would touch other copper. A plain stack-up first gets its planes as layers. */
    public static Edit addCopper(Stackup stackup, int index, CopperRole role) {
        return Edit.creating("Add copper layer", stackup, () -> {
            int place = index + (makeBoard(stackup) ? 1 : 0);
            CopperLayer copper = copper(stackup, place, role);
            List<CrossSectionLayer> all = stackup.getLayers();
            if (place + 1 < all.size() && all.get(place + 1) instanceof CopperLayer) {
                dielectric(stackup, place + 1);
            }
            if (place > 0 && all.get(place - 1) instanceof CopperLayer) {
                dielectric(stackup, place);
            }
            renumber(stackup);
            return List.of(copper);
        });
    }

    /** Gives a plain stack-up its floor and cover as copper layers. Returns false if it is a board already. */
    private static boolean makeBoard(Stackup stackup) {
        if (BoardLayers.isBoard(stackup)) {
            return false;
        }
        copper(stackup, 0, CopperRole.PLANE);
        if (stackup.isCovered()) {
            copper(stackup, stackup.getLayers().size(), CopperRole.PLANE);
            stackup.setCovered(false);
        }
        return true;
    }

    /** Names such as L3 count from the top. Once the user has chosen another, all stay as they are. */
    private static void renumber(Stackup stackup) {
        List<CopperLayer> copper = BoardLayers.copperOf(stackup);
        if (stackup.getLayers().stream()
                .allMatch(layer -> Labels.nameOf(layer).matches("L\\d+(_\\d+)?") == layer instanceof CopperLayer)) {
            for (int i = 0; i < copper.size(); i++) {
                copper.get(i).setName("L" + (copper.size() - i));
            }
        }
    }

    private static CopperLayer copper(Stackup stackup, int index, CopperRole role) {
        Optional<CrossSectionLayer> like = nearest(stackup, index, true);
        CopperLayer copper = NewBoards.copper(
                stackup, index, "L" + (BoardLayers.copperOf(stackup).size() + 1));
        copper.setRole(role);
        like.map(CopperLayer.class::cast).ifPresent(other -> {
            copper.setThickness(other.getThickness());
            copper.setMetal(other.getMetal());
            copper.setEtchAngle(other.getEtchAngle());
        });
        return copper;
    }

    private static CrossSectionLayer dielectric(Stackup stackup, int index) {
        Optional<CrossSectionLayer> like = nearest(stackup, index, false);
        CrossSectionLayer layer = WaveFactory.eINSTANCE.createCrossSectionLayer();
        stackup.getLayers().add(index, layer);
        Names.giveFree(layer, "dielectric");
        layer.setThickness(like.map(CrossSectionLayer::getThickness).orElse("0.2 mm"));
        layer.setDielectric(like.map(CrossSectionLayer::getDielectric)
                .orElseGet(() -> (Dielectric) NewBoards.entry(Edits.designOf(stackup), "FR-4")));
        return layer;
    }

    private static Optional<CrossSectionLayer> nearest(Stackup stackup, int index, boolean copper) {
        List<CrossSectionLayer> all = stackup.getLayers();
        return all.stream()
                .filter(layer -> layer instanceof CopperLayer == copper)
                .min(Comparator.comparingDouble(layer -> Math.abs(all.indexOf(layer) + 0.5 - index)));
    }
}
