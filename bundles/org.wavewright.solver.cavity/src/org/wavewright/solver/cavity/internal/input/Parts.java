package org.wavewright.solver.cavity.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.wavewright.core.translation.Materials;
import org.wavewright.model.BrickCavity;
import org.wavewright.model.CavityBrick;
import org.wavewright.model.CavityMetal;
import org.wavewright.model.CavityPart;
import org.wavewright.model.CavitySheet;
import org.wavewright.model.CavityWall;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.cavity.internal.geometry.Cavity;

/** Reads the bricks, sheets and walls of a general cavity. */
public final class Parts {
    /** Where a part starts along x, y and z. */
    public static final List<EAttribute> STARTS =
            List.of(Literals.CAVITY_PART__XFROM, Literals.CAVITY_PART__YFROM, Literals.CAVITY_PART__ZFROM);

    /** Where a part ends along x, y and z. */
    public static final List<EAttribute> ENDS =
            List.of(Literals.CAVITY_PART__XTO, Literals.CAVITY_PART__YTO, Literals.CAVITY_PART__ZTO);

    /** The sides of the box along x, y and z. */
    public static final List<EAttribute> SIDES = List.of(
            Literals.RECTANGULAR_CAVITY__WIDTH,
            Literals.RECTANGULAR_CAVITY__HEIGHT,
            Literals.RECTANGULAR_CAVITY__LENGTH);

    private Parts() {}

    static SolidShapes of(BrickCavity model, Values values) {
        var bodies = new ArrayList<SolidShapes.Body>();
        for (CavityBrick brick : model.getBricks()) {
            IsotropicDielectric dielectric = Materials.dielectric(brick, Literals.CAVITY_BRICK__DIELECTRIC, values);
            bodies.add(new SolidShapes.Body(Labels.nameOf(brick), region(model, brick, values), dielectric));
        }
        Stream.<CavityPart>concat(model.getMetals().stream(), model.getSheets().stream())
                .forEach(part -> bodies.add(
                        new SolidShapes.Body(Labels.nameOf(part), region(model, part, values), Metal.PERFECT)));
        for (CavityMetal metal : model.getMetals()) {
            Brick region = region(model, metal, values);
            if (IntStream.range(0, 3)
                    .allMatch(axis -> region.along(axis).length() == values.get(model, SIDES.get(axis)))) {
                throw DesignException.at(
                        metal, null, "this brick makes the cavity all metal; give it bounds such as xTo");
            }
        }
        return new SolidShapes(
                bounds(Cavities.width(model, values), model.getLowWallX(), model.getHighWallX()),
                bounds(Cavities.height(model, values), model.getLowWallY(), model.getHighWallY()),
                bounds(Cavities.length(model, values), model.getLowWallZ(), model.getHighWallZ()),
                Metal.PERFECT,
                bodies,
                List.of());
    }

    private static Bounds bounds(double side, CavityWall low, CavityWall high) {
        return new Bounds(new Span(0, side), boundary(low), boundary(high));
    }

    private static Boundary boundary(CavityWall wall) {
        return wall == CavityWall.MAGNETIC ? Boundary.MAGNETIC : Boundary.ELECTRIC;
    }

    /** Returns where a part lies. */
    public static Brick region(BrickCavity model, CavityPart part, Values values) {
        return new Brick(span(model, part, 0, values), span(model, part, 1, values), span(model, part, 2, values));
    }

    private static Span span(BrickCavity model, CavityPart part, int axis, Values values) {
        double side = values.get(model, SIDES.get(axis));
        String sideName = "the " + SIDES.get(axis).getName() + " of the box";
        EAttribute start = STARTS.get(axis);
        EAttribute end = ENDS.get(axis);
        if (part instanceof CavitySheet sheet && sheet.getNormal().getValue() == axis) {
            for (EAttribute across : List.of(start, end)) {
                if (values.has(part, across)) {
                    throw DesignException.at(
                            part,
                            across,
                            "a sheet has no thickness along its normal; leave out " + across.getName()
                                    + ", or make it a metal brick");
                }
            }
            return Span.at(Cavities.within(part, Literals.CAVITY_SHEET__AT, side, sideName, values));
        }
        double low = values.has(part, start) ? Cavities.within(part, start, side, sideName, values) : 0;
        double high = values.has(part, end) ? Cavities.within(part, end, side, sideName, values) : side;
        if (high - low <= 4 * Cavity.ROUNDING * side) {
            throw DesignException.at(
                    part,
                    values.has(part, end) ? end : start,
                    end.getName() + " ("
                            + Notation.format(high, "m") + ") must be above " + start.getName() + " ("
                            + Notation.format(low, "m") + ")"
                            + (part instanceof CavityMetal ? "; metal with no thickness is a sheet" : ""));
        }
        return new Span(low, high);
    }
}
