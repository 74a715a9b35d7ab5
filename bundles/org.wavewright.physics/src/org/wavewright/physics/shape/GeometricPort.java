package org.wavewright.physics.shape;

import org.wavewright.numerics.Require;

/** Where a wave enters a structure. Ports are numbered in the order in which they are listed. */
public sealed interface GeometricPort {
    /** What messages call it. */
    String name();

    /**
     * A source across a gap, such as from the floor up to the end of a strip.
     *
     * @param gap a line or a sheet
     * @param field the axis along which the voltage is taken
     */
    record Lumped(String name, Brick gap, Direction field) implements GeometricPort {
        public Lumped {
            Require.positive(
                    "the gap of port '" + name + "' (m)", gap.along(field).length());
        }
    }

    /**
     * The modes of a plane cut through a guide.
     *
     * @param face a solid with no thickness along {@code normal}
     * @param ascending whether the incoming wave travels up that axis
     */
    record Modal(String name, Solid face, Direction normal, boolean ascending) implements GeometricPort {
        public Modal {
            if (face.along(normal).length() != 0) {
                throw new IllegalArgumentException("port '" + name + "' must lie in a plane across " + normal);
            }
        }
    }
}
