package org.wavewright.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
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
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;

/** Least squares on the measurements of an analysis: the deviations of points, and the complex differences in S. */
final class Fit implements Objective {
    /** For a point outside the computed curve, so that leaving the data behind is never a gain. */
    private static final double UNCOMPARED = 100;

    private final Trial trial;
    private final List<Network> networks = new ArrayList<>();

    Fit(TuneStudy study, Values values, Trial trial) {
        this.trial = trial;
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
    private double[] deviations(Result result) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (MeasuredCurve curve : trial.measurements()) {
            Table table = tableOf(curve, result);
            int column = table.indexOf(Comparison.DEVIATION);
            IntStream.range(0, table.rowCount())
                    .forEach(row -> all.add(table.isEmpty(row, column) ? Double.NaN : table.number(row, column)));
        }
        for (Network measured : networks) {
            Network computed = result.networks().values().stream()
                    .filter(network -> network.ports() == measured.ports())
                    .findFirst()
                    .orElseThrow(() -> trial.fault(
                            "the result has no network of " + measured.ports() + " ports to fit to the file"));
            Arrays.stream(NetworkDifference.of(computed, measured)).forEach(all);
        }
        return all.build().toArray();
    }

    private static Table tableOf(MeasuredCurve curve, Result result) {
        return result.table(Comparison.tableName(curve)).orElseThrow();
    }
}
