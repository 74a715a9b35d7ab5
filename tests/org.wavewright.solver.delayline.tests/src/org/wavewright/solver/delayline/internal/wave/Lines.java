package org.wavewright.solver.delayline.internal.wave;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Lines and checks that the tests share. */
public final class Lines {
    private static final double[][] CASES = {
        {5, 60, 40, 10, 60, 40, 5, 60, 40},
        {5, 70, 50, 10, 50, 30, 5, 70, 50},
        {5, 70, 50, 10, 50, 30, 5, 60, 40},
        {10, 50, 50, 5, 50, 30, 5, 70, 50}
    };

    private Lines() {}

    /** Returns one of the four cases of Plonis et al., counted from 1. */
    static SectionedLine paper(int number, double linkResistance) {
        double[] row = CASES[number - 1];
        List<LineSection> sections = IntStream.of(0, 3, 6)
                .mapToObj(i -> LineSection.inAir(row[i] * 1e-3, row[i + 1], row[i + 2]))
                .toList();
        return new SectionedLine(sections, 2e-3, linkResistance);
    }

    /** Returns a line 20 mm long with strong, uneven coupling; with an odd seed, in mixed dielectrics. */
    static SectionedLine random(int seed, int count, double linkResistance) {
        var random = new SplittableRandom(seed);
        List<LineSection> sections = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double inPhase = random.nextDouble(30, 120);
            double permittivity = seed % 2 == 0 ? 1 : random.nextDouble(1.3, 1.6);
            sections.add(new LineSection(
                    0.02 / count * random.nextDouble(0.4, 1.6),
                    new RowMode(inPhase, permittivity),
                    new RowMode(inPhase * random.nextDouble(0.25, 0.85), seed % 2 == 0 ? 1 : 0.8 * permittivity)));
        }
        return new SectionedLine(sections, 2e-3, linkResistance);
    }

    /** Evenly spread in the logarithm. */
    static double between(SplittableRandom random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    static Wave wave(SectionedLine line, double frequency) {
        return ForwardWave.at(line, frequency, new NullProgressMonitor());
    }

    /** An expected zero stands for less than 1e-5. */
    public static void assertRelative(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, expected == 0 ? 1e-5 : tolerance * Math.abs(expected));
    }
}
