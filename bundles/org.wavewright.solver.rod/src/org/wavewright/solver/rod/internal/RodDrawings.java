package org.wavewright.solver.rod.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.core.translation.Materials;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;
import org.wavewright.model.Dielectric;
import org.wavewright.model.GyrotropicRod;
import org.wavewright.model.Medium;
import org.wavewright.model.RodLayer;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.DrudeSemiconductor;
import org.wavewright.physics.material.GreenSandyFerrite;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.PolderFerrite;
import org.wavewright.physics.material.UniaxialCrystal;

/** A rod across its axis and, if it has a length, along it. */
final class RodDrawings {
    private static final double AXIS_OVERHANG = 1.12;

    private final GyrotropicRod rod;
    private final Values values;
    private final List<Ring> rings = new ArrayList<>();

    private record Ring(String symbol, EObject owner, EAttribute attribute, double inner, double outer, Fill fill) {}

    RodDrawings(GyrotropicRod rod, Values values) {
        this.rod = rod;
        this.values = values;
        add("r", rod, Literals.GYROTROPIC_ROD__RADIUS, values.target(rod, Literals.GYROTROPIC_ROD__CORE, Medium.class));
        for (RodLayer layer : rod.getLayers()) {
            Medium material = values.target(layer, Literals.ROD_LAYER__MATERIAL, Medium.class);
            add("d" + rings.size(), layer, Literals.ROD_LAYER__THICKNESS, material);
        }
    }

    private void add(String symbol, EObject owner, EAttribute attribute, Medium material) {
        double inner = rings.isEmpty() ? 0 : outerRadius();
        rings.add(new Ring(symbol, owner, attribute, inner, inner + values.get(owner, attribute), fill(material)));
    }

    private double outerRadius() {
        return rings.get(rings.size() - 1).outer;
    }

    List<Drawing> all() {
        return values.has(rod, Literals.GYROTROPIC_ROD__LENGTH) ? List.of(across(), along()) : List.of(across());
    }

    private Drawing across() {
        List<Shape> shapes = new ArrayList<>();
        List<DimensionLine> dimensions = new ArrayList<>();
        for (Ring ring : rings) {
            shapes.add(0, new Shape.Disc(new Point(0, 0), ring.outer, ring.fill));
            int n = dimensions.size();
            Side side = n % 2 == 0 ? Side.BELOW : Side.ABOVE;
            dimensions.add(
                    DimensionLine.of(ring.symbol, new Point(ring.inner, 0), new Point(ring.outer, 0), side, n / 2)
                            .boundTo(ring.owner, ring.attribute, values, 1));
        }
        double reach = AXIS_OVERHANG * outerRadius();
        shapes.add(line(-reach, 0, reach, 0, Shape.Stroke.CENTRE));
        shapes.add(line(0, -reach, 0, reach, Shape.Stroke.CENTRE));
        return new Drawing("section", "Cross-section", shapes, dimensions);
    }

    private Drawing along() {
        double length = values.get(rod, Literals.GYROTROPIC_ROD__LENGTH);
        double outer = outerRadius();
        List<Shape> shapes = new ArrayList<>();
        rings.forEach(ring -> shapes.add(0, new Shape.Box(0, -ring.outer, length, 2 * ring.outer, ring.fill)));
        shapes.add(line(-0.04 * length, 0, 1.04 * length, 0, Shape.Stroke.CENTRE));
        double gap = Math.max(0.3 * outer, 0.03 * length);
        shapes.add(line(0.35 * length, outer + gap, 0.65 * length, outer + gap, Shape.Stroke.ARROW));
        shapes.add(new Shape.Note(new Point(length / 2, outer + 2 * gap), "z: the wave, and a positive bias"));
        DimensionLine span = DimensionLine.of("L", new Point(0, -outer), new Point(length, -outer), Side.BELOW, 0)
                .boundTo(rod, Literals.GYROTROPIC_ROD__LENGTH, values, 1);
        DimensionLine diameter = DimensionLine.of("D", new Point(0, -outer), new Point(0, outer), Side.LEFT, 0);
        return new Drawing("side", "Section along the axis", shapes, List.of(span, diameter));
    }

    private static Shape line(double x1, double y1, double x2, double y2, Shape.Stroke stroke) {
        return new Shape.Line(List.of(new Point(x1, y1), new Point(x2, y2)), stroke);
    }

    private Fill fill(Medium medium) {
        if (medium instanceof Dielectric dielectric) {
            return Fill.of(dielectric, values);
        }
        String name = medium.getName();
        MaterialModel model = Materials.aboutZ(medium, values);
        if (model instanceof PolderFerrite ferrite) {
            return new Fill(
                    Fill.Kind.FERRITE,
                    name + fact("εr", ferrite.permittivity(), "") + fact("bias", ferrite.bias(), "T"));
        } else if (model instanceof GreenSandyFerrite ferrite) {
            return new Fill(
                    Fill.Kind.FERRITE,
                    name + fact("εr", ferrite.permittivity(), "") + fact("M/Ms", ferrite.magnetisation(), ""));
        } else if (model instanceof DrudeSemiconductor crystal) {
            return new Fill(
                    Fill.Kind.SEMICONDUCTOR,
                    name + fact("εr", crystal.permittivity(), "") + fact("bias", crystal.bias(), "T"));
        } else if (model instanceof UniaxialCrystal crystal) {
            return new Fill(
                    Fill.Kind.DIELECTRIC,
                    name + fact("εr", crystal.permittivity(), "") + fact("εz", crystal.axialPermittivity(), ""));
        }
        return new Fill(Fill.Kind.DIELECTRIC, name);
    }

    private static String fact(String symbol, double value, String unit) {
        return ", " + symbol + " = " + Notation.format(value, unit, 4);
    }
}
