package org.wavewright.network.touchstone;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wavewright.network.ParameterType;

/**
 * The line that starts with {@code #}.
 *
 * @param frequencyExponent the frequency unit, as a power of ten
 * @param namesUnit whether the line gives that unit, rather than leaving it at its default
 * @param resistances one reference for all ports, or one for each
 * @param referenceGap why the line gives no usable reference, so that the file must give one elsewhere; or empty
 */
record OptionLine(
        int frequencyExponent,
        boolean namesUnit,
        ParameterType type,
        NumberStyle style,
        List<Double> resistances,
        String referenceGap) {
    static final List<String> UNITS = List.of("HZ", "KHZ", "MHZ", "GHZ", "THZ");
    static final OptionLine DEFAULT = new OptionLine(9, false, ParameterType.S, NumberStyle.MA, List.of(50.0), "");

    private static final String REAL = PortComments.NUMBER.pattern();
    private static final Pattern COMPLEX =
            Pattern.compile("\\(?(" + REAL + ")(?:(" + REAL + ")[JI]|[-+][JI](" + REAL + "))?\\)?(?:OHMS?)?");

    /** Units that analysers write in the place of the frequency's. */
    private static final Map<String, String> OTHER_SWEEPS =
            Map.of("time", "[MUNP]S|[MUNP]?SECS?|SECONDS?", "power", "DBM|DBW|M?W", "phase", "DEG", "voltage", "M?V");

    /** Reads the options, which may come in any order. Errors name the scanner's line. */
    static OptionLine parse(String line, Scanner scanner) throws TouchstoneException {
        var units = new ArrayList<String>();
        var types = new ArrayList<String>();
        var styles = new ArrayList<String>();
        var references = new ArrayList<List<String>>();
        boolean afterR = false;
        for (String word : words(line)) {
            String key = word.toUpperCase(Locale.ROOT);
            if (UNITS.contains(key)) {
                units.add(word);
            } else if (key.matches("[SYZHG]")) {
                types.add(word);
            } else if (key.matches("MA|DB|RI")) {
                styles.add(word);
            } else if ("R".equals(key)) {
                references.add(new ArrayList<>());
                afterR = true;
            } else if (otherSweep(key).isPresent()) {
                throw notOverFrequency(otherSweep(key).orElseThrow() + " (" + Scanner.quote(word) + ")", scanner);
            } else if (afterR && !key.matches("OHMS?")) {
                references.get(references.size() - 1).add(word);
            } else if (!afterR) {
                throw scanner.error("unknown option " + Scanner.quote(word)
                        + "; expected Hz, kHz, MHz or GHz; S, Y, Z, H or G; MA, DB or RI; and R with a resistance");
            }
        }
        // The second is the only unit that is spelt as a type of parameter.
        if (units.isEmpty() && types.size() > 1 && "s".equalsIgnoreCase(types.get(0))) {
            throw notOverFrequency("time (" + Scanner.quote(types.get(0)) + " for seconds)", scanner);
        }
        var conflicts = new StringJoiner("; ");
        String unit = only(units, "GHZ", "frequency units", conflicts);
        String type = only(types, "S", "types of parameter", conflicts);
        String style = only(styles, "MA", "number formats", conflicts);
        only(references.stream().map(OptionLine::canonical).toList(), "", "references", conflicts);
        if (conflicts.length() > 0) {
            throw scanner.error("the option line gives " + conflicts + "; keep the one that is right");
        }
        List<String> given = references.isEmpty() ? List.of("50") : references.get(0);
        String gap = gapIn(given);
        var resistances = new ArrayList<Double>();
        for (String word : gap.isEmpty() ? given : List.of("50")) {
            resistances.add(resistance(word, scanner));
        }
        return new OptionLine(
                3 * UNITS.indexOf(unit),
                !units.isEmpty(),
                ParameterType.valueOf(type),
                NumberStyle.valueOf(style),
                resistances,
                gap);
    }

    /** Tells an option line, even a faulty one, from a comment that starts with {@code #}. */
    static boolean resembles(String line) {
        List<String> words = words(line.toUpperCase(Locale.ROOT));
        return words.contains("R") && words.stream().anyMatch(word -> word.matches("MA|DB|RI"))
                || words.stream()
                        .allMatch(word -> UNITS.contains(word)
                                || word.matches("[SYZHGR]|MA|DB|RI")
                                || COMPLEX.matcher(word).matches());
    }

    /** Refuses a later option line that would give the data another meaning. */
    void requireSame(String laterLine, int ownLine, Scanner scanner) throws TouchstoneException {
        OptionLine later = parse(laterLine, scanner);
        if (frequencyExponent != later.frequencyExponent
                || type != later.type
                || style != later.style
                || !resistances.equals(later.resistances)
                || !referenceGap.equals(later.referenceGap)) {
            String meaning = referenceGap.isEmpty() ? ", which means '" + text() + "'" : "";
            throw scanner.error("the option line " + Scanner.quote(laterLine) + " contradicts that on line " + ownLine
                    + meaning + "; keep the one that is right");
        }
    }

    static double resistance(String word, Scanner scanner) throws TouchstoneException {
        Matcher parts = COMPLEX.matcher(word.toUpperCase(Locale.ROOT));
        double value = parts.matches() && !isReactive(word) ? Double.parseDouble(parts.group(1)) : Double.NaN;
        if (!(value > 0 && Double.isFinite(value))) {
            throw scanner.error("a reference resistance must be a positive number, but is " + Scanner.quote(word));
        }
        return value;
    }

    static TouchstoneException notOverFrequency(String variable, Scanner scanner) {
        return scanner.error(
                "this is a sweep in " + variable + ", not in frequency; only frequency sweeps describe a network");
    }

    private String text() {
        String unit = List.of("Hz", "kHz", "MHz", "GHz", "THz").get(frequencyExponent / 3);
        return "# " + unit + " " + type + " " + style + " "
                + canonical(resistances.stream().map(String::valueOf).toList());
    }

    private static List<String> words(String line) {
        String spaced = line.substring(1)
                .replaceAll("(?i)\\bR\\s*(?=[=\\d(])=?", "R ")
                .replaceAll("(?i)(?<=[\\d.])\\s*([-+])\\s*(?=[JI][\\d.]|[\\d.][-+\\d.E]*[JI])", "$1");
        return Stream.of(spaced.split("\\s+")).filter(word -> !word.isEmpty()).toList();
    }

    private static Optional<String> otherSweep(String unit) {
        return OTHER_SWEEPS.entrySet().stream()
                .filter(sweep -> unit.matches(sweep.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static String only(List<String> words, String usual, String what, StringJoiner conflicts) {
        words.stream()
                .filter(word -> !word.equalsIgnoreCase(words.get(0)))
                .findFirst()
                .ifPresent(other -> conflicts.add(
                        "two " + what + ", " + Scanner.quote(words.get(0)) + " and " + Scanner.quote(other)));
        return words.isEmpty() ? usual : words.get(0).toUpperCase(Locale.ROOT);
    }

    private static String canonical(List<String> references) {
        return references.stream()
                .map(word -> word.replaceFirst("\\.0*$", ""))
                .collect(Collectors.joining(" ", "R ", ""));
    }

    private static String gapIn(List<String> references) {
        if (references.isEmpty()) {
            return "R must be followed by the reference resistance, as in R 50";
        }
        return references.stream()
                .filter(OptionLine::isReactive)
                .findFirst()
                .map(word -> "the reference " + Scanner.quote(word) + " is complex, and the option line cannot say to"
                        + " which waves it refers; renormalise to a resistance, or give 'Port Impedance' comments")
                .orElse("");
    }

    private static boolean isReactive(String word) {
        Matcher parts = COMPLEX.matcher(word.toUpperCase(Locale.ROOT));
        return parts.matches()
                && Stream.of(2, 3)
                        .anyMatch(part -> parts.group(part) != null && Double.parseDouble(parts.group(part)) != 0);
    }
}
