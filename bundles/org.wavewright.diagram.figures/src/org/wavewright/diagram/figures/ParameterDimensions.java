package org.wavewright.diagram.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.wavewright.core.store.ResolvedInputs;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Point;
import org.wavewright.model.Parameter;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.expression.Expressions;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Span;

/**
 * Finds where a parameter can be seen although no attribute is just that parameter, as for a gap: between two edges
 * that are its value apart, and stay so when it changes a little.
 */
public final class ParameterDimensions {
    private static final double CHANGE = 1e-4;
    private static final double ROUNDING = 1e-7;

    /** The figures are read once more for each parameter, which a large drawing has no time for during a drag. */
    private static final int MOST_EDGES = 1000;

    /** An edge across an axis, a centre or an outermost point: where it lies along that axis, and along the other. */
    private record Mark(double position, double beside) {}

    private ParameterDimensions() {}

    /**
     * @param shown dimensions whose parameters need no other
     * @param reader gives the profiles of the structure for some values
     */
    public static List<DimensionLine> find(
            Structure structure, Values values, List<DimensionLine> shown, Function<Values, List<Profile>> reader) {
        ResolvedInputs inputs = ResolvedInputs.of(structure, values);
        List<Parameter> wanted = values.design().getParameters().stream()
                .filter(inputs::includes)
                .filter(parameter ->
                        Expressions.names(values.expression(parameter)).isEmpty())
                .filter(parameter -> values.parameter(parameter).dimension().equals(Dimension.LENGTH))
                .filter(parameter ->
                        shown.stream().noneMatch(line -> line.symbol().equals(parameter.getName())))
                .toList();
        List<List<Mark>> before = marksOf(wanted.isEmpty() ? List.of() : reader.apply(values));
        var found = new ArrayList<DimensionLine>();
        for (Parameter parameter : before.get(0).size() > MOST_EDGES ? List.<Parameter>of() : wanted) {
            double value = values.parameter(parameter).value();
            if (value > 0
                    && before.stream().anyMatch(marks -> !pairs(marks, value).isEmpty())) {
                try {
                    List<List<Mark>> after = marksOf(reader.apply(
                            values.with(parameter.getName(), new Quantity(value * (1 + CHANGE), Dimension.LENGTH))));
                    along(0, before, after, parameter, values)
                            .or(() -> along(1, before, after, parameter, values))
                            .ifPresent(found::add);
                } catch (DesignException atItsLimit) {
                    continue;
                }
            }
        }
        return found;
    }

    private static Optional<DimensionLine> along(
            int axis, List<List<Mark>> before, List<List<Mark>> after, Parameter parameter, Values values) {
        double value = values.parameter(parameter).value();
        for (List<Mark> pair : pairs(before.get(axis), value)) {
            double low = speedOf(pair.get(0), after.get(axis), value);
            double high = speedOf(pair.get(1), after.get(axis), value);
            if (Math.abs(high - low - 1) < 1e-3) {
                boolean upper = high > 0.25;
                return Optional.of(DimensionLine.of(
                                Labels.nameOf(parameter),
                                pointOf(pair.get(upper ? 0 : 1), axis),
                                pointOf(pair.get(upper ? 1 : 0), axis),
                                axis == 0 ? Side.BELOW : Side.RIGHT,
                                0)
                        .boundTo(parameter, Literals.PARAMETER__VALUE, values, upper ? 1 / high : -1 / low));
            }
        }
        return Optional.empty();
    }

    /** The marks that are a distance apart, from the lowest up. */
    private static List<List<Mark>> pairs(List<Mark> marks, double distance) {
        var pairs = new ArrayList<List<Mark>>();
        int next = 0;
        for (Mark mark : marks) {
            while (next < marks.size() && marks.get(next).position < mark.position + distance * (1 - ROUNDING)) {
                next++;
            }
            if (next < marks.size() && marks.get(next).position <= mark.position + distance * (1 + ROUNDING)) {
                pairs.add(List.of(mark, marks.get(next)));
            }
        }
        return pairs;
    }

    /** How far a mark has moved, as a multiple of the change of the parameter. */
    private static double speedOf(Mark mark, List<Mark> after, double value) {
        return after.stream()
                .min(Comparator.comparingDouble(
                        other -> Math.hypot(other.position - mark.position, other.beside - mark.beside)))
                .map(other -> (other.position - mark.position) / (CHANGE * value))
                .orElse(Double.NaN);
    }

    private static Point pointOf(Mark mark, int axis) {
        return axis == 0 ? new Point(mark.position, mark.beside) : new Point(mark.beside, mark.position);
    }

    /** Those along x, and those along y, each in rising order. */
    private static List<List<Mark>> marksOf(List<Profile> profiles) {
        List<List<Mark>> marks = List.of(new ArrayList<>(), new ArrayList<>());
        for (Profile profile : profiles) {
            if (profile instanceof Disc disc) {
                marks.get(0).add(new Mark(disc.centreU(), disc.centreV()));
                marks.get(1).add(new Mark(disc.centreV(), disc.centreU()));
            }
            double size = profile.u().length() + profile.v().length();
            Coordinate[] points = profile.toGeometry(1e-3 * size).getCoordinates();
            for (int axis = 0; axis < 2 && points.length > 0; axis++) {
                addMarks(points, axis == 0 ? profile.u() : profile.v(), axis, marks.get(axis));
            }
        }
        marks.forEach(each -> each.sort(Comparator.comparingDouble(Mark::position)));
        return marks;
    }

    private static void addMarks(Coordinate[] points, Span extent, int axis, List<Mark> marks) {
        int other = 1 - axis;
        for (int i = 1; i < points.length; i++) {
            Coordinate a = points[i - 1];
            Coordinate b = points[i];
            if (Math.abs(a.getOrdinate(axis) - b.getOrdinate(axis)) < 1e-9 * a.distance(b)) {
                marks.add(new Mark(a.getOrdinate(axis), (a.getOrdinate(other) + b.getOrdinate(other)) / 2));
            }
        }
        for (double end : new double[] {extent.low(), extent.high()}) {
            Coordinate nearest = Stream.of(points)
                    .min(Comparator.comparingDouble(at -> Math.abs(at.getOrdinate(axis) - end)))
                    .orElseThrow();
            marks.add(new Mark(end, nearest.getOrdinate(other)));
        }
    }
}
