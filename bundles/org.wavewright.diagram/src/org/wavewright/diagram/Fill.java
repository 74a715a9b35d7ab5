package org.wavewright.diagram;

import org.wavewright.model.Dielectric;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/**
 * What a region is made of.
 *
 * @param label for the legend; regions with the same label get the same shade, and an empty one is not listed
 */
public record Fill(Kind kind, String label) {
    public static final Fill METAL = new Fill(Kind.METAL, "");
    public static final Fill GROUND = new Fill(Kind.GROUND, "");
    public static final Fill AIR = new Fill(Kind.AIR, "");

    /** Decides the shading. */
    public enum Kind {
        METAL,
        GROUND,
        DIELECTRIC,
        FERRITE,
        SEMICONDUCTOR,
        AIR,
        /** Electrons in vacuum. */
        BEAM
    }

    /** A dielectric, labelled with its name and permittivity. An add-on's kind may have another, so it is only named. */
    public static Fill of(Dielectric dielectric, Values values) {
        if (dielectric.eClass() != Literals.DIELECTRIC) {
            return new Fill(Kind.DIELECTRIC, dielectric.getName() + ", " + Labels.words(dielectric.eClass()));
        }
        double permittivity = values.get(dielectric, Literals.DIELECTRIC__PERMITTIVITY);
        return new Fill(
                permittivity == 1 ? Kind.AIR : Kind.DIELECTRIC,
                dielectric.getName() + ", εr = " + Notation.number(permittivity, 4));
    }
}
