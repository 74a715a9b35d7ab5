package org.wavewright.ui.results.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.wavewright.core.store.ContentKey;
import org.wavewright.core.store.ResolvedInputs;
import org.wavewright.editing.Edits;
import org.wavewright.model.Element;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.ui.UiThread;
import org.wavewright.ui.results.ShownResult;
import org.wavewright.ui.results.internal.kept.EditorState;
import org.wavewright.ui.results.internal.kept.KeptTrace;

/** Keeps the result of one analysis or study in step with the design. It lives on the UI thread. */
public final class Runner {
    /**
     * A superseded run may go on this long. If every move of the mouse ended it at once, a steady drag would never show a
     * curve.
     */
    private static final int GRACE_MILLISECONDS = 250;

    /** After so many superseded runs in a row, a solver is taken to be too slow for the drag. */
    private static final int MOST_DROPPED = 3;

    /** It then starts only when the design has rested this long, and leaves the cores to the drawing and to quicker ones. */
    private static final int REST_MILLISECONDS = 150;

    /** Work shorter than this is not announced, or the view would flicker during a drag. */
    private static final int UNNOTICED_MILLISECONDS = 400;

    /** The key of no inputs. */
    private static final ContentKey NONE = ContentKey.of(Runner.class);

    private final Display display = Display.getCurrent();
    private final Runnable changed;
    private final EditorState state;
    private final Overlaid overlaid = new Overlaid();
    private Element subject;
    private ContentKey wanted = NONE;
    private ContentKey attempted = NONE;
    private Phase phase = Phase.AWAITING_RUN;
    private String failure = "";
    private String cost = "";
    private Optional<Solution> solution = Optional.empty();
    private Optional<SolveJob> job = Optional.empty();
    private List<Runner> compared = List.of();
    private int dropped;
    private boolean graceOver;
    private long settledAt;

    /** Such an attempt may end otherwise with the same key: the store may have gained the result, or a fault be mended. */
    private boolean turnedAway;

    private boolean tryAgain;

    Runner(Element subject, EditorState state, Runnable changed) {
        this.state = state;
        this.subject = subject;
        this.changed = changed;
    }

    public Element subject() {
        return subject;
    }

    public Phase phase() {
        return phase;
    }

    /** Why the phase is {@link Phase#FAILED}. */
    public String failure() {
        return failure;
    }

    /** How long the work that runs or waits will take and why, if that is long; otherwise empty. */
    public String cost() {
        return job.filter(running -> isBusy()).map(SolveJob::cost).orElse(cost);
    }

    /** The latest that there is, which may be out of date, with the latest curves of what it is compared with. */
    public Optional<Solution> solution() {
        return compared.isEmpty()
                ? solution
                : overlaid.of(withCompared().map(Runner::asSource).toList());
    }

    /** The runners of the analyses that it is compared with. They are solved beside it, each at its own pace. */
    public List<Runner> compared() {
        return compared;
    }

    /** Whether the solution is that of the design as it is now. */
    public boolean isUpToDate() {
        return subject.eResource() != null && solves(presentKey());
    }

    /** Whether it is being solved, or one that it is compared with is. */
    public boolean isRunning() {
        return withCompared().anyMatch(each -> each.job.isPresent());
    }

    /** Whether it has been running for long enough to tell the user. */
    public boolean isBusy() {
        return job.filter(running -> running.isRequested()
                        || attempted.equals(NONE)
                        || System.nanoTime() - settledAt > UNNOTICED_MILLISECONDS * 1_000_000L)
                .isPresent();
    }

    /** How much of the running work is done, from 0 to 1. */
    public double share() {
        return job.map(SolveJob::share).orElse(0.0);
    }

    /** The solution as the viewers get it. It is not called out of date in the moment before its successor arrives. */
    public Optional<ShownResult> shown() {
        return solution()
                .map(latest -> new ShownResult(
                        Labels.nameOf(subject), latest.outcome().result(), isOutOfDate(), keptBeside(latest)));
    }

    /** Solves, however long that takes. */
    public void run() {
        runOwn();
        compared.stream().filter(other -> !other.isUpToDate()).forEach(Runner::runOwn);
    }

    public void stop() {
        withCompared().forEach(Runner::stopOwn);
    }

    private void runOwn() {
        if (subject.eResource() != null && job.filter(SolveJob::isRequested).isEmpty()) {
            drop();
            wanted = presentKey();
            settledAt = System.nanoTime();
            start(true);
            changed.run();
        }
    }

    private void stopOwn() {
        if (job.isPresent()) {
            drop();
            attempted = wanted;
            phase = Phase.STOPPED;
            turnedAway = false;
            tryAgain = false;
            changed.run();
        }
    }

    /** Keeps the present solution to compare later ones with. */
    public void keep() {
        solution.ifPresent(latest -> state.keep(
                subject, new KeptTrace(latest.assignments(), latest.outcome().result())));
    }

    public void forgetKept() {
        state.forget(subject);
    }

    /** Typing in the design's text replaces every object by a new one of the same name. */
    void follow(Element successor) {
        subject = successor;
    }

    /** Looks at the design again, and solves if it has changed and that is quick. A run that was asked for goes on. */
    void update() {
        withCompared().forEach(each -> {
            each.tryAgain = true;
            each.proceed();
        });
    }

    void compareWith(List<Runner> others) {
        compared = others;
    }

    void drop() {
        job.ifPresent(Job::cancel);
        job = Optional.empty();
    }

    /** It changes when the result may, and comes back with an undo. */
    private ContentKey presentKey() {
        return ResolvedInputs.of(subject, Values.of(Edits.designOf(subject)), Literals.ANALYSIS__COMPARE_WITH)
                .key(Runner.class);
    }

    private Stream<Runner> withCompared() {
        return Stream.concat(Stream.of(this), compared.stream());
    }

    private boolean isOutOfDate() {
        boolean imminent = phase == Phase.SOLVED && job.isPresent() && !isBusy();
        return !solves(wanted) && !imminent;
    }

    private Overlaid.Source asSource() {
        String name = Labels.nameOf(subject);
        String notice = "";
        if (phase != Phase.SOLVED && !isBusy()) {
            notice = "The analysis '" + name + "', which this one is compared with, "
                    + (phase == Phase.FAILED ? "is not solved: " + failure : "waits for Run.");
        }
        return new Overlaid.Source(name, solution, isOutOfDate(), notice);
    }

    private void proceed() {
        if (subject.eResource() == null) {
            drop();
            wanted = NONE;
            attempted = NONE;
            return;
        }
        wanted = presentKey();
        if (job.isEmpty()) {
            settledAt = System.nanoTime();
        } else if (job.filter(this::isSuperseded).isPresent()) {
            dropped++;
            drop();
        }
        if (job.isEmpty() && (!wanted.equals(attempted) || turnedAway && tryAgain)) {
            if (solves(wanted)) {
                attempted = wanted;
                phase = Phase.SOLVED;
                turnedAway = false;
            } else {
                start(false);
            }
        }
    }

    private boolean isSuperseded(SolveJob running) {
        return !running.isRequested() && !running.key().equals(wanted) && (graceOver || solves(wanted));
    }

    private boolean solves(ContentKey key) {
        return solution.filter(latest -> latest.key().equals(key)).isPresent();
    }

    private void start(boolean requested) {
        var started = new SolveJob(subject, wanted, requested);
        tryAgain = false;
        job = Optional.of(started);
        boolean resting = !requested && dropped >= MOST_DROPPED;
        graceOver = resting;
        started.addJobChangeListener(IJobChangeListener.onDone(event -> UiThread.post(display, () -> finish(started))));
        started.schedule(resting ? REST_MILLISECONDS : 0);
        display.timerExec(GRACE_MILLISECONDS, () -> {
            if (job.equals(Optional.of(started))) {
                graceOver = true;
                proceed();
                changed.run();
            }
        });
    }

    private void finish(SolveJob ended) {
        if (job.equals(Optional.of(ended))) {
            job = Optional.empty();
            dropped = 0;
            attempted = ended.key();
            phase = ended.phase();
            failure = ended.failure();
            cost = ended.cost();
            turnedAway = ended.wasTurnedAway();
            solution = ended.solution().or(() -> solution);
            // In a drag that the solver keeps up with, this spares the UI thread a second key for each move.
            if (ended.isRequested() || tryAgain || !wanted.equals(attempted)) {
                proceed();
            }
            changed.run();
        }
    }

    private List<ShownResult.Kept> keptBeside(Solution latest) {
        var labelled = new ArrayList<ShownResult.Kept>();
        for (KeptTrace earlier : state.tracesOf(subject)) {
            String differences = earlier.differencesFrom(latest.assignments());
            String label = "Kept " + (labelled.size() + 1) + (differences.isEmpty() ? "" : " (" + differences + ")");
            labelled.add(new ShownResult.Kept(label, earlier.result()));
        }
        return labelled;
    }
}
