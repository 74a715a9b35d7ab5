package org.wavewright.solver.planar.internal.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.wavewright.solver.planar.internal.integral.Image;

/**
 * A plane of constant x about which the current is even. Only one side is meshed, and each unknown stands for itself together
 * with its image.
 *
 * @param plane its x in metres, if there is one
 */
public record Mirror(OptionalDouble plane) {
    public static final Mirror NONE = new Mirror(OptionalDouble.empty());

    /** How many times the mesh is in the layout. */
    public int copies() {
        return plane.isPresent() ? 2 : 1;
    }

    /** The x of a point's image. */
    public double reflect(double x) {
        return 2 * plane.orElseThrow() - x;
    }

    /** These images of the meshed side, and the same of the other side. */
    List<Image> withReflections(List<Image> images) {
        var all = new ArrayList<>(images);
        for (int i = 0; i < images.size() && plane.isPresent(); i++) {
            Image image = images.get(i);
            double shift = image.shiftX() + image.signX() * reflect(0);
            all.add(new Image(-image.signX(), shift, image.signZ(), image.shiftZ(), image.factor()));
        }
        return all;
    }
}
