package org.wavewright.core.measure;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavewright.model.expression.ExpressionException;

/** What a cell of a spreadsheet may hold in place of a plain number. */
final class CellText {
    /** What people, instruments and spreadsheets in several languages write for "no value". */
    private static final Pattern MISSING = Pattern.compile(
            "(?iu)|[-\u2013\u2014?.]+|#?(n[./]? ?[advb]\\.?|н/д)|-?nan|null|none|missing|k\\. ?a\\.|#(i/t|saknas!|puuttuu!|yok|hiányzik)");

    /** #DIV/0!, #WERT!, #¡VALOR!, #ИМЯ?, and LibreOffice's Err:502. */
    private static final Pattern ERROR = Pattern.compile("#[¡¿]?\\p{Lu}[\\p{Lu}\\d/_]* ?[!?]|(Err|Fehler) ?: ?\\d{3}");

    private static final Pattern DIGITS = Pattern.compile("[+\\-\u2212]?(\\d[\\d.,'\u2019 ]*\\d|\\d)");
    private static final Pattern SPACED =
            Pattern.compile("\\d{1,3}([ '\u2019]\\d{3})+([.,]\\d+)?|\\d{1,3}([ '\u2019]\\d{3})*[.,](\\d{3} )+\\d{1,3}");
    private static final Pattern BY_COMMAS = Pattern.compile("[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d+)?");
    private static final Pattern BY_POINTS = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private CellText() {}

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    static boolean isError(String cell) {
        return ERROR.matcher(cell).matches() && !isMissing(cell);
    }

    static boolean startsWithNumber(String cell) {
        return DIGITS.matcher(cell).lookingAt();
    }

    /** The decimal mark of whoever wrote this number, if it shows that beyond doubt, as 1,500 does not. */
    static Optional<Character> decimalMark(String cell) {
        Matcher number = DIGITS.matcher(cell);
        String digits = number.lookingAt() ? String.valueOf(number.group(1)) : "";
        if (EITHER.matcher(digits).matches()) {
            return Optional.empty();
        } else if (BY_POINTS.matcher(digits).matches()) {
            return Optional.of(',');
        } else if (BY_COMMAS.matcher(digits).matches() || digits.contains(".")) {
            return Optional.of('.');
        }
        return digits.contains(",") ? Optional.of(',') : Optional.empty();
    }

    /**
     * The cell with its digits ungrouped, and with a decimal point where a comma would leave doubt.
     *
     * @param marks the decimal marks that the file's other numbers show
     * @throws ExpressionException if it could be either of two numbers
     */
    static String ungrouped(String cell, Set<Character> marks) {
        Matcher number = DIGITS.matcher(cell);
        if (!number.lookingAt()) {
            return cell;
        }
        String digits = String.valueOf(number.group(1));
        String rest = cell.substring(number.end());
        if (EITHER.matcher(digits).matches()) {
            char mark = digits.contains(",") ? ',' : '.';
            boolean decimal = rest.matches("[eE][+-]?\\d.*")
                    || (mark == '.' ? marks.contains('.') || marks.isEmpty() : marks.equals(Set.of(',')));
            if (!decimal) {
                throw new ExpressionException("'" + digits + "' is ambiguous: write " + digits + "0 for a fraction, or "
                        + digits.replaceAll("\\D", ""));
            }
            digits = digits.replace(',', '.');
        } else if (SPACED.matcher(digits).matches()) {
            digits = digits.replaceAll("[ '\u2019]", "").replace(',', '.');
        } else if (BY_COMMAS.matcher(digits).matches()) {
            digits = digits.replace(",", "");
        } else if (BY_POINTS.matcher(digits).matches()) {
            digits = digits.replace(".", "").replace(',', '.');
        }
        return cell.substring(0, number.start(1)) + digits + rest;
    }
}
