package org.wavewright.physics.guide;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.numerics.Require;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.Span;

/**
 * Cross-section of a fin line or double-ridged guide. The housing is 0 &lt; x &lt; a, 0 &lt; y &lt; b; the fins have no
 * thickness, touch both broad walls, and leave a slot centred on y = b/2.
 *
 * @param type how fins and substrate are arranged
 * @param width inner broad wall a, in metres
 * @param height inner narrow wall b, in metres
 * @param slot gap d between the fins or ridges, in metres; equal to the height if there are none
 * @param thickness whole thickness s of the substrate, or width of the ridges, in metres; 0 for bare fins
 * @param substrate vacuum for a ridged guide
 */
public record FinLineSection(
        FinType type, double width, double height, double slot, double thickness, IsotropicDielectric substrate) {
    /** The smallest d/b. No real fin is thin beside a narrower slot. */
    public static final double NARROWEST_SLOT = 1e-4;

    /** Dimensions typed in different units may differ by this much and still be meant as equal. */
    private static final double ROUNDING = 1e-9;

    public FinLineSection {
        Require.positive("housing width (m)", width);
        Require.positive("housing height (m)", height);
        Require.atLeast("slot width (m)", slot, NARROWEST_SLOT * height * (1 - ROUNDING));
        Require.atLeast("thickness (m)", thickness, 0);

        if (slot > height * (1 + ROUNDING)) {
            throw new IllegalArgumentException(
                    "the slot (" + slot + " m) must not exceed the height of the housing (" + height + " m)");
        }
        if (!fits(type, width, thickness)) {
            throw new IllegalArgumentException(
                    "a thickness of " + thickness + " m does not fit a housing " + width + " m wide");
        }
        if (type == FinType.DOUBLE_RIDGED && !substrate.equals(IsotropicDielectric.VACUUM)) {
            throw new IllegalArgumentException("a ridged guide is air-filled, but has " + substrate);
        }
        slot = Math.min(slot, height);
    }

    /** With a substrate that has no loss. */
    public FinLineSection(
            FinType type, double width, double height, double slot, double thickness, double permittivity) {
        this(type, width, height, slot, thickness, new IsotropicDielectric(permittivity, 0));
    }

    /** Whether a substrate or ridge of this thickness has room in a housing of this width, both in metres. */
    public static boolean fits(FinType type, double width, double thickness) {
        return switch (type) {
            case UNILATERAL -> thickness <= width / 2 * (1 + ROUNDING);
            case INSULATED -> thickness <= width * (1 + ROUNDING);
            case BILATERAL, DOUBLE_RIDGED -> thickness < width * (1 - ROUNDING);
        };
    }

    /** The highest relative permittivity that is present. */
    public double densest() {
        return thickness > 0 ? substrate.permittivity() : 1;
    }

    /** Where the substrate or the ridges lie along x. */
    public Span across() {
        return type == FinType.UNILATERAL
                ? new Span(width / 2 - thickness, width / 2)
                : Span.centred(width / 2, thickness);
    }

    /** From a broad wall to the slot, in metres. */
    public double finHeight() {
        return (height - slot) / 2;
    }

    /**
     * The substrate and then the fins or ridges, over a stretch of z. A fin lies on its face of the substrate, or is
     * centred if it is in the substrate or there is none.
     *
     * @param finThickness in metres; 0 gives sheets. Ridges have their own width.
     */
    public List<SolidShapes.Body> bodies(Span z, Metal metal, double finThickness) {
        var bodies = new ArrayList<SolidShapes.Body>();
        if (type != FinType.DOUBLE_RIDGED && thickness > 0) {
            bodies.add(new SolidShapes.Body("substrate", new Brick(across(), new Span(0, height), z), substrate));
        }
        String name = type == FinType.DOUBLE_RIDGED ? "ridge" : "fin";
        List<Span> pairs = finHeight() > ROUNDING * height ? metalAcross(finThickness) : List.of();
        for (Span pair : pairs) {
            String side = pairs.size() == 1 ? "" : pair == pairs.get(0) ? "left " : "right ";
            var x = new Span(Math.max(0, pair.low()), Math.min(width, pair.high()));
            bodies.add(new SolidShapes.Body("lower " + side + name, new Brick(x, new Span(0, finHeight()), z), metal));
            bodies.add(new SolidShapes.Body(
                    "upper " + side + name, new Brick(x, new Span((height + slot) / 2, height), z), metal));
        }
        return bodies;
    }

    /** The cross-section, with housing and fins of one metal; see {@link #bodies}. */
    public SectionShapes shapes(Metal metal, double finThickness) {
        return housed(metal, finThickness, substrate, 0).shapes();
    }

    /**
     * The same as it is made.
     *
     * @param board the substrate's material in full
     * @param grooveDepth in metres
     */
    public HousedFins housed(Metal metal, double finThickness, MaterialModel board, double grooveDepth) {
        List<SectionShapes.Region> parts = bodies(Span.WHOLE_AXIS, metal, finThickness).stream()
                .map(body -> new SectionShapes.Region(
                        body.name(),
                        Rectangle.of(
                                body.solid().along(Direction.X), body.solid().along(Direction.Y)),
                        body.substance() instanceof Metal ? metal : board,
                        body.substance() instanceof Metal))
                .toList();
        return new HousedFins(width, height, metal, parts, grooveDepth);
    }

    /** A length in metres between two shorts, with thin fins and perfect metal. */
    public SolidShapes shorted(double length) {
        return SolidShapes.inMetalBox(width, height, length, bodies(new Span(0, length), Metal.PERFECT, 0));
    }

    private List<Span> metalAcross(double finThickness) {
        Span faces = across();
        var centred = Span.centred(width / 2, finThickness);
        var onRight = new Span(faces.high(), faces.high() + finThickness);
        return switch (type) {
            case DOUBLE_RIDGED -> List.of(faces);
            case INSULATED -> List.of(centred);
            case UNILATERAL -> List.of(thickness > 0 ? onRight : centred);
            case BILATERAL ->
                thickness > 0 ? List.of(new Span(faces.low() - finThickness, faces.low()), onRight) : List.of(centred);
        };
    }
}
