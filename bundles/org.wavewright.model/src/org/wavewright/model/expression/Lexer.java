package org.wavewright.model.expression;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavewright.model.support.Spelling;

/** Splits an expression into tokens. A word straight after a number is its unit, so units and names never clash. */
final class Lexer {
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*");

    private static final int LONGEST = 10_000;
    private static final Pattern NUMBER = Pattern.compile("(\\d+(?:[.,]\\d+){0,9}\\.?|\\.\\d+)(?:[eE]([+-]?\\d+))?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern UNIT = Pattern.compile(
            "\\h*(c?m\\^2/Vs\\b|[kMm]?[SA]/m\\b|[%°]|[\\p{L}_][\\p{L}\\p{Nd}_]*)(?:\\^(-?\\d)(?![\\d.]))?");

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    /** For each open bracket, whether it belongs to a function. */
    private final Deque<Boolean> brackets = new ArrayDeque<>();

    private Lexer(String text) {
        this.text = text;
    }

    static List<Token> tokens(String text) {
        if (text.length() > LONGEST) {
            throw new ExpressionException("the expression is longer than " + LONGEST + " characters");
        }
        var lexer = new Lexer(text);
        int at = 0;
        while (at < text.length()) {
            if (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at))) {
                at++;
            } else {
                Token token = lexer.tokenAt(at);
                lexer.tokens.add(token);
                at = token.end();
            }
        }
        lexer.tokens.add(new Token(Token.Kind.END, "", at));
        return lexer.tokens;
    }

    private Token tokenAt(int at) {
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (number.lookingAt()) {
            return number(number);
        }
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (name.lookingAt()) {
            boolean called = text.substring(name.end()).stripLeading().startsWith("(");
            return new Token(called ? Token.Kind.FUNCTION : Token.Kind.NAME, name.group(), at);
        }
        String symbol = Character.toString(text.codePointAt(at));
        switch (symbol) {
            case "(" ->
                brackets.push(!tokens.isEmpty() && tokens.get(tokens.size() - 1).kind() == Token.Kind.FUNCTION);
            case ")" -> brackets.poll();
            case "+", "-", "*", "/", "^", ",", ";" -> {
                return new Token(Token.Kind.SYMBOL, symbol, at);
            }
            case "\u2212" -> symbol = "-";
            default -> throw new ExpressionException("'" + symbol + "' has no meaning in an expression");
        }
        return new Token(Token.Kind.SYMBOL, symbol, at);
    }

    private Token number(Matcher number) {
        String exponent = number.group(2);
        if (number.group().length() > 100 || exponent != null && exponent.length() > 4) {
            throw new ExpressionException("'" + number.group() + "' is out of the range of numbers");
        }
        var value = new BigDecimal(withDecimalPoint(number.group(1)) + (exponent == null ? "" : "e" + exponent));
        Matcher suffix = UNIT.matcher(text).region(number.end(), text.length());
        boolean hasUnit = suffix.lookingAt();
        String whole = text.substring(number.start(), hasUnit ? suffix.end() : number.end());
        return new Token(Token.Kind.NUMBER, whole, number.start(), value, hasUnit ? unit(whole, suffix) : Unit.NONE);
    }

    private static Unit unit(String whole, Matcher suffix) {
        String symbol = suffix.group(1);
        Unit unit = Unit.find(symbol)
                .orElseThrow(() -> new ExpressionException("unknown unit '" + symbol + "'; "
                        + PrefixedNumber.parse(whole)
                                .map(PrefixedNumber::advice)
                                .or(() -> nearestUnit(symbol).map(near -> "did you mean '" + near + "'?"))
                                .orElse("use one such as mm, mil, GHz or pF, or put * before a parameter")));
        return suffix.group(2) == null ? unit : unit.power(Integer.parseInt(suffix.group(2)));
    }

    /** A single small letter, as in "2 w", is more likely a parameter that lacks its * than a slip for a unit. */
    private static Optional<String> nearestUnit(String symbol) {
        return symbol.matches("[avw]") ? Optional.empty() : Spelling.nearest(symbol, Unit.symbols());
    }

    private String withDecimalPoint(String digits) {
        String pointed = digits.replace(',', '.');
        if (digits.contains(",") && brackets.contains(true)) {
            throw new ExpressionException("'" + digits + "' is ambiguous inside a function: write " + pointed
                    + " for one number, or " + digits.replace(",", "; ") + " for several");
        }
        if (pointed.indexOf('.') != pointed.lastIndexOf('.')) {
            throw new ExpressionException("'" + digits + "' has more than one decimal mark; do not group the digits");
        }
        if (THOUSANDS.matcher(digits).matches()) {
            throw new ExpressionException(
                    "'" + digits + "' is ambiguous: write " + pointed + " or " + digits.replace(",", ""));
        }
        return pointed;
    }
}
