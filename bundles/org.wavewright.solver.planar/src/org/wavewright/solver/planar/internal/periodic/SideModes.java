package org.wavewright.solver.planar.internal.periodic;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.planar.internal.integral.GaussLegendre;

/**
 * The standing waves across a sector, cos(kx x − offset), in which its fields are expanded. Between walls they are the
 * walls' own; towards an open side they are the points of an integral over kx.
 */
final class SideModes {
    /**
     * @param weight in 1/m, which makes the sum over all modes a delta function
     * @param isOdd about the line of a glide
     */
    record Mode(double kx, double offset, double weight, boolean isOdd) {}

    private static final int MOST_POINTS_IN_A_PANEL = 48;

    private final Sector sector;
    private final Span reach;

    /** @param reach from the least to the greatest x at which there is a source, or a field is wanted */
    SideModes(Sector sector, Span reach) {
        this.sector = sector;
        this.reach = reach;
    }

    /** @param finest the distance from the real axis of the nearest singularity in kx, in rad/m */
    List<Mode> upTo(double highest, double finest) {
        Bounds x = sector.shapes().x();
        if (!sector.isOpen()) {
            return betweenWalls(x, highest);
        }
        var modes = new ArrayList<Mode>();
        if (x.low() == x.high()) {
            double centre = sector.seam().mirror().orElse(reach.low() + reach.length() / 2);
            for (double[] point : points(highest, finest, centre)) {
                modes.add(mode(point[0], centre, false, point[1] / Math.PI));
                modes.add(mode(point[0], centre, true, point[1] / Math.PI));
            }
        } else {
            boolean isLow = x.low() != Boundary.OPEN;
            double wall = isLow ? x.span().low() : x.span().high();
            for (double[] point : points(highest, finest, wall)) {
                modes.add(mode(
                        point[0], wall, (isLow ? x.low() : x.high()) == Boundary.ELECTRIC, 2 * point[1] / Math.PI));
            }
        }
        return modes;
    }

    private static Mode mode(double kx, double origin, boolean isSine, double weight) {
        return new Mode(kx, kx * origin + (isSine ? Math.PI / 2 : 0), weight, isSine);
    }

    private static List<Mode> betweenWalls(Bounds x, double highest) {
        var modes = new ArrayList<Mode>();
        double width = x.span().length();
        boolean isSine = x.low() == Boundary.ELECTRIC;
        for (int m = 0; m * Math.PI / width <= highest; m++) {
            double kx = (m + (x.low() == x.high() ? 0 : 0.5)) * Math.PI / width;
            Mode mode = mode(kx, x.span().low(), isSine, (kx == 0 ? 1 : 2) / width);
            modes.add(new Mode(kx, mode.offset, mode.weight, isSine == (m % 2 == 0)));
        }
        return modes;
    }

    /** Each is a kx and its weight. They are graded towards zero as a sinh, and then follow the oscillation. */
    private List<double[]> points(double highest, double finest, double origin) {
        double span = 2 * Math.max(Math.abs(reach.low() - origin), Math.abs(reach.high() - origin));
        double knee = Math.min(highest / 4, 3 / span);
        var points = new ArrayList<double[]>();
        double range = Math.log(knee / finest + Math.hypot(1, knee / finest));
        double[][] graded = GaussLegendre.onUnitInterval((int) Math.ceil(3 + 1.4 * range));
        for (int i = 0; i < graded[0].length; i++) {
            double at = range * graded[0][i];
            points.add(new double[] {finest * Math.sinh(at), finest * Math.cosh(at) * range * graded[1][i]});
        }
        double count = 5 + Math.sqrt(highest / Math.max(knee, finest)) + 0.27 * (highest - knee) * span;
        int panels = (int) Math.ceil(count / MOST_POINTS_IN_A_PANEL);
        double[][] even = GaussLegendre.onUnitInterval((int) Math.ceil(count / panels) + (panels > 1 ? 5 : 0));
        double width = (highest - knee) / panels;
        for (int panel = 0; panel < panels; panel++) {
            for (int i = 0; i < even[0].length; i++) {
                points.add(new double[] {knee + width * (panel + even[0][i]), width * even[1][i]});
            }
        }
        return points;
    }
}
