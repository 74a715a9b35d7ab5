package org.wavewright.scene.schematic;

import org.wavewright.model.Element;
import org.wavewright.model.support.Nodes;

/**
 * A terminal of a part or a port.
 *
 * @param index its place in the owner's list of nodes, from 0
 * @param node empty if the owner lists too few
 * @param outward the direction in which it leaves its symbol
 */
public record Pin(Element owner, int index, String node, Spot at, Spot outward) {
    public boolean isGrounded() {
        return Nodes.GROUND.equals(node);
    }
}
