package org.wavewright.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.result.Result;
import org.wavewright.model.Scale;
import org.wavewright.model.Study;
import org.wavewright.model.Variation;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;

/** The points of a sweep: every combination of the parameters' values, the last parameter changing fastest. */
final class Grid implements Sampling {
    private final Trial trial;
    private final List<double[]> axes = new ArrayList<>();
    private final List<Axis> plotAxes = new ArrayList<>();
    private final int size;

    Grid(Study study, Values values, Trial trial) {
        this.trial = trial;
        double stated = 1;
        for (Variation variation : study.getVariations()) {
            stated *= values.find(variation, Literals.RANGE__POINTS).orElse(1);
        }
        Sampling.limited(study, stated);
        double points = 1;
        for (Variation variation : study.getVariations()) {
            Varied varied = trial.varied().get(axes.size());
            axes.add(values.points(variation, varied.dimension()));
            Axis axis = Axis.of(varied.column());
            plotAxes.add(isLogarithmic(variation, axes.get(axes.size() - 1)) ? axis.asLogarithmic() : axis);
            points *= axes.get(axes.size() - 1).length;
        }
        size = Sampling.limited(study, points);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double[] point(int index) {
        double[] at = new double[axes.size()];
        int rest = index;
        for (int i = at.length - 1; i >= 0; i--) {
            at[i] = axes.get(i)[rest % axes.get(i).length];
            rest /= axes.get(i).length;
        }
        return at;
    }

    @Override
    public void sumUp(Observations observed, Result.Builder result, Workers workers) {
        Optional<TrackedModes> tracked = observed.rankedModes().map(modes -> new TrackedModes(axes, modes));
        if (tracked.isPresent()) {
            tracked.get().addTo(result, trial, this);
            observed.replaceCells(tracked.get()::observe);
        }
        // A parameter with one value is a setting, and leaves the order of the points as it is.
        List<Integer> swept = IntStream.range(0, axes.size())
                .filter(i -> axes.get(i).length > 1)
                .boxed()
                .toList();
        if (swept.size() == 2) {
            SweepPlots.maps(
                            observed,
                            swept.stream().map(axes::get).toList(),
                            swept.stream().map(plotAxes::get).toList())
                    .forEach(result::plot);
        }
        SweepPlots.families(observed, trial, tracked).forEach(result::plot);
        if (swept.size() == 1) {
            SweepPlots.trends(observed, axes.get(swept.get(0)), plotAxes.get(swept.get(0)))
                    .forEach(result::plot);
        }
    }

    /** By its scale, or as a list such as 1;2;5;10;20;50;100, which is more even in its ratios than in its steps. */
    private static boolean isLogarithmic(Variation variation, double[] values) {
        double[] rising = Arrays.stream(values).sorted().distinct().toArray();
        if (rising[0] <= 0 || variation.getScale() == Scale.LOGARITHMIC) {
            return rising[0] > 0;
        }
        return rising.length > 2
                && rising[rising.length - 1] >= 99 * rising[0]
                && widestShare(Arrays.stream(rising).map(Math::log).toArray()) < widestShare(rising);
    }

    /** The widest gap between rising values, as a share of their range. */
    private static double widestShare(double[] rising) {
        return IntStream.range(1, rising.length)
                        .mapToDouble(i -> rising[i] - rising[i - 1])
                        .max()
                        .orElse(0)
                / (rising[rising.length - 1] - rising[0]);
    }
}
