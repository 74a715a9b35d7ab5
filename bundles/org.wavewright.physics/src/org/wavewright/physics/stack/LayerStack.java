package org.wavewright.physics.stack;

import java.util.List;
import org.wavewright.physics.material.Metal;

/**
 * Layers on a metal floor.
 *
 * @param layers from the floor upwards
 * @param top what lies on the last layer
 * @param metal of the floor, and of the top if that is electric
 */
public record LayerStack(List<Layer> layers, Boundary top, Metal metal) {
    public LayerStack {
        layers = List.copyOf(layers);
        if (top == Boundary.PERIODIC) {
            throw new IllegalArgumentException("a stack has a floor, so its top cannot be periodic");
        }
    }

    /** Whether a second ground plane lies on the last layer. */
    public boolean isCovered() {
        return top == Boundary.ELECTRIC;
    }

    /** The height of the top of the last layer. */
    public double height() {
        return heightOf(layers.size());
    }

    /** The height of the lowest few layers together. */
    public double heightOf(int layerCount) {
        return layers.stream().limit(layerCount).mapToDouble(Layer::thickness).sum();
    }
}
