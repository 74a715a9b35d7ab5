package org.wavewright.solver.cavity.internal.resonance;

import java.util.Comparator;
import java.util.List;
import org.wavewright.solver.cavity.internal.mesh.MeshFamily;

/**
 * A band of frequencies to search, with the meshes that suit it and the searches in it.
 *
 * @param top the highest frequency, in hertz
 */
record Survey(Wanted wanted, double top, MeshFamily family, List<SymmetryClass> classes) {

    /** Returns the modes being followed, lowest first. */
    List<Track> tracks() {
        return classes.stream()
                .flatMap(each -> each.tracks().stream())
                .sorted(Comparator.comparingDouble(track -> track.limit().value()))
                .toList();
    }

    /** Returns the frequency that the wanted modes reach, as far as is known. */
    double boundary() {
        return wanted.boundary(
                tracks().stream().mapToDouble(track -> track.limit().value()).toArray());
    }

    /** Stops following the modes that will not be wanted whatever their errors turn out to be. */
    void dropUnwanted() {
        double ceiling = wanted.boundary(tracks().stream()
                .mapToDouble(track -> track.limit().value() * (1 + track.limit().error()))
                .sorted()
                .toArray());
        for (SymmetryClass each : classes) {
            each.tracks()
                    .removeIf(
                            track -> track.limit().value() * (1 - track.limit().error()) > ceiling);
        }
    }

    /** Returns the classes with a wanted mode that misses a tolerance, or with one that might yet displace a wanted one. */
    List<SymmetryClass> unsettled(double tolerance) {
        double boundary = boundary();
        return classes.stream()
                .filter(each -> each.tracks().stream()
                        .anyMatch(track -> !track.canBeExtrapolated()
                                || track.limit().error()
                                                - Math.max(0, track.limit().value() / boundary - 1)
                                        > tolerance))
                .toList();
    }
}
