package org.wavewright.ui.editor.goal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.wavewright.core.run.RunPlan;
import org.wavewright.core.run.Task;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.targets.Target;
import org.wavewright.editing.DesignCopies;
import org.wavewright.editing.Edits;
import org.wavewright.editing.goal.DimensionGoal;
import org.wavewright.editing.goal.ResultQuantity;
import org.wavewright.model.Analysis;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.ui.DropDowns;
import org.wavewright.ui.Tone;

/** The fields of a goal. A ready target fills in the others, which may then be changed. */
final class GoalForm {
    private static final int FIELD_WIDTH = 360;

    private final Structure drawn;
    private final List<DimensionLine> dimensions;
    private final Combo dimension;
    private final Combo ready;
    private final Combo analysis;
    private final Combo result;
    private final Text quantity;
    private final Text value;
    private final Label note;
    private final BackgroundWork listing;
    private List<Target> targets = List.of();
    private List<Analysis> analyses = List.of();
    private List<ResultQuantity> quantities = List.of();

    GoalForm(Composite area, Structure drawn, List<DimensionLine> dimensions) {
        this.drawn = drawn;
        this.dimensions = dimensions;
        ((GridLayout) area.getLayout()).numColumns = 2;
        dimension = field(area, "&Change", DropDowns::create);
        ready = field(area, "&For", DropDowns::create);
        analysis = field(area, "&Analysis", DropDowns::create);
        result = field(area, "&Result", DropDowns::create);
        quantity = field(area, "Its &name", parent -> new Text(parent, SWT.BORDER));
        quantity.setMessage("such as impedance_ohm[mode=odd]");
        value = field(area, "&Target value", parent -> new Text(parent, SWT.BORDER));
        value.setMessage("such as 50 ohm or 3 GHz");
        note = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(FIELD_WIDTH, 2 * value.getLineHeight() + 4)
                .applyTo(note);
        listing = new BackgroundWork(area);
        dimension.setItems(dimensions.stream().map(GoalForm::labelOf).toArray(String[]::new));
        dimension.select(0);
        dimension.addListener(SWT.Selection, event -> showTargets());
        ready.addListener(SWT.Selection, event -> fillIn());
        analysis.addListener(SWT.Selection, event -> {
            ready.select(targets.size());
            listResults();
        });
        result.addListener(SWT.Selection, event -> {
            ready.select(targets.size());
            quantity.setText(quantities.get(result.getSelectionIndex()).probe());
        });
        showTargets();
    }

    static String labelOf(DimensionLine line) {
        return DimensionGoal.nameOf(line) + " = " + line.text();
    }

    /** What the fields say; nothing if that is wrong, which the form then tells. */
    Optional<DimensionGoal> goal() {
        try {
            if (analyses.isEmpty()) {
                throw DesignException.of("The design has no analysis. Add one on the Diagram page.");
            } else if (quantity.getText().isBlank() || value.getText().isBlank()) {
                throw DesignException.of("Choose a result, and type the value that it should take.");
            }
            String wanted = value.getText().strip();
            String probe = quantity.getText().strip();
            Target target = targets.stream()
                    .filter(each -> each.equals(new Target(each.label(), chosenAnalysis(), probe, wanted)))
                    .findFirst()
                    .orElse(new Target(probe + " = " + wanted, chosenAnalysis(), probe, wanted));
            return Optional.of(new DimensionGoal(drawn, dimensions.get(dimension.getSelectionIndex()), target));
        } catch (DesignException e) {
            say(e.problems().get(0).message(), Tone.ERROR);
            return Optional.empty();
        }
    }

    private void showTargets() {
        targets = DimensionGoal.targets(drawn, dimensions.get(dimension.getSelectionIndex()));
        ready.setItems(Stream.concat(targets.stream().map(Target::label), Stream.of("Another result or value"))
                .toArray(String[]::new));
        ready.select(0);
        Analysis before = analyses.isEmpty() ? null : chosenAnalysis();
        analyses = Stream.concat(
                        targets.stream().map(Target::analysis),
                        Edits.designOf(drawn).getAnalyses().stream()
                                .filter(each -> each.getStructure() != null)
                                .sorted(Comparator.comparing(each -> each.getStructure() != drawn)))
                .distinct()
                .toList();
        analysis.setItems(analyses.stream().map(Labels::nameOf).toArray(String[]::new));
        analysis.select(before == null ? 0 : Math.max(0, analyses.indexOf(before)));
        fillIn();
    }

    private void fillIn() {
        if (ready.getSelectionIndex() < targets.size()) {
            Target target = targets.get(ready.getSelectionIndex());
            analysis.select(analyses.indexOf(target.analysis()));
            quantity.setText(target.quantity());
            value.setText(target.value());
        }
        listResults();
    }

    private Analysis chosenAnalysis() {
        return analyses.get(analysis.getSelectionIndex());
    }

    /** Only a result tells what it holds, so the analysis is run, if that is quick. */
    private void listResults() {
        show(List.of(), analyses.isEmpty() ? "" : "Solving the design as it stands…");
        if (!analyses.isEmpty()) {
            Analysis copy = new DesignCopies(chosenAnalysis()).counterpart(chosenAnalysis(), Analysis.class);
            listing.start(
                    "",
                    monitor -> {
                        Task task = RunPlan.taskOf(copy, Values.of(Edits.designOf(copy)));
                        return task.isQuick()
                                ? ResultQuantity.allIn(task.run(monitor).result())
                                : List.<ResultQuantity>of();
                    },
                    found -> show(
                            found,
                            found.isEmpty()
                                    ? "This analysis is slow, and the search solves it ten times or more. Run it once to have its results listed here."
                                    : "The search starts from the present value. The change is one undo step."),
                    reason -> say(reason, Tone.ERROR));
        }
    }

    private void show(List<ResultQuantity> found, String advice) {
        quantities = found;
        result.setItems(found.stream().map(ResultQuantity::text).toArray(String[]::new));
        result.setEnabled(!found.isEmpty());
        if (quantity.getText().isBlank() && !found.isEmpty()) {
            quantity.setText(found.get(0).probe());
        }
        result.select(found.stream().map(ResultQuantity::probe).toList().indexOf(quantity.getText()));
        say(advice, Tone.QUIET);
    }

    private void say(String text, Tone tone) {
        tone.applyTo(note);
        note.setText(text.replace("&", "&&"));
    }

    private static <T extends Control> T field(Composite area, String label, Function<Composite, T> factory) {
        new Label(area, SWT.NONE).setText(label + ":");
        T control = factory.apply(area);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }
}
