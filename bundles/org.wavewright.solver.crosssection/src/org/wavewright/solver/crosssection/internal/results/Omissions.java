package org.wavewright.solver.crosssection.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.core.product.LineParameters;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;
import org.wavewright.solver.crosssection.internal.mesh.Layout;
import org.wavewright.solver.crosssection.internal.mesh.LayoutBuilder;
import org.wavewright.solver.crosssection.internal.mesh.PermittivityProfile;

/** What the model of a cross-section leaves out. */
public final class Omissions {
    private Omissions() {}

    public static List<String> ofBlock(SectionGeometry geometry) {
        Layout layout = LayoutBuilder.of(geometry);
        List<String> omissions = common(layout, "dispersion");
        omissions.add("the fields at the ends of a line");
        return omissions;
    }

    static List<String> ofAnalysis(SectionGeometry geometry, LineParameters line) {
        Layout layout = LayoutBuilder.of(geometry);
        List<String> omissions = common(
                layout,
                EquivalentSubstrate.of(geometry, line)
                        .map(substrate -> "dispersion, which matters above about "
                                + Notation.format(substrate.onset(line.errorEstimate()), "Hz", 2))
                        .orElse("dispersion"));
        if (layout.hasMetalLoss()) {
            omissions.add(
                    line.modes().size() > 1 && !line.isSymmetricPair()
                            ? "the metal's coupling of the modes, and its inductance except in the attenuation table"
                            : "the inductance inside the metal, except in the attenuation table");
        }
        return omissions;
    }

    private static List<String> common(Layout layout, String dispersion) {
        PermittivityProfile stack = layout.stack();
        List<String> omissions = new ArrayList<>();
        if (stack.isLayered()) {
            omissions.add(dispersion);
        }
        omissions.add(Double.isFinite(stack.ceiling()) ? "higher modes" : "higher modes and radiation");
        omissions.add(
                layout.hasMetalLoss() ? "surface roughness and higher orders of the skin effect" : "conductor loss");
        if (stack.highestLossTangent() > 0) {
            omissions.add("the change of the dielectrics with frequency");
        } else if (stack.media().stream().anyMatch(medium -> medium.permittivity() > 1)) {
            omissions.add("dielectric loss");
        }
        return omissions;
    }
}
