package org.wavewright.scene;

import java.util.function.ToDoubleFunction;

/**
 * The size of text in the font that will paint it, in pixels.
 *
 * @param height of one line
 * @param measure gives the width of a text
 */
public record TextMetrics(double height, ToDoubleFunction<String> measure) {
    /** A slightly generous estimate for a Helvetica-like font, for when the real one is not known. */
    public static TextMetrics sansSerif(double fontSize) {
        return new TextMetrics(
                1.25 * fontSize,
                text -> fontSize
                        * text.codePoints().mapToDouble(TextMetrics::ems).sum());
    }

    double width(String text) {
        return measure.applyAsDouble(text);
    }

    private static double ems(int character) {
        if (" .,:;'()[]/fijlrtI".indexOf(character) >= 0) {
            return 0.31;
        }
        if ("mMW%@".indexOf(character) >= 0 || Character.isIdeographic(character)) {
            return 0.92;
        }
        return Character.isUpperCase(character) || character == 'w' ? 0.74 : 0.58;
    }
}
