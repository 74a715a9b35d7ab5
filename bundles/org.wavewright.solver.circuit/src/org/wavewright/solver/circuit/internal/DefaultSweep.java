package org.wavewright.solver.circuit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.model.Circuit;
import org.wavewright.model.LinePart;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;

/** The frequencies of an analysis that gives none. */
final class DefaultSweep {
    private static final int POINTS = 200;
    private static final double HIGHEST = 10e9;

    /** Frequencies this close, relative to themselves, are one that two programs rounded differently. */
    private static final double SAME = 1e-9;

    private DefaultSweep() {}

    /** Those of every file, where all have data; or up to twice the first line's frequency; or up to 10 GHz. */
    static double[] of(Circuit circuit, List<Network> files, Values values) {
        if (!files.isEmpty()) {
            double[] shared = union(files);
            return shared.length > 0 ? shared : files.get(0).frequencies();
        }
        double highest = circuit.getParts().stream()
                .filter(LinePart.class::isInstance)
                .mapToDouble(line -> 2 * values.get(line, Literals.LINE_PART__FREQUENCY))
                .findFirst()
                .orElse(HIGHEST);
        return IntStream.rangeClosed(1, POINTS)
                .mapToDouble(i -> highest * i / POINTS)
                .toArray();
    }

    private static double[] union(List<Network> files) {
        double from =
                files.stream().mapToDouble(file -> file.frequency(0)).max().orElseThrow();
        double to = files.stream()
                .mapToDouble(file -> file.frequency(file.size() - 1))
                .min()
                .orElseThrow();
        double[] all = files.stream()
                .distinct()
                .flatMapToDouble(file -> Arrays.stream(file.frequencies()))
                .filter(f -> f >= from && f <= to * (1 + SAME))
                .sorted()
                .toArray();
        // One file's own points are all wanted, however close.
        double apart = files.stream().distinct().count() > 1 ? 1 + SAME : 1;
        int kept = 0;
        for (double frequency : all) {
            if (kept == 0 || frequency > all[kept - 1] * apart) {
                all[kept++] = frequency;
            }
        }
        return Arrays.copyOf(all, kept);
    }
}
