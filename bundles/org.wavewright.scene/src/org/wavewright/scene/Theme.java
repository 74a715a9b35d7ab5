package org.wavewright.scene;

import org.wavewright.diagram.Fill;

/** The colours of a scene, as 0xRRGGBB. */
public enum Theme {
    LIGHT(0xFFFFFF, 0x1F2328, 0x0B5CAD),
    DARK(0x1E1F22, 0xDFE1E5, 0x6CB6FF);

    /** A red that shows on both papers and on copper. */
    static final int ERROR = 0xE5182B;

    private static final int COPPER = 0xC8702A;
    private static final int FERRITE = 0x8A6FB5;
    private static final int SEMICONDUCTOR = 0xCC79A7;
    private static final int BEAM = 0x1E90FF;
    private static final int[] DIELECTRICS = {0x009E73, 0xE6B400, 0x56B4E9, 0x9A8C6A, 0x3B5BDB, 0xA3C93A};

    private final int paper;
    private final int ink;
    private final int accent;

    Theme(int paper, int ink, int accent) {
        this.paper = paper;
        this.ink = ink;
        this.accent = accent;
    }

    /** The background. */
    public int paper() {
        return paper;
    }

    /** Outlines and text. */
    public int ink() {
        return ink;
    }

    /** Dimensions that can be changed. */
    public int accent() {
        return accent;
    }

    int faintInk() {
        return tint(ink, 0.55);
    }

    /** The shade of a material; {@code variant} counts the earlier materials of its kind. */
    int shade(Fill.Kind kind, int variant) {
        return switch (kind) {
            case METAL -> mix(COPPER, ink, 0.3 * (variant % 3));
            case AIR -> tint(accent, 0.05);
            case BEAM -> tint(BEAM, 0.55);
            default -> tint(hue(kind, variant), 0.26);
        };
    }

    int hatch(Fill.Kind kind, int variant) {
        return tint(hue(kind, variant), 0.6);
    }

    private int hue(Fill.Kind kind, int variant) {
        return switch (kind) {
            case DIELECTRIC -> DIELECTRICS[variant % DIELECTRICS.length];
            case FERRITE -> FERRITE;
            case SEMICONDUCTOR -> SEMICONDUCTOR;
            default -> ink;
        };
    }

    private int tint(int colour, double strength) {
        return mix(paper, colour, strength);
    }

    /** The colour that lies a share of the way from one to another. */
    public static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((1 - share) * (from >> shift & 0xFF) + share * (to >> shift & 0xFF)) << shift;
        }
        return mixed;
    }
}
