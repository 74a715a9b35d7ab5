package org.wavewright.physics.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavewright.physics.material.MaterialModel;

/**
 * A dielectric of even thickness that follows a surface, as solder mask or a wire's insulation does.
 *
 * @param name what messages call it
 * @param profiles those of what it covers, {@linkplain Offsets#grown grown} to its outer surface
 * @param film the heights between which it covers a layer from side to side, if it does
 */
public record Coating(String name, MaterialModel material, List<Profile> profiles, Optional<Span> film) {
    public Coating {
        profiles = List.copyOf(profiles);
    }

    /** With what it covers, which later bodies must displace. */
    List<SolidShapes.Body> bodies(Span across) {
        var solids = new ArrayList<Solid>();
        film.ifPresent(heights -> solids.add(new Brick(across, heights, Span.WHOLE_AXIS)));
        profiles.forEach(profile -> solids.add(new Prism(profile, Direction.Z, Span.WHOLE_AXIS)));
        return solids.stream()
                .map(solid -> new SolidShapes.Body(name, solid, material))
                .toList();
    }
}
