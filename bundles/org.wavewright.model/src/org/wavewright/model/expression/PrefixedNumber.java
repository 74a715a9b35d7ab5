package org.wavewright.model.expression;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wavewright.model.quantity.Dimension;

/**
 * A number as SPICE or a parts list writes it, with a prefix and no unit: 1k, 4k7, 10n, 2meg. It is not accepted, since
 * m, K and G are units here and M is milli to SPICE; but the user is told what to write.
 */
public final class PrefixedNumber {
    private static final Pattern FORM = Pattern.compile(
            "(?<whole>[-+]?(?:\\d{1,9}(?:[.,]\\d{1,9})?|\\.\\d{1,9}))\\h*(?<prefix>(?i:meg)|[fpPnNuUµμmRrkKMGT])(?<rest>\\d{0,9})");
    private static final Map<String, Integer> EXPONENTS =
            Map.of("f", -15, "p", -12, "n", -9, "u", -6, "m", -3, "", 0, "k", 3, "M", 6, "G", 9, "T", 12);

    private final String typed;
    private final String number;
    private final String prefix;

    private PrefixedNumber(String typed, String number, String prefix) {
        this.typed = typed;
        this.number = number;
        this.prefix = prefix;
    }

    /** Reads a text that is one such number and no more. */
    public static Optional<PrefixedNumber> parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            return Optional.empty();
        }
        String whole = form.group("whole").replace(',', '.');
        String rest = form.group("rest");
        if (whole.contains(".") && !rest.isEmpty()) {
            return Optional.empty();
        }
        String prefix = form.group("prefix");
        String usual =
                switch (prefix.toLowerCase(Locale.ROOT)) {
                    case "meg" -> "M";
                    case "r" -> "";
                    case "µ", "μ" -> "u";
                    case "m", "g", "t" -> prefix;
                    default -> prefix.toLowerCase(Locale.ROOT);
                };
        return Optional.of(new PrefixedNumber(form.group(), rest.isEmpty() ? whole : whole + "." + rest, usual));
    }

    /** What to write for a value of this dimension, as the end of a sentence. */
    public String advice(Dimension dimension) {
        return advice(List.of(dimension));
    }

    /** The same where the dimension is not known: the likely ones are offered. */
    String advice() {
        return advice(
                switch (prefix) {
                    case "" -> List.of(Dimension.RESISTANCE);
                    case "k", "M" -> List.of(Dimension.RESISTANCE, Dimension.FREQUENCY);
                    case "G", "T" -> List.of(Dimension.FREQUENCY);
                    case "m", "u" -> List.of(Dimension.LENGTH, Dimension.CAPACITANCE, Dimension.INDUCTANCE);
                    default -> List.of(Dimension.CAPACITANCE, Dimension.INDUCTANCE, Dimension.TIME);
                });
    }

    private String advice(List<Dimension> dimensions) {
        return dimensions.stream()
                .map(dimension -> "'" + written(dimension) + "'")
                .collect(Collectors.joining(" or ", "for '" + typed + "', write ", ""));
    }

    private String written(Dimension dimension) {
        String symbol = dimension.symbol();
        if (Unit.symbols().contains(prefix + symbol) && !symbol.isEmpty()) {
            return number + " " + prefix + symbol;
        }
        BigDecimal value = new BigDecimal(number).scaleByPowerOfTen(EXPONENTS.getOrDefault(prefix, 0));
        String plain = value.stripTrailingZeros().toPlainString();
        return ((plain.length() <= 6 ? plain : number + "e" + EXPONENTS.getOrDefault(prefix, 0)) + " " + symbol)
                .strip();
    }
}
