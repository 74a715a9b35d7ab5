package org.wavewright.solver.planar.internal.slowwave;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.wavewright.core.product.BeamSection;
import org.wavewright.core.product.Dispersion;
import org.wavewright.model.Analysis;
import org.wavewright.model.Sweep;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.planar.PlanarPackage;
import org.wavewright.model.planar.PlanarSettings;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.periodic.PeriodicLayout;

/**
 * What an analysis asks of a cell.
 *
 * @param currentFrequency in hertz, near which the current is plotted
 */
record DispersionInput(Dispersion.Request request, double tolerance, OptionalDouble currentFrequency) {
    private static final int MOST_PHASES = 2000;
    private static final double ROUNDING = 1e-12;

    /** Whether an analysis is swept over frequencies, and not over phases. */
    static boolean isOverFrequency(Analysis analysis, Values values) {
        Sweep sweep = analysis.getSweep();
        if (sweep == null) {
            return false;
        }
        String variable = values.expression(sweep, Literals.SWEEP__VARIABLE);
        if (!variable.isEmpty() && !"phase".equalsIgnoreCase(variable) && !"frequency".equalsIgnoreCase(variable)) {
            throw DesignException.at(
                    sweep,
                    Literals.SWEEP__VARIABLE,
                    "the sweep is over 'phase' or 'frequency', not '" + variable + "'");
        } else if (!variable.isEmpty()) {
            return "frequency".equalsIgnoreCase(variable);
        }
        Stream<Quantity> ends = Stream.of(Literals.RANGE__FROM, Literals.RANGE__TO)
                .filter(end -> values.has(sweep, end))
                .map(end -> values.quantity(sweep, end));
        Stream<Quantity> listed = values.has(sweep, Literals.RANGE__VALUES)
                ? values.list(sweep, Literals.RANGE__VALUES).stream()
                : Stream.empty();
        return Stream.concat(ends, listed).anyMatch(point -> point.dimension().equals(Dimension.FREQUENCY));
    }

    static DispersionInput of(Analysis analysis, Values values, CellSource source, int usualBranches) {
        double tolerance = values.find(analysis, Literals.ANALYSIS__TOLERANCE).orElse(PeriodicLayout.USUAL_TOLERANCE);
        if (tolerance < PeriodicLayout.TIGHTEST_TOLERANCE * (1 - 1e-9)) {
            throw DesignException.at(
                    analysis,
                    Literals.ANALYSIS__TOLERANCE,
                    "in full wave the tolerance must be at least "
                            + Notation.number(100 * PeriodicLayout.TIGHTEST_TOLERANCE, 2) + " %, but is "
                            + Notation.number(100 * tolerance, 3) + " %");
        }
        double[] phases = phases(analysis, values);
        if (!(analysis.getSettings() instanceof PlanarSettings settings)) {
            return new DispersionInput(
                    Dispersion.Request.ofBranches(phases, usualBranches), tolerance, OptionalDouble.empty());
        }
        OptionalDouble highest = values.find(settings, PlanarPackage.Literals.PLANAR_SETTINGS__HIGHEST_FREQUENCY);
        int branches = highest.isPresent() ? Dispersion.Request.ALL_BRANCHES : usualBranches;
        if (values.has(settings, PlanarPackage.Literals.PLANAR_SETTINGS__BRANCHES)) {
            branches = values.count(settings, PlanarPackage.Literals.PLANAR_SETTINGS__BRANCHES);
        }
        int harmonic = values.has(settings, PlanarPackage.Literals.PLANAR_SETTINGS__HARMONIC)
                ? values.count(settings, PlanarPackage.Literals.PLANAR_SETTINGS__HARMONIC)
                : 0;
        return new DispersionInput(
                new Dispersion.Request(
                        phases,
                        branches,
                        0,
                        highest.orElse(Double.POSITIVE_INFINITY),
                        beam(settings, values, source),
                        List.of(harmonic)),
                tolerance,
                values.find(settings, PlanarPackage.Literals.PLANAR_SETTINGS__CURRENT_FREQUENCY));
    }

    private static Optional<BeamSection> beam(PlanarSettings settings, Values values, CellSource source) {
        OptionalDouble height = values.find(settings, PlanarPackage.Literals.PLANAR_SETTINGS__BEAM_HEIGHT);
        if (height.isEmpty()) {
            for (EAttribute attribute : List.of(
                    PlanarPackage.Literals.PLANAR_SETTINGS__BEAM_OFFSET,
                    PlanarPackage.Literals.PLANAR_SETTINGS__BEAM_WIDTH,
                    PlanarPackage.Literals.PLANAR_SETTINGS__HARMONIC)) {
                if (values.has(settings, attribute)) {
                    throw DesignException.at(settings, attribute, attribute.getName() + " needs a beamHeight");
                }
            }
            return Optional.empty();
        }
        Span metal = source.layout().width();
        double offset = values.find(settings, PlanarPackage.Literals.PLANAR_SETTINGS__BEAM_OFFSET)
                .orElse(0);
        double width = values.find(settings, PlanarPackage.Literals.PLANAR_SETTINGS__BEAM_WIDTH)
                .orElse(0);
        BeamSection beam = BeamSection.sheet(metal.low() + metal.length() / 2 + offset, height.getAsDouble(), width, 0);
        source.objectionTo(beam).ifPresent(objection -> {
            throw DesignException.at(settings, null, objection);
        });
        return Optional.of(beam);
    }

    private static double[] phases(Analysis analysis, Values values) {
        Sweep sweep = analysis.getSweep();
        if (sweep == null) {
            return IntStream.rangeClosed(1, 17)
                    .mapToDouble(step -> Math.toRadians(10.0 * step))
                    .toArray();
        }
        if (isOverFrequency(analysis, values)) {
            throw DesignException.at(
                    sweep, null, "a line with no ends is swept over the phase, such as from 10 deg to 170 deg");
        }
        double[] phases = DoubleStream.of(values.points(sweep, Dimension.ANGLE))
                .distinct()
                .toArray();
        for (double phase : phases) {
            if (phase < 0 || phase > Math.PI + ROUNDING) {
                throw DesignException.at(
                        sweep,
                        null,
                        "the phase must be from 0 to 180 deg, but is " + Notation.format(Math.toDegrees(phase), "deg"));
            }
        }
        if (phases.length > MOST_PHASES) {
            throw DesignException.at(
                    sweep, null, "it has " + phases.length + " phases; at most " + MOST_PHASES + " are solved");
        }
        return phases;
    }
}
