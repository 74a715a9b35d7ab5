package org.wavewright.solver.crosssection.internal.curved;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The panels that bound one medium, and Green's identity on them: c u + ∮ u ∂G/∂n = ∮ G ∂u/∂n, with the normal leaving
 * the medium (C. A. Brebbia and J. Dominguez, <i>Boundary Elements: An Introductory Course</i>, chapter 2). It is
 * matched at each panel's Gauss points.
 *
 * @param mirror the plane x in which the panels' images complete the boundary; NaN if they are all of it
 */
public record MediumBoundary(List<Side> sides, GaussRule nodes, double mirror) {
    /** @param outwards 1 if the medium lies to the panel's left, -1 to its right, and 0 on both sides of a sheet */
    public record Side(Stretch panel, int outwards) {}

    /**
     * One point's integrals, with a real and an imaginary part for each node of the domain.
     *
     * @param single those of the panels, and then those of their images
     * @param dipole likewise
     * @param laplaceDipole the sum of {@link PanelIntegrals#laplaceDipole}
     */
    public record Row(double[][] single, double[][] dipole, double laplaceDipole) {
        /** @param parity 1 for a field that is even about the mirror, -1 for an odd one */
        public double single(int index, int parity) {
            return single[0][index] + (single.length > 1 ? parity * single[1][index] : 0);
        }

        public double dipole(int index, int parity) {
            return dipole[0][index] + (dipole.length > 1 ? parity * dipole[1][index] : 0);
        }

        /** Minus c of a bounded medium in which a constant is a solution. Summing it cancels the error of the rules. */
        public Complex dipoleSum() {
            double re = 0;
            double im = 0;
            for (double[] half : dipole) {
                for (int i = 0; i < half.length; i += 2) {
                    re += half[i];
                    im += half[i + 1];
                }
            }
            return new Complex(re, im);
        }
    }

    /** The number of nodes. */
    public int size() {
        return sides.size() * nodes.count();
    }

    /** The length of boundary that a node stands for. */
    public double weight(int node) {
        return sides.get(node / nodes.count()).panel.length * nodes.weight(node % nodes.count());
    }

    public Row atNode(int node, PanelIntegrals integrals) {
        Stretch own = sides.get(node / nodes.count()).panel;
        double t = nodes.point(node % nodes.count());
        return row(own.x(t), own.y(t), node, integrals);
    }

    public Row atPoint(double x, double y, PanelIntegrals integrals) {
        return row(x, y, -1, integrals);
    }

    private Row row(double x, double y, int node, PanelIntegrals integrals) {
        int order = nodes.count();
        int halves = Double.isNaN(mirror) ? 1 : 2;
        double[][] single = new double[halves][2 * size()];
        double[][] dipole = new double[halves][2 * size()];
        double laplace = 0;
        for (int half = 0; half < halves; half++) {
            for (int j = 0; j < sides.size(); j++) {
                Side side = sides.get(j);
                if (half == 0 && node >= 0 && node / order == j) {
                    integrals.fromNode(node % order, side.panel);
                } else {
                    integrals.from(half == 0 ? x : 2 * mirror - x, y, side.panel);
                }
                for (int k = 0; k < 2 * order; k++) {
                    single[half][2 * order * j + k] = integrals.single[k];
                    dipole[half][2 * order * j + k] = side.outwards * integrals.dipole[k];
                }
                laplace += side.outwards * integrals.laplaceDipole();
            }
        }
        return new Row(single, dipole, laplace);
    }
}
