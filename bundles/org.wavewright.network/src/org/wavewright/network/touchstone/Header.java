package org.wavewright.network.touchstone;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.wavewright.network.ParameterType;

/** All that precedes the network data. */
final class Header {
    private final Scanner scanner;
    private final List<Double> references = new ArrayList<>();
    private OptionLine options = OptionLine.DEFAULT;
    private final Map<String, String> given = new HashMap<>();
    private int optionLine;
    private boolean hasInformation;
    private boolean hasReferenceList;
    private boolean version2;
    private int ports;
    private int frequencyCount;
    private int noiseCount;
    private String order = "";
    private String matrixFormat = "Full";
    private MixedModeOrder modes = MixedModeOrder.NONE;

    /** Reads up to the first frequency. */
    Header(Scanner scanner) throws TouchstoneException {
        this.scanner = scanner;
        while (scanner.nextContent() && (scanner.sees('#') || scanner.sees('['))) {
            if (scanner.sees('[')) {
                accept(Keyword.read(scanner));
            } else {
                acceptOptions();
            }
        }
        if (!scanner.nextContent()) {
            throw scanner.error("the file ends before any network data");
        }
        if (optionLine == 0) {
            throw scanner.error("expected an option line, such as '# GHz S MA R 50', before "
                    + Scanner.quote(scanner.restOfLine()));
        }
        completePorts();
    }

    /** Takes an option line. The specification ignores all but the first, which is safe only if they agree. */
    void acceptOptions() throws TouchstoneException {
        if (optionLine > 0) {
            options.requireSame(scanner.restOfLine(), optionLine, scanner);
        } else {
            options = OptionLine.parse(scanner.restOfLine(), scanner);
            optionLine = scanner.line();
        }
    }

    /** Refuses a file whose option line gives no reference, unless it has a list, or comments and needs no more. */
    void requireReference(boolean hasComments) throws TouchstoneException {
        boolean normalized = !version2 && options.type() != ParameterType.S;
        if (!options.referenceGap().isEmpty() && !hasReferenceList && (!hasComments || normalized)) {
            throw scanner.error(optionLine, options.referenceGap());
        }
    }

    int optionLine() {
        return optionLine;
    }

    boolean hasInformation() {
        return hasInformation;
    }

    OptionLine options() {
        return options;
    }

    boolean isVersion2() {
        return version2;
    }

    int ports() {
        return ports;
    }

    /** Zero if the file does not say. */
    int frequencyCount() {
        return frequencyCount;
    }

    /** Zero if the file does not say. */
    int noiseCount() {
        return noiseCount;
    }

    double reference(int port) {
        return references.get(port);
    }

    MixedModeOrder modes() {
        return modes;
    }

    boolean isTriangular() {
        return !"Full".equals(matrixFormat);
    }

    /** Where in the matrix, counted row by row, each of a frequency's entries belongs. */
    int[] entryPlaces() {
        if (ports == 2 && !isTriangular() && !"12_21".equals(order)) {
            return new int[] {0, 2, 1, 3};
        }
        int[] places = new int[isTriangular() ? ports * (ports + 1) / 2 : ports * ports];
        int count = 0;
        for (int row = 0; row < ports; row++) {
            int end = "Lower".equals(matrixFormat) ? row + 1 : ports;
            for (int column = "Upper".equals(matrixFormat) ? row : 0; column < end; column++) {
                places[count++] = row * ports + column;
            }
        }
        return places;
    }

    private void accept(Keyword keyword) throws TouchstoneException {
        if (!version2 && !"version".equals(keyword.name())) {
            throw scanner.error("keywords belong to version 2, so [Version] 2.0 must come first");
        }
        String value = keyword.argument();
        switch (keyword.name()) {
            case "version" -> {
                keyword.choice(scanner, "2.0", "2.1");
                version2 = true;
            }
            case "number of ports" -> ports = keyword.count(scanner);
            case "number of frequencies" -> frequencyCount = keyword.count(scanner);
            case "number of noise frequencies" -> noiseCount = keyword.count(scanner);
            case "two port data order" -> order = keyword.choice(scanner, "12_21", "21_12");
            case "matrix format" -> matrixFormat = keyword.choice(scanner, "Full", "Lower", "Upper");
            case "reference" -> {
                references.clear();
                for (String word : wordForEachPort(keyword)) {
                    references.add(OptionLine.resistance(word, scanner));
                }
                hasReferenceList = true;
                value = references.stream().map(String::valueOf).collect(Collectors.joining(" "));
            }
            case "mixed mode order" -> {
                List<String> words = wordForEachPort(keyword);
                modes = MixedModeOrder.parse(words, scanner);
                value = String.join(" ", words);
            }
            case "begin information" -> skipInformation();
            case "network data" -> requireVersion2Keywords();
            case "end" -> throw scanner.error("[End] comes before any network data");
            default -> throw scanner.error("unexpected keyword " + Scanner.quote("[" + keyword.name() + "]"));
        }
        String before = given.put(keyword.name(), value);
        if (before != null && !before.equalsIgnoreCase(value)) {
            throw scanner.error("[" + keyword.name() + "] is given twice, as " + Scanner.quote(before) + " and as "
                    + Scanner.quote(value) + "; keep the one that is right");
        }
    }

    /** The arguments may run on over several lines. */
    private List<String> wordForEachPort(Keyword keyword) throws TouchstoneException {
        if (ports == 0) {
            throw scanner.error("[Number of Ports] must come before [" + keyword.name() + "]");
        }
        int line = scanner.line();
        List<String> words = new ArrayList<>();
        if (!keyword.argument().isEmpty()) {
            Collections.addAll(words, keyword.argument().split("\\s+"));
        }
        while (words.size() < ports && scanner.nextContent() && !scanner.sees('[')) {
            Collections.addAll(words, scanner.restOfLine().split("\\s+"));
        }
        if (words.size() != ports) {
            throw scanner.error(
                    line, "[" + keyword.name() + "] has " + words.size() + " values for " + ports + " ports");
        }
        return words;
    }

    private void skipInformation() throws TouchstoneException {
        hasInformation = true;
        int line = scanner.line();
        while (scanner.nextContent()) {
            if (scanner.restOfLine().toLowerCase(Locale.ROOT).matches("\\[end[-_\\s]+information].*")) {
                return;
            }
        }
        throw scanner.error(line, "[Begin Information] has no [End Information]");
    }

    private void requireVersion2Keywords() throws TouchstoneException {
        if (ports == 0 || frequencyCount == 0) {
            throw scanner.error("[Number of Ports] and [Number of Frequencies] must come before the network data");
        }
        if (ports == 2 && order.isEmpty() && !isTriangular()) {
            throw scanner.error("a two-port needs [Two-Port Data Order] 12_21 or 21_12 before the network data");
        }
    }

    private void completePorts() throws TouchstoneException {
        if (version2) {
            requireVersion2Keywords();
        } else {
            ports = Touchstone.portsOf(scanner.fileName()).orElseGet(scanner::portsOfRecordAhead);
        }
        if (ports < 1 || ports > Touchstone.MAX_PORTS) {
            throw scanner.error("a file may have from 1 to " + Touchstone.MAX_PORTS + " ports, but has " + ports);
        }
        if (!options.type().appliesTo(ports)) {
            throw scanner.error(options.type() + "-parameters describe a two-port, not " + ports + " ports");
        }
        if (references.isEmpty()) {
            List<Double> stated = options.resistances();
            references.addAll(stated.size() == 1 ? Collections.nCopies(ports, stated.get(0)) : stated);
        }
        if (references.size() != ports || !modes.fits(references)) {
            throw scanner.error("the references " + references + " do not fit " + ports
                    + " ports: give one for each port, and the same for both ports of a mixed-mode pair");
        }
    }
}
