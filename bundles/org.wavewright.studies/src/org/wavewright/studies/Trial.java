package org.wavewright.studies;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.core.measure.MeasuredCurve;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.AnalysisTask;
import org.wavewright.core.run.Outcome;
import org.wavewright.core.run.Solvers;
import org.wavewright.model.Analysis;
import org.wavewright.model.Study;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.SourceLines;
import org.wavewright.model.support.Spelling;
import org.wavewright.model.values.Values;

/** The analysis of a study, to be solved at any values of the varied parameters, from any thread. */
final class Trial {
    private final Snapshot snapshot;
    private final List<Varied> varied;
    private final Analysis analysis;
    private final Solver solver;
    private final List<MeasuredCurve> measurements;

    Trial(Study study, Values values) {
        Analysis original = values.target(study, Literals.STUDY__ANALYSIS, Analysis.class);
        varied = Varied.allOf(study, values);
        solver = Solvers.of(original);
        measurements = MeasuredCurve.allOf(original, values);
        // Bad input at the nominal point is reported now, not as a failure of every point.
        AnalysisTask.prepare(solver, original, values);
        snapshot = Snapshot.of(study, values);
        analysis = snapshot.study().getAnalysis();
    }

    /** Throws as {@link AnalysisTask} does. */
    Outcome solve(double[] at, IProgressMonitor monitor) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
        return new AnalysisTask(solver, analysis, valuesAt(at), measurements).run(monitor);
    }

    /** Whether the solver takes a second or less at all these points. */
    boolean isQuick(List<double[]> points) {
        return points.stream().flatMap(at -> prepared(at).stream()).allMatch(Computation::isQuick);
    }

    /** What the solver says of the first of these points that will be long, such as "that at w = 1 mm takes about...". */
    Optional<String> costNotice(List<double[]> points) {
        return points.stream()
                .flatMap(
                        at -> prepared(at)
                                .flatMap(Computation::costNotice)
                                .map(cost -> "that at " + describe(at) + " takes " + cost)
                                .stream())
                .findFirst();
    }

    private Optional<Computation> prepared(double[] at) {
        try {
            return Optional.of(AnalysisTask.prepare(solver, analysis, valuesAt(at)));
        } catch (DesignException failsAtOnce) {
            return Optional.empty();
        }
    }

    private Values valuesAt(double[] at) {
        var changes = new HashMap<String, Quantity>();
        for (int i = 0; i < at.length; i++) {
            changes.put(varied.get(i).name(), varied.get(i).quantity(at[i]));
        }
        return snapshot.values().with(changes);
    }

    /** The tables of a result that the study reads: the one it names, or else all. */
    List<Table> tablesOf(Result result) {
        String name = snapshot.values().expression(snapshot.study(), Literals.STUDY__TABLE);
        if (name.isEmpty()) {
            return result.tables();
        }
        List<String> known = result.tables().stream().map(Table::name).toList();
        return List.of(result.table(name)
                .orElseThrow(() -> fault("there is no table '" + name + "'" + Spelling.hint(name, known))));
    }

    /** A column for each varied parameter, and then these. */
    List<Column> withParameters(List<Column> columns) {
        var all = new ArrayList<Column>();
        for (Varied each : varied) {
            Column column = each.column();
            all.add(
                    columns.stream().anyMatch(other -> other.name().equals(column.name()))
                            ? Column.number(column.name() + "_parameter", column.title(), column.unit())
                                    .asKey()
                            : column);
        }
        all.addAll(columns);
        return all;
    }

    /** Bad input that shows only beside a result. */
    DesignException fault(String message) {
        return DesignException.inFile(
                SourceLines.fileOf(snapshot.study()), SourceLines.of(snapshot.study(), null), name() + ": " + message);
    }

    Outcome outcome(Result result, long startNanos, Map<String, String> proposal) {
        Duration elapsed = Duration.ofNanos(System.nanoTime() - startNanos);
        return new Outcome(
                name(),
                Labels.nameOf(analysis.getStructure()),
                solver.title(),
                solver.source(),
                result,
                elapsed,
                proposal);
    }

    /** Such as "w = 1 mm, er = 2.2". */
    String describe(double[] at) {
        var text = new StringJoiner(", ");
        for (int i = 0; i < at.length; i++) {
            text.add(varied.get(i).name() + " = " + varied.get(i).quantity(at[i]));
        }
        return text.toString();
    }

    double[] nominal() {
        return varied.stream().mapToDouble(Varied::nominal).toArray();
    }

    String name() {
        return Labels.nameOf(snapshot.study());
    }

    List<Varied> varied() {
        return varied;
    }

    List<MeasuredCurve> measurements() {
        return measurements;
    }

    Snapshot snapshot() {
        return snapshot;
    }

    Solver solver() {
        return solver;
    }
}
