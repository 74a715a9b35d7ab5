package org.wavewright.solver.crosssection.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.core.product.LineParameters;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.solve.Discretisation;

/** What the model of a cross-section leaves out. */
public final class Omissions {
    private Omissions() {}

    public static List<String> ofBlock(SectionGeometry geometry) {
        List<String> omissions = common(geometry, Discretisation.of(geometry, 0), "dispersion");
        omissions.add("the fields at the ends of a line");
        return omissions;
    }

    static List<String> ofAnalysis(SectionGeometry geometry, Discretisation elements, LineParameters line) {
        List<String> omissions = common(
                geometry,
                elements,
                EquivalentSubstrate.of(geometry, line)
                        .map(substrate -> "dispersion, which matters above about "
                                + Notation.format(substrate.onset(line.errorEstimate()), "Hz", 2))
                        .orElse("dispersion"));
        if (hasMetalLoss(elements)) {
            omissions.add(
                    line.modes().size() > 1 && !line.isSymmetricPair()
                            ? "the metal's coupling of the modes, and its inductance except in the attenuation table"
                            : "the inductance inside the metal, except in the attenuation table");
        }
        return omissions;
    }

    private static List<String> common(SectionGeometry geometry, Discretisation elements, String dispersion) {
        List<String> omissions = new ArrayList<>();
        if (!elements.isUniform()) {
            omissions.add(dispersion);
        }
        // An open line in one dielectric other than air lies in a shield.
        List<IsotropicDielectric> media =
                geometry.media().stream().map(MaterialModel::nominal).toList();
        boolean dense = media.stream().anyMatch(medium -> medium.permittivity() > 1);
        boolean closed =
                geometry.stack().isCovered() && geometry.shapes().walls().hasFloor() || elements.isUniform() && dense;
        omissions.add(closed ? "higher modes" : "higher modes and radiation");
        omissions.add(
                hasMetalLoss(elements) ? "surface roughness and higher orders of the skin effect" : "conductor loss");
        if (media.stream().anyMatch(medium -> medium.lossTangent() > 0)) {
            omissions.add("the change of the dielectrics with frequency");
        } else if (dense) {
            omissions.add("dielectric loss");
        }
        return omissions;
    }

    private static boolean hasMetalLoss(Discretisation elements) {
        return elements.metal().isLossy() && elements.sharp().isEmpty();
    }
}
