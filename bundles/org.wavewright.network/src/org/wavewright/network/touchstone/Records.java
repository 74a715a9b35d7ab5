package org.wavewright.network.touchstone;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Rows of equally many numbers, each led by a frequency, with the lines on which they start. A row that repeats an earlier
 * one, as where two segments of a sweep meet, is kept once.
 */
final class Records {
    private final int width;
    private double[] numbers = new double[0];
    private int[] lines = new int[0];
    private int[] positions = new int[0];
    private int count;
    private int repeats;
    private String firstRepeat = "";

    /** @param width the numbers in a row, its frequency included */
    Records(int width) {
        this.width = width;
    }

    int count() {
        return count;
    }

    /** The rows in the file, repeats included. */
    int countInFile() {
        return count + repeats;
    }

    double get(int row, int column) {
        return numbers[row * width + column];
    }

    double[] frequencies() {
        return IntStream.range(0, count).mapToDouble(row -> get(row, 0)).toArray();
    }

    int line(int row) {
        return lines[row];
    }

    /** A row's place in the file, repeats included. */
    int position(int row) {
        return positions[row];
    }

    /** Says which rows were repeats, if any were. */
    Optional<String> note() {
        return repeats == 0
                ? Optional.empty()
                : Optional.of(firstRepeat + " with identical values, and is read once"
                        + (repeats > 1 ? "; so are " + (repeats - 1) + " more repeats" : ""));
    }

    /** Tells whether this frequency lies above all so far. */
    boolean admits(double frequency) {
        return count == 0 || frequency > get(count - 1, 0);
    }

    /** Takes a whole row. */
    void add(double[] row, int line, Scanner scanner) throws TouchstoneException {
        open(row[0], line, scanner);
        System.arraycopy(row, 0, numbers, count * width, width);
        close(scanner);
    }

    /** Reads the rest of a row, which may span lines but must end with one. */
    void read(double frequency, Scanner scanner, String what) throws TouchstoneException {
        open(frequency, scanner.line(), scanner);
        int lastLine = scanner.line();
        int beforeLastLine = 0;
        for (int column = 1; column < width; column++) {
            if (!scanner.moreOnLine()) {
                if (!scanner.nextContent() || scanner.sees('[') || scanner.sees('#') || scanner.seesWord("END")) {
                    throw scanner.error(lastLine, "the data are cut short: " + shortfall(column, what));
                }
                beforeLastLine = column;
                lastLine = scanner.line();
            }
            numbers[count * width + column] = scanner.number(0);
        }
        if (scanner.moreOnLine()) {
            String problem = beforeLastLine > 0
                    ? shortfall(beforeLastLine, what) + ", and line " + lastLine + " does not complete it"
                    : "the line has more than the " + width + " numbers of " + what;
            throw scanner.error(lines[count], problem);
        }
        close(scanner);
    }

    private void open(double frequency, int line, Scanner scanner) throws TouchstoneException {
        if (!(frequency >= 0 && Double.isFinite(frequency))) {
            throw scanner.error(
                    line,
                    "a frequency must be finite and not negative, but is " + hertz(frequency)
                            + (frequency < 0 ? "; a sweep in power or time does not describe a network" : ""));
        }
        if (count == lines.length) {
            lines = Arrays.copyOf(lines, count + count / 2 + 1);
            positions = Arrays.copyOf(positions, lines.length);
            numbers = Arrays.copyOf(numbers, lines.length * width);
        }
        lines[count] = line;
        positions[count] = countInFile();
        numbers[count * width] = frequency;
    }

    private void close(Scanner scanner) throws TouchstoneException {
        double frequency = get(count, 0);
        if (admits(frequency)) {
            count++;
            return;
        }
        int earlier = firstFrom(frequency);
        if (get(earlier, 0) != frequency) {
            throw scanner.error(
                    lines[count],
                    "frequencies must ascend, but " + hertz(frequency) + " follows " + hertz(get(count - 1, 0)));
        }
        String repeat = hertz(frequency) + " is repeated on lines " + lines[earlier] + " and " + lines[count];
        if (IntStream.range(1, width).anyMatch(column -> get(earlier, column) != get(count, column))) {
            throw scanner.error(
                    lines[count],
                    repeat + " with different values, but frequencies must ascend; keep one, if segments overlap here."
                            + " A sweep in time or power at one frequency does not describe a network");
        }
        if (repeats++ == 0) {
            firstRepeat = repeat;
        }
    }

    private int firstFrom(double frequency) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (get(middle, 0) < frequency) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private String shortfall(int found, String what) {
        return "the frequency on line " + lines[count] + " has " + found + " of the " + width + " numbers of " + what;
    }

    private static String hertz(double frequency) {
        if (!(Math.abs(frequency) < 1e15 && Math.abs(frequency) >= 1)) {
            return frequency + " Hz";
        }
        int thousands = (int) Math.min(3, Math.log10(Math.abs(frequency)) / 3);
        return BigDecimal.valueOf(frequency)
                        .movePointLeft(3 * thousands)
                        .stripTrailingZeros()
                        .toPlainString()
                + List.of(" Hz", " kHz", " MHz", " GHz").get(thousands);
    }
}
