package org.wavewright.scene;

/** One thing to paint. Points are x0, y0, x1, y1 and so on, in pixels; colours are 0xRRGGBB. */
public sealed interface Mark {
    /** A filled polygon with no outline. */
    record Area(double[] points, int colour) implements Mark {}

    /** An open line through points, with flat ends. */
    record Path(double[] points, int colour, double width, Dash dash) implements Mark {}

    /** One line of text, centred in a box, in the font that the layout measured. */
    record Text(Rect box, String text, int colour) implements Mark {}

    /** How a line is broken. */
    enum Dash {
        SOLID,
        DASHED,
        CHAIN;

        /** Lengths of dashes and spaces in turn, in pixels; none for a solid line. */
        public float[] pattern() {
            return switch (this) {
                case SOLID -> new float[0];
                case DASHED -> new float[] {7, 4};
                case CHAIN -> new float[] {14, 3, 2, 3};
            };
        }
    }
}
