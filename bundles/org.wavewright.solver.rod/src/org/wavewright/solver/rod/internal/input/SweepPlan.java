package org.wavewright.solver.rod.internal.input;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavewright.model.Analysis;
import org.wavewright.model.GyrotropicRod;
import org.wavewright.model.Scale;
import org.wavewright.model.Sweep;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Spelling;
import org.wavewright.model.values.Values;
import org.wavewright.solver.rod.internal.dispersion.Rod;
import org.wavewright.solver.rod.internal.dispersion.RodSection;
import org.wavewright.solver.rod.internal.modes.RodSweep;

/**
 * The points of an analysis.
 *
 * @param variable what is swept
 * @param sweep the rod and the frequency at each point
 * @param nominal the rod as the design gives it
 * @param focus the value of the variable near which the field and the key figures are taken
 */
public record SweepPlan(SweptVariable variable, RodSweep sweep, Rod nominal, double focus) {
    private static final int MOST_POINTS = 100_000;
    private static final int DEFAULT_POINTS = 36;

    /** So far above every resonance that only the lattice is left. */
    private static final double OPTICAL_FREQUENCY = 1e15;

    static SweepPlan read(Analysis analysis, GyrotropicRod rod, OptionalDouble frequency, Values values) {
        Rod nominal = RodReader.read(rod, values);
        Sweep sweep = analysis.getSweep();
        if (sweep == null) {
            List<Double> points = frequency.isPresent() ? List.of(frequency.getAsDouble()) : usualBand(nominal);
            return overFrequency(nominal, points, false, frequency);
        }
        String name = sweep.getVariable() == null ? "" : sweep.getVariable().strip();
        boolean logarithmic = sweep.getScale() == Scale.LOGARITHMIC;
        if (name.isEmpty() || name.equalsIgnoreCase(SweptVariable.FREQUENCY)) {
            return overFrequency(nominal, points(sweep, Dimension.FREQUENCY, values), logarithmic, frequency);
        }
        Quantity present = presentValue(sweep, name, values);
        Dimension dimension = present.isBare() ? dimensionOf(sweep, values) : present.dimension();
        double fixed = frequency.orElseThrow(() -> DesignException.at(
                analysis,
                null,
                "a sweep of " + name + " needs a frequency; add <settings xsi:type=\"wave:RodSettings\""
                        + " frequency=\"30 GHz\"/>"));
        List<Double> points = points(sweep, dimension, values);
        RodFamily family =
                new RodFamily(points, value -> RodReader.read(rod, values.with(name, new Quantity(value, dimension))));
        return new SweepPlan(
                new SweptVariable(name, dimension.symbol(), logarithmic),
                new RodSweep(points, family, value -> fixed),
                nominal,
                present.value());
    }

    private static SweepPlan overFrequency(Rod rod, List<Double> points, boolean logarithmic, OptionalDouble focus) {
        return new SweepPlan(
                new SweptVariable(SweptVariable.FREQUENCY, "Hz", logarithmic),
                RodSweep.overFrequency(rod, points),
                rod,
                focus.orElse(points.get(points.size() / 2)));
    }

    /** From where HE11 is barely guided (V = 1.5) to past the cutoff of EH11 (V = 5). */
    private static List<Double> usualBand(Rod rod) {
        double size = Math.max(1, RodSection.of(rod, OPTICAL_FREQUENCY).electricalSize());
        double first = Math.max(1.5 * OPTICAL_FREQUENCY / size, 1.05 * rod.lowestFrequency());
        return IntStream.range(0, DEFAULT_POINTS)
                .mapToObj(n -> first * (1 + n / 15.0))
                .toList();
    }

    private static Quantity presentValue(Sweep sweep, String name, Values values) {
        List<String> known = Stream.concat(
                        Stream.of(SweptVariable.FREQUENCY, Values.TEMPERATURE),
                        Labels.namesOf(values.design().getParameters()).stream())
                .toList();
        if (!known.contains(name)) {
            throw DesignException.at(
                    sweep,
                    Literals.SWEEP__VARIABLE,
                    "a rod can be swept over frequency, temperature or a parameter, and '" + name + "' is none of these"
                            + Spelling.hint(name, known));
        }
        return values.evaluate(name);
    }

    /** A bare zero or density has no dimension of its own, so the sweep's values tell it. */
    private static Dimension dimensionOf(Sweep sweep, Values values) {
        Stream<Quantity> given = values.has(sweep, Literals.RANGE__VALUES)
                ? values.list(sweep, Literals.RANGE__VALUES).stream()
                : Stream.of(Literals.RANGE__FROM, Literals.RANGE__TO)
                        .filter(end -> values.has(sweep, end))
                        .map(end -> values.quantity(sweep, end));
        return given.filter(value -> !value.isBare())
                .map(Quantity::dimension)
                .findFirst()
                .orElse(Dimension.NUMBER);
    }

    private static List<Double> points(Sweep sweep, Dimension dimension, Values values) {
        double[] points = values.points(sweep, dimension);
        if (points.length > MOST_POINTS) {
            throw DesignException.at(
                    sweep, null, "a rod is solved at up to " + MOST_POINTS + " points, not " + points.length);
        }
        return Arrays.stream(points).map(point -> point + 0.0).boxed().toList();
    }

    /** Refuses a point at which the frequency is not positive, or is too low for the model of a material. */
    void checkFrequencies(Analysis analysis) {
        for (double value : sweep.values()) {
            double frequency = sweep.frequency().applyAsDouble(value);
            double lowest = sweep.rod().apply(value).lowestFrequency();
            if (!(frequency > lowest)) {
                String rule = lowest == 0
                        ? "the frequency must be above zero"
                        : "a partly magnetised ferrite is modelled only above " + Notation.format(lowest, "Hz")
                                + " (28 GHz for each tesla of its saturation)";
                throw DesignException.at(
                        analysis.getSweep() == null ? analysis : analysis.getSweep(),
                        null,
                        rule + ", but the analysis has a point at " + Notation.format(frequency, "Hz"));
            }
        }
    }

    /** Returns the range of the sweep's frequencies, in hertz. */
    public DoubleSummaryStatistics frequencies() {
        return sweep.values().stream()
                .mapToDouble(sweep.frequency()::applyAsDouble)
                .summaryStatistics();
    }
}
