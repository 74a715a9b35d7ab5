package org.wavewright.solver.crosssection.internal.mesh;

import java.util.ArrayList;
import java.util.List;

/**
 * How many panels a unit of length needs on the coarsest mesh.
 *
 * <p>Within a corner's own scale, panel ends go as the fourth power of their number, which spreads the error of an
 * inverse-square-root edge charge evenly. Beyond it they grow geometrically, which resolves narrow gaps and
 * thin layers. Beyond the
 * height of the structure, where the planes have screened the corner, they grow faster still.
 */
final class PanelDensity {
    private static final double PER_E_FOLD = 0.35;
    /** Keeps the smallest panels well above the rounding error of their coordinates. */
    private static final double RESOLUTION = 1e-13;
    /** An interface this near to a corner, in the corner's scale over the contrast, counts as passing through it. */
    private static final double UNSEEN = 1e-6;
    /** One that is nearer than this changes the charge so little that the corner's own grading resolves it. */
    private static final double FINEST = 1e-2;
    /** The resistance of a thin bar gathers as ln(w / t), so its corners must be resolved down to a few thicknesses. */
    private static final double THICKNESSES = 50;

    private record Corner(Box point, double scale) {}

    private final List<Corner> corners;
    private final double screening;
    private final double blur;

    private PanelDensity(List<Corner> corners, double screening, double blur) {
        this.corners = corners;
        this.screening = screening;
        this.blur = blur;
    }

    static PanelDensity of(Layout layout) {
        List<Corner> corners = new ArrayList<>();
        for (int i = 0; i < layout.conductors().size(); i++) {
            Box box = layout.conductors().get(i);
            for (double x : new double[] {box.left(), box.right()}) {
                for (double y : new double[] {box.bottom(), box.top()}) {
                    var point = new Box(x, y, x, y);
                    double scale = Math.min(layout.clearance(point, i), box.width() + box.height());
                    if (layout.hasMetalLoss()) {
                        scale = Math.min(scale, THICKNESSES * Math.min(box.width(), box.height()));
                    }
                    double felt = scale / layout.stack().contrast();
                    double toInterface = Math.max(layout.stack().nearestBeyond(y, UNSEEN * felt), FINEST * felt);
                    corners.add(new Corner(point, Math.min(scale, toInterface)));
                }
            }
        }
        double screening = 2 * layout.summit() * Math.sqrt(layout.stack().contrast());
        return new PanelDensity(corners, screening, RESOLUTION * (layout.halfSpan() + layout.summit()));
    }

    /** Returns the same density along one line, without the corners that are too far away to matter. */
    PanelDensity along(Box line) {
        double nearest = corners.stream()
                .mapToDouble(corner -> corner.point.distanceTo(line))
                .min()
                .orElseThrow();
        double reach = nearest + line.width() + line.height();
        List<Corner> near = corners.stream()
                .filter(corner -> corner.point.distanceTo(line) <= reach)
                .toList();
        return new PanelDensity(near, screening, blur);
    }

    double at(double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (Corner corner : corners) {
            double across = x - corner.point.left();
            double up = y - corner.point.bottom();
            double distance = Math.sqrt(across * across + up * up) + blur;
            double screened = 1 + distance / screening;
            least = Math.min(least, distance * distance * distance * (distance + corner.scale) * screened * screened);
        }
        return PER_E_FOLD / Math.sqrt(Math.sqrt(least));
    }
}
