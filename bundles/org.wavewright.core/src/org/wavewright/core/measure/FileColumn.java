package org.wavewright.core.measure;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavewright.model.expression.ExpressionException;
import org.wavewright.model.expression.Expressions;
import org.wavewright.model.expression.Literal;
import org.wavewright.model.expression.Unit;
import org.wavewright.model.quantity.Quantity;

/**
 * The column of a file that holds a column of the result.
 *
 * @param name of the result's column, which ends in its unit
 * @param unit of the file's bare numbers; empty if it is the result's own
 */
record FileColumn(String name, int index, String unit) {
    /** "Frequency (GHz)", "Frequency [GHz]", "Frequency / GHz", "Frequency in GHz" or "frequency_ghz". */
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.+?)(?:\\s*[(\\[](.+)[)\\]]|(?: in |\\s*[/,_ ]\\s*)([^\\s/,_]+))");

    /** Finds the column among some headings, by its name, or else by its quantity with another unit. */
    static Optional<FileColumn> find(String name, List<String> headings) {
        int exact = headings.stream().map(FileColumn::plain).toList().indexOf(plain(name));
        if (exact >= 0) {
            return Optional.of(new FileColumn(name, exact, ""));
        }
        String quantity = plain(name.replaceFirst("_[^_]*$", ""));
        for (int i = 0; i < headings.size(); i++) {
            Matcher parts = WITH_UNIT.matcher(headings.get(i));
            if (parts.matches() && List.of(quantity, plain(name)).contains(plain(String.valueOf(parts.group(1))))) {
                Optional<FileColumn> found = new FileColumn(name, i, "")
                        .withUnit(String.valueOf(parts.group(parts.group(2) == null ? 3 : 2)));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** The same column in the unit that a heading or a row of units gives; nothing if the text is no unit. */
    Optional<FileColumn> withUnit(String text) {
        String symbol = text.replaceAll("^[(\\[]\\s*|\\s*[)\\]]$", "");
        String suffix =
                "_" + symbol.replace("/", "_per_").replace("%", "percent").toLowerCase(Locale.ROOT);
        if (symbol.matches("[-\u2013\u20141]?")) {
            return Optional.of(this);
        } else if (name.endsWith(suffix)) {
            return Optional.of(new FileColumn(name, index, ""));
        }
        // In a name such as frequency_mhz, the case of the letters says nothing.
        return Unit.find(symbol.equals("mhz") ? "MHz" : symbol)
                .map(known -> new FileColumn(name, index, known.symbol()));
    }

    String cell(List<String> cells) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /**
     * The number in this column of a row.
     *
     * @param marks the decimal marks that the file's numbers show
     * @throws ExpressionException if it is none
     */
    Quantity value(List<String> cells, Set<Character> marks) {
        String cell = cell(cells);
        String text = CellText.ungrouped(cell, marks);
        Optional<Literal> literal = Literal.parse(text);
        if (literal.isEmpty()) {
            throw new ExpressionException(name + " should be a number, but is '" + cell + "'" + reason(text));
        }
        return Expressions.constant(literal.get().suffix().isEmpty() ? text + " " + unit : text);
    }

    /** The parser's own words help only with a number that has a wrong unit or form. */
    private static String reason(String text) {
        try {
            Expressions.constant(text);
            return "";
        } catch (ExpressionException e) {
            return text.matches("[+-]?[\\d.,]+ ?\\p{L}*") ? ": " + e.getMessage() : "";
        }
    }

    /** "Frequency (Hz)" is frequency_hz. */
    private static String plain(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }
}
