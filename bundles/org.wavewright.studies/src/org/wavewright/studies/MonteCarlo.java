package org.wavewright.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.commons.math3.special.Erf;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EAttribute;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.measure.Probe;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.Limit;
import org.wavewright.model.ToleranceStudy;
import org.wavewright.model.Variation;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.values.Values;

/** The points of a tolerance study: independent normal deviations, each sample drawn from its own seed. */
final class MonteCarlo implements Sampling {
    private record Bound(Reading reading, Optional<Quantity> min, Optional<Quantity> max) {}

    private final Trial trial;
    private final double[] sigmas;
    private final List<Bound> bounds = new ArrayList<>();
    private final int size;
    private final long seed;

    MonteCarlo(ToleranceStudy study, Values values, Trial trial) {
        this.trial = trial;
        size = Sampling.limited(study, values.count(study, Literals.TOLERANCE_STUDY__SAMPLES));
        seed = values.count(study, Literals.TOLERANCE_STUDY__SEED);
        sigmas = new double[trial.varied().size()];
        Arrays.setAll(
                sigmas, i -> sigma(study.getVariations().get(i), trial.varied().get(i), values));
        for (Limit limit : study.getLimits()) {
            var bound = new Bound(
                    Reading.of(limit, Literals.LIMIT__QUANTITY, values, trial),
                    end(limit, Literals.LIMIT__MIN, values),
                    end(limit, Literals.LIMIT__MAX, values));
            if (bound.min.isEmpty() && bound.max.isEmpty()) {
                throw DesignException.at(limit, null, "it needs a min, a max or both");
            }
            bounds.add(bound);
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double[] point(int index) {
        var random = new SplittableRandom(seed << Integer.SIZE | index);
        double[] at = trial.nominal();
        for (int i = 0; i < at.length; i++) {
            double openInterval = 2 * random.nextDouble(0x1p-53, 1) - 1;
            at[i] += sigmas[i] * Math.sqrt(2) * Erf.erfInv(openInterval);
        }
        return at;
    }

    @Override
    public void begin(IProgressMonitor monitor) {
        if (!bounds.isEmpty()) {
            limits(trial.solve(trial.nominal(), monitor).result());
        }
    }

    /** What the limits read comes first, each under its own text as its name. */
    @Override
    public List<Figure> figuresOf(Result result) {
        var figures = new ArrayList<Figure>();
        for (Bound bound : bounds) {
            bound.reading.later(result).ifPresent(figure -> figures.add(named(bound, figure)));
        }
        figures.addAll(result.figures());
        return figures;
    }

    @Override
    public void sumUp(Observations observed, Result.Builder result, Workers workers) {
        Result nominal = workers.start(
                        () -> trial.solve(trial.nominal(), workers.monitor()).result(), reason -> {
                            throw new NoSolutionException(trial.name() + ": at the nominal point " + reason);
                        })
                .get();
        // Records of samples may date from before results had omissions.
        result.omissions(nominal.omissions());
        List<Spread.Window> windows = limits(nominal);
        Optional<NominalModes> modes = observed.rankedModes().isEmpty()
                ? Optional.empty()
                : NominalModes.of(nominal, trial.tablesOf(nominal).get(0));
        modes.ifPresent(known -> follow(known, observed, result));
        Map<Observable, Double> centre = observe(nominal, modes);
        List<Observable> shown = Spread.addTo(result, observed.series(), centre, windows, size);
        Sensitivities.addTo(
                result,
                trial,
                sigmas,
                shown,
                centre,
                at -> workers.start(() -> observe(at, modes, workers.monitor()), reason -> Map.of()));
    }

    private void follow(NominalModes modes, Observations observed, Result.Builder result) {
        Map<Integer, ModeList> samples = observed.rankedModes().orElseThrow();
        observed.replaceCells(
                observer -> samples.forEach((index, list) -> observer.accept(index, modes.observe(list))));
        long reordered = samples.values().stream()
                .filter(list -> !modes.ranksChanged(list).isEmpty())
                .count();
        if (reordered > 0) {
            result.warning(
                    "modes change places in " + reordered + " of " + size + " samples; the statistics follow each"
                            + " nominal mode, but limits, key figures and the rows of samples go by rank");
        }
    }

    private Map<Observable, Double> observe(double[] at, Optional<NominalModes> modes, IProgressMonitor monitor) {
        try {
            return observe(trial.solve(at, monitor).result(), modes);
        } catch (DesignException | NoSolutionException failure) {
            if (Workers.isOutOfMemory(failure)) {
                throw failure;
            }
            return Map.of();
        }
    }

    private Map<Observable, Double> observe(Result result, Optional<NominalModes> modes) {
        Table table = trial.tablesOf(result).get(0);
        var values = new HashMap<>(
                modes.isPresent()
                        ? modes.get().observe(ModeList.of(table, ModeList.describing(table, result)))
                        : Observable.cellsOf(table));
        values.putAll(Observable.of(figuresOf(result)));
        return values;
    }

    private List<Spread.Window> limits(Result nominal) {
        var windows = new ArrayList<Spread.Window>();
        for (Bound bound : bounds) {
            Figure figure = bound.reading
                    .first(nominal)
                    .orElseThrow(
                            () -> trial.fault(bound.reading.probe().text() + " has no value at the nominal point"));
            double min = bound.min
                    .map(end -> bound.reading.inUnit(end, figure.unit()))
                    .orElse(Double.NEGATIVE_INFINITY);
            double max = bound.max
                    .map(end -> bound.reading.inUnit(end, figure.unit()))
                    .orElse(Double.POSITIVE_INFINITY);
            if (min > max) {
                throw trial.fault("the lower limit of " + bound.reading.probe().text() + " is above its upper one");
            }
            windows.add(new Spread.Window(Observable.of(named(bound, figure)), min, max));
        }
        return windows;
    }

    private static Figure named(Bound bound, Figure figure) {
        Probe probe = bound.reading.probe();
        String row = probe.text().substring(probe.name().length());
        return new Figure(
                probe.text(),
                row.isEmpty() ? figure.title() : figure.title() + " " + row,
                figure.value(),
                figure.unit());
    }

    private static double sigma(Variation variation, Varied varied, Values values) {
        double sigma = values.expression(variation, Literals.VARIATION__SIGMA).endsWith("%")
                ? values.get(variation, Literals.VARIATION__SIGMA, Dimension.NUMBER) * Math.abs(varied.nominal())
                : values.get(variation, Literals.VARIATION__SIGMA, varied.dimension());
        if (sigma < 0) {
            throw DesignException.at(
                    variation,
                    Literals.VARIATION__SIGMA,
                    "sigma must not be negative, but is " + varied.quantity(sigma));
        }
        return sigma;
    }

    private static Optional<Quantity> end(Limit limit, EAttribute attribute, Values values) {
        return values.has(limit, attribute) ? Optional.of(values.quantity(limit, attribute)) : Optional.empty();
    }
}
