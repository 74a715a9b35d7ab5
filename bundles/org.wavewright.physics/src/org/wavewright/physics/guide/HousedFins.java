package org.wavewright.physics.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavewright.numerics.Require;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/**
 * A substrate and its fins or ridges in a housing 0 &lt; x &lt; a, 0 &lt; y &lt; b. All lengths are in metres.
 *
 * @param metal of the housing
 * @param parts rectangles, of which the substrate, if there is one, spans the height
 * @param grooveDepth by which the substrate enters each broad wall, in a groove that it fills
 */
public record HousedFins(double width, double height, Metal metal, List<Region> parts, double grooveDepth) {
    private static final double ROUNDING = 1e-9;

    public HousedFins {
        Require.atLeast("the depth of the grooves (m)", grooveDepth, 0);
        parts = List.copyOf(parts);
    }

    /**
     * A centred substrate with a fin from the floor on its left face, and one from the roof on its right.
     *
     * @param slot the height between the edges of the fins; negative where they overlap
     * @param thickness of the substrate
     */
    public static HousedFins antipodal(
            double width,
            double height,
            double slot,
            double thickness,
            double finThickness,
            MaterialModel substrate,
            Metal metal) {
        Span faces = Span.centred(width / 2, thickness);
        double fin = (height - slot) / 2;
        var parts = new ArrayList<Region>();
        parts.add(new Region("substrate", Rectangle.of(faces, new Span(0, height)), substrate, false));
        if (fin > 0) {
            parts.add(new Region(
                    "lower fin", new Rectangle(faces.low() - finThickness, 0, finThickness, fin), metal, true));
            parts.add(
                    new Region("upper fin", new Rectangle(faces.high(), height - fin, finThickness, fin), metal, true));
        }
        return new HousedFins(width, height, metal, parts, 0);
    }

    public HousedFins withGrooves(double depth) {
        return new HousedFins(width, height, metal, parts, depth);
    }

    /** With grooves, y counts from the bottom of the lower one, and the broad walls are regions beside them. */
    public SectionShapes shapes() {
        double depth = parts.stream().allMatch(Region::grounded) ? 0 : grooveDepth;
        double whole = height + 2 * depth;
        var regions = new ArrayList<Region>();
        if (depth > 0) {
            regions.add(new Region("floor", new Rectangle(0, 0, width, depth), metal, true));
            regions.add(new Region("roof", new Rectangle(0, height + depth, width, depth), metal, true));
        }
        for (Region part : parts) {
            // What touches a broad wall goes on to the bottom of its groove.
            var own = (Rectangle) part.profile();
            double bottom = own.bottom() > 0 ? own.bottom() + depth : 0;
            double top = own.top() < height * (1 - ROUNDING) ? own.top() + depth : whole;
            Rectangle placed = depth > 0 ? new Rectangle(own.left(), bottom, own.width(), top - bottom) : own;
            regions.add(new Region(part.name(), placed, part.substance(), part.grounded()));
        }
        var housing = new LayerStack(
                List.of(new Layer("housing", whole, IsotropicDielectric.VACUUM)), Boundary.ELECTRIC, metal);
        return new SectionShapes(Bounds.walls(0, width), Optional.of(housing), regions);
    }
}
