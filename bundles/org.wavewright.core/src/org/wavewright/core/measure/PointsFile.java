package org.wavewright.core.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavewright.model.expression.ExpressionException;
import org.wavewright.model.io.AtomicFiles;
import org.wavewright.model.io.DecodedText;
import org.wavewright.model.problem.DesignException;

/**
 * Measured points from CSV as spreadsheets and people save it: any usual encoding, with commas, semicolons or tabs,
 * decimal commas, grouped digits, blank rows, a title above the header and a row of units below it.
 *
 * @param notes on the rows that were skipped
 */
record PointsFile(List<MeasuredCurve.Point> points, List<String> notes) {
    private static final long LARGEST = 64 << 20;
    private static final int LINES_BEFORE_HEADER = 100;
    private static final int MOST_NOTES = 5;
    private static final Pattern SPACES = Pattern.compile("\\h");

    /** Where the two columns are, and how the rows are split. */
    private record Header(int line, char separator, FileColumn x, FileColumn y, int width) {
        /** The header that ends in this row of units; nothing if the row is something else. */
        Optional<Header> withUnits(int next, List<String> cells) {
            if (Stream.of(x, y).allMatch(column -> column.cell(cells).matches("[-\u2013\u20141]?"))) {
                return Optional.empty();
            }
            return x.withUnit(x.cell(cells)).flatMap(newX -> y.withUnit(y.cell(cells))
                    .map(newY -> new Header(next, separator, newX, newY, width)));
        }
    }

    static PointsFile read(Path file, String x, String y) {
        List<String> lines = linesOf(file);
        Header header = findHeader(file, lines, x, y)
                .orElseThrow(() -> DesignException.inFile(
                        file.toString(), 1, "there is no header with the columns " + x + " and " + y));
        Set<Character> marks = decimalMarks(lines, header);
        List<String> headings = split(lines.get(header.line), header.separator);
        var points = new ArrayList<MeasuredCurve.Point>();
        var skipped = new ArrayList<String>();
        for (int i = header.line + 1; i < lines.size(); i++) {
            List<String> cells = split(lines.get(i), header.separator);
            try {
                if (!cells.isEmpty() && !cells.equals(headings)) {
                    String place = file.getFileName() + ":" + (i + 1) + ": ";
                    pointOf(cells, header, marks, why -> skipped.add(place + why + ", so the row is skipped"))
                            .ifPresent(points::add);
                }
            } catch (ExpressionException e) {
                throw DesignException.inFile(file.toString(), i + 1, String.valueOf(e.getMessage()));
            }
        }
        if (points.isEmpty()) {
            throw DesignException.inFile(file.toString(), header.line + 1, "no row has both " + x + " and " + y);
        }
        var notes = new ArrayList<>(skipped.subList(0, Math.min(MOST_NOTES, skipped.size())));
        if (skipped.size() > MOST_NOTES) {
            notes.add(file.getFileName() + ": " + skipped.size() + " rows are skipped in all");
        }
        return new PointsFile(points, notes);
    }

    private static Optional<MeasuredCurve.Point> pointOf(
            List<String> cells, Header header, Set<Character> marks, Consumer<String> skip) {
        List<FileColumn> columns = List.of(header.x, header.y);
        String first = cells.get(0);
        if (first.startsWith("#") && !CellText.isError(first) && !CellText.isMissing(first)) {
            // Beside numbers it may be an error in some other language, a column too narrow, or a sample's number.
            if (columns.stream()
                    .allMatch(column -> column.index() == 0 || CellText.startsWithNumber(column.cell(cells)))) {
                skip.accept("'" + first + "' starts a comment");
            }
            return Optional.empty();
        }
        if (cells.size() > header.width) {
            throw new ExpressionException(
                    "the row has more cells than the header; with decimal commas or commas between"
                            + " thousands, separate cells by semicolons");
        }
        for (FileColumn column : columns) {
            String cell = column.cell(cells);
            if (CellText.isMissing(cell) && columns.stream().noneMatch(each -> CellText.isError(each.cell(cells)))) {
                skip.accept(column.name() + " is " + (cell.isEmpty() ? "missing" : "'" + cell + "'"));
                return Optional.empty();
            } else if (CellText.isError(cell)) {
                throw new ExpressionException(column.name() + " is the spreadsheet's error " + cell
                        + "; mend the formula, or empty the cell to skip the row");
            }
        }
        return Optional.of(new MeasuredCurve.Point(header.x.value(cells, marks), header.y.value(cells, marks)));
    }

    private static Set<Character> decimalMarks(List<String> lines, Header header) {
        return lines.stream()
                .skip(header.line + 1L)
                .map(line -> split(line, header.separator))
                .flatMap(cells -> Stream.of(header.x.cell(cells), header.y.cell(cells)))
                .flatMap(cell -> CellText.decimalMark(cell).stream())
                .collect(Collectors.toSet());
    }

    private static List<String> linesOf(Path file) {
        try {
            if (Files.size(file) > LARGEST) {
                throw DesignException.inFile(
                        file.toString(), 0, "a file of points may have at most " + (LARGEST >> 20) + " MB");
            }
            return DecodedText.of(Files.readAllBytes(file)).text().lines().toList();
        } catch (IOException e) {
            throw DesignException.inFile(file.toString(), 0, "cannot be read: " + AtomicFiles.reason(e));
        }
    }

    private static Optional<Header> findHeader(Path file, List<String> lines, String x, String y) {
        for (int i = 0; i < Math.min(lines.size(), LINES_BEFORE_HEADER); i++) {
            for (char separator : ",;\t|".toCharArray()) {
                try {
                    Optional<Header> header = headerAt(lines, i, separator, x, y);
                    if (header.isPresent()) {
                        return header;
                    }
                } catch (ExpressionException e) {
                    throw DesignException.inFile(file.toString(), i + 1, String.valueOf(e.getMessage()));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Header> headerAt(List<String> lines, int line, char separator, String x, String y) {
        List<String> names = split(lines.get(line), separator);
        int next = IntStream.range(line + 1, lines.size())
                .filter(i -> !split(lines.get(i), separator).isEmpty())
                .findFirst()
                .orElse(line);
        List<String> below = split(lines.get(next), separator);
        // Over a row of units, "Frequency" is enough.
        List<String> joined = IntStream.range(0, Math.min(names.size(), below.size()))
                .mapToObj(i -> names.get(i) + " (" + below.get(i).replaceAll("[()\\[\\]]", "") + ")")
                .toList();
        Function<String, Optional<FileColumn>> find =
                name -> FileColumn.find(name, names).or(() -> FileColumn.find(name, joined)
                        .filter(column -> below.get(column.index()).matches("\\D{2,}|[\\p{L}°%]")));
        return find.apply(x).flatMap(xColumn -> find.apply(y).map(yColumn -> {
            var header = new Header(line, separator, xColumn, yColumn, names.size());
            return header.withUnits(next, below).orElse(header);
        }));
    }

    /** The cells of a line, without quotes, padding or empty cells at its end. */
    private static List<String> split(String line, char separator) {
        var cells = new ArrayList<String>();
        var cell = new StringBuilder();
        boolean quoted = false;
        for (char c : (line + separator).toCharArray()) {
            if (c == '"') {
                quoted = !quoted;
            } else if (c == separator && !quoted) {
                cells.add(SPACES.matcher(cell).replaceAll(" ").strip());
                cell.setLength(0);
            } else {
                // Japanese and Chinese keyboards type the full-width forms of ASCII.
                cell.append(c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
