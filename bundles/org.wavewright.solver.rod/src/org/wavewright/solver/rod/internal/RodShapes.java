package org.wavewright.solver.rod.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.translation.ShapeProvider;
import org.wavewright.model.GyrotropicRod;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Prism;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.shape.Shapes;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.SolidShapes.Body;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.rod.internal.dispersion.Rod;
import org.wavewright.solver.rod.internal.input.RodReader;

/** A rod as discs about the z axis in free space, or as cylinders from z = 0 if it has a length. */
public final class RodShapes implements ShapeProvider {
    @Override
    public EClass structureType() {
        return Literals.GYROTROPIC_ROD;
    }

    @Override
    public Shapes shapes(Structure structure, Values values) {
        List<Region> discs = discs(RodReader.read((GyrotropicRod) structure, values));
        OptionalDouble length = values.find(structure, Literals.GYROTROPIC_ROD__LENGTH);
        if (length.isEmpty()) {
            return new SectionShapes(Bounds.NONE, Optional.empty(), discs);
        }
        var span = new Span(0, length.getAsDouble());
        List<Body> cylinders = discs.stream()
                .map(disc -> new Body(disc.name(), new Prism(disc.profile(), Direction.Z, span), disc.substance()))
                .toList();
        return new SolidShapes(Bounds.NONE, Bounds.NONE, Bounds.NONE, Metal.PERFECT, cylinders, List.of());
    }

    /** From the outside in, since the later shape holds. */
    private static List<Region> discs(Rod rod) {
        List<Region> discs = new ArrayList<>();
        double radius = 0;
        for (int n = 0; n < rod.layers().size(); n++) {
            Rod.Layer layer = rod.layers().get(n);
            radius += layer.thickness();
            if (layer.thickness() > 0) {
                discs.add(
                        0, new Region(n == 0 ? "core" : "layer " + n, new Disc(0, 0, radius), layer.material(), false));
            }
        }
        return discs;
    }
}
