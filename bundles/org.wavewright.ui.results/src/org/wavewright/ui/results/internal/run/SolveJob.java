package org.wavewright.ui.results.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.run.RunPlan;
import org.wavewright.core.store.ContentKey;
import org.wavewright.core.store.ResolvedInputs;
import org.wavewright.editing.DesignCopies;
import org.wavewright.editing.Edits;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.check.DesignValidator;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** One attempt to solve. It works on a copy of the design, so that even reading the input is off the UI thread. */
final class SolveJob extends Job {
    private final Element subject;
    private final ContentKey key;
    private final boolean requested;
    private volatile Progress progress = new Progress(new NullProgressMonitor());
    private volatile Phase phase = Phase.STOPPED;
    private volatile Optional<Solution> solution = Optional.empty();
    private volatile String failure = "";
    private volatile String cost = "";
    private volatile boolean begun;

    /** @param requested whether the user has asked for it; otherwise a slow solver is not started */
    SolveJob(Element original, ContentKey key, boolean requested) {
        super("Solving " + Labels.nameOf(original));
        this.key = key;
        this.requested = requested;
        subject = DesignCopies.of(original, Element.class);
        setSystem(!requested);
        setPriority(requested ? LONG : INTERACTIVE);
    }

    /** Refuses if any input of the subject is faulty; faults elsewhere in the design do not count. */
    static void check(Element subject, Values values, EStructuralFeature... ignored) {
        List<Problem> problems = DesignValidator.validate(values);
        if (!problems.isEmpty()) {
            ResolvedInputs inputs = ResolvedInputs.of(subject, values, ignored);
            List<Problem> own = problems.stream()
                    .filter(problem -> inputs.includes(problem.element()))
                    .toList();
            if (!own.isEmpty()) {
                throw new DesignException(own);
            }
        }
    }

    /** Whether it has ended before any solver was started. */
    boolean wasTurnedAway() {
        return !begun;
    }

    ContentKey key() {
        return key;
    }

    boolean isRequested() {
        return requested;
    }

    double share() {
        return progress.share();
    }

    Phase phase() {
        return phase;
    }

    Optional<Solution> solution() {
        return solution;
    }

    String failure() {
        return failure;
    }

    /** How long the work will take and why, if that is long and its solver knows; otherwise empty. */
    String cost() {
        return cost;
    }

    /** A failure is a result to show in the view, not an error of the workbench: the status is always good. */
    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        progress = new Progress(monitor);
        try {
            phase = solve();
        } catch (OperationCanceledException stopped) {
            return Status.CANCEL_STATUS;
        } catch (DesignException faulty) {
            fail(faulty.problems().stream().map(this::describe).collect(Collectors.joining("\n")));
        } catch (NoSolutionException none) {
            fail(String.valueOf(none.getMessage()));
        } catch (RuntimeException | Error crash) {
            fail(Labels.of(subject) + " failed: " + crash);
            ILog.of(SolveJob.class).error(failure, crash);
        }
        return Status.OK_STATUS;
    }

    private Phase solve() {
        Design design = Edits.designOf(subject);
        Values values = Values.of(design);
        check(subject, values, Literals.ANALYSIS__COMPARE_WITH);
        RunPlan plan = RunPlan.alone(subject, values);
        cost = String.join(". ", plan.costNotices());
        if (!requested && !plan.isQuick()) {
            return Phase.AWAITING_RUN;
        }
        begun = true;
        boolean stored = plan.isStored();
        solution = Optional.of(new Solution(plan.run(progress).get(0), design, key, stored));
        return Phase.SOLVED;
    }

    private String describe(Problem problem) {
        return problem.element() == null ? problem.toString() : problem.message();
    }

    private void fail(String message) {
        failure = message;
        phase = Phase.FAILED;
    }
}
