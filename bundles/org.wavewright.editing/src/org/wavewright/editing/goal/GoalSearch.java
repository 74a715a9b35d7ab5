package org.wavewright.editing.goal;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.Solver;
import org.wavewright.core.measure.ColumnUnits;
import org.wavewright.core.measure.Probe;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Result;
import org.wavewright.core.run.AnalysisTask;
import org.wavewright.core.run.RunPlan;
import org.wavewright.core.run.Solvers;
import org.wavewright.core.run.Task;
import org.wavewright.diagram.targets.Target;
import org.wavewright.editing.DimensionSource;
import org.wavewright.editing.Edits;
import org.wavewright.model.Goal;
import org.wavewright.model.Parameter;
import org.wavewright.model.TuneStudy;
import org.wavewright.model.Variation;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.expression.ExpressionException;
import org.wavewright.model.expression.Literal;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** Brackets a target for one parameter of a private design, and leaves the rest to a tuning study. */
final class GoalSearch {
    private static final int DIGITS = 5;

    /** A result that changes by less than this part of itself does not depend on the parameter. */
    private static final double UNCHANGED = 1e-9;

    private final Target target;
    private final Parameter parameter;
    private final DimensionSource source;
    private final Values values;
    private final Probe probe;
    private final Solver solver;
    private final NavigableMap<Double, String> failures = new TreeMap<>();

    /** @throws DesignException if the target or its analysis is wrong */
    GoalSearch(Target target, Parameter parameter) {
        this.target = target;
        this.parameter = parameter;
        source = new DimensionSource(parameter, Literals.PARAMETER__VALUE);
        values = Values.of(Edits.designOf(parameter));
        values.evaluate(target.value());
        probe = typed(() -> Probe.parse(target.quantity()));
        solver = Solvers.of(target.analysis());
    }

    /** What to tell the user if the search will be long. */
    Optional<String> costNotice() {
        Task once = new AnalysisTask(solver, target.analysis(), values, List.of());
        return once.costNotice()
                .or(() -> once.isQuick() ? Optional.empty() : Optional.of("each may take over a second"))
                .map(cost -> "It solves ten or more values, one after another; " + cost + ".");
    }

    /** @param size the scale of the search, if the parameter is zero */
    Finding run(double size, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor);
        double start = source.value().value();
        Figure present = figureAt(start, progress);
        Figure wanted = with(
                present,
                typed(() -> ColumnUnits.convert(values.evaluate(target.value()), probe.name(), present.unit())));
        var scan = new OutwardScan(at -> missAt(at, wanted, progress), start, present.value() - wanted.value(), size);
        Optional<OutwardScan.Interval> bracket = scan.bracket();
        boolean constant =
                scan.range().from() < scan.range().to() && scan.spread() <= UNCHANGED * Math.abs(present.value());
        Optional<OutwardScan.Interval> interval =
                bracket.or(scan::aroundNearest).filter(any -> !constant);
        if (interval.isPresent()) {
            try {
                return tune(
                        interval.get(), present, progress.setWorkRemaining(1).split(1));
            } catch (NoSolutionException missed) {
                String between = " between " + text(interval.get().from()) + " and "
                        + text(interval.get().to());
                return missed(
                        scan,
                        wanted,
                        (bracket.isPresent() ? "It jumps past the target" : "It turns back") + between + ".");
            }
        }
        return missed(scan, wanted, constant ? "It does not depend on " + parameter.getName() + "." : limit(scan));
    }

    private Finding tune(OutwardScan.Interval within, Figure present, IProgressMonitor monitor) {
        Variation variation = WaveFactory.eINSTANCE.createVariation();
        variation.setParameter(parameter);
        variation.setFrom(expression(within.from()));
        variation.setTo(expression(within.to()));
        Goal goal = WaveFactory.eINSTANCE.createGoal();
        goal.setQuantity(target.quantity());
        goal.setTarget(target.value());
        TuneStudy study = WaveFactory.eINSTANCE.createTuneStudy();
        study.setName("Solving " + parameter.getName());
        study.setAnalysis(target.analysis());
        study.getVariations().add(variation);
        study.getGoals().add(goal);
        values.design().getStudies().add(study);
        Result tuned = RunPlan.taskOf(study, values).run(monitor).result();
        double value = tuned.table("tuned").orElseThrow().number(0, "value");
        Figure reached = with(present, tuned.table("goals").orElseThrow().number(0, "reached"));
        return new Finding(true, value, present.title() + " is " + text(reached) + " at " + assignment(value) + ".");
    }

    private Finding missed(OutwardScan scan, Figure wanted, String reason) {
        double at = scan.nearest();
        double miss = scan.missAt(at);
        String amount = wanted.value() == 0 || wanted.unit().equals("dB")
                ? Notation.format(Math.abs(miss), wanted.unit(), 3)
                : Notation.number(100 * Math.abs(miss / wanted.value()), 2) + " %";
        return new Finding(
                false,
                at,
                wanted.title() + " cannot reach " + text(wanted) + ". The nearest found is "
                        + text(with(wanted, wanted.value() + miss)) + ", " + amount + " too "
                        + (miss > 0 ? "high" : "low")
                        + ", at " + assignment(at) + ". " + reason);
    }

    /** What ends the search beyond the nearest value. */
    private String limit(OutwardScan scan) {
        double at = scan.nearest();
        Map.Entry<Double, String> failure =
                at == scan.range().to() ? failures.higherEntry(at) : failures.lowerEntry(at);
        return failure == null
                ? "The search went from " + text(scan.range().from()) + " to "
                        + text(scan.range().to()) + "."
                : "At " + text(failure.getKey()) + ": " + failure.getValue();
    }

    private OptionalDouble missAt(double at, Figure wanted, SubMonitor progress) {
        try {
            return OptionalDouble.of(figureAt(at, progress).value() - wanted.value());
        } catch (DesignException e) {
            failures.put(at, e.problems().get(0).message());
        } catch (NoSolutionException e) {
            failures.put(at, String.valueOf(e.getMessage()));
        }
        return OptionalDouble.empty();
    }

    private Figure figureAt(double at, SubMonitor progress) {
        if (progress.isCanceled()) {
            throw new OperationCanceledException();
        }
        Values changed = values.with(Labels.nameOf(parameter), quantity(at));
        Result result = new AnalysisTask(solver, target.analysis(), changed, List.of())
                .run(progress.setWorkRemaining(12).split(1))
                .result();
        return typed(() -> probe.read(result.tables(), result.figures()))
                .filter(figure -> Double.isFinite(figure.value()))
                .orElseThrow(() -> DesignException.of("the result has no value for " + probe.text()));
    }

    private Quantity quantity(double value) {
        return new Quantity(value, source.value().dimension());
    }

    private String expression(double value) {
        return Literal.write(quantity(value), source.text(), 15);
    }

    private String assignment(double value) {
        return parameter.getName() + " = " + text(value);
    }

    private String text(double value) {
        return source.format(value, DIGITS);
    }

    private static String text(Figure figure) {
        return Notation.format(figure.value(), figure.unit(), DIGITS);
    }

    /** Reads something that the user has typed. */
    private static <T> T typed(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (ExpressionException e) {
            throw DesignException.of(String.valueOf(e.getMessage()));
        }
    }

    private static Figure with(Figure like, double value) {
        return new Figure(like.name(), like.title(), value, like.unit());
    }
}
