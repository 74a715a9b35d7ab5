package org.wavewright.network.touchstone;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.network.ParameterType;

/** The meaning of each row of a mixed-mode matrix, and the way back to single-ended ports. */
record MixedModeOrder(List<Mode> modes) {
    static final MixedModeOrder NONE = new MixedModeOrder(List.of());

    private static final Pattern DESCRIPTOR = Pattern.compile("S(\\d{1,4})|([DC])(\\d{1,4}),(\\d{1,4})");

    /**
     * A mode's wave is the weighted sum of two ports' waves.
     *
     * @param impedanceRatio the mode's reference over the ports'
     */
    record Mode(int first, int second, double firstWeight, double secondWeight, double impedanceRatio) {}

    static MixedModeOrder parse(List<String> words, Scanner scanner) throws TouchstoneException {
        List<Mode> modes = new ArrayList<>();
        for (String word : words) {
            Matcher matcher = DESCRIPTOR.matcher(word.toUpperCase(Locale.ROOT));
            if (!matcher.matches()) {
                throw scanner.error("expected a mode such as S3, D1,2 or C1,2, but found " + Scanner.quote(word));
            }
            modes.add(mode(matcher));
        }
        if (!coversEachPortOnce(modes)) {
            throw scanner.error("[Mixed-Mode Order] must name each port once: as Sn, or in both Dm,n and Cm,n");
        }
        return new MixedModeOrder(modes);
    }

    boolean fits(List<Double> references) {
        return modes.isEmpty()
                || (modes.size() == references.size()
                        && modes.stream()
                                .allMatch(mode -> references.get(mode.first).equals(references.get(mode.second))));
    }

    /** The reference of one row of the file's matrix. */
    double reference(int row, Header header) {
        return modes.isEmpty()
                ? header.reference(row)
                : modes.get(row).impedanceRatio * header.reference(modes.get(row).first);
    }

    Network singleEnded(Network given, Header header) {
        if (modes.isEmpty()) {
            return given;
        }
        // Comments may have replaced the references for which the weights hold.
        Network mixed = given.renormalized((frequency, row) -> new Complex(reference(row, header)));
        int ports = mixed.ports();
        NetworkBuilder builder = Network.builder(mixed.frequencies(), ports)
                .references((frequency, port) -> new Complex(header.reference(port)));
        for (int point = 0; point < mixed.size(); point++) {
            double[] matrix = new double[2 * ports * ports];
            for (int entry = 0; entry < ports * ports; entry++) {
                Mode row = modes.get(entry / ports);
                Mode column = modes.get(entry % ports);
                Complex value = mixed.s(point, entry / ports, entry % ports);
                spread(matrix, row.first * ports, column, value.multiply(row.firstWeight));
                spread(matrix, row.second * ports, column, value.multiply(row.secondWeight));
            }
            builder.matrix(point, ParameterType.S, matrix);
        }
        return builder.build();
    }

    private static void spread(double[] matrix, int rowStart, Mode column, Complex value) {
        matrix[2 * (rowStart + column.first)] += column.firstWeight * value.getReal();
        matrix[2 * (rowStart + column.first) + 1] += column.firstWeight * value.getImaginary();
        matrix[2 * (rowStart + column.second)] += column.secondWeight * value.getReal();
        matrix[2 * (rowStart + column.second) + 1] += column.secondWeight * value.getImaginary();
    }

    private static Mode mode(Matcher descriptor) {
        if (descriptor.group(1) != null) {
            int port = Integer.parseInt(descriptor.group(1)) - 1;
            return new Mode(port, port, 1, 0, 1);
        }
        int first = Integer.parseInt(descriptor.group(3)) - 1;
        int second = Integer.parseInt(descriptor.group(4)) - 1;
        double weight = Math.sqrt(0.5);
        return "D".equals(descriptor.group(2))
                ? new Mode(first, second, weight, -weight, 2)
                : new Mode(first, second, weight, weight, 0.5);
    }

    private static boolean coversEachPortOnce(List<Mode> modes) {
        Set<Integer> covered = new HashSet<>();
        for (Mode mode : modes) {
            boolean fresh = true;
            if (mode.secondWeight == 0) {
                fresh = covered.add(mode.first);
            } else if (mode.secondWeight < 0) {
                double weight = mode.firstWeight;
                fresh = covered.add(mode.first)
                        && covered.add(mode.second)
                        && (modes.contains(new Mode(mode.first, mode.second, weight, weight, 0.5))
                                || modes.contains(new Mode(mode.second, mode.first, weight, weight, 0.5)));
            }
            if (!fresh) {
                return false;
            }
        }
        return covered.size() == modes.size() && covered.stream().allMatch(port -> port >= 0 && port < modes.size());
    }
}
