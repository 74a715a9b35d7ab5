package org.wavewright.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.wavewright.core.measure.Comparison;
import org.wavewright.core.measure.MeasuredCurve;
import org.wavewright.core.measure.MissingMeasurements;
import org.wavewright.core.measure.NetworkDifference;
import org.wavewright.core.measure.NetworkFiles;
import org.wavewright.core.measure.RowFilter;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.Measurement;
import org.wavewright.model.TuneStudy;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.materials.MeasuredLine;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;

/** Least squares on the measurements of an analysis: the deviations of points, and the complex differences in S. */
final class Fit implements Objective {
    /** For a point outside the computed curve, so that leaving the data behind is never a gain. */
    private static final double UNCOMPARED = 100;
    /** In per cent, two lines give their permittivity about this much better than their loss. */
    private static final double PERMITTIVITY_WEIGHT = 10;

    private final Trial trial;
    private final List<Network> networks = new ArrayList<>();
    private final boolean linesOnly;

    Fit(TuneStudy study, Values values, Trial trial) {
        this.trial = trial;
        linesOnly = study.getAnalysis().getMeasurements().stream().allMatch(MeasuredLine.class::isInstance);
        for (Measurement measurement : study.getAnalysis().getMeasurements()) {
            if (MissingMeasurements.lacksFile(measurement)) {
                throw DesignException.at(
                        measurement,
                        Literals.MEASUREMENT__FILE,
                        "there is no file '" + measurement.getFile() + "' to fit");
            } else if (MeasuredCurve.isNetwork(measurement)) {
                networks.add(NetworkFiles.read(measurement, Literals.MEASUREMENT__FILE, values));
            }
        }
        if (networks.isEmpty() && trial.measurements().isEmpty()) {
            throw DesignException.at(
                    study, Literals.TUNE_STUDY__FIT, Labels.of(study.getAnalysis()) + " has no measurement to fit");
        }
    }

    @Override
    public double[] residuals(Result result) {
        double[] deviations = deviations(result);
        if (Arrays.stream(deviations).allMatch(Double::isNaN)) {
            throw trial.fault("no measured point lies within the computed range");
        }
        return Arrays.stream(deviations)
                .map(deviation -> Double.isNaN(deviation) ? UNCOMPARED : deviation)
                .toArray();
    }

    @Override
    public List<RowFilter> rows() {
        return trial.measurements().stream().map(MeasuredCurve::where).toList();
    }

    @Override
    public boolean isExact() {
        return false;
    }

    /** Permittivity and loss rise steadily with what a material has, where the phase of a network comes round again. */
    @Override
    public boolean hasOneMinimum() {
        return linesOnly;
    }

    @Override
    public void report(Result best, Result.Builder result) {
        result.figure(residual(best));
    }

    @Override
    public String describe(Result best) {
        return "an RMS residual of " + residual(best).text();
    }

    private Figure residual(Result result) {
        double meanSquare = Arrays.stream(deviations(result))
                .filter(Double::isFinite)
                .map(value -> value * value)
                .average()
                .orElseThrow();
        var units = new HashSet<String>(networks.isEmpty() ? Set.of() : Set.of(""));
        trial.measurements()
                .forEach(curve -> units.add(
                        tableOf(curve, result).column(Comparison.DEVIATION).unit()));
        return new Figure(
                "residual",
                "RMS residual",
                Math.sqrt(meanSquare),
                units.size() == 1 ? units.iterator().next() : "");
    }

    /** NaN for a point that cannot be compared. */
    double[] deviations(Result result) {
        return groups(result).stream().flatMapToDouble(Arrays::stream).toArray();
    }

    /** The same, measurement by measurement. */
    List<double[]> groups(Result result) {
        var all = new ArrayList<double[]>();
        for (MeasuredCurve curve : trial.measurements()) {
            Table table = tableOf(curve, result);
            int column = table.indexOf(Comparison.DEVIATION);
            double[] weights = weights(curve, table);
            all.add(IntStream.range(0, table.rowCount())
                    .mapToDouble(
                            row -> table.isEmpty(row, column) ? Double.NaN : weights[row] * table.number(row, column))
                    .toArray());
        }
        for (Network measured : networks) {
            Network computed = result.networks().values().stream()
                    .filter(network -> network.ports() == measured.ports())
                    .findFirst()
                    .orElseThrow(() -> trial.fault(
                            "the result has no network of " + measured.ports() + " ports to fit to the file"));
            all.add(NetworkDifference.of(computed, measured));
        }
        return all;
    }

    /** Two lines give the loss to about the same decibels at every frequency, so it counts in per cent of its mean. */
    private double[] weights(MeasuredCurve curve, Table compared) {
        double[] measured = IntStream.range(0, compared.rowCount())
                .mapToDouble(row -> linesOnly ? compared.number(row, Comparison.MEASURED) : 1)
                .toArray();
        double mean = Arrays.stream(measured).average().orElse(1);
        double weight = linesOnly && curve.y().equals("eps_eff") ? PERMITTIVITY_WEIGHT : 1;
        return Arrays.stream(measured).map(value -> weight * value / mean).toArray();
    }

    private static Table tableOf(MeasuredCurve curve, Result result) {
        return result.table(Comparison.tableName(curve)).orElseThrow();
    }
}
