package org.wavewright.solver.crosssection;

import static org.wavewright.numerics.PhysicalConstants.EPSILON_0;
import static org.wavewright.numerics.PhysicalConstants.MU_0;
import static org.wavewright.solver.crosssection.Sections.COPPER;
import static org.wavewright.solver.crosssection.Sections.MM;
import static org.wavewright.solver.crosssection.Sections.covered;
import static org.wavewright.solver.crosssection.Sections.layer;
import static org.wavewright.solver.crosssection.Sections.ofCopper;
import static org.wavewright.solver.crosssection.Sections.open;
import static org.wavewright.solver.crosssection.Sections.row;
import static org.wavewright.solver.crosssection.Sections.solve;
import static org.wavewright.solver.crosssection.Sections.stripline;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.physics.stack.Layer;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;

/** R and G of single lines beside their closed forms. */
final class LossReferences {
    private static final double FREQUENCY = 1e9;
    private static final double SURFACE_RESISTANCE = Math.sqrt(Math.PI * FREQUENCY * MU_0 / COPPER);

    private LossReferences() {}

    static List<Reference> all() {
        List<Reference> all = new ArrayList<>();
        // A thin strip midway between planes keeps half its energy on each side, whatever fills them.
        var lower = Sections.layerOf("lower", MM, 9.8, 0.02);
        all.add(conductance("filled", 1, Sections.layerOf("fill", 2 * MM, 9.8, 0.02)));
        all.add(conductance("lower half filled, air above", 0.5, lower, layer(1, 1)));
        all.add(conductance("lower half lossy, εr 9.8 above", 0.5, lower, layer(1, 9.8)));
        // A square's equivalent radius is proportional to its side a, so R = Rs / (pi a); a far plane adds Rs / (2 pi
        // h).
        all.add(resistance(
                "Square bar, side 1, 50 above a plane",
                "equivalent radius",
                SURFACE_RESISTANCE * (1 / (Math.PI * MM) + 1 / (2 * Math.PI * 50 * MM)),
                open(row(1, 1, 0, 49.5, 1))));
        for (double t : new double[] {0.01, 0.2, 1}) {
            double step = 1e-6;
            double slope = (cohnInductance(6 - 2 * step, t - 2 * step, 2 + 2 * step)
                            - cohnInductance(6 + 2 * step, t + 2 * step, 2 - 2 * step))
                    / (2 * step * MM);
            String title = "Stripline, w 6, b 2, t " + t;
            SectionGeometry wide = stripline(1, 6, 0, 2, t, 2.2);
            double nanohenries = 1e9 * cohnInductance(6, t, 2);
            double ours = 1e9 * solve(wide).inductance().getEntry(0, 0);
            all.add(new Reference(title + ": L (nH/m)", "Cohn (1954)", nanohenries, ours, 1e-3 * nanohenries));
            all.add(resistance(title, "Wheeler's rule on Cohn (1954)", SURFACE_RESISTANCE / MU_0 * slope, wide));
        }
        return all;
    }

    private static Reference conductance(String filling, double lossyShare, Layer... layers) {
        double vacuum = Math.sqrt(EPSILON_0 * MU_0) / ClosedForms.stripline(1, 2, 1);
        double expected = 2 * Math.PI * FREQUENCY * vacuum * lossyShare * 9.8 * 0.02;
        double ours = solve(covered(row(1, 1, 0, 1, 0), layers))
                .conductance(FREQUENCY)
                .getEntry(0, 0);
        String title = "Stripline, w 1, b 2, εr 9.8, tan δ 0.02, " + filling + ": G (S/m)";
        return new Reference(title, "conformal map", expected, ours, 1e-3 * expected);
    }

    private static Reference resistance(String title, String origin, double expected, SectionGeometry geometry) {
        double ours =
                solve(ofCopper(geometry)).resistance(FREQUENCY).orElseThrow().getEntry(0, 0);
        return new Reference(title + ": R (Ω/m)", origin, expected, ours, 2e-3 * expected);
    }

    /** From the exact fringing capacitance of a wide bar (Cohn, IRE Trans. MTT 2 (1954) 52). */
    private static double cohnInductance(double w, double t, double b) {
        double x = 1 / (1 - t / b);
        double fringe = (2 * x * Math.log(x + 1) - (x - 1) * Math.log(x * x - 1)) / Math.PI;
        return MU_0 / (4 * (w / (b - t) + fringe));
    }
}
