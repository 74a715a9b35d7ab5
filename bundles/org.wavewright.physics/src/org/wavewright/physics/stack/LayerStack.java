package org.wavewright.physics.stack;

import java.util.List;
import org.wavewright.physics.material.Face;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Surface;

/**
 * Layers on a metal floor.
 *
 * @param layers from the floor upwards
 * @param top what lies on the last layer
 * @param metal of side walls, and of conductors that name no other
 * @param floor the face of the lower ground plane
 * @param cover the face of the upper one, if the top is electric
 */
public record LayerStack(List<Layer> layers, Boundary top, Metal metal, Surface floor, Surface cover) {
    public LayerStack {
        layers = List.copyOf(layers);
        if (top == Boundary.PERIODIC) {
            throw new IllegalArgumentException("a stack has a floor, so its top cannot be periodic");
        }
    }

    /** Planes of the conductors' metal. Each has the finish of the face that looks at it across the same dielectric. */
    public LayerStack(List<Layer> layers, Boundary top, Metal metal) {
        this(layers, top, metal, metal.surface(Face.UNDERSIDE), metal.surface(Face.TOP));
    }

    /** Other layers between the same planes. */
    public LayerStack withLayers(List<Layer> others) {
        return new LayerStack(others, top, metal, floor, cover);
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
