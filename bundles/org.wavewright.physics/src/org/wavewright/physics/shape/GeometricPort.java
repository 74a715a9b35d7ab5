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
     * The end of a strip, which a line of the same cross-section feeds.
     *
     * @param edge the whole straight end: a line along x or z, at the height of the metal
     * @param normal the axis of the feed, x or z
     * @param ascending whether the incoming wave travels up that axis
     * @param shift by which the reference plane lies inside the metal from the edge, in metres; it may be negative
     */
    record Edge(String name, Brick edge, Direction normal, boolean ascending, double shift) implements GeometricPort {
        public Edge {
            if (normal == Direction.Y
                    || edge.along(normal).length() != 0
                    || edge.y().length() != 0) {
                throw new IllegalArgumentException("port '" + name + "' must lie on an edge along x or z");
            }
            Require.positive(
                    "the width of port '" + name + "' (m)",
                    edge.x().length() + edge.z().length());
            Require.finite("the shift of port '" + name + "' (m)", shift);
        }

        /** Where the edge lies along the axis of the feed. */
        public double position() {
            return edge.along(normal).low();
        }

        /** How far the edge reaches across the feed. */
        public Span across() {
            return normal == Direction.Z ? edge.x() : edge.z();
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
