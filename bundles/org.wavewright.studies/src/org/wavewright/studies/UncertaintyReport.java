package org.wavewright.studies;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;

/** Probes the neighbourhood of a best fit, and tells how well each value is known. */
final class UncertaintyReport {
    /** As a share of the bounds: far above a solver's noise. */
    private static final double FIRST_STEP = 0.005;

    private static final double LONGEST_STEP = 0.4;
    private static final int ROUNDS = 3;

    /** Solves beside the best fit. */
    interface Neighbours {
        /** Moves one value by a share of its bounds; nothing if that cannot be solved. */
        Optional<Step> step(int value, double share);
    }

    /** The result after a change of one value by this size. */
    record Step(double size, Result result) {}

    private final Fit fit;
    private final Neighbours neighbours;
    private final List<double[]> groups;
    private final double[] here;

    UncertaintyReport(Fit fit, Result best, Neighbours neighbours) {
        this.fit = fit;
        this.neighbours = neighbours;
        here = fit.deviations(best);
        groups = fit.groups(best).stream()
                .map(group ->
                        Arrays.stream(group).map(UncertaintyReport::zeroIfNaN).toArray())
                .toList();
    }

    /** Adds nothing if there are no more points than values, since then there is no scatter. */
    void addTo(Result.Builder result, List<Varied> varied, double[] at) {
        if (Arrays.stream(here).filter(Double::isFinite).count() <= at.length) {
            return;
        }
        Optional<FitUncertainty> found = estimate(at.length);
        if (found.isEmpty()) {
            result.warning("the uncertainties are unknown, since a point beside the best one cannot be solved");
            return;
        }
        Table.Builder table = Table.builder(
                "uncertainty",
                "Standard uncertainties, from the scatter of the residuals",
                Column.text("parameter", "Parameter").asKey(),
                Column.number("value", "Value", "SI"),
                Column.number("uncertainty", "Uncertainty", "SI"));
        for (int i = 0; i < at.length; i++) {
            String name = varied.get(i).name();
            double spread = found.get().of(i);
            table.row(name, at[i], Double.isFinite(spread) ? spread : null);
            if (Double.isFinite(spread)) {
                String unit = varied.get(i).dimension().symbol();
                result.figure("uncertainty_" + name, "Uncertainty of " + name, spread, unit);
            }
        }
        result.table(table.build())
                .warnings(found.get().warnings(varied.stream().map(Varied::name).toList(), at));
    }

    /**
     * A slope should be taken over about the uncertainty itself: near zero, a roughness acts as its square. For such a
     * law the geometric mean of a step and the uncertainty that it gives is that step.
     */
    private Optional<FitUncertainty> estimate(int count) {
        double[][] slopes = new double[count][];
        double[] shares = new double[count];
        double[] sizes = new double[count];
        Optional<FitUncertainty> estimate = Optional.empty();
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < count; i++) {
                double wanted = estimate.isEmpty()
                        ? FIRST_STEP
                        : Math.min(
                                LONGEST_STEP,
                                shares[i] * Math.sqrt(estimate.get().of(i) / sizes[i]));
                if (wanted > 2 * shares[i]) {
                    Optional<Step> step = neighbours.step(i, wanted);
                    Optional<double[]> slope = step.flatMap(this::slopeOver);
                    if (slope.isEmpty()) {
                        return estimate;
                    }
                    slopes[i] = slope.get();
                    shares[i] = wanted;
                    sizes[i] = Math.abs(step.get().size);
                }
            }
            estimate = Optional.of(new FitUncertainty(slopes, groups));
        }
        return estimate;
    }

    private Optional<double[]> slopeOver(Step step) {
        double[] slope = fit.deviations(step.result);
        if (slope.length != here.length) {
            return Optional.empty();
        }
        Arrays.setAll(slope, k -> zeroIfNaN((slope[k] - here[k]) / step.size));
        return Optional.of(slope);
    }

    private static double zeroIfNaN(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
