package org.wavewright.ui.results.internal.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.wavewright.ui.results.Export;
import org.wavewright.ui.results.ShownResult;
import org.wavewright.ui.results.internal.LossUnitChooser;
import org.wavewright.ui.results.internal.run.Runner;
import org.wavewright.ui.results.internal.run.Session;

/** The controls, the state, the viewers and the notes of one session. */
public final class ResultsPanel {
    private static final int POLL_MILLISECONDS = 150;

    private final Session session;
    private final Composite control;
    private final ControlBar bar;
    private final StateLine state;
    private final NoticeBar notices;
    private final ViewerTabs tabs;
    private final Notes notes;
    private final Runnable poll = this::refresh;

    /** Starts the session, and closes it when the panel is disposed. */
    public ResultsPanel(Composite parent, Session session, List<Contribution> viewers) {
        this.session = session;
        control = new Composite(parent, SWT.NONE);
        control.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        bar = new ControlBar(control, session, this::exports);
        state = new StateLine(control, session);
        notices = new NoticeBar(control);
        var sash = new SashForm(control, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        tabs = new ViewerTabs(sash, viewers);
        notes = new Notes(sash);
        sash.setWeights(74, 26);
        control.addListener(SWT.Show, event -> notices.show());
        control.addListener(SWT.Dispose, event -> session.close());
        LossUnitChooser.follow(control, this::refresh);
        session.start(this::refresh);
    }

    public Control control() {
        return control;
    }

    public Session session() {
        return session;
    }

    /** The entries of the Export menu. */
    public List<Export> exports() {
        return Stream.concat(tabs.exports().stream(), SessionExports.of(session).stream())
                .toList();
    }

    void setFocus() {
        if (!tabs.setFocus()) {
            control.setFocus();
        }
    }

    private void refresh() {
        if (control.isDisposed()) {
            return;
        }
        Optional<Runner> runner = session.chosen();
        Optional<ShownResult> shown = runner.flatMap(Runner::shown);
        tabs.show(shown);
        bar.show(shown);
        state.show(shown);
        notices.show();
        notes.show(runner, shown.filter(ShownResult::outOfDate).isPresent());
        if (runner.filter(Runner::isRunning).isPresent()) {
            control.getDisplay().timerExec(POLL_MILLISECONDS, poll);
        }
    }
}
