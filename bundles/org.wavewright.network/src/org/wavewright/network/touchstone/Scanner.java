package org.wavewright.network.touchstone;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Walks the bytes of a file by line and by number. All that matters in Touchstone is ASCII, so comments may be in any
 * encoding that extends it.
 */
final class Scanner {
    private static final int MAX_DIGITS = 19;
    private static final int MAX_EXPONENT = 100_000;
    private static final int QUOTED_LENGTH = 40;

    private final String fileName;
    private final byte[] text;
    private int at;
    private int line = 1;
    private int contentLine = 1;
    private Consumer<String> comments = comment -> {};

    Scanner(String fileName, byte[] bytes) {
        this.fileName = fileName;
        text = narrowed(bytes);
        boolean marked = text.length > 2 && text[0] == (byte) 0xEF && text[1] == (byte) 0xBB && text[2] == (byte) 0xBF;
        at = marked ? 3 : 0;
    }

    String fileName() {
        return fileName;
    }

    /** The line on which content was last found. */
    int line() {
        return contentLine;
    }

    void sendCommentsTo(Consumer<String> listener) {
        comments = listener;
    }

    /** Moves past blanks, comments and line ends, and tells whether anything is left. */
    boolean nextContent() {
        while (!moreOnLine()) {
            if (at == text.length) {
                return false;
            }
            if (text[at] == '!') {
                int start = ++at;
                while (at < text.length && !isLineEnd(text[at])) {
                    at++;
                }
                comments.accept(textFrom(start));
            } else if (text[at++] == '\n' || at == text.length || text[at] != '\n') {
                line++;
            }
        }
        contentLine = line;
        return true;
    }

    /** Moves past blanks, and tells whether this line has more content. */
    boolean moreOnLine() {
        while (at < text.length && isBlank(text[at])) {
            at++;
        }
        return at < text.length && !endsContent(text[at]);
    }

    /** Tells whether the content that comes next starts with this character. */
    boolean sees(char character) {
        return at < text.length && text[at] == character;
    }

    /** Takes the content that is left on this line. */
    String restOfLine() {
        int start = at;
        while (at < text.length && !endsContent(text[at])) {
            at++;
        }
        return textFrom(start).strip();
    }

    /** Counts the words that are left on this line, without taking them. */
    int wordsLeftOnLine() {
        int start = at;
        int count = restOfLine().split("\\s+").length;
        at = start;
        return count;
    }

    /** Tells whether the content that comes next is this word, given in upper case, in either case. */
    boolean seesWord(String word) {
        int end = at + word.length();
        if (end > text.length || end < text.length && !isBlank(text[end]) && !endsContent(text[end])) {
            return false;
        }
        return IntStream.range(at, end).allMatch(i -> Character.toUpperCase(text[i]) == word.charAt(i - at));
    }

    /** Tells the ports from the numbers up to the next line that has an odd count, as one that starts with a frequency has. */
    int portsOfRecordAhead() {
        Scanner ahead = copy();
        int total = 0;
        while (ahead.nextContent() && !ahead.sees('#')) {
            int count = ahead.restOfLine().split("\\s+").length;
            if (total > 0 && count % 2 == 1) {
                break;
            }
            total += count;
        }
        return (int) Math.max(1, Math.round(Math.sqrt(total / 2.0)));
    }

    /** Another scanner at the same place, to look ahead with. */
    Scanner copy() {
        Scanner ahead = new Scanner(fileName, text);
        ahead.at = at;
        return ahead;
    }

    /** The length of the file, in bytes. */
    int size() {
        return text.length;
    }

    /** Reads a word that was taken from the current line as a number. */
    double numberIn(String word) throws TouchstoneException {
        var own = new Scanner(fileName, (word + " ").getBytes(StandardCharsets.ISO_8859_1));
        own.contentLine = contentLine;
        return own.number(0);
    }

    /** Takes a number and multiplies it by a power of ten before it is rounded, so that 75.35 GHz is exact in hertz. */
    double number(int powerOfTen) throws TouchstoneException {
        byte[] bytes = text;
        int start = at;
        int next = bytes[start] == '-' || bytes[start] == '+' ? start + 1 : start;
        int first = next;
        long digits = 0;
        int significant = 0;
        int point = -1;
        for (; next < bytes.length; next++) {
            int digit = bytes[next] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
                significant += significant > 0 || digit > 0 ? 1 : 0;
            } else if (bytes[next] == '.' && point < 0) {
                point = next;
            } else {
                break;
            }
        }
        at = next;
        if (next - first == (point < 0 ? 0 : 1)) {
            return minusInfinity(start);
        }
        int exponent = powerOfTen + exponent(start);
        int decimals = point < 0 ? 0 : next - point - 1;
        double value = significant > MAX_DIGITS ? Double.NaN : Decimals.round(digits, exponent - decimals);
        if (Double.isNaN(value)) {
            value = Double.parseDouble(
                    new String(bytes, first, next - first, StandardCharsets.ISO_8859_1) + "e" + exponent);
        }
        return bytes[start] == '-' ? -value : value;
    }

    TouchstoneException error(String reason) {
        return error(contentLine, reason);
    }

    TouchstoneException error(int faultyLine, String reason) {
        return new TouchstoneException(fileName, faultyLine, reason);
    }

    /** Quotes a piece of the file, short and printable. */
    static String quote(String piece) {
        String shown = piece.length() > QUOTED_LENGTH ? piece.substring(0, QUOTED_LENGTH) + "..." : piece;
        return "'" + shown.replaceAll("[^ -~]", "?") + "'";
    }

    private int exponent(int numberStart) throws TouchstoneException {
        int exponent = 0;
        if (sees('e') || sees('E') || sees('d') || sees('D')) {
            at++;
            boolean negative = sees('-');
            at += negative || sees('+') ? 1 : 0;
            int first = at;
            while (at < text.length && text[at] >= '0' && text[at] <= '9') {
                exponent = Math.min(MAX_EXPONENT, 10 * exponent + text[at++] - '0');
            }
            if (at == first) {
                throw notANumber(wordFrom(numberStart));
            }
            exponent = negative ? -exponent : exponent;
        }
        if (!atWordEnd()) {
            throw notANumber(wordFrom(numberStart));
        }
        return exponent;
    }

    /** Some programs write a magnitude of zero as {@code -inf} decibels. */
    private double minusInfinity(int start) throws TouchstoneException {
        String word = wordFrom(start);
        if (!"-inf".equalsIgnoreCase(word)) {
            throw notANumber(word);
        }
        return Double.NEGATIVE_INFINITY;
    }

    private TouchstoneException notANumber(String word) {
        String hint = word.contains(",") ? "; write a decimal point, and spaces between numbers" : "";
        return error("expected a number, but found " + quote(word) + hint);
    }

    private String wordFrom(int start) {
        while (!atWordEnd()) {
            at++;
        }
        return textFrom(start);
    }

    private boolean atWordEnd() {
        return at == text.length || isBlank(text[at]) || endsContent(text[at]);
    }

    /** Names of states are shown to the user, so they are decoded: as UTF-8 if they are that, and else as Latin-1. */
    private String textFrom(int start) {
        String decoded = new String(text, start, at - start, StandardCharsets.UTF_8);
        if (decoded.indexOf('\uFFFD') >= 0) {
            decoded = new String(text, start, at - start, StandardCharsets.ISO_8859_1);
        }
        return decoded.replace('\u00A0', ' ');
    }

    /** Old instruments end a file with Ctrl-Z. Mail programs put in no-break spaces: A0, after C2 in UTF-8. */
    private static boolean isBlank(byte character) {
        return character == ' '
                || character == '\t'
                || character == '\f'
                || character == 0x1A
                || character == (byte) 0xA0
                || character == (byte) 0xC2;
    }

    private static boolean isLineEnd(byte character) {
        return character == '\n' || character == '\r';
    }

    private static boolean endsContent(byte character) {
        return character == '!' || isLineEnd(character);
    }

    /** Turns UTF-16, known by its byte-order mark or its zero bytes, into UTF-8. */
    private static byte[] narrowed(byte[] bytes) {
        if (bytes.length < 2) {
            return bytes;
        }
        boolean little = bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE);
        boolean big = bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF);
        if (little == big) {
            return bytes;
        }
        return new String(bytes, little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE)
                .getBytes(StandardCharsets.UTF_8);
    }
}
