package org.wavewright.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.Outcome;
import org.wavewright.core.run.Task;
import org.wavewright.model.TuneStudy;
import org.wavewright.model.Variation;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.expression.Literal;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.values.Values;

/** Finds the parameter values, within bounds, that meet some goals or best fit the measurements. */
final class Tuning implements Task {
    /** A goal missed by less counts as met. So does one missed by less than the solver's own error, with a warning. */
    private static final double CLOSE_ENOUGH = 1e-6;

    private static final double MOST_EXCUSED = 2e-3;
    private static final int PROPOSAL_DIGITS = 7;
    /** A step that gains a smaller share of the squares moves a fit by far less than its uncertainty. */
    private static final double LEAST_GAIN = 1e-4;

    /** The range of one parameter, spread logarithmically if it spans more than a decade. */
    private record Bounds(double low, double high) {
        double valueAt(double share) {
            return Math.min(
                    high, Math.max(low, isWide() ? low * Math.pow(high / low, share) : low + share * (high - low)));
        }

        double shareOf(double value) {
            double within = Math.min(high, Math.max(low, value));
            return isWide() ? Math.log(within / low) / Math.log(high / low) : (within - low) / (high - low);
        }

        private boolean isWide() {
            return low > 0 && high > 10 * low;
        }
    }

    private record Candidate(double[] at, Result result, double[] residuals) {
        double squares() {
            return Arrays.stream(residuals).map(residual -> residual * residual).sum();
        }

        double worst() {
            return Arrays.stream(residuals).map(Math::abs).max().orElse(0);
        }

        boolean meetsGoals() {
            return worst()
                    <= Math.max(
                            CLOSE_ENOUGH,
                            Math.min(
                                    MOST_EXCUSED,
                                    result.errorEstimate().relative().orElse(0)));
        }
    }

    private final Trial trial;
    private final Objective objective;
    private final List<Bounds> bounds = new ArrayList<>();

    Tuning(TuneStudy study, Values values) {
        trial = new Trial(study, values);
        if (study.isFit() != study.getGoals().isEmpty()) {
            throw DesignException.at(
                    study, null, "it needs either goals or a fit" + (study.isFit() ? ", not both" : ""));
        }
        objective = study.isFit() ? new Fit(study, values, trial) : new Goals(study.getGoals(), values, trial);
        for (Variation variation : study.getVariations()) {
            Dimension dimension = trial.varied().get(bounds.size()).dimension();
            double from = values.get(variation, Literals.RANGE__FROM, dimension);
            double to = values.get(variation, Literals.RANGE__TO, dimension);
            if (from == to) {
                throw DesignException.at(variation, Literals.RANGE__TO, "from and to must differ");
            }
            bounds.add(new Bounds(Math.min(from, to), Math.max(from, to)));
        }
    }

    @Override
    public boolean isQuick() {
        return false;
    }

    @Override
    public Optional<String> costNotice() {
        List<double[]> points = List.of(
                trial.nominal(),
                bounds.stream().mapToDouble(Bounds::low).toArray(),
                bounds.stream().mapToDouble(Bounds::high).toArray());
        return trial.costNotice(points)
                .or(() -> trial.isQuick(points) ? Optional.empty() : Optional.of("each may take over a second"))
                .map(cost -> trial.name() + " will solve some tens of points, one after another; " + cost);
    }

    @Override
    public Outcome run(IProgressMonitor monitor) {
        long start = System.nanoTime();
        var attempts = new Attempts(SubMonitor.convert(monitor, trial.name(), 1));
        double[] shares = new double[bounds.size()];
        Arrays.setAll(shares, i -> bounds.get(i).shareOf(trial.nominal()[i]));
        boolean settled = new BoundedSearch(
                        attempts::evaluate, objective.hasOneMinimum() ? LEAST_GAIN : BoundedSearch.MET)
                .search(shares, objective.isExact(), attempts::isDone);
        Candidate best = attempts.best.orElseThrow(() -> attempts.firstFailure.orElseThrow());
        if (objective.isExact() && !best.meetsGoals()) {
            throw new NoSolutionException(
                    trial.name() + ": the goal cannot be reached within the bounds; the nearest is "
                            + objective.describe(best.result) + " at " + trial.describe(best.at));
        }
        var proposal = new LinkedHashMap<String, String>();
        for (int i = 0; i < bounds.size(); i++) {
            Varied varied = trial.varied().get(i);
            proposal.put(
                    varied.name(), Literal.write(varied.quantity(best.at[i]), varied.expression(), PROPOSAL_DIGITS));
        }
        return trial.outcome(resultOf(attempts, best, settled), start, proposal);
    }

    private Result resultOf(Attempts attempts, Candidate best, boolean settled) {
        Result.Builder result = Result.builder(best.result.errorEstimate());
        Table.Builder tuned = Table.builder(
                "tuned",
                "Tuned parameters",
                Column.text("parameter", "Parameter").asKey(),
                Column.number("value", "Value", "SI"));
        for (int i = 0; i < bounds.size(); i++) {
            Varied varied = trial.varied().get(i);
            tuned.row(varied.name(), best.at[i]);
            result.figure(
                    "tuned_" + varied.name(),
                    varied.name(),
                    best.at[i],
                    varied.dimension().symbol());
            if (!objective.isExact() && Math.abs(bounds.get(i).shareOf(best.at[i]) - 0.5) > 0.499) {
                result.warning(varied.name() + " ended at one of its bounds; a better fit may lie beyond it");
            }
        }
        result.table(tuned.build());
        objective.report(best.result, result);
        if (objective instanceof Fit fit) {
            new UncertaintyReport(fit, best.result, (value, share) -> attempts.stepFrom(best.at, value, share))
                    .addTo(result, trial.varied(), best.at);
        }
        if (objective.isExact() && best.worst() > CLOSE_ENOUGH) {
            result.warning("the goal is met only within the solver's own error: " + objective.describe(best.result));
        } else if (!objective.isExact() && !settled) {
            result.warning("the fit had not come to rest at its limit of steps; this is the best point found");
        }
        warnOfCrossing(attempts.first.orElseThrow(), best, result);
        best.result.tables().forEach(result::table);
        best.result.plots().forEach(result::plot);
        best.result.networks().forEach(result::network);
        return result.warnings(best.result.warnings())
                .omissions(best.result.omissions())
                .build();
    }

    /** A goal on "mode=2" is met by whichever mode is second at the end, as a run of the tuned design shows it. */
    private void warnOfCrossing(Candidate first, Candidate best, Result.Builder result) {
        Table table = trial.tablesOf(best.result).get(0);
        NominalModes.of(first.result, trial.tablesOf(first.result).get(0))
                .map(modes -> modes.ranksChanged(ModeList.of(table, ModeList.describing(table, best.result))))
                .orElse(List.of())
                .stream()
                .filter(rank -> objective.rows().stream()
                        .anyMatch(rows -> rank.equals(rows.conditions().get(ModeList.MODE))))
                .forEach(rank -> result.warning("modes have changed places, and mode " + rank
                        + " is not the one that it was at " + trial.describe(first.at)
                        + "; to keep to one mode, choose its row by its name or family"));
    }

    /** The evaluations of one run. */
    private final class Attempts {
        private final SubMonitor progress;
        private Optional<Candidate> first = Optional.empty();
        private Optional<Candidate> best = Optional.empty();
        private Optional<RuntimeException> firstFailure = Optional.empty();

        Attempts(SubMonitor progress) {
            this.progress = progress;
        }

        Optional<double[]> evaluate(double[] shares) {
            double[] at = new double[shares.length];
            Arrays.setAll(at, i -> bounds.get(i).valueAt(shares[i]));
            try {
                Result result = trial.solve(
                                at, progress.setWorkRemaining(10 * at.length).split(1))
                        .result();
                var candidate = new Candidate(at, result, objective.residuals(result));
                first = first.or(() -> Optional.of(candidate));
                if (best.isEmpty() || candidate.squares() < best.get().squares()) {
                    best = Optional.of(candidate);
                }
                return Optional.of(candidate.residuals);
            } catch (DesignException | NoSolutionException e) {
                firstFailure = firstFailure.or(() -> Optional.of(e));
                return Optional.empty();
            }
        }

        /** Moves one value by a share towards the middle of its bounds. */
        Optional<UncertaintyReport.Step> stepFrom(double[] at, int index, double step) {
            double share = bounds.get(index).shareOf(at[index]);
            double[] moved = at.clone();
            moved[index] = bounds.get(index).valueAt(share + (share < 0.5 ? step : -step));
            try {
                Outcome outcome =
                        trial.solve(moved, progress.setWorkRemaining(at.length).split(1));
                return Optional.of(new UncertaintyReport.Step(moved[index] - at[index], outcome.result()));
            } catch (DesignException | NoSolutionException e) {
                return Optional.empty();
            }
        }

        boolean isDone() {
            return best.isPresent()
                    && (objective.isExact() ? best.get().worst() <= CLOSE_ENOUGH : objective.hasOneMinimum());
        }
    }
}
