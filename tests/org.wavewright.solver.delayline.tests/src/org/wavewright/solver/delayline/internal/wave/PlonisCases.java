package org.wavewright.solver.delayline.internal.wave;

import java.util.List;
import org.wavewright.numerics.PhysicalConstants;

/** The paper prints no results. These come from closed forms and from an unpublished nodal analysis of the coupled conductors. */
final class PlonisCases {
    /** Without loss: retardation and ohms at low frequency, then the edges of the bands at pi/2 and pi in gigahertz. */
    record Limits(int number, double... expected) {
        double[] ours() {
            SectionedLine line = Lines.paper(number, 0);
            LongWave wave = LongWave.of(line);
            StopBands.Band half = StopBands.band(line, 1);
            StopBands.Band whole = StopBands.band(line, 2);
            return new double[] {
                wave.retardation(),
                wave.impedance(),
                half.lower() / 1e9,
                half.upper() / 1e9,
                whole.lower() / 1e9,
                whole.upper() / 1e9
            };
        }
    }

    /** Degrees, retardation, decibels, and the real and imaginary ohms of the input impedance. */
    record Point(int number, double linkResistance, double frequency, double... expected) {
        double[] ours() {
            Wave wave = Lines.wave(Lines.paper(number, linkResistance), frequency);
            return new double[] {
                Math.toDegrees(wave.phase()),
                wave.retardation(),
                wave.attenuation() * PhysicalConstants.DECIBELS_PER_NEPER,
                wave.inputImpedance().getReal(),
                wave.inputImpedance().getImaginary()
            };
        }
    }

    private PlonisCases() {}

    static List<Limits> limits() {
        return List.of(
                new Limits(1, 8.16497, 48.9898, 3.74741, 3.74741, 7.49481, 7.49481),
                new Limits(2, 8.28079, 48.3046, 3.63462, 3.63462, 6.28919, 8.29376),
                new Limits(3, 8.15585, 45.9793, 3.51626, 3.84016, 6.55145, 8.11101),
                new Limits(4, 9.14174, 49.2248, 3.66162, 3.72256, 6.74622, 7.89289));
    }

    static List<Point> points() {
        return List.of(
                new Point(1, 0, 1e9, 19.94748, 8.30570, 0, 48.8714, 0),
                new Point(1, 0, 3e9, 68.01062, 9.43939, 0, 48.1352, 0),
                new Point(1, 0, 5e9, 125.7219, 10.46958, 0, 48.3306, 0),
                new Point(2, 0, 3e9, 69.99304, 9.71453, 0, 44.6284, 0),
                new Point(2, 0, 5e9, 133.1805, 11.09070, 0, 36.0622, 0),
                new Point(2, 0, 7e9, 180, 10.70687, 2.92977, 0, 44.1708),
                new Point(3, 0, 3e9, 69.44961, 9.63911, 0, 35.9497, 0),
                new Point(3, 0, 3.7e9, 90, 10.12812, 0.784183, 0, 50.6847),
                new Point(4, 0, 3e9, 71.15722, 9.87611, 0, 49.2682, 0),
                new Point(4, 0, 3.7e9, 90, 10.12812, 0.123729, 0, -35.3482),
                new Point(4, 0, 5e9, 126.2458, 10.51321, 0, 41.5403, 0),
                new Point(1, 0.3, 3e9, 68.01071, 9.43940, 0.0327265, 48.1355, -0.058038),
                new Point(2, 0.3, 6e9, 162.8460, 11.30093, 0.0651602, 20.8407, 0.492197),
                new Point(4, 0.3, 2e9, 45.61022, 9.49556, 0.0284040, 48.9586, -0.147394),
                new Point(3, 0.3, 1e7, 0.2460036, 10.24306, 0.0225624, 57.7462, -34.9356),
                new Point(3, 0.3, 1e9, 19.95334, 8.30814, 0.0293105, 45.3506, -0.406917),
                new Point(3, 0.3, 3e9, 69.44964, 9.63911, 0.0384383, 35.9510, 0.035661),
                new Point(3, 0.3, 3.7e9, 90.05372, 10.13417, 0.785293, 2.68711, 50.5857),
                new Point(3, 0.3, 5e9, 130.5365, 10.87052, 0.0421818, 44.5718, 0.207863),
                new Point(3, 0.3, 7e9, 179.7509, 10.69206, 2.13466, 0.700518, 38.1195));
    }
}
