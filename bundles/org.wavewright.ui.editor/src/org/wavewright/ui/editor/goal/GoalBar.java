package org.wavewright.ui.editor.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.targets.Target;
import org.wavewright.editing.goal.DimensionGoal;
import org.wavewright.editing.goal.Finding;
import org.wavewright.model.Structure;
import org.wavewright.ui.Tone;
import org.wavewright.ui.editor.page.Choice;
import org.wavewright.ui.editor.state.OpenDesign;

/** Runs the search for a target, and tells below a page how it goes. It takes no room while it has nothing to say. */
public final class GoalBar {
    private final OpenDesign open;
    private final Composite bar;
    private final Label message;
    private final Button button;
    private final BackgroundWork work;
    private Runnable action = () -> {};

    /** @param parent has a grid layout of one column */
    public GoalBar(Composite parent, OpenDesign open) {
        this.open = open;
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(8, 4).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        message = new Label(bar, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(50, SWT.DEFAULT)
                .applyTo(message);
        button = new Button(bar, SWT.PUSH);
        GridDataFactory.swtDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> action.run());
        work = new BackgroundWork(bar);
        open.changed().listen(bar, () -> {
            if (!work.isRunning()) {
                clear();
            }
        });
        clear();
    }

    /** The entries of a menu for a dimension that has a binding: its ready targets, and then any other. */
    public List<Choice> choices(Structure drawn, DimensionLine dimension) {
        var choices = new ArrayList<Choice>();
        for (Target target : DimensionGoal.targets(drawn, dimension)) {
            choices.add(new Choice(DimensionGoal.titleOf(dimension, target), () -> solve(drawn, dimension, target)));
        }
        choices.add(new Choice(
                "Solve " + DimensionGoal.nameOf(dimension) + " for…", () -> ask(drawn, Optional.of(dimension))));
        return choices;
    }

    /** Asks for the target, and for the dimension too. */
    public void ask(Structure drawn, Optional<DimensionLine> chosen) {
        open.attempt(() -> new GoalDialog(bar.getShell(), drawn, chosen, this::start).open());
    }

    /** Starts a search. Returns false if the target was refused. */
    public boolean solve(Structure drawn, DimensionLine dimension, Target target) {
        return open.attempt(() -> start(new DimensionGoal(drawn, dimension, target)));
    }

    public boolean isRunning() {
        return work.isRunning();
    }

    /** What it says; empty if it is hidden. */
    public String text() {
        return message.getText();
    }

    /** Stops the search, or else hides the message. */
    public void dismiss() {
        if (work.isRunning()) {
            work.stop();
            fail("");
        } else {
            clear();
        }
    }

    private void start(DimensionGoal goal) {
        show(goal.title() + ": searching…", Tone.QUIET, "Stop", this::dismiss);
        work.start("", monitor -> goal.costNotice(), cost -> search(goal, cost), this::fail);
    }

    private void search(DimensionGoal goal, Optional<String> cost) {
        cost.ifPresent(notice -> show(goal.title() + ": searching… " + notice, Tone.WARNING, "Stop", this::dismiss));
        work.start(goal.title(), goal::search, finding -> found(goal, finding), this::fail);
    }

    private void found(DimensionGoal goal, Finding finding) {
        if (!finding.met()) {
            show(finding.message(), Tone.ERROR, "Use Nearest", () -> apply(goal, finding));
        } else if (apply(goal, finding)) {
            show(finding.message(), Tone.PLAIN, "Close", this::clear);
        }
    }

    private boolean apply(DimensionGoal goal, Finding finding) {
        boolean done = open.attempt(() -> goal.apply(finding).runIn(open.domain()));
        clear();
        return done;
    }

    private void fail(String reason) {
        show(
                reason.isEmpty() ? "Stopped. Nothing was changed." : reason,
                reason.isEmpty() ? Tone.QUIET : Tone.ERROR,
                "Close",
                this::clear);
    }

    private void clear() {
        show("", Tone.PLAIN, "", () -> {});
    }

    private void show(String text, Tone tone, String label, Runnable pressed) {
        action = pressed;
        var place = (GridData) bar.getLayoutData();
        if (!text.isEmpty() || !place.exclude) {
            tone.applyTo(message);
            message.setText(text.replace("&", "&&"));
            button.setText(label);
            place.exclude = text.isEmpty();
            bar.setVisible(!text.isEmpty());
            bar.getParent().layout(true, true);
        }
    }
}
