package org.wavewright.solver.cavity.internal.mesh;

import java.util.List;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.geometry.Symmetry;

/** A guess at how many modes cling to a cavity's dense films. They lie far lower than its mean permittivity suggests. */
public final class FilmModes {
    private final List<ThinLayer> films;

    /** @param wavenumber in vacuum, at which layers are judged to be thin, in 1/m */
    public FilmModes(Cavity cavity, double wavenumber) {
        films = new ThinLayers(Symmetry.ignored(cavity), wavenumber)
                .all().stream()
                        .filter(layer -> layer.isLoneFilm() && !layer.isAtEnd())
                        .toList();
    }

    /** Counts by Weyl's law in two dimensions, up to a wavenumber in vacuum in 1/m. */
    public double countBelow(double wavenumber) {
        return films.stream()
                .mapToDouble(film -> film.content().area()
                        * Math.min(
                                Math.pow(film.decay(wavenumber), 2),
                                wavenumber * wavenumber * film.content().excess() / film.thickness())
                        / (4 * Math.PI))
                .sum();
    }
}
