package org.wavewright.network.touchstone;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads an MDIF file: blocks between BEGIN and END, each in the state that the VAR lines before it give. ADS writes
 * columns such as {@code S[2,1](complex)}; the older form has an option line, {@code n21x n21y}, and noise in NDATA.
 */
final class MdifReader {
    private static final Pattern VARIABLE = Pattern.compile("(?i)VAR\\s+([^=(]+?)\\s*(?:\\([^)]*\\))?\\s*=\\s*(.*)");

    private final Scanner scanner;
    private final Map<String, String> state = new LinkedHashMap<>();
    private final Set<String> justSet = new HashSet<>();
    private final List<MdifBlock> blocks = new ArrayList<>();
    private Optional<OptionLine> sharedOptions = Optional.empty();

    MdifReader(Scanner scanner) {
        this.scanner = scanner;
    }

    List<Dataset> read() throws TouchstoneException {
        while (scanner.nextContent()) {
            if (scanner.seesWord("BEGIN")) {
                blocks.add(new MdifBlock(scanner, label(), sharedOptions));
                justSet.clear();
            } else if (scanner.seesWord("REM")) {
                scanner.restOfLine();
            } else {
                accept(scanner.restOfLine());
            }
        }
        if (!justSet.isEmpty()) {
            throw scanner.error("the data are cut short: no block follows this VAR");
        }
        return datasets();
    }

    private void accept(String line) throws TouchstoneException {
        Matcher variable = VARIABLE.matcher(line);
        if (variable.matches()) {
            String name = variable.group(1);
            String value = variable.group(2).replaceAll("^\"|\"$", "");
            String before = state.put(name, value);
            if (!justSet.add(name) && !value.equals(before)) {
                throw scanner.error(Scanner.quote(name) + " is both " + Scanner.quote(String.valueOf(before)) + " and "
                        + Scanner.quote(value) + " for one block; keep the one that is right");
            }
        } else if (!line.startsWith("#")) {
            throw scanner.error("expected 'VAR name = value' or 'BEGIN name', but found " + Scanner.quote(line));
        } else if (OptionLine.resembles(line) && line.length() > 1) {
            sharedOptions = Optional.of(OptionLine.parse(line, scanner));
        }
    }

    private String label() {
        return state.entrySet().stream()
                .map(variable -> variable.getKey() + " = " + variable.getValue())
                .collect(Collectors.joining(", "));
    }

    private List<Dataset> datasets() throws TouchstoneException {
        var noises = new HashMap<String, MdifBlock>();
        var notes = new LinkedHashSet<String>();
        for (MdifBlock block : blocks) {
            if (block.isNoise() && noises.put(block.label(), block) != null) {
                throw scanner.error(
                        block.line(), "this state has two blocks of noise data; keep the one that is right");
            }
            if (!block.isNoise() && !block.hasNetwork()) {
                notes.add("the block " + Scanner.quote(block.name()) + " holds no network, and is left out");
            }
        }
        var datasets = new ArrayList<Dataset>();
        var unused = new HashSet<>(noises.keySet());
        for (MdifBlock block : blocks) {
            if (block.hasNetwork()) {
                MdifBlock noise = noises.get(block.label());
                datasets.add(block.dataset(noise == null ? List.of() : noise.noise()));
                unused.remove(block.label());
            }
        }
        if (!unused.isEmpty()) {
            notes.add("noise data of a state that has no network are left out");
        }
        if (datasets.isEmpty()) {
            throw scanner.error("no block holds a network; expected BEGIN ACDATA, or columns such as S[1,1](complex)");
        }
        return datasets.stream()
                .map(dataset -> dataset.withNotes(List.copyOf(notes)))
                .toList();
    }
}
