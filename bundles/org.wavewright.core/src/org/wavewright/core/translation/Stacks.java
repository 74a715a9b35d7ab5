package org.wavewright.core.translation;

import java.util.ArrayList;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.BoardCut;
import org.wavewright.model.support.BoardLayers;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/** Reads stacks of layers. No solver reads the layers, cover or metal of a cross-section by itself. */
public final class Stacks {
    private Stacks() {}

    /**
     * The layers, cover and metal of a layered structure, be they its own or a stack-up's. Its strips are of that metal.
     *
     * @throws DesignException if a value is wrong, or if it has both
     */
    public static LayerStack of(Structure section, Values values) {
        Stackups.check(section);
        var layers = new ArrayList<Layer>();
        for (CrossSectionLayer layer : Stackups.layersOf(section)) {
            layers.add(new Layer(
                    Labels.nameOf(layer),
                    values.get(layer, Literals.CROSS_SECTION_LAYER__THICKNESS),
                    Materials.inFull(BoardLayers.fillOf(layer), values)));
        }
        Optional<BoardCut> cut = BoardCut.of(section);
        if (cut.isPresent()) {
            return Boards.stack(section, cut.get(), layers, values);
        }
        return new LayerStack(
                layers,
                Stackups.isCovered(section) ? Boundary.ELECTRIC : Boundary.OPEN,
                Materials.metal(Stackups.metalOf(section), values));
    }

    /**
     * How many layers lie under a strip, the one that it stands on included; see {@link LayerStack#heightOf}.
     *
     * @throws DesignException if that layer is not in the stack of its cross-section
     */
    public static int layersUnder(CrossSectionStrip strip) {
        return layersUnder(strip, Literals.CROSS_SECTION_STRIP__ON);
    }

    /** As {@link #layersUnder(CrossSectionStrip)}, for any part of a cross-section and the layer that it names. */
    public static int layersUnder(EObject part, EReference on) {
        return Stackups.layersUnder((Structure) part.eContainer(), (CrossSectionLayer) part.eGet(on))
                .orElseThrow(() -> DesignException.at(part, on, "it stands on a layer of another cross-section"));
    }
}
