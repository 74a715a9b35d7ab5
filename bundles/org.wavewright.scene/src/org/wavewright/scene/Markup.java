package org.wavewright.scene;

/** Text for XML and HTML. */
public final class Markup {
    private static final int REPLACEMENT = 0xFFFD;

    private Markup() {}

    /** Escapes text for an element or a quoted attribute, and replaces the characters that XML cannot hold. */
    public static String escape(String text) {
        var escaped = new StringBuilder();
        text.codePoints().forEach(character -> {
            switch (character) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&#39;");
                default -> escaped.appendCodePoint(isLegal(character) ? character : REPLACEMENT);
            }
        });
        return escaped.toString();
    }

    /** Replaces the characters that XML cannot hold, for text that a library will escape. */
    public static String legal(String text) {
        var legal = new StringBuilder();
        text.codePoints().forEach(character -> legal.appendCodePoint(isLegal(character) ? character : REPLACEMENT));
        return legal.toString();
    }

    private static boolean isLegal(int character) {
        if (character < ' ') {
            return character == '\t' || character == '\n' || character == '\r';
        }
        return Character.getType(character) != Character.SURROGATE && character != 0xFFFE && character != 0xFFFF;
    }
}
