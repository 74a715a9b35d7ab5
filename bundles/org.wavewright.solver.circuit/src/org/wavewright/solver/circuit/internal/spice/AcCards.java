package org.wavewright.solver.circuit.internal.spice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavewright.model.quantity.Notation;

/** The {@code .ac} cards that together solve just the given frequencies. */
final class AcCards {
    private static final double SAME = 1e-11;

    private AcCards() {}

    /** @param frequencies in hertz, ascending */
    static List<String> of(double[] frequencies) {
        Optional<String> decades = decades(frequencies);
        if (decades.isPresent()) {
            return List.of(decades.get());
        }
        var cards = new ArrayList<String>();
        for (int first = 0; first < frequencies.length; ) {
            int last = endOfEvenRun(frequencies, first);
            // Asked for two points, ngspice solves only the first.
            last = last == first + 1 ? first : last;
            cards.add(card("lin", last - first + 1, frequencies[first], frequencies[last]));
            first = last + 1;
        }
        return cards;
    }

    private static int endOfEvenRun(double[] frequencies, int first) {
        int last = Math.min(first + 1, frequencies.length - 1);
        while (last + 1 < frequencies.length) {
            double step = (frequencies[last] - frequencies[first]) / (last - first);
            double miss = Math.abs(frequencies[last + 1] - frequencies[last] - step);
            if (miss > Math.min(1e-4 * step, 1e-14 * frequencies[last + 1])) {
                break;
            }
            last++;
        }
        return last;
    }

    /** Programs differ in where they end a part of a decade, so this serves only whole ones between whole numbers. */
    private static Optional<String> decades(double[] frequencies) {
        int steps = frequencies.length - 1;
        double from = frequencies[0];
        double to = frequencies[steps];
        int decades = from >= 1 && from % 1 == 0 && to < 1e15 ? (int) Math.round(Math.log10(to / from)) : 0;
        boolean fits = decades > 0
                && steps > 1
                && steps % decades == 0
                && to == from * Math.pow(10, decades)
                && IntStream.range(0, steps)
                        .allMatch(i ->
                                Math.abs(frequencies[i] / from / Math.pow(to / from, i / (double) steps) - 1) < SAME);
        return fits ? Optional.of(card("dec", steps / decades, from, to)) : Optional.empty();
    }

    private static String card(String spacing, int points, double from, double to) {
        return ".ac " + spacing + " " + points + " " + Notation.exact(from) + " " + Notation.exact(to);
    }
}
