package org.wavewright.solver.planar.internal.integral;

import java.util.ArrayList;
import java.util.Collections;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.wavewright.solver.planar.internal.mesh.Element;
import org.wavewright.solver.planar.internal.mesh.Quadrilateral;
import org.wavewright.solver.planar.internal.mesh.Squeeze;

/** Chooses the points at which a pair of elements is integrated, for a relative error of about 10⁻⁴. */
final class PairRules {
    /** In units of u: a singularity that is farther away needs no grading. */
    private static final double FAR = 0.3;

    /** Of an element's local size: the distance at which a point within it is taken to lie. */
    private static final double SELF_DISTANCE = 1e-3;

    private static final double INNER_PER_UNIT = 0.9;
    private static final double OUTER_PER_UNIT = 0.6;

    /** Half the natural logarithm of the error that an even rule aims at. */
    private static final double DIGITS = 3.5;

    private final Element observer;
    private final Element source;
    private final double wavenumber;
    private final double gap;
    private final double[] sourceLengths;

    /** @param gap at most the distance between the two */
    PairRules(Element observer, Element source, double wavenumber, double gap) {
        this.observer = observer;
        this.source = source;
        this.wavenumber = wavenumber;
        this.gap = gap;
        sourceLengths = new double[] {source.shape().length(0), source.shape().length(1)};
    }

    /** Fills the source's rules if they are the same for every point of the observer. */
    boolean fillSourceOnce(Rule u, Rule v) {
        if (gap < 2 * FAR * Math.max(sourceLengths[0], sourceLengths[1])) {
            return false;
        }
        fillEven(u, gap / sourceLengths[0], sourceLengths[0]);
        fillEven(v, gap / sourceLengths[1], sourceLengths[1]);
        return true;
    }

    private void fillEven(Rule rule, double distance, double length) {
        double stretched = 2 * distance / (rule.squeeze == Squeeze.NONE ? 1 : 1.3);
        double forSingularity = DIGITS / Math.log(stretched + Math.sqrt(1 + stretched * stretched));
        rule.clear();
        rule.addEven(
                0, 1, (int) Math.ceil(rule.degree() / 2.0 + 0.3 * turn(rule, length) + Math.max(1, forSingularity)));
    }

    private double turn(Rule rule, double length) {
        return wavenumber * length * (rule.squeeze == Squeeze.NONE ? 1 : 1.4);
    }

    /** Fills the source's rules for one point of the observer. */
    void fillSource(Rule u, Rule v, Foot foot, boolean within) {
        double distance = foot.distance();
        if (within) {
            distance = SELF_DISTANCE
                    * Math.min(
                            foot.rateS() * u.squeeze.slope(u.squeeze.inverse(foot.s())),
                            foot.rateT() * v.squeeze.slope(v.squeeze.inverse(foot.t())));
        }
        double perUnit = INNER_PER_UNIT / Math.max(0.3, foot.sine() * (0.6 + 0.4 * foot.sine() * foot.sine()));
        fillAround(u, foot.s(), distance / foot.rateS(), perUnit, sourceLengths[0]);
        fillAround(v, foot.t(), distance / foot.rateT(), perUnit, sourceLengths[1]);
    }

    private void fillAround(Rule rule, double s, double distance, double perUnit, double length) {
        if (distance > FAR) {
            fillEven(rule, distance, length);
            return;
        }
        double centre = rule.squeeze.inverse(s);
        double scale = scaleInU(rule.squeeze, s, distance);
        double variation = 1.5 * rule.degree() + turn(rule, length);
        rule.clear();
        rule.addGraded(centre, 0, scale, perUnit, variation);
        rule.addGraded(centre, 1, scale, perUnit, variation);
    }

    /** How far u must move for s to move by a distance. */
    private static double scaleInU(Squeeze squeeze, double s, double distance) {
        double step = Math.min(0.5, Math.max(distance, 1e-10));
        boolean steeperAbove = squeeze == Squeeze.LOW || squeeze != Squeeze.HIGH && s < 0.5;
        double other = steeperAbove && s + step <= 1 || s - step < 0 ? s + step : s - step;
        return Math.abs(squeeze.inverse(other) - squeeze.inverse(s));
    }

    /** The source's potential changes fast near its corners and sides, so the observer's rule is graded towards them. */
    void fillObserver(Rule rule, int direction) {
        Quadrilateral shape = observer.shape();
        double length = shape.length(direction);
        if (gap > FAR * length) {
            fillEven(rule, gap / length, length);
            return;
        }
        double narrowest =
                Math.min(Math.min(shape.length(0), shape.length(1)), Math.min(sourceLengths[0], sourceLengths[1]));
        double least = 0.05 * narrowest;
        var features = new TreeMap<Double, Double>();
        for (int end = 0; end < 2; end++) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int k = 0; k <= 2; k++) {
                Coordinate point = shape.onSide(2 * direction + end, k / 2.0);
                nearest = Math.min(
                        nearest, Foot.of(source.shape(), point.x, point.y).distance());
            }
            features.put((double) end, nearest);
        }
        for (int corner = 0; corner < 4; corner++) {
            Coordinate point = source.shape().at(corner / 2, corner % 2);
            Foot foot = Foot.of(shape, point.x, point.y);
            double s = foot.along(direction);
            double reach = Math.max(foot.distance(), least);
            double mark = features.keySet().stream()
                    .filter(each -> Math.abs(each - s) * length <= 2 * reach)
                    .findFirst()
                    .orElse(s);
            if (reach < FAR * length) {
                features.merge(mark, foot.distance(), Math::min);
            }
        }
        features.replaceAll((s, distance) -> Math.max(distance, least) / length);
        fillBetween(rule, features, length);
    }

    private void fillBetween(Rule rule, TreeMap<Double, Double> features, double length) {
        double nearest = Collections.min(features.values());
        if (nearest > FAR) {
            fillEven(rule, nearest, length);
            return;
        }
        rule.clear();
        double variation = 2.5 * rule.degree() + turn(rule, length);
        var marks = new ArrayList<>(features.entrySet());
        for (int i = 1; i < marks.size(); i++) {
            var low = marks.get(i - 1);
            var high = marks.get(i);
            double from = rule.squeeze.inverse(low.getKey());
            double to = rule.squeeze.inverse(high.getKey());
            double middle = high.getValue() > FAR ? to : low.getValue() > FAR ? from : (from + to) / 2;
            rule.addGraded(
                    from, middle, scaleInU(rule.squeeze, low.getKey(), low.getValue()), OUTER_PER_UNIT, variation);
            rule.addGraded(
                    to, middle, scaleInU(rule.squeeze, high.getKey(), high.getValue()), OUTER_PER_UNIT, variation);
        }
    }
}
