package org.wavewright.solver.planar.internal.periodic;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.planar.internal.integral.Image;
import org.wavewright.solver.planar.internal.mesh.Seam;

/**
 * The part of a periodic layout that is solved for the waves of one symmetry.
 *
 * @param shapes whose bounds are walls, or planes of symmetry that stand for walls
 * @param copies how many such parts make up the whole width
 */
record Sector(PlanarShapes shapes, Seam seam, int copies) {
    /** The distance in metres over which the phase is counted. */
    double pitch() {
        return seam.z().length();
    }

    boolean glides() {
        return seam.mirror().isPresent();
    }

    /** Whether a wave can leave sideways. */
    boolean isOpen() {
        return shapes.x().low() == Boundary.OPEN || shapes.x().high() == Boundary.OPEN;
    }

    /** The copies of the sector, in other cells and in the walls, that come within a distance of it. */
    List<Image> images(double range) {
        var images = new ArrayList<Image>();
        int cells = (int) Math.ceil(range / pitch());
        for (int cell = -cells; cell <= cells; cell++) {
            boolean mirrored = glides() && cell % 2 != 0;
            for (Image across : imagesInWalls(range)) {
                double shift = across.shiftX()
                        + (mirrored ? 2 * across.signX() * seam.mirror().getAsDouble() : 0);
                images.add(
                        cell == 0
                                ? across
                                : new Image(
                                        mirrored ? -across.signX() : across.signX(),
                                        shift,
                                        1,
                                        cell * pitch(),
                                        across.factor(),
                                        cell));
            }
        }
        return images;
    }

    private List<Image> imagesInWalls(double range) {
        Bounds x = shapes.x();
        var images = new ArrayList<>(List.of(Image.SELF));
        if (isOpen()) {
            if (x.low() != Boundary.OPEN) {
                images.add(new Image(-1, 2 * x.span().low(), 1, 0, signOf(x.low())));
            } else if (x.high() != Boundary.OPEN) {
                images.add(new Image(-1, 2 * x.span().high(), 1, 0, signOf(x.high())));
            }
            return images;
        }
        double twice = 2 * x.span().length();
        int most = 1 + (int) Math.ceil(range / twice);
        for (int n = -most; n <= most; n++) {
            double factor = n % 2 == 0 ? 1 : signOf(x.low()) * signOf(x.high());
            if (n != 0) {
                images.add(new Image(1, n * twice, 1, 0, factor));
            }
            images.add(new Image(-1, 2 * x.span().low() + n * twice, 1, 0, factor * signOf(x.low())));
        }
        return images;
    }

    private static int signOf(Boundary wall) {
        return wall == Boundary.ELECTRIC ? -1 : 1;
    }
}
