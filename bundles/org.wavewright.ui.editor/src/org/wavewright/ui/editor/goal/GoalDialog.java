package org.wavewright.ui.editor.goal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.editing.Edits;
import org.wavewright.editing.goal.DimensionGoal;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** Asks which dimension to solve for what, and stays open until the answer makes sense. */
final class GoalDialog extends Dialog {
    private final Structure drawn;
    private final List<DimensionLine> dimensions;
    private final Consumer<DimensionGoal> start;
    private Optional<GoalForm> form = Optional.empty();

    /**
     * @param chosen the dimension to offer first; otherwise that is one with a ready target
     * @throws DesignException if the structure has nothing to solve
     */
    GoalDialog(Shell parent, Structure drawn, Optional<DimensionLine> chosen, Consumer<DimensionGoal> start) {
        super(parent);
        this.drawn = drawn;
        this.start = start;
        var byLabel = new LinkedHashMap<String, DimensionLine>();
        chosen.ifPresent(line -> byLabel.put(GoalForm.labelOf(line), line));
        Presenters.draw(drawn, Values.of(Edits.designOf(drawn))).stream()
                .flatMap(drawing -> drawing.dimensions().stream())
                .filter(line -> line.binding().isPresent())
                .sorted(Comparator.comparing((DimensionLine line) ->
                                DimensionGoal.targets(drawn, line).isEmpty())
                        .thenComparing(line -> !line.isHorizontal()))
                .forEach(line -> byLabel.putIfAbsent(GoalForm.labelOf(line), line));
        dimensions = List.copyOf(byLabel.values());
        if (dimensions.isEmpty()) {
            throw DesignException.of(Labels.of(drawn) + " has no dimension to solve");
        }
        setBlockOnOpen(false);
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Solve for a Target");
        var area = (Composite) super.createDialogArea(parent);
        form = Optional.of(new GoalForm(area, drawn, dimensions));
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.OK_ID).setText("&Solve");
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void okPressed() {
        form.flatMap(GoalForm::goal).ifPresent(goal -> {
            super.okPressed();
            start.accept(goal);
        });
    }
}
