package org.wavewright.solver.delayline.internal.wave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Random;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;

class LossySectionsTest {
    /** The delay comes from the derivatives of the lossy chain matrices, and the phases from their values alone. */
    @Test
    void theGroupDelayIsTheSlopeOfThePhaseAndEveryWaveDecays() {
        var random = new Random(5);
        for (int trial = 0; trial < 150; trial++) {
            SectionedLine line = line(random);
            double frequency = random.nextDouble(0.01e9, 8e9);
            Wave wave = at(line, frequency);
            double slope = (at(line, frequency * (1 + 1e-7)).phase()
                            - at(line, frequency * (1 - 1e-7)).phase())
                    / (4e-7 * Math.PI * frequency);

            assertTrue(wave.attenuation() > 0);
            assertEquals(slope, wave.groupDelay(), 1e-4 * Math.abs(slope) + 1e-15, line + " at " + frequency);
        }
    }

    private static SectionedLine line(Random random) {
        var sections = new ArrayList<LineSection>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            double impedance = random.nextDouble(30, 120);
            double permittivity = random.nextDouble(2, 9);
            double tangent = random.nextDouble(0.02);
            double resistance = random.nextDouble(2e-3);
            sections.add(new LineSection(
                    random.nextDouble(2e-3, 10e-3),
                    new RowMode(impedance, permittivity, tangent, resistance),
                    new RowMode(
                            impedance * random.nextDouble(0.4, 0.95),
                            permittivity * (i % 2 == 0 ? 0.8 : 1),
                            0.8 * tangent,
                            1.5 * resistance)));
        }
        return new SectionedLine(sections, 2e-3, 0);
    }

    private static Wave at(SectionedLine line, double frequency) {
        return ForwardWave.at(line, frequency, new NullProgressMonitor());
    }
}
