package org.wavewright.solver.finline.internal.fullwave;

import static org.wavewright.numerics.PhysicalConstants.ETA_0;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.product.FieldGrid;
import org.wavewright.core.product.SampledField;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.solver.finline.internal.layers.LineEnd;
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

    private final double frequency;
    private final ErrorEstimate error;

    /** The peak field at a point: E in V/m and H in A/m. Ez and Hz lag the others by a quarter period. */
    public record Sample(double ex, double ey, double ez, double hx, double hy, double hz) {}

    FieldMap(FinLineSection section, SlotField field, double frequency, ErrorEstimate error) {
        this.section = section;
        this.field = field;
        this.frequency = frequency;
        this.error = error;
        for (Side side : field.sides()) {
            int count = (int) Math.min(MOST_HARMONICS, HARMONICS_PER_SLOT * side.height() / section.slot());
            List<Harmonic> series = new ArrayList<>();
            for (int n = 0; n < count; n++) {
                series.add(field.harmonic(side, n));
            }
            harmonics.add(series);
        }
    }

    /** Expands the field of a mode; there is none if it is cut off, or has no field in the slot. */
    public static Optional<FieldMap> of(FullWaveGuide guide, GuideMode mode, double frequency) {
        if (frequency <= lowestFrequency(mode)) {
            return Optional.empty();
        }
        // Galerkin's method errs in β² by the square of its error in the field.
        var error = ErrorEstimate.of(
                Math.sqrt(guide.relativeError()),
                "of the field without loss, " + Notation.format(smoothedWithin(guide.section()), "m", 2)
                        + " or more from any plane of fins or flank of a ridge; the root of the error in β²");
        return guide.slotField(mode, guide.at(mode, frequency))
                .map(field -> new FieldMap(guide.section(), field, frequency, error));
    }

    /** Nearer than this to the plane of an edge, in metres, the harmonics that are left out have not yet decayed. */
    static double smoothedWithin(FinLineSection section) {
        return Math.max(section.slot(), section.height() * HARMONICS_PER_SLOT / MOST_HARMONICS) / 4;
    }

    /** The frequency in hertz above which a mode carries power. */
    public static double lowestFrequency(GuideMode mode) {
        return mode.cutoff() * (1 + 1e-9);
    }

    /** E or H on a grid, with the transverse field real at z = 0. */
    public SampledField sample(SampledField.Kind kind, FieldGrid grid, SubMonitor progress) {
        var real = new double[3 * grid.size()];
        var imaginary = new double[real.length];
        boolean electric = kind == SampledField.Kind.ELECTRIC;
        for (int i = 0; i < grid.xs().length; i++) {
            progress.checkCanceled();
            double x = grid.xs()[i];
            List<Sample> column = x < 0 || x > section.width() ? List.of() : column(x, grid.ys());
            for (int j = 0; j < column.size(); j++) {
                Sample at = column.get(j);
                double[] parts = electric ? new double[] {at.ex, at.ey, at.ez} : new double[] {at.hx, at.hy, at.hz};
                for (int k = 0; k < grid.zs().length; k++) {
                    double phase = Math.sqrt(field.beta2()) * grid.zs()[k];
                    double cos = Math.cos(phase);
                    double sin = Math.sin(phase);
                    int first = 3 * grid.index(i, j, k);
                    for (int axis = 0; axis < 3; axis++) {
                        real[first + axis] = parts[axis] * (axis == 2 ? -sin : cos);
                        imaginary[first + axis] = parts[axis] * (axis == 2 ? -cos : -sin);
                    }
                }
            }
        }
        return new SampledField(kind, SampledField.Scale.ONE_WATT, frequency, grid, real, imaginary, error);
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
        int index = solvedX <= field.sides().get(0).line().depth()
                ? 0
                : field.sides().size() - 1;
        Side side = field.sides().get(index);
        double distance = Math.abs(solvedX - side.wallPosition());
        double[][] sums = sum(side, harmonics.get(index), distance, ys);

        // In a mirror Ex, Hy and Hz change sign against Ey, Ez and Hx.
        boolean odd = field.sides().stream().anyMatch(each -> each.line().wall() == LineEnd.ELECTRIC);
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
        double fromFins = side.line().depth() - distance;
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
