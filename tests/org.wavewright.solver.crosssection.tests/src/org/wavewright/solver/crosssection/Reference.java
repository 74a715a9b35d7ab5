package org.wavewright.solver.crosssection;

import static org.wavewright.solver.crosssection.Sections.MIL;
import static org.wavewright.solver.crosssection.Sections.bar;
import static org.wavewright.solver.crosssection.Sections.covered;
import static org.wavewright.solver.crosssection.Sections.ground;
import static org.wavewright.solver.crosssection.Sections.layer;
import static org.wavewright.solver.crosssection.Sections.microstrip;
import static org.wavewright.solver.crosssection.Sections.open;
import static org.wavewright.solver.crosssection.Sections.row;
import static org.wavewright.solver.crosssection.Sections.solve;
import static org.wavewright.solver.crosssection.Sections.stripline;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.core.product.LineMode;
import org.wavewright.core.product.LineParameters;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;

/**
 * A value from outside the solver beside the solver's own.
 *
 * @param allowed the absolute difference that passes; infinite for a published value that is known not to be met
 */
record Reference(String title, String origin, double expected, double ours, double allowed) {
    private static final String EXACT = "conformal map";
    /** Boundary elements and finite elements, both unpublished. */
    private static final String TWO = "two methods";

    private static final String SHELL = "Shell (1991)";
    private static final double PICO = 1e-12;

    static List<Reference> lines() {
        List<Reference> all = new ArrayList<>();
        addModes(all, "Stripline, w 1, b 2, t 0, εr 2.2", EXACT, stripline(1, 1, 0, 2, 0, 2.2), 67.712, 2.2);
        String pair = "Coupled stripline, s 0.25, t ";
        addModes(all, pair + "0", "Cohn (1955)", stripline(2, 1, 0.25, 2, 0, 2.2), 81.761, 2.2, 49.244, 2.2);
        addModes(all, pair + "0.035", TWO, stripline(2, 1, 0.25, 2, 0.035, 2.2), 78.926, 2.2, 45.461, 2.2);
        String single = "Microstrip, w 1, h 1, t 0, εr 9.8";
        addModes(all, single, TWO, microstrip(1, 1, 0, 1, 0, 9.8), 49.305, 6.5745);
        addModes(all, single, "fit of Hammerstad and Jensen", microstrip(1, 1, 0, 1, 0, 9.8), 49.289, 6.5790);
        pair = "Coupled microstrip, w 0.6, s 0.3, h 0.635, εr 9.8, t ";
        addModes(all, pair + "0", TWO, microstrip(2, 0.6, 0.3, 0.635, 0, 9.8), 61.785, 7.1032, 37.832, 5.6840);
        addModes(all, pair + "0.017", TWO, microstrip(2, 0.6, 0.3, 0.635, 0.017, 9.8), 61.197, 7.0206, 36.792, 5.4791);
        String guide = "Coplanar guide, w 1, s 0.5, εr 9.8, ";
        addModes(
                all, guide + "between planes", EXACT, covered(coplanar(1, 6), layer(1, 9.8), layer(1, 1)), 40.114, 5.4);
        addModes(all, guide + "on a half-space", EXACT, open(coplanar(200, 200), layer(200, 9.8)), 51.848, 5.4);
        return all;
    }

    /** In pF/m. */
    static List<Reference> combs() {
        List<Reference> all = new ArrayList<>();
        RealMatrix x = solve(covered(row(5, 40 * MIL, 40 * MIL, 40 * MIL, 0), layer(220 * MIL, 9.8)))
                .capacitance();
        LineParameters s = solve(
                covered(row(3, 50 * MIL, 75 * MIL, 115 * MIL, 50 * MIL), layer(115 * MIL, 9.8), layer(165 * MIL, 1)));
        // Shell's farthest entries are 0.04 pF/m larger, and his other ones within 1.5 %.
        addEntries(all, "X band", TWO, x, 2e-3, 0.01, 274.00, -43.434, -3.9905, -0.8670, -0.2230, 282.27, -42.742);
        addEntries(all, "X band", SHELL, x, 0.015, 0.05, 272.2, -43.04, -3.996, -0.876, -0.265, 280.8, -42.27);
        RealMatrix empty = s.vacuumCapacitance();
        addEntries(all, "S band, empty", TWO, empty, 2e-3, 0.01, 34.248, -9.669, -0.2144, 37.515, -9.669);
        addEntries(all, "S band, empty", SHELL, empty, 0.015, 0.05, 33.76, -9.64, -0.259, 37.42, -9.64);
        RealMatrix ruby = s.capacitance();
        addEntries(all, "S band, ruby", TWO, ruby, 2e-3, 0.01, 137.70, -25.807, -0.9654, 143.48, -25.807);
        double any = Double.POSITIVE_INFINITY;
        addEntries(
                all,
                "S band, ruby",
                SHELL + ", **not reproduced**",
                ruby,
                any,
                any,
                107.6,
                -24.95,
                -0.800,
                117.1,
                -25.0);
        return all;
    }

    @Override
    public String toString() {
        return title + "; " + origin;
    }

    /** Takes the impedance and the effective permittivity of each mode in turn, to be met within 0.1 %. */
    private static void addModes(
            List<Reference> all, String title, String origin, SectionGeometry geometry, double... expected) {
        List<LineMode> modes = solve(geometry).modes();
        for (int i = 0; i < modes.size(); i++) {
            String mode = title + ": "
                    + (modes.size() == 1 ? "" : List.of("even ", "odd ").get(i));
            double ohms = expected[2 * i];
            double permittivity = expected[2 * i + 1];
            all.add(new Reference(mode + "Z (Ω)", origin, ohms, modes.get(i).impedance(), 1e-3 * ohms));
            all.add(new Reference(
                    mode + "εeff", origin, permittivity, modes.get(i).effectivePermittivity(), 1e-3 * permittivity));
        }
    }

    /** Takes the first row, then the centre's diagonal entry and the one beside it. The floor is for the farthest entry. */
    private static void addEntries(
            List<Reference> all,
            String title,
            String origin,
            RealMatrix matrix,
            double share,
            double floor,
            double... expected) {
        int size = matrix.getRowDimension();
        for (int i = 0; i < expected.length; i++) {
            int row = i < size ? 0 : size / 2;
            int column = i < size ? i : row + i - size;
            all.add(new Reference(
                    title + ": C" + (row + 1) + (column + 1),
                    origin,
                    expected[i],
                    matrix.getEntry(row, column) / PICO,
                    i == size - 1 ? floor : share * Math.abs(expected[i])));
        }
    }

    private static List<Region> coplanar(double height, double groundWidth) {
        return List.of(
                ground(-1 - groundWidth, height, groundWidth),
                bar("centre", -0.5, height, 1, 0),
                ground(1, height, groundWidth));
    }
}
