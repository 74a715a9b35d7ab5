package org.wavewright.network.touchstone;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.network.NoisePoint;

/** Reads one file. */
final class TouchstoneReader {
    private static final int NOISE_WIDTH = 5;

    /** The names of the columns, as some analysers give them in a comment. */
    private static final Pattern OTHER_COLUMNS =
            Pattern.compile("(?i)\\s*(time|power)\\b[^:=]{0,40}(?:(?:re|db|mag):)?S\\d\\d.*");

    private static final Pattern FIXED_FREQUENCY = Pattern.compile("(?i)\\s*CW\\s*Freq.*");

    private final Scanner scanner;
    private final PortComments comments = new PortComments();
    private final List<String> headings = new ArrayList<>();
    private final Header header;
    private final int[] places;
    private final Records data;
    private final Records noise = new Records(NOISE_WIDTH);

    TouchstoneReader(Scanner scanner) throws TouchstoneException {
        this.scanner = scanner;
        scanner.sendCommentsTo(headings::add);
        header = new Header(scanner);
        headings.forEach(comments::acceptHeading);
        requireFrequencySweep();
        scanner.sendCommentsTo(comments::accept);
        places = header.entryPlaces();
        data = new Records(1 + 2 * places.length);
    }

    Dataset read() throws TouchstoneException {
        readRecords();
        requireCount("Frequencies", header.frequencyCount(), data.countInFile());
        requireCount("Noise Frequencies", header.noiseCount(), noise.countInFile());
        header.requireReference(!comments.isEmpty());
        double[] frequencies = data.frequencies();
        int line = scanner.line();
        try {
            NetworkBuilder builder = Network.builder(frequencies, header.ports());
            if (!comments.isEmpty()) {
                builder.waves(comments.waves());
            }
            double[] matrix = new double[2 * header.ports() * header.ports()];
            double[] scales = Normalization.scales(header.options().type(), header.ports(), this::normalizedTo);
            for (int point = 0; point < frequencies.length; point++) {
                line = data.line(point);
                setReferences(builder, point);
                fill(matrix, point, scales);
                builder.matrix(point, header.options().type(), matrix);
            }
            List<NoisePoint> points = new ArrayList<>();
            for (int row = 0; row < noise.count(); row++) {
                line = noise.line(row);
                points.add(noisePoint(row));
            }
            return new Dataset(
                    "", header.modes().singleEnded(builder.noise(points).build(), header), notes());
        } catch (IllegalArgumentException e) {
            throw scanner.error(line, String.valueOf(e.getMessage()));
        }
    }

    private void requireFrequencySweep() throws TouchstoneException {
        for (String heading : headings) {
            Matcher columns = OTHER_COLUMNS.matcher(heading);
            if (columns.matches()
                    || !header.options().namesUnit()
                            && FIXED_FREQUENCY.matcher(heading).matches()) {
                String variable = columns.matches() ? columns.group(1).toLowerCase(Locale.ROOT) : "time or power";
                String evidence = variable + " (" + Scanner.quote(heading.strip()) + ")";
                throw scanner.error(
                        header.optionLine(),
                        OptionLine.notOverFrequency(evidence, scanner).reason());
            }
        }
    }

    private List<String> notes() {
        var notes = new ArrayList<String>();
        data.note().ifPresent(notes::add);
        noise.note().ifPresent(note -> notes.add("in the noise data, " + note));
        if (!header.modes().modes().isEmpty()) {
            notes.add("the mixed-mode data are converted to single-ended ports");
            if (noise.count() > 0) {
                notes.add(
                        "the noise data are dropped, since they describe the mixed-mode ports and not the single-ended ones");
            }
        }
        if (header.hasInformation()) {
            notes.add("what follows [Begin Information] is left out");
        }
        return notes;
    }

    private void readRecords() throws TouchstoneException {
        String what = "a " + header.ports() + "-port";
        boolean inNoise = false;
        while (scanner.nextContent()) {
            if (scanner.sees('#')) {
                header.acceptOptions();
            } else if (scanner.sees('[')) {
                String keyword = Keyword.read(scanner).name();
                if ("end".equals(keyword)) {
                    return;
                }
                if (!"noise data".equals(keyword) || header.ports() != 2) {
                    throw scanner.error("unexpected keyword " + Scanner.quote("[" + keyword + "]") + " in " + what);
                }
                inNoise = true;
            } else {
                comments.endList();
                double frequency = scanner.number(header.options().frequencyExponent());
                inNoise = inNoise || startsNoise(frequency);
                (inNoise ? noise : data).read(frequency, scanner, inNoise ? "a line of noise data" : what);
            }
        }
    }

    /** Version 1 marks the noise data only by going back in frequency. */
    private boolean startsNoise(double frequency) {
        return !header.isVersion2()
                && header.ports() == 2
                && !data.admits(frequency)
                && scanner.wordsLeftOnLine() < 2 * places.length;
    }

    private void requireCount(String keyword, int promised, int found) throws TouchstoneException {
        if (promised > 0 && promised != found) {
            throw scanner.error("[Number of " + keyword + "] promises " + promised + ", but the file has " + found);
        }
    }

    private double normalizedTo(int port) {
        return header.isVersion2() ? 1 : header.reference(port);
    }

    private void setReferences(NetworkBuilder builder, int point) throws TouchstoneException {
        int ports = header.ports();
        if (!comments.isEmpty() && !comments.isWholeAt(data.position(point), data.countInFile(), ports)) {
            throw scanner.error(
                    data.line(point),
                    "each frequency needs one 'Port Impedance' comment with " + 2 * ports + " numbers, or none may");
        }
        for (int port = 0; port < ports; port++) {
            builder.reference(
                    point,
                    port,
                    comments.isEmpty()
                            ? new Complex(header.modes().reference(port, header))
                            : comments.impedance(data.position(point), port, ports));
        }
    }

    private void fill(double[] matrix, int point, double[] scales) throws TouchstoneException {
        NumberStyle style = header.options().style();
        int ports = header.ports();
        boolean triangular = header.isTriangular();
        for (int entry = 0; entry < places.length; entry++) {
            Complex value = style.value(data.get(point, 1 + 2 * entry), data.get(point, 2 + 2 * entry));
            double re = value.getReal();
            double im = value.getImaginary();
            if (!Double.isFinite(re + im)) {
                throw scanner.error(data.line(point), "value " + (entry + 1) + " of this frequency is not finite");
            }
            int place = places[entry];
            matrix[2 * place] = re * scales[place];
            matrix[2 * place + 1] = im * scales[place];
            if (triangular) {
                System.arraycopy(matrix, 2 * place, matrix, 2 * (place % ports * ports + place / ports), 2);
            }
        }
    }

    /** The source reflection is always magnitude and angle, against the option line's resistance. */
    private NoisePoint noisePoint(int row) {
        double reference = header.options().resistances().get(0);
        Complex reflection = NumberStyle.MA.value(noise.get(row, 2), noise.get(row, 3));
        double resistance = noise.get(row, 4) * normalizedTo(0);
        return new NoisePoint(noise.get(row, 0), noise.get(row, 1), reflection, reference, resistance);
    }
}
