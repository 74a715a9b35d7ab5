package org.wavewright.network.touchstone;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One package of a CITIfile: its variables, their lists of values, and an array for each DATA line, in which the last
 * variable runs fastest. Source: "Understanding the CITIfile Data Format" in the HP 8753 and 8720 manuals; ADS adds
 * further variables, MAGANGLE and DBANGLE. As the format asks, unknown keywords are passed over.
 */
final class CitiPackage {
    private static final Map<String, NumberStyle> STYLES =
            Map.of("RI", NumberStyle.RI, "MAGANGLE", NumberStyle.MA, "MA", NumberStyle.MA, "DBANGLE", NumberStyle.DB);

    private record Variable(String name, int count, int line) {}

    private record Declaration(String name, String format, int line) {}

    /** Numbers, with the line of each entry. */
    private record Array(double[] numbers, int[] lines) {}

    private final Scanner scanner;
    private final int firstLine;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Declaration> declarations = new ArrayList<>();
    private final List<Array> lists = new ArrayList<>();
    private final List<Array> arrays = new ArrayList<>();
    private String name = "";

    private CitiPackage(Scanner scanner) throws TouchstoneException {
        this.scanner = scanner;
        firstLine = scanner.line();
        scanner.restOfLine();
        while (scanner.nextContent() && !scanner.seesWord("CITIFILE")) {
            accept(scanner.restOfLine());
        }
    }

    /** Reads the networks of all packages. */
    static List<Dataset> readAll(Scanner scanner) throws TouchstoneException {
        while (scanner.nextContent() && (scanner.sees('#') || scanner.seesWord("COMMENT"))) {
            scanner.restOfLine();
        }
        if (!scanner.seesWord("CITIFILE")) {
            throw scanner.error(
                    "expected a line such as 'CITIFILE A.01.00', but found " + Scanner.quote(scanner.restOfLine()));
        }
        var packages = new ArrayList<CitiPackage>();
        while (scanner.nextContent()) {
            packages.add(new CitiPackage(scanner));
        }
        var datasets = new ArrayList<Dataset>();
        var notes = new ArrayList<String>();
        for (CitiPackage one : packages) {
            List<Dataset> found = one.datasets(packages.size() > 1);
            datasets.addAll(found);
            if (found.isEmpty() && !one.declarations.isEmpty()) {
                notes.add("the package " + Scanner.quote(one.name) + " on line " + one.firstLine
                        + " holds no network, and is left out");
            }
        }
        if (datasets.isEmpty()) {
            throw scanner.error(
                    packages.get(0).firstLine,
                    "no package holds a network; expected a line such as 'DATA S[1,1] RI', or with MAGANGLE or DBANGLE");
        }
        return datasets.stream().map(dataset -> dataset.withNotes(notes)).toList();
    }

    private void accept(String line) throws TouchstoneException {
        String[] words = line.replaceAll("\\s*,\\s*", ",").split("\\s+");
        switch (words[0].toUpperCase(Locale.ROOT)) {
            case "NAME" -> name = line.substring(words[0].length()).strip();
            case "VAR" -> {
                if (words.length != 4 || variables.stream().anyMatch(known -> known.name.equalsIgnoreCase(words[1]))) {
                    throw scanner.error(
                            "expected a new variable, as in 'VAR FREQ MAG 201', but found " + Scanner.quote(line));
                }
                variables.add(new Variable(words[1], count(words[3]), scanner.line()));
            }
            case "DATA" -> {
                if (words.length != 3) {
                    throw scanner.error(
                            "expected a name and a format, as in 'DATA S[1,1] RI', but found " + Scanner.quote(line));
                }
                declarations.add(new Declaration(words[1], words[2].toUpperCase(Locale.ROOT), scanner.line()));
            }
            case "VAR_LIST_BEGIN", "SEG_LIST_BEGIN" -> readList(words[0].toUpperCase(Locale.ROOT));
            case "BEGIN" -> readArray();
            default -> {
                if (line.matches("[-+.\\d].*")) {
                    throw scanner.error("numbers must stand between BEGIN and END, but found " + Scanner.quote(line));
                }
            }
        }
    }

    private void readList(String keyword) throws TouchstoneException {
        int line = scanner.line();
        if (lists.size() == variables.size()) {
            throw scanner.error("there are more lists of values than VAR lines");
        }
        Variable variable = variables.get(lists.size());
        Array list = keyword.startsWith("SEG") ? segments(variable) : entries("VAR_LIST_END", 1);
        if (list.lines.length != variable.count) {
            throw scanner.error(
                    line,
                    "line " + variable.line + " promises " + variable.count + " values of "
                            + Scanner.quote(variable.name) + ", but the list has " + list.lines.length);
        }
        lists.add(list);
    }

    private Array segments(Variable variable) throws TouchstoneException {
        DoubleStream.Builder values = DoubleStream.builder();
        IntStream.Builder lines = IntStream.builder();
        int total = 0;
        for (int start = scanner.line(); continues("SEG_LIST_END", start); ) {
            String line = scanner.restOfLine();
            String[] words = line.split("\\s+");
            if (words.length != 4 || !"SEG".equalsIgnoreCase(words[0])) {
                throw scanner.error("expected 'SEG start stop points', but found " + Scanner.quote(line));
            }
            double from = scanner.numberIn(words[1]);
            double to = scanner.numberIn(words[2]);
            int count = count(words[3]);
            total += count;
            if (total > variable.count) {
                throw scanner.error("line " + variable.line + " promises " + variable.count
                        + " values, but the segments have more");
            }
            for (int i = 0; i < count; i++) {
                values.add(i == 0 ? from : i == count - 1 ? to : from + (to - from) * i / (count - 1));
                lines.add(scanner.line());
            }
        }
        return new Array(values.build().toArray(), lines.build().toArray());
    }

    private void readArray() throws TouchstoneException {
        int line = scanner.line();
        if (arrays.size() == declarations.size()) {
            throw scanner.error("there are more arrays than DATA lines");
        }
        Declaration declaration = declarations.get(arrays.size());
        Array array = entries("END", STYLES.containsKey(declaration.format) ? 2 : 0);
        double promised = variables.stream().mapToDouble(Variable::count).reduce(1, (a, b) -> a * b);
        if (array.lines.length != promised) {
            throw scanner.error(
                    line,
                    "the VAR lines promise " + (long) promised + " values, but the array of "
                            + Scanner.quote(declaration.name) + " has " + array.lines.length);
        }
        arrays.add(array);
    }

    /** @param width the numbers on each line; none are read if it is zero */
    private Array entries(String end, int width) throws TouchstoneException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        IntStream.Builder lines = IntStream.builder();
        for (int start = scanner.line(); continues(end, start); ) {
            String line = scanner.restOfLine();
            String[] words = line.split("\\s*,\\s*|\\s+");
            if (width > 0 && words.length != width) {
                throw scanner.error("expected " + (width == 1 ? "one number" : "two numbers")
                        + " with a decimal point, or " + end + ", but found " + Scanner.quote(line));
            }
            for (int i = 0; i < width; i++) {
                numbers.add(scanner.numberIn(words[i]));
            }
            lines.add(scanner.line());
        }
        return new Array(numbers.build().toArray(), lines.build().toArray());
    }

    /** Moves to the next entry of a list, or past its end. Some programs close every list with a plain END. */
    private boolean continues(String end, int startLine) throws TouchstoneException {
        while (scanner.nextContent()) {
            boolean ended = scanner.seesWord(end) || scanner.seesWord("END");
            if (!ended && !scanner.sees('#') && !scanner.seesWord("COMMENT")) {
                return true;
            }
            scanner.restOfLine();
            if (ended) {
                return false;
            }
        }
        throw scanner.error("the data are cut short: the list that starts on line " + startLine + " has no " + end);
    }

    /** No file holds more values than it has bytes, which keeps a wrong count from filling the memory. */
    private int count(String word) throws TouchstoneException {
        if (!word.matches("\\+?0*[1-9]\\d{0,8}") || Integer.parseInt(word) > scanner.size()) {
            throw scanner.error("expected the number of values that the file holds, but found " + Scanner.quote(word));
        }
        return Integer.parseInt(word);
    }

    private List<Dataset> datasets(boolean named) throws TouchstoneException {
        if (arrays.size() < declarations.size()) {
            Declaration lacking = declarations.get(arrays.size());
            throw scanner.error(
                    lacking.line, "the data are cut short: " + Scanner.quote(lacking.name) + " has no array");
        }
        var columns = new NamedColumns(scanner);
        var complex = new ArrayList<Array>();
        for (int i = 0; i < arrays.size(); i++) {
            Declaration declaration = declarations.get(i);
            NumberStyle style = STYLES.get(declaration.format);
            if (style == null) {
                columns.ignore(declaration.name);
            } else {
                int first = 1 + 2 * complex.size();
                columns.add(declaration.name, new NamedColumns.Pair(first, first + 1, style), declaration.line);
                complex.add(arrays.get(i));
            }
        }
        return columns.hasNetwork() ? split(columns, complex, named) : List.of();
    }

    /** Makes a network for each combination of the variables other than frequency. */
    private List<Dataset> split(NamedColumns columns, List<Array> complex, boolean named) throws TouchstoneException {
        int swept = frequencyVariable();
        Array frequencies = lists.get(swept);
        int stride = strideOf(swept);
        var datasets = new ArrayList<Dataset>();
        double[] row = new double[1 + 2 * complex.size()];
        for (int start = 0; start < complex.get(0).lines.length; start++) {
            if (start / stride % frequencies.lines.length == 0) {
                var rows = new Records(row.length);
                for (int point = 0; point < frequencies.lines.length; point++) {
                    row[0] = frequencies.numbers[point];
                    for (int i = 0; i < complex.size(); i++) {
                        System.arraycopy(complex.get(i).numbers, 2 * (start + point * stride), row, 1 + 2 * i, 2);
                    }
                    rows.add(row, frequencies.lines[point], scanner);
                }
                datasets.add(columns.dataset(label(start, swept, named), rows, List.of(50.0), false, List.of()));
            }
        }
        return datasets;
    }

    private int frequencyVariable() throws TouchstoneException {
        if (variables.isEmpty() || lists.size() < variables.size()) {
            throw scanner.error(
                    firstLine,
                    "the package does not list its frequencies; each VAR needs a VAR_LIST_BEGIN or SEG_LIST_BEGIN");
        }
        for (int i = 0; i < variables.size(); i++) {
            if (NamedColumns.isFrequency(variables.get(i).name)) {
                return i;
            }
        }
        Variable last = variables.get(variables.size() - 1);
        throw scanner.error(
                last.line,
                OptionLine.notOverFrequency(Scanner.quote(last.name), scanner).reason());
    }

    private int strideOf(int variable) {
        return variables.stream().skip(variable + 1L).mapToInt(Variable::count).reduce(1, (a, b) -> a * b);
    }

    private String label(int entry, int swept, boolean named) {
        var label = new StringJoiner(", ");
        if (named && !name.isEmpty()) {
            label.add(name);
        }
        for (int i = 0; i < variables.size(); i++) {
            if (i != swept) {
                double value = lists.get(i).numbers[entry / strideOf(i) % variables.get(i).count];
                label.add(variables.get(i).name + " = " + String.valueOf(value).replaceFirst("\\.0(?=E|$)", ""));
            }
        }
        return label.toString();
    }
}
