package org.wavewright.solver.crosssection;

import java.util.List;
import org.wavewright.solver.crosssection.internal.mesh.BadGeometryException;

/**
 * Parallel conductors in a stack of layers on a ground plane. There are no side walls.
 *
 * @param layers from the floor upwards
 * @param covered whether a second ground plane lies on the last layer; if not, there is vacuum above it
 * @param conductors at most {@link #MAX_CONDUCTORS}, apart from each other and from the planes; those not grounded
 *     give the rows of the matrices, in this order
 * @param conductivity of all conductors and planes, in S/m; {@link #PERFECT_METAL} for no loss
 */
public record SectionGeometry(
        List<SectionLayer> layers, boolean covered, List<SectionConductor> conductors, double conductivity) {
    /** The most conductors, signal and ground together, that one cross-section may have. */
    public static final int MAX_CONDUCTORS = 200;

    /** The conductivity of a metal without loss. */
    public static final double PERFECT_METAL = Double.POSITIVE_INFINITY;

    /** @throws IllegalArgumentException naming the conductors, if they cannot lie as given */
    public SectionGeometry {
        layers = List.copyOf(layers);
        conductors = List.copyOf(conductors);
        if (!(conductivity > 0)) {
            throw new IllegalArgumentException("the conductivity (S/m) must be positive, but is " + conductivity);
        }
        List<BadGeometryException.Fault> faults = GeometryCheck.faults(layers, covered, conductors);
        if (!faults.isEmpty()) {
            throw new BadGeometryException(faults);
        }
    }

    /** Returns the height of the top of the last layer, in metres. */
    public double stackHeight() {
        return layers.stream().mapToDouble(SectionLayer::thickness).sum();
    }

    /** Returns the conductors that are not grounded, in the order of the matrices. */
    public List<SectionConductor> signals() {
        return conductors.stream().filter(conductor -> !conductor.grounded()).toList();
    }
}
