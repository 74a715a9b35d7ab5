package org.wavewright.solver.cavity.internal.mesh;

import org.wavewright.solver.cavity.internal.geometry.Blocks;
import org.wavewright.solver.cavity.internal.geometry.Edge;
import org.wavewright.solver.cavity.internal.geometry.LayerContent;

/**
 * Planes of one axis that are far closer to each other than to their neighbours, and that hold neither a gap between
 * conductors nor a wire.
 *
 * @param low index of the first plane
 * @param high index of the last
 * @param room the distance to the nearer neighbour, in metres
 */
record ThinLayer(Blocks blocks, int axis, int low, int high, double room, LayerContent content) {
    double thickness() {
        return blocks.plane(axis, high) - blocks.plane(axis, low);
    }

    boolean holdsLayer(int layerAxis, int layer) {
        return layerAxis == axis && low <= layer && layer < high;
    }

    boolean holds(Edge edge) {
        int plane = edge.axis() == axis ? edge.plane() : edge.nextAxis() == axis ? edge.nextPlane() : -1;
        return low <= plane && plane <= high;
    }

    /** Tells whether it lies on a wall or a mirror plane, where its image makes it twice as thick. */
    boolean isAtEnd() {
        return low == 0 || high == blocks.count(axis);
    }

    /** Tells whether it is one dense film, with no metal on it but perhaps a wall. */
    boolean isLoneFilm() {
        return content.excess() > 0 && high - low == 1 && content.metalPlanes().length == (isAtEnd() ? 1 : 0);
    }

    /**
     * Returns how fast a wave that clings to a dense film decays beside it, in 1/m: half the film's excess times the
     * square of the wavenumber in vacuum, from the thin limit of a slab guide's lowest TE mode.
     */
    double decay(double wavenumber) {
        return wavenumber * wavenumber * content.excess() * (isAtEnd() ? 1 : 0.5);
    }

    /** A strong film leaves an error in proportion to the time step, which only a lone film's cells make up for. */
    boolean hasFirstOrderError(double wavenumber) {
        return !isLoneFilm() && decay(wavenumber) * content.excess() > 1e-3;
    }

    /** Returns what a dense film adds to the effective permittivity of waves along it. */
    double addedPermittivity(double wavenumber) {
        return Math.pow(decay(wavenumber) / wavenumber, 2) + content.excess() / room;
    }
}
