package org.wavewright.network.touchstone;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.network.Network;
import org.wavewright.network.NoisePoint;
import org.wavewright.network.ParameterType;

/** Writes one file, in ASCII and with every digit. */
final class TouchstoneWriter {
    private static final double USUAL_REFERENCE = 50;
    private static final int ENTRIES_PER_LINE = 4;

    /** Stands for the decibels of zero, since few programs read an infinity. */
    private static final double DECIBEL_FLOOR = -1000;

    private final Network network;
    private final TouchstoneFormat format;
    private final Writer out;
    private final boolean renormalized;
    private final boolean version2;

    TouchstoneWriter(Network original, TouchstoneFormat format, Writer out) {
        if (!format.type().appliesTo(original.ports())) {
            throw new IllegalArgumentException(
                    format.type() + "-parameters describe a two-port, not " + original.ports() + " ports");
        }
        version2 = needsVersion2(original, format);
        renormalized = !keepsReferences(original, format);
        network = renormalized ? original.renormalized(USUAL_REFERENCE) : original;
        this.format = format;
        this.out = out;
    }

    static List<String> changes(Network network, TouchstoneFormat format) {
        var changes = new ArrayList<String>();
        if (!keepsReferences(network, format)) {
            changes.add("cannot state these references, so the same network is written against 50 ohm");
        }
        if (format.version() == 1 && needsVersion2(network, format)) {
            changes.add(
                    "is written as Touchstone version 2, since version 1 cannot hold noise data that start above the"
                            + " last frequency of the network");
        }
        if (format.style() == NumberStyle.DB && format.type() == ParameterType.S && hasZero(network)) {
            changes.add("has " + number(DECIBEL_FLOOR) + " dB where a parameter is zero");
        }
        return changes;
    }

    private static boolean hasZero(Network network) {
        int ports = network.ports();
        return IntStream.range(0, network.size() * ports * ports)
                .anyMatch(i -> network.s(i / (ports * ports), i / ports % ports, i % ports)
                                .abs()
                        == 0);
    }

    private static boolean keepsReferences(Network network, TouchstoneFormat format) {
        return network.hasFixedRealReferences() && (needsVersion2(network, format) || hasEqualReferences(network));
    }

    /** Version 1 could not tell noise data that start above the network data from more network data. */
    private static boolean needsVersion2(Network network, TouchstoneFormat format) {
        List<NoisePoint> noise = network.noise();
        return format.version() == 2
                || (!noise.isEmpty() && noise.get(0).frequency() > network.frequency(network.size() - 1));
    }

    void write() throws IOException {
        line("! Written by Wavewright");
        if (renormalized) {
            line("! Renormalised to 50 ohm, because this format cannot state the original references");
        }
        if (version2) {
            line("[Version] 2.0");
        }
        line("# Hz " + format.type() + " " + format.style() + " R " + number(resistance(0)));
        if (version2) {
            writeKeywords();
        }
        double[] scales = Normalization.scales(format.type(), network.ports(), port -> normalizedTo());
        for (int point = 0; point < network.size(); point++) {
            writeMatrix(point, scales);
        }
        writeNoise();
        if (version2) {
            line("[End]");
        }
    }

    private void writeKeywords() throws IOException {
        line("[Number of Ports] " + network.ports());
        if (network.ports() == 2) {
            line("[Two-Port Data Order] 21_12");
        }
        line("[Number of Frequencies] " + network.size());
        if (!network.noise().isEmpty()) {
            line("[Number of Noise Frequencies] " + network.noise().size());
        }
        if (!hasEqualReferences(network)) {
            // Older readers lose the first value unless the list has a line of its own.
            line("[Reference]");
            for (int port = 0; port < network.ports(); port++) {
                out.write((port == 0 ? "" : " ") + number(resistance(port)));
            }
            line("");
        }
        line("[Network Data]");
    }

    private void writeMatrix(int point, double[] scales) throws IOException {
        Complex[][] matrix = network.matrix(format.type(), point)
                .orElseThrow(() -> new IllegalArgumentException("the network has no " + format.type()
                        + "-parameters at " + network.frequency(point) + " Hz; write S-parameters instead"));
        int ports = network.ports();
        StringBuilder text = new StringBuilder(number(network.frequency(point)));
        for (int entry = 0; entry < ports * ports; entry++) {
            int row = ports == 2 ? entry % ports : entry / ports;
            int column = ports == 2 ? entry / ports : entry % ports;
            boolean newLine = ports > 2 && entry > 0 && column % ENTRIES_PER_LINE == 0;
            text.append(newLine ? "\n  " : " ");
            text.append(pair(matrix[row][column].divide(scales[row * ports + column]), format.style()));
        }
        line(text.toString());
    }

    private void writeNoise() throws IOException {
        if (!network.noise().isEmpty()) {
            line(version2 ? "[Noise Data]" : "! Noise parameters");
        }
        for (NoisePoint point : network.noise()) {
            line(number(point.frequency()) + " " + number(point.minimumFigure()) + " "
                    + pair(point.against(resistance(0)).optimumReflection(), NumberStyle.MA) + " "
                    + number(point.resistance() / normalizedTo()));
        }
    }

    private double resistance(int port) {
        return network.reference(0, port).getReal();
    }

    private double normalizedTo() {
        return version2 ? 1 : resistance(0);
    }

    private void line(String text) throws IOException {
        out.write(text);
        out.write('\n');
    }

    private static boolean hasEqualReferences(Network network) {
        return IntStream.range(1, network.ports())
                .allMatch(port -> network.reference(0, port).getReal()
                        == network.reference(0, 0).getReal());
    }

    private static String pair(Complex value, NumberStyle style) {
        if (style == NumberStyle.RI) {
            return number(value.getReal()) + " " + number(value.getImaginary());
        }
        double size = style == NumberStyle.MA ? value.abs() : Math.max(DECIBEL_FLOOR, 20 * Math.log10(value.abs()));
        return number(size) + " " + number(Math.toDegrees(value.getArgument()));
    }

    private static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }
}
