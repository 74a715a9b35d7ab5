package org.wavewright.solver.planar.internal.basis;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.locationtech.jts.geom.Coordinate;
import org.wavewright.core.plot.PhasorPlot;
import org.wavewright.core.plot.PhasorPlot.Facet;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.mesh.Element;
import org.wavewright.solver.planar.internal.mesh.Quadrilateral;

/** Cuts the elements of a basis into facets, on each of which a plot shows one current. */
public final class CurrentFacets {
    private static final int FACETS_IN_A_PLOT = 3000;
    private static final int MOST_ALONG_A_SIDE = 48;

    /** A copy of the mesh at signX x + shiftX and z + shiftZ, whose current is mirrored and multiplied by a factor. */
    public record Copy(int signX, double shiftX, double shiftZ, Complex factor) {
        public static final Copy ONLY = new Copy(1, 0, 0, Complex.ONE);
    }

    private CurrentFacets() {}

    /**
     * Returns a plot for each level. Its x is the z of the shapes, as in a layout's plan.
     *
     * @param amplitudes and {@code phase} as in {@link Basis#currentAt}
     */
    public static List<PhasorPlot> plots(
            Basis basis, double[] amplitudes, double phase, List<Copy> copies, String title) {
        double[] levels = basis.mesh().levels();
        var plots = new ArrayList<PhasorPlot>();
        for (int level = 0; level < levels.length; level++) {
            plots.add(PhasorPlot.ofCurrent(
                    level == 0 ? "current" : "current_" + (level + 1),
                    levels.length == 1
                            ? title
                            : title + ", " + Notation.format(levels[level], "m", 4) + " above the floor",
                    facets(basis, level, amplitudes, phase, copies)));
        }
        return plots;
    }

    private static List<Facet> facets(Basis basis, int level, double[] amplitudes, double phase, List<Copy> copies) {
        List<Element> elements = basis.mesh().elements();
        double area = elements.stream()
                .filter(element -> element.stratum() == level)
                .mapToDouble(
                        element -> element.shape().length(0) * element.shape().length(1))
                .sum();
        double size = Math.sqrt(area * copies.size() / FACETS_IN_A_PLOT);
        var facets = new ArrayList<Facet>();
        for (int e = 0; e < elements.size(); e++) {
            Element element = elements.get(e);
            int alongS =
                    (int) Math.min(MOST_ALONG_A_SIDE, Math.ceil(element.shape().length(0) / size));
            int alongT =
                    (int) Math.min(MOST_ALONG_A_SIDE, Math.ceil(element.shape().length(1) / size));
            for (int k = 0; k < alongS * alongT && element.stratum() == level; k++) {
                var s = new Span((double) (k / alongT) / alongS, (k / alongT + 1.0) / alongS);
                var t = new Span((double) (k % alongT) / alongT, (k % alongT + 1.0) / alongT);
                double u = element.u().squeeze().inverse(s.low() + s.length() / 2);
                double v = element.v().squeeze().inverse(t.low() + t.length() / 2);
                double[] current = basis.currentAt(amplitudes, phase, e, u, v);
                for (Copy copy : copies) {
                    facets.add(facet(element.shape(), s, t, current, copy));
                }
            }
        }
        return facets;
    }

    private static Facet facet(Quadrilateral shape, Span s, Span t, double[] current, Copy copy) {
        double[] corners = new double[8];
        for (int k = 0; k < 4; k++) {
            Coordinate point = shape.at(k == 1 || k == 2 ? s.high() : s.low(), k >= 2 ? t.high() : t.low());
            corners[2 * k] = point.y + copy.shiftZ;
            corners[2 * k + 1] = copy.signX * point.x + copy.shiftX;
        }
        Complex across =
                new Complex(current[0], current[1]).multiply(copy.factor).multiply(copy.signX);
        Complex along = new Complex(current[2], current[3]).multiply(copy.factor);
        return new Facet(corners, along.getReal(), along.getImaginary(), across.getReal(), across.getImaginary());
    }
}
