package org.wavewright.diagram.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavewright.diagram.StructureAction;
import org.wavewright.model.AbstractStackup;
import org.wavewright.model.Design;
import org.wavewright.model.Structure;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.support.BoardCut;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.StackupSharing;
import org.wavewright.model.support.Stackups;

/** The actions by which a layered structure shares its layers, or stops doing so. */
public final class SharingActions {
    private SharingActions() {}

    public static List<StructureAction> of(Structure structure) {
        var actions = new ArrayList<StructureAction>();
        Optional<Stackup> named = Stackups.namedBy(structure);
        if (named.isPresent() && BoardCut.of(structure).isEmpty()) {
            actions.add(new StructureAction("Stop sharing these layers", values -> StackupSharing.leave(structure)));
        } else if (named.isEmpty() && !Stackups.layersOf(structure).isEmpty()) {
            actions.add(new StructureAction(
                    "Share these layers as a stack-up",
                    values -> StackupSharing.share(structure, NewFigures.freeName("stackup", values.design()))));
        }
        if (structure.eContainer() instanceof Design design) {
            for (AbstractStackup other : design.getStackups()) {
                if (other instanceof Stackup stackup && !named.equals(Optional.of(stackup))) {
                    actions.add(new StructureAction(
                            "Use the layers of " + Labels.of(stackup),
                            values -> StackupSharing.join(structure, stackup)));
                }
            }
        }
        return actions;
    }
}
