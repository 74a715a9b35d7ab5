package org.wavewright.solver.crosssection.internal.green;

import java.util.List;

/**
 * A source between planes b apart. With k = pi / 2b the potential is ln(N / D) / 2, where D = sinh²k(x - x') +
 * sin²k(y - y') and N is the same with y + y'. Near a source, it and its two nearest images are integrated exactly and
 * only the smooth remainder by Gauss's rule.
 */
final class BetweenPlanes implements Green {
    /** Beyond this many spacings the kernel is below 1e-8 and is taken as zero. */
    private static final double RANGE = 6.1;
    /** Longer segments, in spacings, are halved until Gauss's rule resolves the kernel. */
    private static final double LONGEST = 0.21;
    /** Below this (k r)², D / (k r)² is taken from its series. */
    private static final double SMALL = 1e-4;

    private final double spacing;
    private final double k;
    private final Piece[] targets;
    private final Piece[] sources;

    /** A segment with the functions of its Gauss points that the kernel is multiplied together from. */
    private final class Piece {
        final Segment segment;
        final double middle;
        final double[] sin = new double[2];
        final double[] cos = new double[2];
        final double[] exp = new double[2];
        final List<Piece> halves;

        Piece(Segment segment) {
            this.segment = segment;
            middle = (segment.left() + segment.right()) / 2;
            boolean tooLong = segment.size() > LONGEST * spacing;
            halves = tooLong ? List.of(new Piece(segment.half(-1)), new Piece(segment.half(1))) : List.of();
            for (int point = 0; point < 2; point++) {
                sin[point] = Math.sin(k * segment.gaussY(point));
                cos[point] = Math.cos(k * segment.gaussY(point));
                exp[point] = Math.exp(k * (segment.gaussX(point) - middle));
            }
        }
    }

    BetweenPlanes(double spacing, List<Segment> targets, List<Segment> sources) {
        this.spacing = spacing;
        k = Math.PI / (2 * spacing);
        this.targets = targets.stream().map(Piece::new).toList().toArray(new Piece[0]);
        this.sources = sources.stream().map(Piece::new).toList().toArray(new Piece[0]);
    }

    @Override
    public double potential(int target, int source) {
        return mean(targets[target], sources[source]);
    }

    private double mean(Piece target, Piece source) {
        Segment at = target.segment;
        Segment from = source.segment;
        if (Math.abs(at.x() - from.x()) - (at.size() + from.size()) / 2 > RANGE * spacing) {
            return 0;
        }
        if (at.size() >= from.size() && !target.halves.isEmpty()) {
            return (mean(target.halves.get(0), source) + mean(target.halves.get(1), source)) / 2;
        }
        if (!source.halves.isEmpty()) {
            return (mean(target, source.halves.get(0)) + mean(target, source.halves.get(1))) / 2;
        }
        if (at.isFarFrom(from)) {
            return gaussPotential(target, source, false);
        }
        return gaussPotential(target, source, true)
                - FreeSpace.meanLog(at, from)
                + FreeSpace.meanLog(at, from.imageIn(0))
                + FreeSpace.meanLog(at, from.imageIn(spacing));
    }

    private double gaussPotential(Piece target, Piece source, boolean remainderOnly) {
        double growth = Math.exp(k * (target.middle - source.middle));
        double decay = 1 / growth;
        double numerator = 1;
        double denominator = 1;
        for (int pair = 0; pair < 4; pair++) {
            int i = pair >> 1;
            int j = pair & 1;
            double sinh = sinh(target, i, source, j, growth, decay);
            double sinOfSum = target.sin[i] * source.cos[j] + target.cos[i] * source.sin[j];
            double sinOfDifference = target.sin[i] * source.cos[j] - target.cos[i] * source.sin[j];
            double direct = sinh * sinh + sinOfDifference * sinOfDifference;
            numerator *= sinh * sinh + sinOfSum * sinOfSum;
            if (remainderOnly) {
                double across = square(target.segment.gaussX(i) - source.segment.gaussX(j));
                double up = square(target.segment.gaussY(i) - source.segment.gaussY(j));
                double sum = target.segment.gaussY(i) + source.segment.gaussY(j);
                direct = k * k * (across + up) < SMALL
                        ? k * k * (1 + k * k * (across - up) / 3)
                        : direct / (across + up);
                direct *= (across + square(sum)) * (across + square(sum - 2 * spacing));
            }
            denominator *= direct;
        }
        return Math.log(numerator / denominator) / 8;
    }

    /** The two Gauss points lie symmetrically, so each one's exponential is the other's reciprocal. */
    private static double sinh(Piece target, int i, Piece source, int j, double growth, double decay) {
        return (growth * target.exp[i] * source.exp[1 - j] - decay * target.exp[1 - i] * source.exp[j]) / 2;
    }

    private static double square(double value) {
        return value * value;
    }
}
