package org.wavewright.solver.finline;

import org.wavewright.numerics.Require;

/**
 * Cross-section of a fin line or double-ridged guide. The housing is 0 &lt; x &lt; a, 0 &lt; y &lt; b; the fins have no
 * thickness, touch both broad walls, and leave a slot centred on y = b/2.
 *
 * @param type how fins and substrate are arranged
 * @param width inner broad wall a, in metres
 * @param height inner narrow wall b, in metres
 * @param slot gap d between the fins or ridges, in metres; equal to the height if there are none
 * @param thickness whole thickness s of the substrate, or width of the ridges, in metres; 0 for bare fins
 * @param permittivity of the substrate, relative; 1 for a ridged guide
 */
public record FinLineSection(
        FinType type, double width, double height, double slot, double thickness, double permittivity) {
    /** The smallest d/b. No real fin is thin beside a narrower slot. */
    public static final double NARROWEST_SLOT = 1e-4;

    /** Dimensions typed in different units may differ by this much and still be meant as equal. */
    private static final double ROUNDING = 1e-9;

    public FinLineSection {
        Require.positive("housing width (m)", width);
        Require.positive("housing height (m)", height);
        Require.atLeast("slot width (m)", slot, NARROWEST_SLOT * height * (1 - ROUNDING));
        Require.atLeast("thickness (m)", thickness, 0);
        Require.atLeast("relative permittivity", permittivity, 1);
        if (slot > height * (1 + ROUNDING)) {
            throw new IllegalArgumentException(
                    "the slot (" + slot + " m) must not exceed the height of the housing (" + height + " m)");
        }
        if (!fits(type, width, thickness)) {
            throw new IllegalArgumentException(
                    "a thickness of " + thickness + " m does not fit a housing " + width + " m wide");
        }
        if (type == FinType.DOUBLE_RIDGED && permittivity != 1) {
            throw new IllegalArgumentException("a ridged guide is air-filled, but the permittivity is " + permittivity);
        }
        slot = Math.min(slot, height);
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
        return thickness > 0 ? permittivity : 1;
    }
}
