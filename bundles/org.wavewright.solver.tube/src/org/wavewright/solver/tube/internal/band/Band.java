package org.wavewright.solver.tube.internal.band;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.HermiteInterpolator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.wavewright.core.product.Dispersion;
import org.wavewright.physics.shape.Span;

/**
 * A branch of a dispersion between its solved points. The frequency is interpolated with its slope. Impedance and
 * attenuation diverge where the group velocity vanishes, so their products with it are interpolated.
 */
public final class Band {
    /** Keeps the logarithm of a harmonic that the beam does not see finite. */
    private static final double LEAST_PRODUCT = 1e-100;

    private static final int SEARCHES_IN_AN_INTERVAL = 4;
    private static final int MOST_EVALUATIONS = 200;

    /** The group velocity may change by this share over the phases that take part in the gain. */
    private static final double STEADY = 0.5;

    private static final double STALLING = 0.15;

    /** The frequency is taken from this many points on each side, and the rest from one more. */
    private static final int REACH = 2;

    private final Dispersion dispersion;
    private final List<Dispersion.Point> points;

    private final List<HermiteInterpolator> frequencies = new ArrayList<>();

    /**
     * How far polynomials of a lower degree are off in the middle of an interval, which overstates the error of those used.
     *
     * @param phase in radians
     * @param frequency relative
     * @param impedance relative; with that of the group velocity
     */
    public record Roughness(double phase, double frequency, double impedance) {}

    /** @param dispersion of one branch, with at least two points in ascending phase, none at a band edge */
    public Band(Dispersion dispersion) {
        this.dispersion = dispersion;
        points = dispersion.branches().get(0).points();
        for (int interval = 0; interval + 1 < points.size(); interval++) {
            frequencies.add(frequencyCurve(interval, REACH));
        }
    }

    /** What it was made from. */
    public Dispersion dispersion() {
        return dispersion;
    }

    /** The range of the solved frequencies, in hertz. */
    public Span frequencies() {
        DoubleSummaryStatistics range =
                points.stream().mapToDouble(Dispersion.Point::frequency).summaryStatistics();
        return new Span(range.getMin(), range.getMax());
    }

    /** The range of the solved phases, in radians. */
    public Span phases() {
        return new Span(points.get(0).phase(), points.get(points.size() - 1).phase());
    }

    /**
     * The relative error of group velocity, attenuation and impedance. If the method states none, it is what the error of
     * the band's two edges does to its width.
     */
    double impedanceError() {
        return dispersion
                .impedanceError()
                .orElse(2
                        * frequencyError()
                        * frequencies().high()
                        / frequencies().length());
    }

    /** Relative; 0 if the method cannot tell. */
    double frequencyError() {
        return dispersion.error().relative().orElse(0);
    }

    public CircuitWave at(double phase, int order) {
        double velocity = interpolate(phase, REACH, Dispersion.Point::groupVelocity);
        double decay =
                interpolate(phase, REACH, point -> point.attenuation().orElse(0) * Math.abs(point.groupVelocity()));
        double product = Math.exp(interpolate(phase, REACH, point -> logarithmOfProduct(point, order)));
        double wavenumber = dispersion.wavenumber(phase, order);
        return new CircuitWave(
                phase,
                order,
                frequency(phase),
                Math.abs(wavenumber),
                Math.signum(wavenumber) * velocity,
                Math.max(0, decay / Math.abs(velocity)),
                product / Math.abs(velocity));
    }

    /** Of a wave's interval and its two neighbours, since in any one the two degrees may agree by chance. */
    public List<Roughness> roughnessAround(CircuitWave wave) {
        int own = intervalOf(wave.phase());
        var found = new ArrayList<Roughness>();
        for (int interval = Math.max(0, own - 1); interval <= Math.min(frequencies.size() - 1, own + 1); interval++) {
            double phase =
                    (points.get(interval).phase() + points.get(interval + 1).phase()) / 2;
            ToDoubleFunction<Dispersion.Point> logarithm = point -> logarithmOfProduct(point, wave.order());
            double ofProduct = interpolate(phase, REACH, logarithm) - interpolate(phase, REACH - 1, logarithm);
            double ofVelocity = interpolate(phase, REACH, Dispersion.Point::groupVelocity)
                    - interpolate(phase, REACH - 1, Dispersion.Point::groupVelocity);
            double ofFrequency = frequencyCurve(interval, REACH - 1).value(phase)[0] - frequency(phase);
            found.add(new Roughness(
                    phase,
                    Math.abs(ofFrequency / wave.frequency()),
                    Math.abs(ofProduct) + Math.abs(ofVelocity / wave.groupVelocity())));
        }
        return found;
    }

    /** The relative error of a wave's frequency, with that of the interpolation. */
    public double frequencyError(CircuitWave wave) {
        return frequencyError()
                + roughnessAround(wave).stream()
                        .mapToDouble(Roughness::frequency)
                        .max()
                        .orElse(0);
    }

    /** The same of its group velocity, attenuation and impedance. */
    public double impedanceError(CircuitWave wave) {
        return impedanceError()
                + roughnessAround(wave).stream()
                        .mapToDouble(Roughness::impedance)
                        .max()
                        .orElse(0);
    }

    /** The waves of a frequency in hertz. There are two where the curve turns back. */
    public List<CircuitWave> waves(double frequency, int order) {
        return where(phase -> frequency(phase) / frequency - 1, order);
    }

    /** The wave of a frequency that goes the same way as another, and is nearest to it in phase. */
    public Optional<CircuitWave> follow(CircuitWave other, double frequency) {
        return nearest(other, waves(frequency, other.order()));
    }

    /** The waves whose wavenumber exceeds that of a beam of this speed, in m/s, by a mismatch in rad/m. */
    public List<CircuitWave> inStepWith(double speed, double mismatch, int order) {
        return where(
                phase -> Math.abs(dispersion.wavenumber(phase, order))
                        - 2 * Math.PI * frequency(phase) / speed
                        - mismatch,
                order);
    }

    /** Of some waves, that which goes the same way as another and is nearest to it in phase. */
    public static Optional<CircuitWave> nearest(CircuitWave other, List<CircuitWave> waves) {
        return waves.stream()
                .filter(wave -> wave.isBackward() == other.isBackward())
                .min(Comparator.comparingDouble(wave -> Math.abs(wave.phase() - other.phase())));
    }

    /** Whether the group velocity is far from constant within so many rad/m of a wave, as it is near a band edge. */
    public boolean isNearEdge(CircuitWave wave, double wavenumbers) {
        double here = interpolate(wave.phase(), REACH, Dispersion.Point::groupVelocity);
        for (int side = -1; side <= 1; side += 2) {
            double phase = wave.phase() + side * wavenumbers * dispersion.pitch();
            double within = Math.max(phases().low(), Math.min(phases().high(), phase));
            if (Math.abs(interpolate(within, REACH, Dispersion.Point::groupVelocity) / here - 1) > STEADY) {
                return true;
            }
        }
        return false;
    }

    /** Whether a wave's group velocity is a small part of the highest in the band. */
    public boolean isStalling(CircuitWave wave) {
        return points.stream()
                .anyMatch(point -> STALLING * Math.abs(point.groupVelocity()) > Math.abs(wave.groupVelocity()));
    }

    private static double logarithmOfProduct(Dispersion.Point point, int order) {
        return Math.log(
                Math.max(LEAST_PRODUCT, point.interactionImpedance(order).orElse(0) * Math.abs(point.groupVelocity())));
    }

    private HermiteInterpolator frequencyCurve(int interval, int reach) {
        var curve = new HermiteInterpolator();
        for (Dispersion.Point point : around(interval, reach)) {
            double slope = point.groupVelocity() / (2 * Math.PI * dispersion.pitch());
            curve.addSamplePoint(point.phase(), new double[] {point.frequency()}, new double[] {slope});
        }
        return curve;
    }

    private double frequency(double phase) {
        return frequencies.get(intervalOf(phase)).value(phase)[0];
    }

    private List<CircuitWave> where(UnivariateFunction residual, int order) {
        var waves = new ArrayList<CircuitWave>();
        double from = phases().low();
        double before = residual.value(from);
        for (int i = 1; i < points.size(); i++) {
            double width = points.get(i).phase() - points.get(i - 1).phase();
            for (int left = SEARCHES_IN_AN_INTERVAL - 1; left >= 0; left--) {
                double to = points.get(i).phase() - width * left / SEARCHES_IN_AN_INTERVAL;
                double after = residual.value(to);
                if (before < 0 != after < 0) {
                    waves.add(at(new BrentSolver(1e-15, 1e-15, 0).solve(MOST_EVALUATIONS, residual, from, to), order));
                }
                from = to;
                before = after;
            }
        }
        return waves;
    }

    /** Lagrange's formula. */
    private double interpolate(double phase, int reach, ToDoubleFunction<Dispersion.Point> quantity) {
        List<Dispersion.Point> near = around(intervalOf(phase), reach + 1);
        double sum = 0;
        for (Dispersion.Point point : near) {
            double term = quantity.applyAsDouble(point);
            for (Dispersion.Point other : near) {
                term *= other == point ? 1 : (phase - other.phase()) / (point.phase() - other.phase());
            }
            sum += term;
        }
        return sum;
    }

    private List<Dispersion.Point> around(int interval, int eachSide) {
        int first = Math.max(0, Math.min(interval + 1 - eachSide, points.size() - 2 * eachSide));
        return points.subList(first, Math.min(points.size(), first + 2 * eachSide));
    }

    private int intervalOf(double phase) {
        int interval = 0;
        while (interval + 2 < points.size() && points.get(interval + 1).phase() <= phase) {
            interval++;
        }
        return interval;
    }
}
