package org.wavewright.solver.crosssection.internal.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wavewright.core.translation.Materials;
import org.wavewright.core.translation.Stacks;
import org.wavewright.model.Dielectric;
import org.wavewright.model.sections.SectionCoating;
import org.wavewright.model.sections.SectionsPackage;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Coating;
import org.wavewright.physics.shape.Offsets;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.LayerStack;

/** Lays coatings over the conductors and layers of a cross-section, each over those before it. */
final class Coatings {
    private static final double ROUNDING = 1e-6;

    private final List<Profile> conductors;
    /** For each conductor, how thick its coatings are so far. */
    private final double[] onConductors;
    /** Likewise for each height of a layer's top. */
    private final Map<Double, Double> onLayers = new HashMap<>();

    private final List<Coating> laid = new ArrayList<>();
    private final List<Dielectric> dielectrics = new ArrayList<>();

    Coatings(List<Region> regions) {
        conductors = regions.stream()
                .filter(region -> region.substance() instanceof Metal)
                .map(Region::profile)
                .toList();
        onConductors = new double[conductors.size()];
    }

    void add(SectionCoating coating, LayerStack stack, Values values) {
        add(
                Labels.nameOf(coating),
                values.target(coating, SectionsPackage.Literals.SECTION_COATING__DIELECTRIC, Dielectric.class),
                values.get(coating, SectionsPackage.Literals.SECTION_COATING__THICKNESS),
                coating.getOn() == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(stack.heightOf(
                                Stacks.layersUnder(coating, SectionsPackage.Literals.SECTION_COATING__ON))),
                values);
    }

    /** @param level the height of the surface that it covers, with the conductors on that; none for all conductors */
    void add(String name, Dielectric dielectric, double thickness, OptionalDouble level, Values values) {
        var profiles = new ArrayList<Profile>();
        double under = level.isPresent() ? onLayers.getOrDefault(level.getAsDouble(), 0.0) : 0;
        for (int i = 0; i < onConductors.length && thickness > 0; i++) {
            if (level.isEmpty() || standsIn(i, level.getAsDouble(), under + thickness)) {
                onConductors[i] += thickness;
                profiles.addAll(Offsets.grown(conductors.get(i), onConductors[i]));
            }
        }
        Optional<Span> film = Optional.empty();
        if (level.isPresent() && thickness > 0) {
            onLayers.put(level.getAsDouble(), under + thickness);
            film = Optional.of(new Span(level.getAsDouble() + under, level.getAsDouble() + under + thickness));
        }
        if (thickness > 0) {
            laid.add(new Coating(name, Materials.model(dielectric, values), profiles, film));
            dielectrics.add(dielectric);
        }
    }

    List<Coating> laid() {
        return laid;
    }

    /** One for each that is laid. */
    List<Dielectric> dielectrics() {
        return dielectrics;
    }

    private boolean standsIn(int conductor, double level, double depth) {
        Span heights = conductors.get(conductor).v();
        return heights.high() + onConductors[conductor] >= level * (1 - ROUNDING)
                && heights.low() - onConductors[conductor] <= level + depth;
    }
}
