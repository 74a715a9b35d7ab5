package org.wavewright.solver.cavity.internal.resonance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.junit.jupiter.api.Test;
import org.wavewright.numerics.harmonic.HarmonicInversion;
import org.wavewright.numerics.harmonic.SampleFilter;

class HybridsTest {
    /** The matrix [[100, 2], [2, 103]] has the eigenvalues 99 and 104, with 4/5 and 1/5 of the first state. */
    @Test
    void aCoupledPairGivesTheUncoupledFrequencyAndAnotherShapeStays() {
        List<Line> merged = Hybrids.merged(List.of(line(99, 0.8, 1, 0), line(101, 0.5, 0, 1), line(104, 0.2, 1, 0)));

        assertEquals(2, merged.size());
        assertEquals(100, merged.get(0).frequency(), 1e-12);
        assertEquals(101, merged.get(1).frequency());
    }

    private static Line line(double frequency, double amplitude, double... shape) {
        float[][][] constant = {{{1}, {1}, {1}, {1}, {1}, {1}}};
        SampleFilter anyFilter =
                HarmonicInversion.fit(constant, 1, 1e-5, () -> {}).get(0).inPhase();
        return new Line(frequency, 0, amplitude, 0, new ArrayRealVector(shape), anyFilter);
    }
}
