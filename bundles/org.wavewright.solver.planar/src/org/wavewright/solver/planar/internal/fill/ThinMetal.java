package org.wavewright.solver.planar.internal.fill;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.solver.planar.internal.mesh.Artwork;
import org.wavewright.solver.planar.internal.mesh.Element;
import org.wavewright.solver.planar.internal.mesh.Mesh;

/** What a user must know about metal that is solved as sheets, be it in a periodic cell or between ports. */
public final class ThinMetal {
    /** Of its height above the floor: metal that is thicker is worth a warning. */
    private static final double THICK = 0.02;

    private ThinMetal() {}

    public static Optional<String> thicknessWarning(Mesh mesh) {
        return mesh.elements().stream()
                .filter(element -> element.thickness()
                        > THICK * mesh.strata().get(element.stratum()).low())
                .max(Comparator.comparingDouble(Element::thickness))
                .map(element -> "metal that is " + Notation.format(element.thickness(), "m", 3)
                        + " thick is solved as a thin sheet, which may cost more than the error estimate");
    }

    public static Optional<String> contactWarning(Artwork artwork) {
        return artwork.touchesInAPoint()
                ? Optional.of(
                        "metal touches other metal or a wall in a point, which is solved as no contact; overlap or part them")
                : Optional.empty();
    }

    /** Names the thickness, and says which one the loss takes. */
    public static String omission(PlanarShapes shapes) {
        List<Patch> lossy = shapes.patches().stream()
                .filter(patch -> patch.metal().isLossy() && !Artwork.isVia(shapes, patch))
                .toList();
        if (lossy.stream().anyMatch(patch -> patch.thickness() == 0)) {
            return "the thickness of the metal (for its loss, " + Sheet.FEWEST_SKIN_DEPTHS + " skin depths)";
        }
        return lossy.isEmpty() ? "the thickness of the metal" : "the thickness of the metal, except in its loss";
    }
}
