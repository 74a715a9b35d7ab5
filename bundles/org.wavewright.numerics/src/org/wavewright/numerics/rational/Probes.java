package org.wavewright.numerics.rational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** The places between samples where a fit is most likely to be wrong. */
final class Probes {
    /** Shares of a gap. They are incommensurate, so that a phase that turns fast cannot pass for a slow one. */
    private static final double[] SHARES = {0.1459, 0.3183, 0.5257, 0.6931, 0.8660};

    /** A sample within so many widths of a resonance has seen it. */
    private static final double NEAR = 5;

    /** Samples stay this far apart, relative to their place. */
    private static final double CLOSEST = 1e-12;

    /** An error e across a gap g goes with a slope of up to some tens of e / g, most of all at an end of the band. */
    private static final double SLOPE_SHARE = 0.03;

    /**
     * @param disputed where the two fits differ most
     * @param spread by how much
     * @param weakest where the denominator is least, as at a resonance or a spurious pole
     * @param weakness the reciprocal of the denominator there
     */
    private record Gap(double from, double to, double disputed, double spread, double weakest, double weakness) {}

    private final Barycentric fit;
    private final Barycentric rival;
    private final double[] samples;
    private final List<Complex> poles;
    private final List<Gap> gaps = new ArrayList<>();

    /**
     * @param samples ascending
     * @param wanted further places at which to compare the fits, ascending
     */
    Probes(Barycentric fit, Barycentric rival, double[] samples, double[] wanted) {
        this.fit = fit;
        this.rival = rival;
        this.samples = samples;
        poles = Poles.of(fit);
        int next = 0;
        for (int i = 1; i < samples.length; i++) {
            var places = new ArrayList<Double>();
            for (; next < wanted.length && wanted[next] <= samples[i]; next++) {
                places.add(wanted[next]);
            }
            gaps.add(examine(samples[i - 1], samples[i], places));
        }
    }

    /** A share of the way between two positive places, on a logarithmic scale if they are far apart. */
    static double between(double from, double to, double share) {
        return to > 4 * from ? from * Math.pow(to / from, share) : from + share * (to - from);
    }

    /** The largest {@link Deviation} between the two fits, in value or slope. */
    double spread() {
        return gaps.stream().mapToDouble(Gap::spread).max().orElse(0);
    }

    /** Up to so many fresh places, ascending and each in a gap of its own. */
    double[] choose(int count) {
        var open = new ArrayList<>(gaps);
        open.removeIf(gap -> gap.to - gap.from < 10 * CLOSEST * gap.to);
        var chosen = new TreeSet<Double>();
        for (int i = 0; i < count && !open.isEmpty(); i++) {
            if (i % 4 == 1) {
                chosen.add(take(open, Gap::weakness).weakest);
            } else if (i % 4 == 3) {
                Gap widest = take(open, gap -> gap.to / gap.from);
                chosen.add(between(widest.from, widest.to, SHARES[2]));
            } else {
                chosen.add(take(open, Gap::spread).disputed);
            }
        }
        return chosen.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static Gap take(List<Gap> open, ToDoubleFunction<Gap> merit) {
        Gap best = open.stream().max(Comparator.comparingDouble(merit)).orElseThrow();
        open.remove(best);
        return best;
    }

    private Gap examine(double from, double to, List<Double> places) {
        List<Double> fresh = new ArrayList<>(Arrays.stream(SHARES)
                .mapToObj(share -> between(from, to, share))
                .toList());
        double disputed = fresh.get(2);
        double spread = 0;
        for (Complex pole : poles) {
            double centre = pole.getReal();
            double width = Math.abs(pole.getImaginary());
            if (centre < from || centre > to || !(NEAR * width < to - from)) {
                continue;
            }
            Collections.addAll(places, centre, Math.max(from, centre - width), Math.min(to, centre + width));
            double flank = centre + (centre - from < to - centre ? width : -width);
            if (isInside(flank, from, to)) {
                fresh.add(flank);
                double height = isSeen(centre, width) ? 0 : width / scaleOfChange(fit.at(centre));
                disputed = height > spread ? flank : disputed;
                spread = Math.max(spread, height);
            }
        }
        places.addAll(fresh);
        // A sample that lies beyond a jump becomes a node of no weight, and shows only in the slope there.
        Collections.addAll(places, from, to);
        for (double x : places) {
            Barycentric.Point one = fit.at(x);
            Barycentric.Point other = rival.at(x);
            double slopes = Deviation.between(one.slopes(), other.slopes(), one.values());
            double deviation = Math.max(
                    Deviation.between(one.values(), other.values(), one.values()),
                    SLOPE_SHARE * Math.min(Math.min(to - from, x), scaleOfChange(one)) * slopes);
            if (!(deviation <= spread)) {
                spread = Double.isNaN(deviation) ? Double.POSITIVE_INFINITY : deviation;
                disputed = isInside(x, from, to) ? x : between(from, to, x - from < to - x ? SHARES[0] : SHARES[4]);
            }
        }
        double weakest = Collections.max(fresh, Comparator.comparingDouble(x -> fit.weakness(x)));
        return new Gap(from, to, disputed, spread, weakest, fit.weakness(weakest));
    }

    /**
     * Whether samples pin a resonance's place and strength, which takes two. Otherwise all of its height is in doubt, since
     * fits may agree on it from its skirts and yet both be wrong.
     */
    private boolean isSeen(double x, double width) {
        return Arrays.stream(samples)
                        .filter(sample -> Math.abs(sample - x) <= NEAR * width)
                        .count()
                >= 2;
    }

    /** The distance over which an entry changes by one, such as the width of a resonance. */
    private static double scaleOfChange(Barycentric.Point point) {
        double steepest = 0;
        for (double slope : point.slopes()) {
            steepest = Math.max(steepest, Math.abs(slope));
        }
        return 1 / steepest;
    }

    private static boolean isInside(double x, double from, double to) {
        return x > from * (1 + CLOSEST) && x < to * (1 - CLOSEST);
    }
}
