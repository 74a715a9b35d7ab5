package org.wavewright.scene.schematic;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavewright.scene.Rect;

/**
 * A wire from a pin to the rest of its node.
 *
 * @param path every point of the grid that it passes, from the pin on; a single one if the pin touches its node
 * @param joins the pin whose wire it ends on, or which it ends on itself
 */
public record Wire(Pin pin, List<Spot> path, Pin joins) {
    public String node() {
        return pin.node();
    }

    /** Its ends and corners, as x0, y0, x1, y1 and so on. */
    public double[] points() {
        return IntStream.range(0, path.size())
                .filter(i -> i == 0 || i == path.size() - 1 || isCorner(i))
                .mapToObj(path::get)
                .flatMapToDouble(spot -> DoubleStream.of(spot.x(), spot.y()))
                .toArray();
    }

    public boolean isCorner(int i) {
        return path.get(i - 1).x() != path.get(i + 1).x()
                && path.get(i - 1).y() != path.get(i + 1).y();
    }

    boolean passes(double x, double y, double reach) {
        return IntStream.range(1, path.size()).anyMatch(i -> Rect.between(
                        path.get(i - 1).x(),
                        path.get(i - 1).y(),
                        path.get(i).x(),
                        path.get(i).y())
                .grown(reach)
                .contains(x, y));
    }
}
