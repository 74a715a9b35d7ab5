package org.wavewright.core.translation;

import java.util.ArrayList;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/** Reads stacks of layers. No solver reads the layers, cover or metal of a cross-section by itself. */
public final class Stacks {
    private Stacks() {}

    /**
     * The layers, cover and metal of a cross-section. Its strips are of the same metal.
     *
     * @throws DesignException if a value is wrong
     */
    public static LayerStack of(CrossSection section, Values values) {
        var layers = new ArrayList<Layer>();
        for (CrossSectionLayer layer : section.getLayers()) {
            layers.add(new Layer(
                    Labels.nameOf(layer),
                    values.get(layer, Literals.CROSS_SECTION_LAYER__THICKNESS),
                    Materials.dielectric(layer.getDielectric(), values)));
        }
        return new LayerStack(
                layers,
                section.isCovered() ? Boundary.ELECTRIC : Boundary.OPEN,
                Materials.metal(section.getMetal(), values));
    }

    /**
     * How many layers lie under a strip, the one that it stands on included; see {@link LayerStack#heightOf}.
     *
     * @throws DesignException if that layer is not in the stack of its cross-section
     */
    public static int layersUnder(CrossSectionStrip strip) {
        int index = ((CrossSection) strip.eContainer()).getLayers().indexOf(strip.getOn());
        if (index < 0 && strip.getOn() != null) {
            throw DesignException.at(
                    strip, Literals.CROSS_SECTION_STRIP__ON, "it stands on a layer of another cross-section");
        }
        return index + 1;
    }
}
