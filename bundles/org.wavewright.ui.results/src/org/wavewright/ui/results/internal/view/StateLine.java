package org.wavewright.ui.results.internal.view;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.wavewright.core.run.Outcome;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.support.Labels;
import org.wavewright.ui.Tone;
import org.wavewright.ui.results.ShownResult;
import org.wavewright.ui.results.internal.run.Phase;
import org.wavewright.ui.results.internal.run.Runner;
import org.wavewright.ui.results.internal.run.Session;
import org.wavewright.ui.results.internal.run.Solution;

/** Says in one line how the result stands, with the progress and Stop while solving, and Apply after a tuning. */
final class StateLine {
    private static final int STEPS = 100;

    private final Session session;
    private final Composite row;
    /** Not a Label, for whose every new text GTK lays out and repaints the window. */
    private final CLabel text;

    private final ProgressBar progress;
    private final Button stop;
    private final Button apply;

    StateLine(Composite parent, Session session) {
        this.session = session;
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 0).numColumns(4).applyTo(row);
        text = new CLabel(row, SWT.NONE);
        text.setMargins(0, 0, 0, 0);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .applyTo(text);
        progress = new ProgressBar(row, SWT.NONE);
        progress.setMaximum(STEPS);
        stop = new Button(row, SWT.PUSH);
        stop.setText("Stop");
        stop.addListener(SWT.Selection, event -> session.chosen().ifPresent(Runner::stop));
        apply = new Button(row, SWT.PUSH);
        apply.setText("Apply to Design");
        apply.setToolTipText("Give the parameters the tuned values, as one step that can be undone");
        apply.addListener(SWT.Selection, event -> session.applyProposal());
        List.of(progress, stop, apply).forEach(GridDataFactory.swtDefaults()::applyTo);
        // A fixed height keeps the plot still when the buttons come and go.
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, stop.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(row);
    }

    void show(Optional<ShownResult> shown) {
        boolean busy = session.chosen()
                .filter(runner -> runner.isBusy() || awaitedBy(runner).isPresent())
                .isPresent();
        setShown(progress, busy);
        setShown(stop, busy);
        setShown(apply, !busy && !session.proposal().isEmpty());
        String prefix = shown.filter(ShownResult::outOfDate).isPresent() ? "Out of date. " : "";
        if (session.design().isEmpty()) {
            say(prefix + "The file has not been read as a design.", Tone.WARNING);
        } else if (session.chosen().isEmpty()) {
            say("The design has no analysis. Add one on the Diagram page.", Tone.QUIET);
        } else {
            describe(session.chosen().get(), prefix);
        }
    }

    private void describe(Runner runner, String prefix) {
        Tone tone = prefix.isEmpty() ? Tone.QUIET : Tone.WARNING;
        if (runner.isBusy()) {
            progress.setSelection((int) (STEPS * runner.share()));
            say(prefix + (runner.cost().isEmpty() ? "Solving…" : "Solving; see below for how long."), tone);
            return;
        }
        Optional<Runner> awaited = awaitedBy(runner).filter(other -> runner.phase() == Phase.SOLVED);
        if (awaited.isPresent()) {
            progress.setSelection((int) (STEPS * awaited.get().share()));
            say(prefix + "Solved. Solving '" + Labels.nameOf(awaited.get().subject()) + "' beside it…", tone);
            return;
        }
        switch (runner.phase()) {
            case AWAITING_RUN ->
                say(
                        prefix
                                + (runner.cost().isEmpty()
                                        ? "This takes a while: press Run."
                                        : "Press Run; see below for how long it takes."),
                        Tone.WARNING);
            case STOPPED -> say(prefix + "Stopped. Press Run to solve.", Tone.WARNING);
            case FAILED -> say(prefix + "Not solved; the reason is below.", Tone.ERROR);
            case SOLVED -> runner.solution().ifPresent(solution -> describeSolved(solution, prefix, tone));
        }
    }

    private static Optional<Runner> awaitedBy(Runner runner) {
        return runner.compared().stream().filter(Runner::isBusy).findFirst();
    }

    private void describeSolved(Solution solution, String prefix, Tone tone) {
        Outcome outcome = solution.outcome();
        int warnings = outcome.result().warnings().size();
        String solved = prefix
                + (solution.stored()
                        ? "From the store"
                        : "Solved in " + Notation.format(outcome.elapsed().toNanos() * 1e-9, "s", 2));
        if (warnings == 0) {
            say(solved + ".", tone);
        } else {
            say(solved + ", with " + (warnings == 1 ? "a warning." : warnings + " warnings."), Tone.WARNING);
        }
    }

    private void say(String message, Tone tone) {
        if (!message.equals(text.getText())) {
            text.setText(message);
            text.setToolTipText(message);
            tone.applyTo(text);
        }
    }

    private void setShown(Control control, boolean shown) {
        var data = (GridData) control.getLayoutData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            row.layout();
        }
    }
}
