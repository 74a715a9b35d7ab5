package org.wavewright.solver.delayline.internal.wave;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.wavewright.solver.delayline.internal.wave.Poles.Gap;

/**
 * Finds the least attenuated roots of the characteristic function.
 *
 * <p>There is about one root for each section, but only the first few matter. So the roots below some attenuation are
 * counted, that limit is moved until there are few, and Newton's method finds them. The search ends only when it has as
 * many as were counted. It takes some fifty values of the function, however many sections there are.
 */
final class RootSearch {
    /** In nepers for each conductor. */
    private static final double FIRST_LIMIT = 0.3;

    private static final double LAST_LIMIT = 30;
    private static final int MOST_EVALUATIONS = 20_000;
    private static final int FEW = 4;
    private static final int STARTS_ON_CONTOUR = 3;
    private static final int MOST_NEWTON_STEPS = 50;
    private static final double POLISHED = 1e-13;
    /** Steps below this that no longer shrink are rounding. */
    private static final double NEARLY_POLISHED = 1e-6;

    private static final int MOST_STALLS = 3;

    private final Characteristic function;
    private final Poles poles;
    private final List<Root> found = new ArrayList<>();
    private final Map<Gap, Contour> aroundGaps = new HashMap<>();
    private int evaluations;

    /** @param uncertainty of cos² theta, from the last step and from cancellation in the function */
    record Root(PhaseStep step, double uncertainty) {
        double attenuation() {
            return -step.decaying().getImaginary();
        }
    }

    private RootSearch(Characteristic function, Poles poles) {
        this.function = function;
        this.poles = poles;
    }

    /** Returns the first few roots that the poles do not hide, by rising attenuation; none if rounding drowns them. */
    static List<Root> leastAttenuated(Characteristic function, Poles poles) {
        try {
            return new RootSearch(function, poles).search();
        } catch (MaxCountExceededException drowned) {
            return List.of();
        }
    }

    private List<Root> search() {
        double tooLow = 0;
        double tooHigh = Double.POSITIVE_INFINITY;
        double limit = Math.min(FIRST_LIMIT, poles.first() / 2);
        while (limit < LAST_LIMIT) {
            Contour contour = new Contour(this::evaluate, poles, outline(limit));
            int count = contour.count();
            Complex sum = contour.sum();
            for (Gap gap : poles.gaps()) {
                if (gap.to() <= limit) {
                    Contour around =
                            aroundGaps.computeIfAbsent(gap, key -> new Contour(this::evaluate, poles, outline(gap)));
                    count -= around.count();
                    sum = sum.subtract(around.sum());
                }
            }
            if (count == 0) {
                tooLow = limit;
            } else if ((count <= FEW || tooHigh - tooLow < Poles.WIDE * poles.first())
                    && findAll(contour, limit, count, sum)) {
                return below(Double.POSITIVE_INFINITY);
            } else {
                tooHigh = limit;
            }
            limit = Double.isFinite(tooHigh) ? between(tooLow, tooHigh) : raised(limit);
        }
        return List.of();
    }

    /** Roots crowd towards the first pole, so it is approached in shrinking steps. Beyond it they lie among the poles. */
    private double raised(double limit) {
        List<Gap> gaps = poles.gaps();
        double next = 2.5 * limit;
        int passed = (int) gaps.stream().filter(gap -> gap.from() < limit).count();
        if (!gaps.isEmpty() && limit < gaps.get(0).from()) {
            double edge = gaps.get(0).from();
            return Math.min(next, edge - limit > Poles.WIDE * edge ? edge - (edge - limit) / 8 : edge);
        }
        return 2 * passed + 1 < gaps.size()
                ? Math.min(
                        next,
                        (gaps.get(2 * passed).to() + gaps.get(2 * passed + 1).from()) / 2)
                : next;
    }

    /** Halves the range; if it ends at a gap, in the logarithm of the distance from that. */
    private double between(double low, double high) {
        for (Gap gap : poles.gaps()) {
            double room = gap.to() - gap.from();
            if (low <= gap.to() && high > gap.to() + 8 * room) {
                return low < gap.from() ? (low + high) / 2 : gap.to() + Math.sqrt(room * (high - gap.to()));
            }
            if (high == gap.from() && low < high - 8 * room) {
                return high - Math.sqrt(room * (high - low));
            }
        }
        return (low + high) / 2;
    }

    /** One period of phase at an attenuation, which makes way for a gap. */
    private List<Complex> outline(double limit) {
        for (Gap gap : poles.gaps()) {
            if (limit > gap.from() && limit < gap.to()) {
                return List.of(
                        corner(gap, 1, limit),
                        corner(gap, -1, limit).add(Math.PI),
                        corner(gap, -1, gap.from()).add(Math.PI),
                        corner(gap, 1, gap.from()).add(Math.PI),
                        corner(gap, 1, limit).add(Math.PI));
            }
        }
        // The start is arbitrary, but off the phases at which the roots of a stop band lie.
        return List.of(new Complex(0.1, -limit), new Complex(0.1 + Math.PI, -limit));
    }

    private static List<Complex> outline(Gap gap) {
        return List.of(
                corner(gap, -1, gap.to()),
                corner(gap, 1, gap.to()),
                corner(gap, 1, gap.from()),
                corner(gap, -1, gap.from()),
                corner(gap, -1, gap.to()));
    }

    private static Complex corner(Gap gap, int side, double attenuation) {
        return new Complex(side * gap.slope() * attenuation, -attenuation);
    }

    /** Starts from the mean of the missing roots, then from where the contour passed nearest to one. */
    private boolean findAll(Contour contour, double limit, int count, Complex sum) {
        while (below(limit).size() < count) {
            List<Root> known = below(limit);
            Complex mean = known.stream()
                    .map(root -> root.step.cosSquared())
                    .reduce(sum, Complex::subtract)
                    .divide(count - known.size());
            List<PhaseStep> starts = new ArrayList<>(List.of(PhaseStep.ofCosSquared(mean)));
            contour.samples().stream()
                    .sorted(Comparator.comparingDouble(sample -> -pullOfMissing(sample)))
                    .limit(STARTS_ON_CONTOUR)
                    .forEach(sample -> starts.add(sample.step()));
            for (int i = 0; i < starts.size() && below(limit).size() == known.size(); i++) {
                newton(starts.get(i)).ifPresent(found::add);
            }
            if (below(limit).size() == known.size()) {
                return false;
            }
        }
        return below(limit).size() == count;
    }

    private double pullOfMissing(Contour.Sample sample) {
        Complex ofKnown =
                pullOfKnown(sample.step()).multiply(sample.theta().multiply(-2).sin());
        // A pole pulls too, but leads nowhere.
        return sample.logSlope().subtract(ofKnown).abs() - 2 / poles.distance(sample.theta());
    }

    /** The share of the known roots in F' / F. Newton's method leaves it out, and so finds none of them twice. */
    private Complex pullOfKnown(PhaseStep step) {
        return found.stream().map(root -> step.minus(root.step).reciprocal()).reduce(Complex.ZERO, Complex::add);
    }

    private List<Root> below(double limit) {
        return found.stream()
                .filter(root -> root.attenuation() < limit && !poles.hides(root.step.decaying()))
                .sorted(Comparator.comparingDouble(Root::attenuation))
                .toList();
    }

    private Optional<Root> newton(PhaseStep start) {
        PhaseStep step = start;
        double previous = Double.POSITIVE_INFINITY;
        int stalls = 0;
        for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
            Characteristic.Value here = evaluate(step);
            Complex change =
                    here.value().divide(here.slope().subtract(here.value().multiply(pullOfKnown(step))));
            double size = change.abs();
            if (!Double.isFinite(size)) {
                return Optional.empty();
            }
            step = step.plus(change.negate());
            Complex theta = step.decaying();
            if (!(-theta.getImaginary() < LAST_LIMIT)) {
                return Optional.empty();
            }
            // Beside a pole the steps are small too, but they grow.
            double scale = Math.min(
                    1 + step.cosSquared().abs(),
                    poles.distance(theta)
                            * (poles.distance(theta) + theta.multiply(2).sin().abs()));
            boolean small = size <= NEARLY_POLISHED * scale;
            stalls += small && size >= 0.9 * previous ? 1 : 0;
            if (small && (size <= POLISHED * step.distanceFromEdge() || stalls >= MOST_STALLS)) {
                double rounding = Math.ulp(1.0) * here.size() / here.slope().abs();
                boolean isPlain = here.value().abs() <= 2 * size * here.slope().abs();
                return isPlain ? Optional.of(new Root(step, size + rounding)) : Optional.empty();
            }
            previous = size;
        }
        return Optional.empty();
    }

    private Characteristic.Value evaluate(PhaseStep step) {
        if (++evaluations > MOST_EVALUATIONS) {
            throw new MaxCountExceededException(MOST_EVALUATIONS);
        }
        return poles.cleared(function.at(step), step);
    }
}
