package org.wavewright.solver.section.internal.mesh;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A vertex at which the field is not smooth.
 *
 * @param exponent ν, where the potential grows as r^ν; a guess where dielectrics meet
 * @param magneticExponent the same for the magnetic field, which is π over the angle that metal leaves open (J. Meixner, IEEE
 *     Trans. AP 20 (1972) 442)
 */
record Corner(int vertex, double exponent, double magneticExponent) {
    /** The size of a layer of elements over that of the next one out. */
    static final double SHRINKING = 0.2;

    private static final double NEARLY = 0.05;
    private static final double OF_DIELECTRICS = 0.8;

    /**
     * An edge that leaves a vertex.
     *
     * @param direction in radians
     * @param closes whether it is metal, or the end of the field
     * @param hasField whether the field lies on its left
     */
    record Ray(double direction, boolean closes, boolean hasField) {}

    static Optional<Corner> at(int vertex, List<Ray> unsorted) {
        List<Ray> rays = unsorted.stream()
                .sorted(Comparator.comparingDouble(Ray::direction))
                .toList();
        int count = rays.size();
        if (rays.stream().noneMatch(Ray::closes)) {
            boolean smooth = count == 0 || count == 2 && isMultiple(wedge(rays, 0), Math.PI);
            return smooth ? Optional.empty() : Optional.of(new Corner(vertex, OF_DIELECTRICS, 1));
        }
        double exponent = Double.POSITIVE_INFINITY;
        double magnetic = 1;
        for (int first = 0; first < count; first++) {
            if (rays.get(first).closes && rays.get(first).hasField) {
                double open = wedge(rays, first);
                int wedges = 1;
                while (!rays.get((first + wedges) % count).closes) {
                    open += wedge(rays, first + wedges++);
                }
                boolean mirrored = wedges == 1
                        ? open < Math.PI / 2 + NEARLY || Math.abs(open - Math.PI) < NEARLY
                        : wedges == 2
                                && isMultiple(wedge(rays, first), Math.PI / 2)
                                && Math.abs(open - Math.PI) < NEARLY;
                double own = Math.PI / open;
                if (!mirrored) {
                    exponent = Math.min(exponent, wedges == 1 ? own : Math.min(OF_DIELECTRICS, own - 0.1));
                    magnetic = Math.min(magnetic, own);
                }
            }
        }
        return Double.isFinite(exponent)
                ? Optional.of(new Corner(vertex, Math.max(0.5, exponent), magnetic))
                : Optional.empty();
    }

    /** Whether the metal has next to no angle, so that the square of its current has no integral. */
    boolean isKnifeEdge() {
        return magneticExponent < 0.51;
    }

    /** As {@link Sizing#GROWTH}: the stronger the field, the smaller the cells about it. */
    double growth() {
        return Sizing.GROWTH * (isKnifeEdge() ? 2.0 / 3 : exponent < OF_DIELECTRICS ? 1 : 2);
    }

    /** Enough for the innermost elements to add no more error than the others, which falls sevenfold with each order. */
    int layers(int order) {
        if (exponent >= 1) {
            return 0;
        }
        double error = 0.2 * Math.pow((1 - exponent) / order, 2);
        double aim = 1e-3 * Math.pow(0.15, order - 2);
        return (int) Math.max(0, Math.ceil(Math.log(aim / error) / (2 * exponent * Math.log(SHRINKING))));
    }

    private static double wedge(List<Ray> rays, int first) {
        int place = first % rays.size();
        double next = place + 1 < rays.size() ? rays.get(place + 1).direction : rays.get(0).direction + 2 * Math.PI;
        return next - rays.get(place).direction;
    }

    private static boolean isMultiple(double angle, double of) {
        return angle > of / 2 && Math.abs(Math.IEEEremainder(angle, of)) < NEARLY;
    }
}
