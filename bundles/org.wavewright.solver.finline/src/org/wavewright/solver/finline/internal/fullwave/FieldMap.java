package org.wavewright.solver.finline.internal.fullwave;

import static org.wavewright.numerics.PhysicalConstants.ETA_0;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.solver.finline.FinLineSection;
import org.wavewright.solver.finline.internal.layers.Wall;
import org.wavewright.solver.finline.internal.spectral.Harmonic;
import org.wavewright.solver.finline.internal.spectral.Harmonic.Amplitudes;
import org.wavewright.solver.finline.internal.spectral.Side;
import org.wavewright.solver.finline.internal.spectral.SlotField;

/** The field of a propagating mode across the section, scaled to carry one watt. Edge singularities are smoothed. */
public final class FieldMap {
    private static final int HARMONICS_PER_SLOT = 40;
    private static final int MOST_HARMONICS = 4000;

    /** A harmonic that has decayed by this many nepers is left out. */
    private static final double DECAYED = 20;

    private final FinLineSection section;
    private final SlotField field;
    private final List<List<Harmonic>> harmonics = new ArrayList<>();

    /** The peak field at a point: E in V/m and H in A/m. Ez and Hz are a quarter period from the others. */
    public record Sample(double ex, double ey, double ez, double hx, double hy, double hz) {
        /** The size of the transverse electric field. */
        public double transverseElectric() {
            return Math.hypot(ex, ey);
        }
    }

    /** Expands the field of a mode above cutoff. */
    public FieldMap(FinLineSection section, SlotField field) {
        this.section = section;
        this.field = field;
        for (Side side : field.sides()) {
            int count = (int) Math.min(MOST_HARMONICS, HARMONICS_PER_SLOT * side.height() / section.slot());
            List<Harmonic> series = new ArrayList<>();
            for (int n = 0; n < count; n++) {
                series.add(field.harmonic(side, n));
            }
            harmonics.add(series);
        }
    }

    /** A filter of high order, which makes a Fourier series converge quickly away from its singularities. */
    static double taper(int n, int count) {
        double square = (double) n * n / ((double) count * count);
        return Math.exp(-16 * square * square * square);
    }

    /** The field at one x and several y, in metres from the corner of the housing. It is zero inside a ridge. */
    public List<Sample> column(double x, double... ys) {
        boolean mirrored = field.isHalf() && x > section.width() / 2;
        double solvedX = mirrored ? section.width() - x : x;
        int index = solvedX <= field.sides().get(0).stack().depth()
                ? 0
                : field.sides().size() - 1;
        Side side = field.sides().get(index);
        double distance = Math.abs(solvedX - side.wallPosition());
        double[][] sums = sum(side, harmonics.get(index), distance, ys);

        // In a mirror Ex, Hy and Hz change sign against Ey, Ez and Hx.
        boolean odd = field.sides().stream().anyMatch(each -> each.stack().wall() == Wall.ELECTRIC);
        double power = Math.abs(field.powerOverBeta()) * Math.sqrt(field.beta2());
        double along = (mirrored && odd ? -1 : 1) / Math.sqrt(power);
        double across = along * side.direction() * (mirrored ? -1 : 1);
        double omegaMu = Math.sqrt(field.k2()) * ETA_0;
        List<Sample> samples = new ArrayList<>();
        for (double[] at : sums) {
            samples.add(new Sample(
                    across * at[0],
                    along * at[1],
                    along * at[2],
                    along * at[3] / omegaMu,
                    across * at[4] / omegaMu,
                    across * at[5] / omegaMu));
        }
        return samples;
    }

    private double[][] sum(Side side, List<Harmonic> series, double distance, double[] ys) {
        double[][] sums = new double[ys.length][6];
        double beta = Math.sqrt(field.beta2());
        double fromFins = side.stack().depth() - distance;
        double propagating = 2 * Math.sqrt(field.k2() * section.densest());
        for (int n = 0; n < series.size(); n++) {
            Harmonic harmonic = series.get(n);
            if ((harmonic.alpha() - propagating) * fromFins > DECAYED) {
                break;
            }
            Amplitudes amplitudes = harmonic.at(distance);
            double taper = taper(n, series.size());
            for (int j = 0; j < ys.length; j++) {
                double y = ys[j] - section.height() / 2;
                if (Math.abs(y) <= side.height() / 2 * (1 + 1e-12)) {
                    double angle = harmonic.alpha() * y - field.basis().parity().shift();
                    double cos = taper * Math.cos(angle);
                    double sin = taper * Math.sin(angle);
                    sums[j][0] += sin * amplitudes.ex();
                    sums[j][1] += cos * amplitudes.ey();
                    sums[j][2] += sin * beta * amplitudes.ezOverBeta();
                    sums[j][3] += cos * beta * amplitudes.hxOverBeta();
                    sums[j][4] += sin * beta * amplitudes.hyOverBeta();
                    sums[j][5] += cos * amplitudes.hz();
                }
            }
        }
        return sums;
    }
}
