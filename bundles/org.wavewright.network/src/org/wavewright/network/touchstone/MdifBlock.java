package org.wavewright.network.touchstone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.network.NoisePoint;
import org.wavewright.network.ParameterType;

/** One block of an MDIF file: an option line, the names of its columns after {@code %}, and rows that may run over lines. */
final class MdifBlock {
    private static final Pattern TYPED = Pattern.compile("(.+?)(?:\\(([A-Za-z]+|\\d)\\))?");

    /** The first half of a complex value: {@code n21x}, {@code S21R}, {@code s21_db} and so on. */
    private static final Pattern HALF = Pattern.compile("(?i)([NSYZHG](?:\\d\\d|\\d+_\\d+))_?(X|R|RE|DB|MAG)");

    private static final Pattern WRAPPED = Pattern.compile("(?i)#\\s*AC\\s*\\((.*)\\)");
    private static final Pattern CONVERSION = Pattern.compile("(?i)\\bFC\\s+(\\S+)\\s+(\\S+)");
    private static final List<String> NOISE_COLUMNS = List.of("nfmin", "n11x", "n11y", "rn");

    private final Scanner scanner;
    private final String label;
    private final String name;
    private final int line;
    private final NamedColumns columns;
    private final List<String> headings = new ArrayList<>();
    private Optional<OptionLine> options;
    private int optionLine;
    private Records rows = new Records(1);

    /** Reads from BEGIN to END. */
    MdifBlock(Scanner scanner, String label, Optional<OptionLine> sharedOptions) throws TouchstoneException {
        this.scanner = scanner;
        this.label = label;
        options = sharedOptions;
        line = scanner.line();
        name = scanner.restOfLine().substring("BEGIN".length()).strip();
        columns = new NamedColumns(scanner);
        while (continues() && (scanner.sees('#') || scanner.sees('%'))) {
            acceptHeading(scanner.restOfLine());
        }
        if (headings.isEmpty()) {
            assumeTouchstoneOrder();
        }
        int width = isNoise() ? 1 + NOISE_COLUMNS.size() : nameColumns();
        readRows(width);
    }

    String label() {
        return label;
    }

    String name() {
        return name;
    }

    int line() {
        return line;
    }

    boolean isNoise() {
        return "NDATA".equalsIgnoreCase(name);
    }

    boolean hasNetwork() {
        return columns.hasNetwork();
    }

    Dataset dataset(List<NoisePoint> noise) throws TouchstoneException {
        return columns.dataset(label, rows, settings().resistances(), options.isPresent(), noise);
    }

    /** The noise resistance is normalised, as in Touchstone 1. */
    List<NoisePoint> noise() throws TouchstoneException {
        List<String> names = headings.stream()
                .map(word -> word.toLowerCase(Locale.ROOT).replaceAll("\\(.*", ""))
                .toList();
        int[] at = NOISE_COLUMNS.stream().mapToInt(names::indexOf).toArray();
        if (names.size() != 1 + at.length || Arrays.stream(at).anyMatch(index -> index < 1)) {
            throw scanner.error(line, "noise data need the columns F nfmin n11x n11y rn");
        }
        double reference = settings().resistances().get(0);
        var points = new ArrayList<NoisePoint>();
        for (int row = 0; row < rows.count(); row++) {
            Complex source = settings().style().value(rows.get(row, at[1]), rows.get(row, at[2]));
            try {
                points.add(new NoisePoint(
                        rows.get(row, 0), rows.get(row, at[0]), source, reference, rows.get(row, at[3]) * reference));
            } catch (IllegalArgumentException e) {
                throw scanner.error(rows.line(row), String.valueOf(e.getMessage()));
            }
        }
        return points;
    }

    /** Without an option line, all is in SI and in real and imaginary parts. */
    private OptionLine settings() {
        return options.orElse(new OptionLine(0, true, ParameterType.S, NumberStyle.RI, List.of(50.0), ""));
    }

    /** Moves to the next line that is no remark, and tells whether it belongs to the block. */
    private boolean continues() throws TouchstoneException {
        while (scanner.nextContent() && scanner.seesWord("REM")) {
            scanner.restOfLine();
        }
        if (!scanner.nextContent() || scanner.seesWord("BEGIN")) {
            throw scanner.error("the data are cut short: the block that starts on line " + line + " has no END");
        }
        return !scanner.seesWord("END");
    }

    private void acceptHeading(String text) throws TouchstoneException {
        if (text.startsWith("%")) {
            Stream.of(text.substring(1)
                            .replaceAll("\\s*,\\s*", ",")
                            .replaceAll("\\s+\\(", "(")
                            .split("\\s+"))
                    .filter(word -> !word.isEmpty())
                    .forEach(headings::add);
            return;
        }
        String plain = WRAPPED.matcher(text).replaceFirst("# $1");
        Matcher conversion = CONVERSION.matcher(plain);
        if (conversion.find()
                && (scanner.numberIn(conversion.group(1)) != 1 || scanner.numberIn(conversion.group(2)) != 0)) {
            throw scanner.error(
                    Scanner.quote(conversion.group()) + " converts the frequency, which no linear network does");
        }
        plain = conversion.replaceFirst("");
        boolean attribute = plain.contains("=") && !OptionLine.resembles(plain);
        if (attribute || !OptionLine.resembles(plain) && !isNoise() && !"ACDATA".equalsIgnoreCase(name)) {
            return;
        }
        if (optionLine > 0) {
            settings().requireSame(plain, optionLine, scanner);
        } else {
            options = Optional.of(OptionLine.parse(plain, scanner));
            optionLine = scanner.line();
        }
    }

    private void assumeTouchstoneOrder() {
        headings.add("F");
        if (isNoise()) {
            headings.addAll(NOISE_COLUMNS);
        } else if ("ACDATA".equalsIgnoreCase(name)) {
            int ports = scanner.portsOfRecordAhead();
            for (int entry = 0; entry < ports * ports; entry++) {
                int row = 1 + (ports == 2 ? entry % ports : entry / ports);
                int column = 1 + (ports == 2 ? entry / ports : entry % ports);
                Collections.addAll(headings, "n" + row + "_" + column + "x", "n" + row + "_" + column + "y");
            }
        }
    }

    /** Returns the numbers in a row. */
    private int nameColumns() throws TouchstoneException {
        int width = 1;
        for (int i = 1; i < headings.size(); i++) {
            Matcher typed = typed(i);
            String column = typed.group(1);
            Matcher half = HALF.matcher(column);
            boolean complex = typed.group(2) == null
                    ? NamedColumns.isEntry(column)
                    : typed.group(2).matches("(?i)complex|3");
            if (complex) {
                columns.add(
                        column,
                        new NamedColumns.Pair(width, width + 1, settings().style()),
                        line);
                width += 2;
            } else if (half.matches()) {
                addHalves(half, ++i < headings.size() ? typed(i).group(1) : "", width);
                width += 2;
            } else {
                columns.ignore(column);
                width++;
            }
        }
        return width;
    }

    private void addHalves(Matcher first, String second, int at) throws TouchstoneException {
        String part = first.group(2).toUpperCase(Locale.ROOT);
        String partner = "X".equals(part) ? "Y" : part.startsWith("R") ? "I|IM" : "DEG|ANG";
        if (!second.matches("(?i)" + first.group(1) + "_?(" + partner + ")")) {
            throw scanner.error(
                    line, "the column " + Scanner.quote(first.group()) + " must be followed by its other half");
        }
        if ("X".equals(part) && options.isEmpty()) {
            throw scanner.error(line, "the block needs an option line, such as '# GHz S MA R 50'");
        }
        NumberStyle style =
                switch (part) {
                    case "X" -> settings().style();
                    case "DB" -> NumberStyle.DB;
                    case "MAG" -> NumberStyle.MA;
                    default -> NumberStyle.RI;
                };
        String entry = first.group(1).replaceFirst("(?i)^N", settings().type().name());
        columns.add(entry, new NamedColumns.Pair(at, at + 1, style), line);
    }

    private void readRows(int width) throws TouchstoneException {
        boolean wanted = isNoise() || hasNetwork();
        int exponent = wanted ? frequencyExponent() : 0;
        rows = new Records(width);
        while (continues()) {
            if (wanted && scanner.sees('#')) {
                settings().requireSame(scanner.restOfLine(), Math.max(line, optionLine), scanner);
            } else if (wanted) {
                rows.read(scanner.number(exponent), scanner, "a row of this block");
            } else {
                scanner.restOfLine();
            }
        }
        scanner.restOfLine();
        if (wanted && rows.count() == 0) {
            throw scanner.error(line, "the block has no data");
        }
    }

    private int frequencyExponent() throws TouchstoneException {
        Matcher first = typed(0);
        if (!NamedColumns.isFrequency(first.group(1))) {
            throw scanner.error(
                    line,
                    OptionLine.notOverFrequency(Scanner.quote(first.group(1)), scanner)
                            .reason());
        }
        if (!settings().referenceGap().isEmpty()) {
            throw scanner.error(Math.max(line, optionLine), settings().referenceGap());
        }
        if (isNoise() && options.isEmpty()) {
            throw scanner.error(line, "the block needs an option line, such as '# GHz S MA R 50'");
        }
        int own = 3 * OptionLine.UNITS.indexOf(String.valueOf(first.group(2)).toUpperCase(Locale.ROOT));
        if (own >= 0
                && options.filter(given -> given.namesUnit() && given.frequencyExponent() != own)
                        .isPresent()) {
            throw scanner.error(line, "the unit of " + Scanner.quote(first.group()) + " contradicts the option line");
        }
        return own >= 0 ? own : settings().frequencyExponent();
    }

    private Matcher typed(int heading) {
        Matcher typed = TYPED.matcher(headings.get(heading));
        typed.matches();
        return typed;
    }
}
