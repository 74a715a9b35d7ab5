package org.wavewright.ui.results.internal.plot;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.result.Result;
import org.wavewright.core.text.LossUnit;
import org.wavewright.ui.results.Export;
import org.wavewright.ui.results.ResultViewer;
import org.wavewright.ui.results.ShownResult;
import org.wavewright.ui.results.internal.Chooser;
import org.wavewright.ui.results.internal.LossUnitChooser;

/** Shows one plot of the result at a time, with the kept traces. */
public final class PlotViewer implements ResultViewer {
    private static final String HINT = "Wheel zooms, drag pans, Shift+drag frames, a click on the legend hides.";

    private Optional<Controls> controls = Optional.empty();
    private Optional<ShownResult> shown = Optional.empty();

    private record Controls(Chooser plots, LossUnitChooser loss, PlotCanvas canvas, PhaseBar phase) {}

    @Override
    public boolean accepts(Result result) {
        return !result.plots().isEmpty();
    }

    @Override
    public void createControls(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(4, 4).numColumns(2).applyTo(parent);
        var row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        var plots = new Chooser(row, "The plot to show", () -> shown.ifPresent(this::show));
        var loss = new LossUnitChooser(row);
        LossUnitChooser.follow(parent, () -> shown.ifPresent(this::show));
        var fit = new Button(parent, SWT.PUSH);
        fit.setText("Fit");
        fit.setToolTipText("Show all of the plot again, as a double click does");
        var canvas = new PlotCanvas(parent);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(canvas);
        var phase = new PhaseBar(parent, canvas);
        var readOut = new CLabel(parent, SWT.NONE);
        readOut.setText(HINT);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(0, SWT.DEFAULT)
                .applyTo(readOut);
        new PlotCursor(
                canvas, text -> readOut.setText(text.isEmpty() ? HINT : LegacyActionTools.escapeMnemonics(text)));
        new PlotGestures(canvas);
        fit.addListener(SWT.Selection, event -> canvas.fit());
        parent.setTabList(new Control[] {canvas, parent.getChildren()[0], fit, phase});
        controls = Optional.of(new Controls(plots, loss, canvas, phase));
    }

    @Override
    public void show(ShownResult result) {
        shown = Optional.of(result);
        List<Plot> plots = result.result().plots();
        Controls made = controls.orElseThrow();
        made.plots.offer(
                plots.stream().map(Plot::name).toList(),
                plots.stream().map(Plot::title).toList());
        made.loss.show(result.result());
        LossUnit unit = LossUnitChooser.unit();
        List<ShownResult.Kept> kept = result.kept().stream()
                .map(earlier -> new ShownResult.Kept(earlier.label(), unit.shown(earlier.result())))
                .toList();
        made.canvas.show(
                new ShownResult(result.name(), result.result(), result.outOfDate(), kept),
                unit.shown(plots.get(made.plots.index())));
        made.phase.follow();
    }

    @Override
    public List<Export> exports() {
        return controls.orElseThrow()
                .canvas
                .content()
                .map(content -> PlotExports.of(shown.orElseThrow().name(), content))
                .orElse(List.of());
    }
}
