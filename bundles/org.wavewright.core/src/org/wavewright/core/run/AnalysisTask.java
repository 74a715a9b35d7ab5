package org.wavewright.core.run;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.Solver;
import org.wavewright.core.measure.Comparison;
import org.wavewright.core.measure.MeasuredCurve;
import org.wavewright.core.measure.MissingMeasurements;
import org.wavewright.core.result.Result;
import org.wavewright.core.store.ContentKey;
import org.wavewright.core.store.ResolvedInputs;
import org.wavewright.core.store.Store;
import org.wavewright.core.translation.MaterialNotes;
import org.wavewright.model.Analysis;
import org.wavewright.model.Settings;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** One analysis, ready to run. Whatever its solver throws is reported under the solver's name. */
public final class AnalysisTask implements Task {
    private final String name;
    private final String structure;
    private final Solver solver;
    private final Computation computation;
    private final SweptAxes axes;
    private final MaterialNotes materials;
    private final List<MeasuredCurve> measurements;
    private final List<String> warnings;
    private final boolean repeated;

    /** Nothing for quick work that nobody will ask for again, such as the points of a study. */
    private final Optional<ContentKey> key;

    /** @throws DesignException if the input is wrong */
    public AnalysisTask(Analysis analysis, Values values) {
        this(Solvers.of(analysis), analysis, values, MeasuredCurve.allOf(analysis, values), false);
    }

    /** For work that repeats, and so looks up the solver and reads the measurements only once. */
    public AnalysisTask(Solver solver, Analysis analysis, Values values, List<MeasuredCurve> measurements) {
        this(solver, analysis, values, measurements, true);
    }

    private AnalysisTask(
            Solver solver, Analysis analysis, Values values, List<MeasuredCurve> measurements, boolean repeated) {
        this.repeated = repeated;
        this.solver = solver;
        this.measurements = measurements;
        warnings =
                MissingMeasurements.of(analysis).stream().map(Problem::message).toList();
        name = Labels.nameOf(analysis);
        structure = Labels.nameOf(analysis.getStructure());
        computation = prepare(solver, analysis, values);
        axes = new SweptAxes(analysis, values);
        materials = MaterialNotes.of(analysis, solver, values);
        // An add-on is quick unless it says otherwise, so only its time tells.
        boolean askedOnce = repeated || !Store.shared().isLongLived() && !isAddOn(solver);
        key = askedOnce && computation.isQuick() ? Optional.empty() : Optional.of(keyOf(solver, analysis, values));
    }

    private static boolean isAddOn(Solver solver) {
        return !solver.getClass().getName().startsWith("org.wavewright.");
    }

    /** Measured curves are laid over a stored result. A measured network is the solver's own input, as anything may be an add-on's. */
    private static ContentKey keyOf(Solver solver, Analysis analysis, Values values) {
        if (isAddOn(solver)) {
            return ResolvedInputs.of(analysis, values).key(solver.getClass(), Labels.nameOf(analysis));
        }
        ResolvedInputs inputs = analysis.getMeasurements().stream().anyMatch(MeasuredCurve::isNetwork)
                ? ResolvedInputs.of(analysis, values, Literals.ANALYSIS__COMPARE_WITH)
                : ResolvedInputs.of(analysis, values, Literals.ANALYSIS__COMPARE_WITH, Literals.ANALYSIS__MEASUREMENTS);
        return inputs.key(solver.getClass());
    }

    /** @throws DesignException whatever goes wrong as the solver reads its input */
    public static Computation prepare(Solver solver, Analysis analysis, Values values) {
        Settings settings = analysis.getSettings();
        if (settings != null
                && solver.settingsType()
                        .filter(type -> type.isInstance(settings))
                        .isEmpty()) {
            String wanted = solver.settingsType().map(EClass::getName).orElse("no settings");
            throw DesignException.at(settings, null, "the method '" + solver.method() + "' takes " + wanted);
        }
        try {
            return solver.prepare(analysis, values);
        } catch (DesignException e) {
            throw e;
        } catch (IllegalArgumentException | NoSolutionException e) {
            throw DesignException.at(analysis.getStructure(), null, String.valueOf(e.getMessage()));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw DesignException.at(analysis.getStructure(), null, crash(solver, e));
        }
    }

    @Override
    public Outcome run(IProgressMonitor monitor) {
        long start = System.nanoTime();
        Result result = materials.addTo(axes.applyTo(recallOrSolve(monitor)));
        for (MeasuredCurve measurement : measurements) {
            result = Comparison.addTo(result, measurement);
        }
        if (!warnings.isEmpty()) {
            result = result.toBuilder().warnings(warnings).build();
        }
        Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
        return new Outcome(name, structure, solver.title(), solver.source(), result, elapsed, Map.of());
    }

    @Override
    public boolean isQuick() {
        return computation.isQuick() || isStored();
    }

    @Override
    public Optional<String> costNotice() {
        // A forecast may have to lay out a mesh, which takes longer than reading the result.
        return isStored() ? Optional.empty() : computation.costNotice().map(cost -> name + " will take " + cost);
    }

    @Override
    public boolean isStored() {
        return key.flatMap(known -> Store.shared().find(known, Result.class)).isPresent();
    }

    private Result recallOrSolve(IProgressMonitor monitor) {
        if (key.isEmpty()) {
            return solve(monitor);
        }
        return repeated || computation.isQuick()
                ? Store.shared().get(key.get(), Result.class, monitor, () -> solve(monitor))
                : Store.shared().getLasting(key.get(), Result.class, monitor, () -> solve(monitor));
    }

    private Result solve(IProgressMonitor monitor) {
        try {
            return computation.run(
                    SubMonitor.convert(monitor, "Solving " + name, 1).split(1));
        } catch (OperationCanceledException | DesignException e) {
            throw e;
        } catch (NoSolutionException e) {
            throw failure(String.valueOf(e.getMessage()), e);
        } catch (OutOfMemoryError e) {
            Store.doNotKeep();
            throw failure(
                    "it needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory that Java may use",
                    e);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw failure(crash(solver, e), e);
        }
    }

    private NoSolutionException failure(String reason, Throwable cause) {
        return new NoSolutionException("analysis '" + name + "': " + reason, cause);
    }

    private static String crash(Solver solver, Throwable cause) {
        return "the solver " + solver.getClass().getName() + " failed: " + cause;
    }
}
